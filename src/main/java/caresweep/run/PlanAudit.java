package caresweep.run;

import caresweep.check.Checker;
import caresweep.check.Rule;
import caresweep.check.Verdict;
import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The check of a plan from elsewhere: the rules, and the value that it states.
 *
 * @param verdict under the day's own objective
 * @param faults each in words, after the name of its rule
 */
public record PlanAudit(Verdict verdict, List<String> faults) {
    private static final BigDecimal TOLERANCE = new BigDecimal("0.000001");

    /** A stated value is held against the objective that the plan names. */
    public static PlanAudit of(Instance instance, PlanFile stated) {
        Verdict verdict = check(instance, stated.plan());
        List<String> faults = new ArrayList<>(stated.faults());
        verdict.violations().forEach(violation -> faults.add(violation.rule() + ": " + violation.message()));
        Objective objective = Objects.requireNonNullElse(stated.objective(), instance.objective());
        if (stated.value() != null) {
            BigDecimal value = check(instance.withObjective(objective), stated.plan())
                    .metrics()
                    .value();
            if (stated.value().subtract(value).abs().compareTo(tolerance(instance, stated.plan())) > 0) {
                faults.add("value: the plan states %s, but its %s is %s"
                        .formatted(
                                Millionths.tidy(stated.value()).toPlainString(),
                                objective,
                                Millionths.tidy(value).toPlainString()));
            }
        }
        return new PlanAudit(verdict, faults);
    }

    /** Whether the plan is right by the rules of its format, which do not ask for the conventions. */
    public boolean keepsTheRules() {
        return faults.size() == verdict.count(Rule.CONVENTION);
    }

    private static Verdict check(Instance instance, Plan plan) {
        return Checker.check(instance, plan, Formats.of(instance).planTolerance());
    }

    /** Where reading has cut digits, another program may have rounded each leg and duration the other way. */
    private static BigDecimal tolerance(Instance instance, Plan plan) {
        BigDecimal least = TOLERANCE.max(Formats.of(instance).planTolerance());
        if (instance.precision() > 1) {
            return least;
        }
        long terms = plan.routes().stream()
                .mapToLong(route -> route.stops().size() + 2L)
                .sum();
        long wage = instance.staff().stream().mapToLong(StaffRow::wage).reduce(Millionths.ONE, Math::max);
        return least.max(TOLERANCE.multiply(Millionths.decimal(wage)).multiply(BigDecimal.valueOf(1 + terms)));
    }
}
