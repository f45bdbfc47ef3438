package caresweep.format.base;

import caresweep.model.CostTerm;
import caresweep.model.Objective;
import caresweep.model.Plan;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A plan, with the objective and the value that its file states, if any.
 *
 * @param amounts of the cost terms, for a format that writes them
 * @param faults where the file breaks a rule in a way that a {@link Plan} cannot, each in words
 */
public record PlanFile(
        Plan plan,
        @Nullable Objective objective,
        @Nullable BigDecimal value,
        Map<CostTerm, BigDecimal> amounts,
        List<String> faults) {
    public PlanFile(Plan plan, @Nullable Objective objective, @Nullable BigDecimal value) {
        this(plan, objective, value, Map.of(), List.of());
    }

    public PlanFile rounded() {
        return new PlanFile(plan.rounded(), objective, value, amounts, faults);
    }
}
