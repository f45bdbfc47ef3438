package caresweep.scenario;

import caresweep.model.StaffRow;
import caresweep.model.Window;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes a team of another size or mix from a roster, so that each shift keeps its share. It hires one caregiver at a
 * time, always for the shift that is furthest behind. Without a mix, a team is therefore part of every larger one.
 */
final class ShiftShares {
    private static final int FITTING_ROUNDS = 100;
    /** Smaller differences are rounding, and leave the choice to the next criterion. */
    private static final double TIE = 1e-9;
    /** The weight of a row without staff, which gets some only if its type has no other row. */
    private static final double TRACE = 1e-12;

    private final List<StaffRow> staff;
    private final List<Window> hours;
    private final Grouping shifts;
    private final Grouping types;
    private final Grouping typesInShift;
    private final Grouping rows;
    /** By shift: how much of its hours a caregiver of the roster covers on average, and how much those so far cover together. */
    private final double[] usual;

    private final double[] covered;

    private int hired;

    /** The rows in groups, with the share of the team that each should have, and what it has so far. */
    private static final class Grouping {
        private final int[] groupOf;
        private final double[] share;
        private final int[] count;

        Grouping(List<?> keys) {
            Map<Object, Integer> numbers = new HashMap<>();
            groupOf = keys.stream()
                    .mapToInt(key -> numbers.computeIfAbsent(key, absent -> numbers.size()))
                    .toArray();
            share = new double[numbers.size()];
            count = new int[numbers.size()];
        }

        void weigh(double[] weights) {
            double all = Arrays.stream(weights).sum();
            Arrays.fill(share, 0);
            IntStream.range(0, weights.length).forEach(row -> share[groupOf[row]] += weights[row] / all);
        }

        double shareOf(int row) {
            return share[groupOf[row]];
        }

        int countOf(int row) {
            return count[groupOf[row]];
        }

        /** How far a row's group would lag behind, if the wider group that it is in got one more. */
        double lagWithin(Grouping wider, int row) {
            return (wider.countOf(row) + 1) * shareOf(row) / wider.shareOf(row) - countOf(row);
        }
    }

    private ShiftShares(List<StaffRow> staff) {
        this.staff = staff;
        hours = staff.stream().map(ShiftShares::shiftOf).distinct().toList();
        shifts = new Grouping(staff.stream().map(ShiftShares::shiftOf).toList());
        types = new Grouping(staff.stream().map(StaffRow::type).toList());
        typesInShift = new Grouping(
                staff.stream().map(row -> List.of(row.type(), shiftOf(row))).toList());
        rows = new Grouping(IntStream.range(0, staff.size()).boxed().toList());
        usual = new double[hours.size()];
        covered = new double[hours.size()];
    }

    private static Window shiftOf(StaffRow row) {
        return new Window(row.shiftStart(), row.shiftEnd());
    }

    /** Whether some type has several shifts to be shared among. */
    static boolean matterIn(List<StaffRow> staff) {
        return staff.stream()
                        .map(row -> List.of(row.type(), shiftOf(row)))
                        .distinct()
                        .count()
                > staff.stream().map(StaffRow::type).distinct().count();
    }

    /** The caregivers of each row, for a team of this size in the roster's own mix. */
    static int[] resized(List<StaffRow> staff, int size) {
        return new ShiftShares(staff).hire(present(staff), size, type -> size);
    }

    /** The same for so many caregivers of each type. */
    static int[] mixed(List<StaffRow> staff, IntUnaryOperator ofType) {
        int size =
                staff.stream().mapToInt(StaffRow::type).distinct().map(ofType).sum();
        ShiftShares shares = new ShiftShares(staff);
        return size == 0 ? new int[staff.size()] : shares.hire(shares.fitted(ofType, size), size, ofType);
    }

    private static double[] present(List<StaffRow> staff) {
        return staff.stream().mapToDouble(row -> Math.max(TRACE, row.count())).toArray();
    }

    /** Scales the rows in turn to the shifts' shares and to the types', which is iterative proportional fitting. */
    private double[] fitted(IntUnaryOperator ofType, int size) {
        double[] weights = present(staff);
        shifts.weigh(weights);
        double[] wanted =
                IntStream.range(0, weights.length).mapToDouble(shifts::shareOf).toArray();
        for (int round = 0; round < FITTING_ROUNDS; round++) {
            shifts.weigh(weights);
            Arrays.setAll(weights, row -> weights[row] * wanted[row] / shifts.shareOf(row));
            types.weigh(weights);
            Arrays.setAll(
                    weights,
                    row -> weights[row]
                            * Math.max(TRACE, ofType.applyAsInt(staff.get(row).type()))
                            / size
                            / types.shareOf(row));
        }
        return weights;
    }

    private int[] hire(double[] weights, int size, IntUnaryOperator mostOfType) {
        List<Grouping> all = List.of(shifts, types, typesInShift, rows);
        all.forEach(grouping -> grouping.weigh(weights));
        Arrays.setAll(
                usual,
                shift -> IntStream.range(0, usual.length)
                        .mapToDouble(other -> shifts.share[other] * overlap(hours.get(shift), hours.get(other)))
                        .sum());
        for (hired = 0; hired < size; hired++) {
            int row = IntStream.range(0, staff.size())
                    .filter(one -> types.countOf(one)
                            < mostOfType.applyAsInt(staff.get(one).type()))
                    .reduce((best, other) -> comesBefore(other, best) ? other : best)
                    .orElseThrow();
            all.forEach(grouping -> grouping.count[grouping.groupOf[row]]++);
            Arrays.setAll(covered, shift -> covered[shift] + overlap(hours.get(shift), shiftOf(staff.get(row))));
        }
        return rows.count;
    }

    private static double overlap(Window shift, Window other) {
        double shared = (double) Math.min(shift.closes(), other.closes()) - Math.max(shift.opens(), other.opens());
        return shared > 0 ? shared / ((double) shift.closes() - shift.opens()) : 0;
    }

    private boolean comesBefore(int row, int other) {
        for (Criterion criterion : Criterion.values()) {
            double lead = claim(criterion, row) - claim(criterion, other);
            if (Math.abs(lead) > TIE) {
                return lead > 0;
            }
        }
        return false;
    }

    /** In their order. Where everybody has a shift of their own, the first ones tie. */
    private enum Criterion {
        HAS_STAFF,
        SHIFT,
        TYPE_IN_SHIFT,
        TYPE,
        TIME_OF_DAY,
        ROW,
        HIGHER_TYPE
    }

    private double claim(Criterion criterion, int row) {
        return switch (criterion) {
            case HAS_STAFF -> Integer.signum(staff.get(row).count());
            case SHIFT -> (hired + 1) * shifts.shareOf(row) - shifts.countOf(row);
            case TYPE_IN_SHIFT -> typesInShift.lagWithin(shifts, row);
            case TYPE -> (hired + 1) * types.shareOf(row) - types.countOf(row);
            case TIME_OF_DAY -> (hired + 1) * usual[shifts.groupOf[row]] - covered[shifts.groupOf[row]];
            case ROW -> rows.lagWithin(typesInShift, row);
            case HIGHER_TYPE -> staff.get(row).type();
        };
    }
}
