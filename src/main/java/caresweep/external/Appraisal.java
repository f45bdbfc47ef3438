package caresweep.external;

import caresweep.algorithm.CheckedPlan;
import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.format.Formats;
import caresweep.format.base.PlanFile;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.run.PlanAudit;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.network.StartTimeOptimiser;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the checker makes of one plan of an external solver.
 *
 * @param plan as it counts, or empty if it is rejected
 * @param faults why it is rejected, or empty
 */
record Appraisal(Plan plan, Verdict verdict, String faults) {
    private static final int MAX_FAULTS = 10;

    static Appraisal none(Instance instance) {
        return new Appraisal(Plan.EMPTY, Checker.check(instance, Plan.EMPTY), "");
    }

    double value() {
        return verdict.metrics().value().doubleValue();
    }

    boolean isValid() {
        return faults.isEmpty();
    }

    /** {@code problem} is the day as arrays, for plans that need exact times. */
    static Appraisal of(PlanFile stated, Instance instance, ProblemData problem) {
        PlanAudit audit = PlanAudit.of(instance, stated);
        if (audit.faults().isEmpty()) {
            List<Plan.Route> used = stated.plan().routes().stream()
                    .filter(route -> !route.isEmpty())
                    .toList();
            return accepted(new CheckedPlan(new Plan(used), audit.verdict()), instance, problem);
        }
        int more = audit.faults().size() - MAX_FAULTS;
        String faults = audit.faults().stream().limit(MAX_FAULTS).collect(Collectors.joining("\n"));
        return new Appraisal(Plan.EMPTY, audit.verdict(), faults + (more > 0 ? "\nand " + more + " more" : ""));
    }

    /** A format's tolerance forgives rounding, but must not lower a value: by that much, a solver would win every tie. */
    private static Appraisal accepted(CheckedPlan stated, Instance instance, ProblemData problem) {
        Verdict strict = Formats.of(instance).planTolerance().signum() == 0
                ? stated.verdict()
                : Checker.check(instance, stated.plan());
        Optional<CheckedPlan> counted = strict.feasible()
                ? Optional.of(stated)
                : retimed(stated.plan(), instance, problem)
                        .map(exact -> exact.value().compareTo(stated.value()) >= 0 ? exact : stated);
        return counted.map(plan -> new Appraisal(plan.plan(), plan.verdict(), ""))
                .orElseGet(() -> new Appraisal(
                        Plan.EMPTY,
                        strict,
                        "no exact start times fit these routes: "
                                + strict.violations().get(0).message()));
    }

    private static Optional<CheckedPlan> retimed(Plan plan, Instance instance, ProblemData problem) {
        return StartTimeOptimiser.cheapest(problem, IndexedPlan.of(plan, problem))
                .map(timed -> timed.toPlan(problem))
                .map(timed -> new CheckedPlan(timed, Checker.check(instance, timed)))
                .filter(CheckedPlan::isComplete);
    }
}
