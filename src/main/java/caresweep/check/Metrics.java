package caresweep.check;

import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.util.Map;

/**
 * The exact figures of a plan, in the user's units.
 *
 * @param value the value under the instance's objective
 * @param belowLevelTime care time on visits that a lower type may perform too
 * @param staffUsed the number of routes of each caregiver type
 */
public record Metrics(
        BigDecimal value,
        BigDecimal cost,
        BigDecimal travel,
        BigDecimal paidTime,
        BigDecimal careTime,
        BigDecimal belowLevelTime,
        BigDecimal totalLateness,
        BigDecimal largestLateness,
        int splits,
        Map<Integer, Integer> staffUsed) {

    public BigDecimal waitingTime() {
        return Millionths.tidy(paidTime.subtract(careTime).subtract(travel));
    }

    public int caregiversUsed() {
        return staffUsed.values().stream().mapToInt(Integer::intValue).sum();
    }
}
