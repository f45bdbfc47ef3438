package caresweep.solve.search.move;

import caresweep.solve.Parameter;
import caresweep.solve.data.ProblemData;

/**
 * One ruin and recreate in the making: what the ruin hands to the recreate, and that to the acceptance. Visits are
 * originals.
 */
public final class Move {
    /** To be put back, unless they are served by then. */
    public final IntSet removed;
    /** The unserved visits that this move does not try. */
    public final IntSet resting;
    /** The routes that have room now. On a large day, the recreate looks at few others. */
    public final IntSet freedRoutes;
    /** Those that the recreate has found no place for, apart from optional ones. */
    private final IntSet leftOut;
    /** The visit that the ruin centres on. It may be unserved. */
    public int seed;
    /** By how much the move may raise the score and still be kept. */
    public double allowance;
    /** Whether a removed string takes along the visits that it shares dependencies with. */
    public boolean withPartners;

    private final SearchContext context;
    private final ProblemData problem;
    private final WorkingSolution solution;
    private final IntSet unserved;
    private final int retried;

    public Move(SearchContext context) {
        this.context = context;
        solution = context.solution();
        problem = solution.problem;
        unserved = solution.unserved;
        retried = context.count(Parameter.RETRIED_AT_ONCE);
        removed = new IntSet(problem.size);
        resting = new IntSet(problem.size);
        freedRoutes = new IntSet(solution.classOf.length);
        leftOut = new IntSet(problem.size);
    }

    /** Draws the seed, and the unserved visits to try again. */
    public void begin() {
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
    public void findResting() {
        resting.clear();
        for (int i = retried; i < unserved.size(); i++) {
            if (!solution.isServed(unserved.get(i))) {
                resting.add(unserved.get(i));
            }
        }
    }

    /**
     * Takes a visit out of the plan, whole or both of its parts, and an optional one with its group. The solution must be
     * settled afterwards.
     */
    public void remove(int original) {
        removeRows(original);
        for (int member : problem.prices.groupOf(original)) {
            removeRows(member);
        }
    }

    private void removeRows(int original) {
        removed.add(original);
        for (int row = original; row <= problem.lastRowOf(original); row++) {
            if (solution.isPlaced(row)) {
                freedRoutes.add(solution.routeOf(row));
                solution.remove(row, this);
            }
        }
    }

    public void leaveOut(int original) {
        if (!problem.prices.isOptional(original)) {
            leftOut.add(original);
        }
    }

    public boolean hasLeftOut(int original) {
        return leftOut.contains(original);
    }

    /** The prices of the removed optional visits that are out now. */
    public double pricesAtStake() {
        double sum = 0;
        for (int i = 0; i < removed.size(); i++) {
            double price = problem.prices.ofSkipping(removed.get(i));
            sum += price > 0 && !solution.isServed(removed.get(i)) ? price : 0;
        }
        return sum;
    }

    /** After the recreate: all that the plan does not serve. */
    public IntSet allUnserved() {
        for (int i = 0; i < resting.size(); i++) {
            if (!solution.isServed(resting.get(i))) {
                leftOut.add(resting.get(i));
            }
        }
        return leftOut;
    }
}
