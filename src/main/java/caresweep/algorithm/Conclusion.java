package caresweep.algorithm;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What an algorithm has proven, beside the plans that it has offered.
 *
 * @param tiesOpen whether a plan that meets the bound may still lose to one of the same value, by its cost
 * @param message why the day is infeasible, or what a user should know of the run; may be empty
 */
public record Conclusion(boolean infeasible, Optional<BigDecimal> lowerBound, boolean tiesOpen, String message) {
    public static Conclusion unproven(String remark) {
        return new Conclusion(false, Optional.empty(), false, remark);
    }

    public static Conclusion bounded(BigDecimal lowerBound, String remark) {
        return new Conclusion(false, Optional.of(lowerBound), false, remark);
    }

    /** A bound on the caregivers, with nothing proven of the cost. */
    static Conclusion needing(int caregivers, String remark) {
        return new Conclusion(false, Optional.of(BigDecimal.valueOf(caregivers)), true, remark);
    }

    public static Conclusion impossible(String reason) {
        return new Conclusion(true, Optional.empty(), false, reason);
    }
}
