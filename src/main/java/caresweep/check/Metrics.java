package caresweep.check;

import caresweep.model.Api;
import caresweep.model.CostTerm;
import caresweep.model.Millionths;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The exact figures of a plan, in the user's units.
 *
 * @param value the value under the instance's objective
 * @param weightedSum of the cost terms. Where caregivers count, it decides between plans with as many.
 * @param amounts of every cost term, whether it has a weight or not
 * @param belowLevelTime care time on visits that a lower type may perform too
 * @param staffUsed the number of routes of each caregiver type
 * @param leftOut the ids of the optional visits that it does not serve
 * @param handovers the split visits whose parts have different caregivers
 * @param workdays for each route, the time from leaving to being back
 */
@Api
public record Metrics(
        BigDecimal value,
        BigDecimal weightedSum,
        Map<CostTerm, BigDecimal> amounts,
        BigDecimal paidTime,
        BigDecimal careTime,
        BigDecimal breakTime,
        BigDecimal belowLevelTime,
        int splits,
        Map<Integer, Integer> staffUsed,
        List<Integer> leftOut,
        int handovers,
        List<BigDecimal> workdays) {

    public BigDecimal amount(CostTerm term) {
        return amounts.getOrDefault(term, BigDecimal.ZERO);
    }

    /** The wage bill. */
    public BigDecimal cost() {
        return amount(CostTerm.WAGES);
    }

    public BigDecimal travel() {
        return amount(CostTerm.TRAVEL);
    }

    public BigDecimal totalLateness() {
        return amount(CostTerm.TOTAL_LATENESS);
    }

    public BigDecimal largestLateness() {
        return amount(CostTerm.MAX_LATENESS);
    }

    public BigDecimal waitingTime() {
        return amount(CostTerm.TOTAL_WAITING);
    }

    public BigDecimal overtime() {
        return amount(CostTerm.OVERTIME);
    }

    public int caregiversUsed() {
        return staffUsed.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The time that is paid only because it is guaranteed. */
    public BigDecimal unusedPaidTime() {
        return Millionths.tidy(workdays.stream().reduce(paidTime, BigDecimal::subtract));
    }
}
