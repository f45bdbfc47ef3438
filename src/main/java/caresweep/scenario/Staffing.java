package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The axes that change the team. Rows keep their places, so that a plan's staff rows keep their meaning. */
public final class Staffing {
    private final Instance day;
    private final int size;
    private final boolean isMixed;
    /** By index into the day's types. */
    private final int[] byType;

    /** With a mix, the team is shared out once, by the mix: twice would round twice. */
    private Staffing(Instance day, Scenario scenario) {
        this.day = day;
        size = scenario.changes(Axis.STAFF_COUNT) ? Integer.parseInt(scenario.get(Axis.STAFF_COUNT)) : day.teamSize();
        isMixed = scenario.changes(Axis.STAFF_MIX);
        byType = share(
                size, isMixed ? AxisValues.PerType.millionths(scenario.get(Axis.STAFF_MIX), day) : presentByType());
        for (int i = 0; i < byType.length; i++) {
            if (byType[i] > 0 && rowsOf(day.types().get(i)).findAny().isEmpty()) {
                throw new BadInputException(
                        "type %s would get staff, but staff.csv has no row with its shift and wage; add one"
                                .formatted(day.types().get(i)));
            }
        }
    }

    private long[] presentByType() {
        if (day.teamSize() == 0) {
            throw new BadInputException("staff.csv has no caregivers, so no proportions to keep; add a staff_mix");
        }
        return day.types().stream()
                .mapToLong(type ->
                        rowsOf(type).map(row -> day.staff().get(row).count()).sum())
                .toArray();
    }

    /** With the scenario's size and mix. */
    static Instance apply(Instance day, Scenario scenario) {
        int[] counts = new Staffing(day, scenario).counts();
        return day.withStaff(IntStream.range(0, counts.length)
                .mapToObj(row -> day.staff().get(row).withCount(counts[row]))
                .toList());
    }

    /** Whether the scenario's team is another than it would be with no regard to shifts, as in version 0.2.0. */
    public static boolean dependsOnShifts(Instance day, Scenario scenario) {
        if (!(scenario.changes(Axis.STAFF_COUNT) || scenario.changes(Axis.STAFF_MIX))
                || !ShiftShares.matterIn(day.staff())) {
            return false;
        }
        Staffing staffing = new Staffing(day, scenario);
        return !Arrays.equals(staffing.counts(), staffing.countsByTypeAlone());
    }

    private int[] counts() {
        if (!ShiftShares.matterIn(day.staff())) {
            return countsByTypeAlone();
        }
        return isMixed
                ? ShiftShares.mixed(day.staff(), type -> byType[day.types().indexOf(type)])
                : ShiftShares.resized(day.staff(), size);
    }

    private int[] countsByTypeAlone() {
        int[] counts = new int[day.staff().size()];
        for (int i = 0; i < byType.length; i++) {
            int[] rows = rowsOf(day.types().get(i)).toArray();
            long[] present = Arrays.stream(rows)
                    .mapToLong(row -> day.staff().get(row).count())
                    .toArray();
            if (Arrays.stream(present).sum() == 0) {
                Arrays.fill(present, 1);
            }
            int[] shares = share(byType[i], present);
            IntStream.range(0, rows.length).forEach(k -> counts[rows[k]] = shares[k]);
        }
        return counts;
    }

    static Instance paid(Instance instance, long[] wages) {
        return instance.withStaff(instance.staff().stream()
                .map(row -> row.withWage(wages[instance.types().indexOf(row.type())]))
                .toList());
    }

    private IntStream rowsOf(int type) {
        return IntStream.range(0, day.staff().size())
                .filter(row -> day.staff().get(row).type() == type);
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
