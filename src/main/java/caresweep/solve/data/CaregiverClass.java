package caresweep.solve.data;

import caresweep.model.BreakRule;
import caresweep.model.Millionths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Caregivers who are all alike: a vehicle type, in routing terms. Times are counted within the {@link Horizon}.
 *
 * @param leaves the earliest time to leave
 * @param returns the latest time to be back, with all the overtime that is allowed
 * @param minPaid the least time that one who works is paid for
 * @param shiftCost what one who works costs on top of the wages
 * @param from the place where they start
 * @param to the place where they end
 * @param overtime null if all their paid time costs the same
 * @param breakRule null if no break is ever due
 * @param staffRows for each caregiver who could be of use, the row of staff.csv, from 1
 */
public record CaregiverClass(
        int type,
        long leaves,
        long returns,
        long wage,
        long minPaid,
        long shiftCost,
        int from,
        int to,
        @Nullable Overtime overtime,
        @Nullable BreakRule breakRule,
        List<Integer> staffRows) {
    /** The paid time after {@code from} costs the wage times {@code factor}, which is in {@link Millionths}. */
    public record Overtime(long from, long factor) {}

    /** In the user's units. */
    public double wageRate() {
        return (double) wage / Millionths.ONE;
    }

    /** What a unit of overtime costs on top of the wage. */
    public double premiumRate() {
        return overtime == null ? 0 : wageRate() * (overtime.factor - Millionths.ONE) / Millionths.ONE;
    }

    public long overtimeFrom() {
        return overtime == null ? returns : overtime.from;
    }

    /** For a route between these times. Someone who leaves after the shift has overtime only from leaving. */
    public double pay(long left, long back) {
        return wageRate() * Math.max(minPaid, back - left)
                + premiumRate() * Math.max(0, back - Math.max(left, overtimeFrom()));
    }

    /** The least that one of them costs for working at all, in millionths. */
    public double callOut() {
        return wageRate() * minPaid + shiftCost;
    }

    public int size() {
        return staffRows.size();
    }

    CaregiverClass with(int newFrom, int newTo, List<Integer> members) {
        return new CaregiverClass(
                type,
                leaves,
                returns,
                wage,
                minPaid,
                shiftCost,
                newFrom,
                newTo,
                overtime,
                breakRule,
                List.copyOf(members));
    }
}
