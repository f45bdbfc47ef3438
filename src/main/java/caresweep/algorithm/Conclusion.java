package caresweep.algorithm;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What an algorithm has proven, beside the plans that it has offered.
 *
 * @param message why the day is infeasible, or what a user should know of the run; may be empty
 */
public record Conclusion(boolean infeasible, Optional<BigDecimal> lowerBound, String message) {
    public static Conclusion unproven(String remark) {
        return new Conclusion(false, Optional.empty(), remark);
    }

    public static Conclusion bounded(BigDecimal lowerBound, String remark) {
        return new Conclusion(false, Optional.of(lowerBound), remark);
    }

    public static Conclusion impossible(String reason) {
        return new Conclusion(true, Optional.empty(), reason);
    }
}
