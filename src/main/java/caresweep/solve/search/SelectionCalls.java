package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Parameter;
import caresweep.solve.data.RouteSelection;
import caresweep.solve.search.network.NetworkSolution;
import caresweep.solve.search.network.RoutePool;

/** Gathers routes while the search cools, and towards its end has the best plan recombined with them a few times. */
final class SelectionCalls {
    // As shares of the search's progress. The last call leaves time to polish what it finds.
    private static final double GATHERS_FROM = 0.3;
    private static final double LAST_CALL = 0.955;
    private static final double BETWEEN_CALLS = 0.12;
    private static final double LONGEST_CALL = 0.05;
    private static final double LATEST_END = 0.99;

    /** With fewer free routes, the pool's routes seldom fit together. */
    private static final double LEAST_FREE_SHARE = 0.5;

    private static final int LEAST_COLUMNS = 100;
    private static final int MOST_COLUMNS = 20_000;

    private final RouteSelection selection;
    private final Trajectory trajectory;
    private final NetworkSolution solution;
    private final SearchProgress progress;
    private final Budget budget;
    private final Effort effort;
    private final RoutePool pool;
    private int callsLeft;
    /** How many routes the run can afford to choose from; 0 while it gathers none. */
    private int columns;

    SelectionCalls(
            RouteSelection selection,
            Trajectory trajectory,
            NetworkSolution solution,
            SearchProgress progress,
            Budget budget,
            Effort effort) {
        this.selection = selection;
        this.trajectory = trajectory;
        this.solution = solution;
        this.progress = progress;
        this.budget = budget;
        this.effort = effort;
        pool = new RoutePool(solution);
        callsLeft = trajectory.context.count(Parameter.SELECTIONS);
    }

    void gather() {
        if (columns > 0) {
            pool.addAll(trajectory.annealer.cost() + trajectory.annealer.penalties.of(solution.unserved));
            pool.limitTo(columns);
        }
    }

    /** Between two stages. True if the solution is then a new best plan; if not, it may be any. */
    boolean callIfDue() {
        double now = progress.progress();
        double affordable = progress.expectedIterations() / trajectory.context.get(Parameter.ITERATIONS_PER_COLUMN);
        boolean isOfUse = callsLeft > 0 && affordable >= LEAST_COLUMNS && pool.freeShare() >= LEAST_FREE_SHARE;
        columns = isOfUse && now >= GATHERS_FROM ? (int) Math.min(MOST_COLUMNS, affordable) : 0;
        if (columns == 0 || now < LAST_CALL - (callsLeft - 1) * BETWEEN_CALLS || now >= LATEST_END) {
            return false;
        }
        callsLeft--;
        double until = Math.min(LATEST_END, now + LONGEST_CALL);
        return call(progress.isCounted() ? budget : budget.atMost(progress.secondsUntil(until)));
    }

    private boolean call(Budget limit) {
        double began = budget.elapsed();
        solution.require(trajectory.best.indexedPlan());
        boolean improved =
                new Recombination(solution, pool).improve(selection, columns, trajectory.annealer.scale, limit);
        trajectory.resume(Improvement.Source.SUBPROBLEM);
        effort.countSubproblem(budget.elapsed() - began, improved, false);
        return improved;
    }
}
