package caresweep.solve.search.weighted;

import caresweep.model.CostTerm;
import caresweep.model.Millionths;
import caresweep.solve.data.ProblemData;

/** What each amount costs the search, in millionths of the day's value. Weights are per millionth of time. */
final class Weights {
    /** How much dearer than all others a term is that must be 0. */
    private static final double HARD_FACTOR = 100;

    final double travel;
    final double lateness;
    final double maxLateness;
    final double waiting;
    final double maxWaiting;
    final double maxIdle;
    final double workingTime;
    final double imbalance;
    final double overtime;
    final double missedLunch;
    /** Whether an insertion can lower the cost, by filling idle time. */
    final boolean rewardsWork;
    /** Whether a route costs less for leaving later. */
    final boolean delayPays;

    private final ProblemData problem;

    Weights(Nodes nodes) {
        problem = nodes.problem;
        travel = weight(CostTerm.TRAVEL);
        lateness = weight(CostTerm.TOTAL_LATENESS);
        maxLateness = weight(CostTerm.MAX_LATENESS);
        waiting = weight(CostTerm.TOTAL_WAITING);
        maxWaiting = weight(CostTerm.MAX_WAITING);
        maxIdle = weight(CostTerm.MAX_IDLE);
        workingTime = weight(CostTerm.WORKING_TIME);
        imbalance = weight(CostTerm.IMBALANCE);
        overtime = weight(CostTerm.OVERTIME);
        missedLunch = problem.weight(CostTerm.MISSED_BREAKS) * Millionths.ONE;
        rewardsWork = waiting + maxWaiting + maxIdle + imbalance > 0;
        delayPays = !nodes.leavesAtShiftStart && waiting + maxWaiting > 0;
    }

    /** The most that one more moment on a route can cost. */
    double topRate() {
        return overtime + travel + lateness + maxLateness + waiting + maxWaiting + maxIdle + workingTime + imbalance;
    }

    boolean isHard(CostTerm term) {
        return problem.instance.variant().hardTerms().contains(term);
    }

    private double weight(CostTerm term) {
        return isHard(term)
                ? HARD_FACTOR
                        * problem.costFunction.terms().stream()
                                .mapToDouble(problem::weight)
                                .reduce(1, Math::max)
                : problem.weight(term);
    }
}
