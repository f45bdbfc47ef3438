package caresweep.algorithm;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.CostFunction;
import caresweep.model.Instance;
import caresweep.model.Plan;
import java.math.BigDecimal;
import java.util.Comparator;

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
    boolean isBetterThan(CheckedPlan other, CostFunction function) {
        Comparator<CheckedPlan> order = Comparator.comparingInt(
                        (CheckedPlan one) -> one.verdict.unserved().size())
                .thenComparing(one -> !one.verdict.onlyLeavesVisitsOut())
                .thenComparing(CheckedPlan::value);
        return (function.countsCaregivers() ? order.thenComparing(CheckedPlan::cost) : order).compare(this, other) < 0;
    }

    BigDecimal cost() {
        return verdict.metrics().weightedSum();
    }
}
