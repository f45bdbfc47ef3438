package caresweep.solve.search;

import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Parameter;
import caresweep.solve.SearchKind;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import caresweep.solve.search.network.NetworkSolution;
import caresweep.solve.search.weighted.WeightedSolution;
import java.util.function.Consumer;

/** The way of one plan through annealing, for a day or a region of it, and the best plan on that way. */
final class Trajectory {
    final SearchContext context;
    final WorkingSolution solution;
    final Annealer annealer;
    final BestSolution best;

    private final Effort effort;
    private final Consumer<Improvement.Source> onBest;

    /** {@code onBest} hears of each better complete plan. */
    Trajectory(
            ProblemData problem,
            SearchParameters parameters,
            long seed,
            Effort effort,
            Consumer<Improvement.Source> onBest) {
        boolean weighted = problem.kind == SearchKind.WEIGHTED;
        context = new SearchContext(
                weighted ? new WeightedSolution(problem) : new NetworkSolution(problem), parameters, seed);
        this.effort = effort;
        this.onBest = onBest;
        solution = context.solution();
        annealer = new Annealer(context);
        best = new BestSolution(solution, solution.problem.costFunction.countsCaregivers());
    }

    /** Anneals for one period of the penalties, or what is left of the iterations. Gives the least score on the way. */
    double advance(double temperature, SearchProgress progress) {
        double least = Double.POSITIVE_INFINITY;
        long iterations = Math.min(context.count(Parameter.PENALTY_PERIOD), progress.iterationsLeft());
        for (long i = 0; i < iterations; i++) {
            effort.countIteration();
            if (annealer.step(temperature)) {
                note(Improvement.Source.SEARCH);
            }
            least = Math.min(least, annealer.score());
        }
        annealer.adjustPenalties();
        return least;
    }

    /** Takes up the solution as someone else has left it. */
    void resume(Improvement.Source source) {
        annealer.resume();
        note(source);
    }

    void note(Improvement.Source source) {
        if (best.offer(annealer.cost()) && best.unserved == 0) {
            if (solution.problem.costFunction.countsCaregivers()) {
                solution.fleet.limitTo(best.caregivers);
            }
            onBest.accept(source);
        }
    }
}
