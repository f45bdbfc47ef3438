package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.StaffRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The axes that change the team. Rows keep their places, so that a plan's staff rows keep their meaning. */
final class Staffing {
    private Staffing() {}

    static Instance resized(Instance instance, int size) {
        long[] byType = instance.types().stream()
                .mapToLong(type -> rowsOf(instance, type)
                        .map(row -> instance.staff().get(row).count())
                        .sum())
                .toArray();
        if (Arrays.stream(byType).sum() == 0) {
            throw new BadInputException("staff.csv has no caregivers, so no proportions to keep; add a staff_mix");
        }
        return mixed(instance, size, byType);
    }

    static Instance mixed(Instance instance, int size, long[] weights) {
        List<StaffRow> staff = new ArrayList<>(instance.staff());
        int[] byType = share(size, weights);
        for (int i = 0; i < byType.length; i++) {
            int type = instance.types().get(i);
            int[] rows = rowsOf(instance, type).toArray();
            if (rows.length == 0 && byType[i] > 0) {
                throw new BadInputException(
                        "type %s would get staff, but staff.csv has no row with its shift and wage; add one"
                                .formatted(type));
            }
            long[] present =
                    Arrays.stream(rows).mapToLong(row -> staff.get(row).count()).toArray();
            if (Arrays.stream(present).sum() == 0) {
                Arrays.fill(present, 1);
            }
            int[] counts = share(byType[i], present);
            for (int k = 0; k < rows.length; k++) {
                staff.set(rows[k], staff.get(rows[k]).withCount(counts[k]));
            }
        }
        return instance.withStaff(staff);
    }

    static Instance paid(Instance instance, long[] wages) {
        return instance.withStaff(instance.staff().stream()
                .map(row -> row.withWage(wages[instance.types().indexOf(row.type())]))
                .toList());
    }

    private static IntStream rowsOf(Instance instance, int type) {
        return IntStream.range(0, instance.staff().size())
                .filter(row -> instance.staff().get(row).type() == type);
    }

    /** Shares by largest remainder; ties go to the later weight. */
    private static int[] share(int total, long[] weights) {
        BigInteger all = Arrays.stream(weights).mapToObj(BigInteger::valueOf).reduce(BigInteger.ZERO, BigInteger::add);
        int[] shares = new int[weights.length];
        BigInteger[] remainders = new BigInteger[weights.length];
        for (int i = 0; i < weights.length; i++) {
            BigInteger[] division = BigInteger.valueOf(weights[i])
                    .multiply(BigInteger.valueOf(total))
                    .divideAndRemainder(all);
            shares[i] = division[0].intValueExact();
            remainders[i] = division[1];
        }
        IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.<Integer, BigInteger>comparing(i -> remainders[i])
                        .thenComparing(i -> i)
                        .reversed())
                .limit(total - Arrays.stream(shares).sum())
                .forEach(i -> shares[i]++);
        return shares;
    }
}
