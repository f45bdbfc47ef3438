package caresweep.algorithm;

import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.IndexedPlan;
import caresweep.solve.Method;
import caresweep.solve.ReasonText;
import caresweep.solve.Settings;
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
    public Conclusion solve(SolveRun run) {
        BigDecimal trivialBound = TrivialBound.of(run.problem());
        Optional<String> obstacle = ExactModel.obstacle(run.problem(), run.budget());
        if (obstacle.isPresent()) {
            search(run, settings.iterations(), run.budget());
            return Conclusion.bounded(trivialBound, "CP-SAT was not run: " + obstacle.get());
        }
        long iterations = settings.iterations().orElse(START_ITERATIONS_PER_VISIT * run.problem().originals.length);
        search(run, OptionalLong.of(iterations), run.budget().share(START_SHARE));
        Optional<IndexedPlan> start =
                run.bestIndexed().filter(plan -> run.best().isComplete());
        ExactModel.Proof proof =
                ExactModel.solve(run.problem(), start, run.best().value(), run.threads(), run.seed(), run.budget());
        if (proof.infeasible()) {
            return Conclusion.impossible(conflict(run));
        }
        proof.plan().ifPresent(plan -> run.offerFeasibleRoutes(plan, Improvement.Source.EXACT));
        return Conclusion.bounded(trivialBound.max(proof.lowerBound()), "");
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
