package caresweep.solve.search;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * One ruin and recreate at a time, accepted as in simulated annealing. What it compares is the score: the cost, a
 * penalty for each unserved visit, and the route penalties of the {@link Fleet}.
 */
final class Annealer {
    private static final double NOISY_SHARE = 0.1;

    // What one adjustment does to a penalty, and the range of a penalty around the cost of serving its visit.
    private static final double GROWTH = 1.05;
    private static final double DECAY = 0.975;
    private static final double MIN_PENALTY = 0.3;
    private static final double MAX_PENALTY = 1000;

    /** In units of {@link #scale}. */
    private static final double MAX_ROUTE_PENALTY = 3;

    final WorkingSolution solution;

    /** The cost of a typical short journey: the unit of temperature, whatever the time unit and the wages. */
    final double scale;

    private final Rng rng;
    private final Ruin ruin;
    private final Recreate recreate;
    private final double[] penalty;
    private final double[] usualPenalty;
    private double cost;
    private double penalties;

    Annealer(WorkingSolution solution, Neighbours neighbours, Rng rng) {
        this.solution = solution;
        this.rng = rng;
        ruin = new Ruin(solution, neighbours, rng);
        recreate = new Recreate(solution, neighbours, rng);
        CostScale costs = new CostScale(solution.problem, neighbours);
        scale = costs.unit();
        usualPenalty = IntStream.range(0, solution.problem.size)
                .mapToDouble(visit -> Math.max(scale, costs.ofServing(visit)))
                .toArray();
        penalty = usualPenalty.clone();
    }

    double cost() {
        return cost;
    }

    double score() {
        return cost + penalties;
    }

    /** Fills up the plan greedily. */
    void construct(BooleanSupplier stop) {
        recreate.construct(solution.unserved, stop);
        resume();
    }

    /** Takes up the solution as someone else has left it. */
    void resume() {
        cost = solution.freshCost();
        penalties = penaltiesWith(solution.unserved);
    }

    private double penaltiesWith(IntSet unserved) {
        return penaltiesOf(unserved) + solution.costs.fleet.routePenalties();
    }

    private double penaltiesOf(IntSet visits) {
        double sum = 0;
        for (int i = 0; i < visits.size(); i++) {
            sum += penalty[visits.get(i)];
        }
        return sum;
    }

    /**
     * Visits that stay out grow dearer, until the search makes room for them. While all are served the penalties
     * sink, until leaving one out for a while is a way to get from one plan to another.
     */
    void adjustPenalties() {
        for (int i = 0; i < solution.unserved.size(); i++) {
            int visit = solution.unserved.get(i);
            penalty[visit] = Math.min(penalty[visit] * GROWTH, MAX_PENALTY * usualPenalty[visit]);
        }
        int[] originals = solution.problem.originals;
        if (solution.unserved.size() == 0) {
            int visit = originals[rng.below(originals.length)];
            penalty[visit] = Math.max(penalty[visit] * DECAY, MIN_PENALTY * usualPenalty[visit]);
        }
        solution.costs.fleet.adjustRoutePenalties(scale / originals.length, MAX_ROUTE_PENALTY * scale);
        penalties = penaltiesWith(solution.unserved);
    }

    /** Tries one move, and says whether it was kept. */
    boolean step(double temperature) {
        double limit = score() - temperature * StrictMath.log(1 - rng.fraction());
        double noise = rng.chance(NOISY_SHARE) ? scale * rng.fraction() : 0;
        solution.begin();
        if (ruin.run()) {
            solution.costs.total();
            double resting = penaltiesOf(ruin.resting);
            if (recreate.run(ruin.removed, ruin.freedRoutes, noise, penalty, limit - resting) && keepIfBelow(limit)) {
                return true;
            }
        }
        solution.undo();
        return false;
    }

    private boolean keepIfBelow(double limit) {
        IntSet leftOut = recreate.leftOut;
        for (int i = 0; i < ruin.resting.size(); i++) {
            if (!solution.network.isServed(ruin.resting.get(i))) {
                leftOut.add(ruin.resting.get(i));
            }
        }
        double newCost = solution.cost();
        double newPenalties = penaltiesWith(leftOut);
        if (newCost + newPenalties > limit) {
            return false;
        }
        solution.keep(leftOut);
        cost = newCost;
        penalties = newPenalties;
        return true;
    }
}
