package caresweep.format.base;

import caresweep.model.Objective;
import caresweep.model.Plan;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A plan, with the objective and the value that its file states, if any. */
public record PlanFile(
        Plan plan, @Nullable Objective objective, @Nullable BigDecimal value) {}
