package caresweep.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What a staff row's workday has beyond a shift and a wage. Times and the factor are {@link Millionths}.
 *
 * @param startPoint one of the day's {@linkplain Instance#pointCount points}, from 1; or 0 for the first row
 * @param endPoint likewise; 0 is the last row
 * @param maxOvertime how long after the shift they may return, or {@link Millionths#OPEN}
 * @param overtimeFactor on the wage for that time, 1 or more
 * @param minPaid whoever works at all is paid for at least so long
 * @param shiftCost and costs so much on top of the wages
 */
public record StaffTerms(
        int startPoint,
        int endPoint,
        @Nullable BreakRule breakRule,
        long maxOvertime,
        long overtimeFactor,
        long minPaid,
        long shiftCost)
        implements Serializable {
    public static final StaffTerms NONE = new StaffTerms(0, 0, null, 0, Millionths.ONE);

    public StaffTerms(
            int startPoint, int endPoint, @Nullable BreakRule breakRule, long maxOvertime, long overtimeFactor) {
        this(startPoint, endPoint, breakRule, maxOvertime, overtimeFactor, 0, 0);
    }

    public boolean hasOwnPoint() {
        return startPoint > 0 || endPoint > 0;
    }

    public StaffTerms withPoints(int start, int end) {
        return new StaffTerms(start, end, breakRule, maxOvertime, overtimeFactor, minPaid, shiftCost);
    }

    public StaffTerms withBreak(@Nullable BreakRule rule) {
        return new StaffTerms(startPoint, endPoint, rule, maxOvertime, overtimeFactor, minPaid, shiftCost);
    }

    /** Without overtime the factor is dropped, so that it does not make another day. */
    public StaffTerms withOvertime(long max, long factor) {
        return new StaffTerms(
                startPoint, endPoint, breakRule, max, max == 0 ? Millionths.ONE : factor, minPaid, shiftCost);
    }

    public StaffTerms withPay(long leastTime, long costOfShift) {
        return new StaffTerms(startPoint, endPoint, breakRule, maxOvertime, overtimeFactor, leastTime, costOfShift);
    }
}
