package caresweep.algorithm;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Plan;
import java.math.BigDecimal;

/** A plan that breaks no rule, except that it may leave visits out. */
public record CheckedPlan(Plan plan, Verdict verdict) {
    public static CheckedPlan empty(Instance instance) {
        return new CheckedPlan(Plan.EMPTY, Checker.check(instance, Plan.EMPTY));
    }

    public boolean isComplete() {
        return verdict.feasible();
    }

    public BigDecimal value() {
        return verdict.metrics().value();
    }

    /** It serves more visits, or as many for less. */
    boolean isBetterThan(CheckedPlan other) {
        int unserved = Integer.compare(
                verdict.unserved().size(), other.verdict.unserved().size());
        return unserved < 0 || (unserved == 0 && value().compareTo(other.value()) < 0);
    }
}
