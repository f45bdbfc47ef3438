package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.data.ProblemData;

/**
 * One ruin and recreate in the making: what the ruin hands to the recreate, and that to the acceptance. Visits are
 * originals.
 */
final class Move {
    /** To be put back, unless they are served by then. */
    final IntSet removed;
    /** The unserved visits that this move does not try. */
    final IntSet resting;
    /** The routes that have room now. On a large day, the recreate looks at few others. */
    final IntSet freedRoutes;
    /** Those that the recreate has found no place for. */
    final IntSet leftOut;
    /** The visit that the ruin centres on. It may be unserved. */
    int seed;
    /** By how much the move may raise the score and still be kept. */
    double allowance;
    /** Whether a removed string takes along the visits that it shares dependencies with. */
    boolean withPartners;

    private final SearchContext context;
    private final ProblemData problem;
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final IntSet unserved;
    private final int retried;

    Move(SearchContext context) {
        this.context = context;
        problem = context.solution().problem;
        schedule = context.solution().schedule;
        network = schedule.network;
        unserved = context.solution().unserved;
        retried = context.count(Parameter.RETRIED_AT_ONCE);
        removed = new IntSet(problem.size);
        resting = new IntSet(problem.size);
        freedRoutes = new IntSet(network.routeCount);
        leftOut = new IntSet(problem.size);
    }

    /** Draws the seed, and the unserved visits to try again. */
    void begin() {
        removed.clear();
        freedRoutes.clear();
        leftOut.clear();
        withPartners = context.chance(Parameter.WITH_PARTNERS_RATE);
        context.rng().shuffle(unserved);
        for (int i = 0; i < Math.min(retried, unserved.size()); i++) {
            removed.add(unserved.get(i));
        }
        findResting();
        seed = unserved.size() > 0 && context.chance(Parameter.UNSERVED_SEED_RATE)
                ? unserved.get(0)
                : context.randomOriginal();
    }

    /** For an operator that may have served some of the resting visits. */
    void findResting() {
        resting.clear();
        for (int i = retried; i < unserved.size(); i++) {
            if (!network.isServed(unserved.get(i))) {
                resting.add(unserved.get(i));
            }
        }
    }

    /** Takes a visit out of the plan, whole or both of its parts. The schedule must be settled afterwards. */
    void remove(int original) {
        removed.add(original);
        for (int visit = original; visit <= problem.lastRowOf(original); visit++) {
            if (network.isPlaced(visit)) {
                removeRow(visit);
            }
        }
    }

    private void removeRow(int visit) {
        int after = network.previous[visit];
        int before = network.next[visit];
        freedRoutes.add(network.routeOf[visit]);
        schedule.remove(visit);
        // Without the triangle inequality, the next visit may have been in reach only by way of this one.
        if (network.isVisit(before) && network.isVisit(after) && isOutOfReach(after, before)) {
            remove(problem.originalOf[before]);
        }
    }

    private boolean isOutOfReach(int from, int to) {
        return problem.opens[from] + problem.gap(from, to) > problem.closes[to];
    }

    /** After the recreate: all that the plan does not serve. */
    IntSet allUnserved() {
        for (int i = 0; i < resting.size(); i++) {
            if (!network.isServed(resting.get(i))) {
                leftOut.add(resting.get(i));
            }
        }
        return leftOut;
    }
}
