package caresweep.algorithm;

import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.IndexedPlan;
import caresweep.solve.Method;
import caresweep.solve.ReasonText;
import caresweep.solve.Settings;
import caresweep.solve.StaffBound;
import caresweep.solve.TrivialBound;
import caresweep.solve.ortools.Conflict;
import caresweep.solve.ortools.ExactModel;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** A proof or a lower bound: a plan from the search, then column generation and CP-SAT. */
final class ExactAlgorithm implements Algorithm {
    /** The part of the time that goes to the search for the starting plan. */
    private static final double START_SHARE = 0.1;

    private static final long START_ITERATIONS_PER_VISIT = 5_000;

    /** The most of the time that may go to the number of caregivers, before their cost. */
    private static final double STAFF_SHARE = 0.8;

    private final Settings settings;

    ExactAlgorithm(Settings settings) {
        this.settings = settings;
    }

    @Override
    public String name() {
        return "method " + Method.EXACT;
    }

    @Override
    public Set<CostTerm> costTerms() {
        return ExactModel.TERMS;
    }

    @Override
    public boolean countsCaregivers() {
        return true;
    }

    @Override
    public Conclusion solve(SolveRun run) {
        boolean staff = run.problem().costFunction.countsCaregivers();
        Optional<String> obstacle = ExactModel.obstacle(run.problem(), run.budget());
        if (obstacle.isPresent()) {
            String remark = "CP-SAT was not run: " + obstacle.get();
            Conclusion bounded = staff
                    ? Conclusion.needing(StaffBound.of(run.problem()), remark)
                    : Conclusion.bounded(TrivialBound.of(run.problem()), remark);
            search(run, settings.iterations(), run.budget());
            return bounded;
        }
        long iterations = settings.iterations().orElse(START_ITERATIONS_PER_VISIT * run.problem().originals.length);
        search(run, OptionalLong.of(iterations), run.budget().share(START_SHARE));
        return staff ? proveStaff(run) : proveCost(run, run.best().value());
    }

    private static Conclusion proveCost(SolveRun run, BigDecimal cost) {
        BigDecimal trivialBound = TrivialBound.of(run.problem());
        ExactModel.Proof proof =
                ExactModel.solve(run.problem(), start(run), cost, run.threads(), run.seed(), run.budget());
        if (proof.infeasible()) {
            return Conclusion.impossible(conflict(run));
        }
        proof.plan().ifPresent(plan -> run.offerFeasibleRoutes(plan, Improvement.Source.EXACT));
        return Conclusion.bounded(trivialBound.max(proof.lowerBound()), "");
    }

    /** First the number of caregivers, and then the least cost with no more than the best plan has. */
    private static Conclusion proveStaff(SolveRun run) {
        int least = StaffBound.of(run.problem());
        if (!run.best().isComplete() || run.best().value().intValueExact() > least) {
            ExactModel.Proof proof = ExactModel.fewestCaregivers(
                    run.problem(),
                    start(run),
                    least,
                    run.threads(),
                    run.seed(),
                    run.budget().share(STAFF_SHARE));
            if (proof.infeasible()) {
                return Conclusion.impossible(conflict(run));
            }
            proof.plan().ifPresent(plan -> run.offerFeasibleRoutes(plan, Improvement.Source.EXACT));
            least = proof.lowerBound().intValueExact();
        }
        if (!run.best().isComplete()) {
            return Conclusion.needing(least, "");
        }
        Conclusion cost = proveCost(run, run.best().cost());
        if (cost.infeasible()) {
            return cost;
        }
        int side = cost.lowerBound().orElseThrow().compareTo(run.best().cost());
        if (side > 0) {
            throw new IllegalStateException("a bound on the cost contradicts a checked plan of "
                    + run.best().cost());
        }
        return side == 0 ? Conclusion.bounded(BigDecimal.valueOf(least), "") : Conclusion.needing(least, "");
    }

    private static Optional<IndexedPlan> start(SolveRun run) {
        return run.bestIndexed().filter(plan -> run.best().isComplete());
    }

    private void search(SolveRun run, OptionalLong iterations, Budget budget) {
        if (settings.searchStart()) {
            new SearchAlgorithm(settings).search(run, iterations, budget);
        }
    }

    private static String conflict(SolveRun run) {
        List<Integer> visits = Conflict.of(run.instance(), run.seed(), run.budget());
        return "CP-SAT proved that no plan serves %s%s"
                .formatted(visits.size() > 1 ? "all of " : "", new ReasonText(run.problem()).names(visits));
    }
}
