package caresweep.solve.search.network;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;

/**
 * Forces the seed onto the route of a near visit, and removes what is in its way there. After a string removal, the
 * recreate often puts everything back as it was; after this move it cannot.
 */
final class Ejection extends RuinOperator {
    private static final int NONE = TemporalNetwork.NONE;
    private static final int ROUTES_TRIED = 5;
    private static final int MOST_EJECTED = 3;
    /** How often a split visit is made whole. */
    private static final double JOINING_RATE = 0.2;
    /** How often each visit beside the seed's old position goes too, which makes room for the ejected ones. */
    private static final double WIDENING_RATE = 0.25;

    private final IntSet lifted;

    Ejection(SearchContext context) {
        super("ejection", context);
        lifted = new IntSet(problem.size);
    }

    @Override
    public boolean takes(Move move) {
        return context.chance(Parameter.EJECTION_RATE) && !problem.prices.isOptional(move.seed);
    }

    @Override
    public boolean ruin(Move move) {
        int row = solution.performedRow(move.seed, rng);
        if (!solution.isPlaced(row) || rng.chance(JOINING_RATE)) {
            row = move.seed;
        }
        int route = problem.possible[row] ? nearRoute(row) : NONE;
        if (route == NONE) {
            return false;
        }
        double time = solution.isPlaced(row) && rng.flip() ? solution.midTime(row) : anyMidTime(row);
        if (solution.isPlaced(row)) {
            lift(move, row);
        } else {
            move.remove(row);
        }
        move.freedRoutes.add(route);
        return force(move, row, route, time);
    }

    private int nearRoute(int row) {
        int[] near = context.neighbours().of(problem.originalOf[row]);
        for (int i = 0; i < ROUTES_TRIED && near.length > 0; i++) {
            int route = solution.routeOf(solution.performedRow(near[rng.below(1 + rng.below(near.length))], rng));
            if (route != NONE && route != solution.routeOf(row) && problem.able[solution.classOf[route]][row]) {
                return route;
            }
        }
        return NONE;
    }

    private double anyMidTime(int row) {
        return problem.opens[row]
                + rng.fraction() * (problem.due[row] - problem.opens[row])
                + problem.duration[row] / 2.0;
    }

    private void lift(Move move, int row) {
        int route = solution.routeOf(row);
        int previous = solution.previous(route, row);
        int next = solution.next(route, row);
        move.freedRoutes.add(route);
        lifted.clear();
        lifted.add(row);
        solution.lift(route, lifted);
        perhapsRemove(move, previous);
        perhapsRemove(move, next);
    }

    private void perhapsRemove(Move move, int visit) {
        if (visit != NONE && problem.originalOf[visit] != move.seed && rng.chance(WIDENING_RATE)) {
            move.remove(problem.originalOf[visit]);
        }
    }

    /** With soft windows every position fits, so one visit makes way in any case. */
    private boolean force(Move move, int row, int route, double time) {
        for (int ejected = 0; ejected <= MOST_EJECTED && solution.settle() && keepsOtherPart(move, row); ejected++) {
            int after = lastBefore(route, time);
            if ((ejected > 0 || !problem.softWindows) && solution.tryInsert(row, route, after)) {
                return true;
            }
            int inTheWay = nearerOf(after, solution.next(route, after), time);
            if (inTheWay == NONE) {
                return false;
            }
            move.remove(problem.originalOf[inTheWay]);
        }
        return false;
    }

    private boolean keepsOtherPart(Move move, int row) {
        return row == move.seed || !move.removed.contains(move.seed);
    }

    private int lastBefore(int route, double time) {
        int last = NONE;
        int next = solution.next(route, NONE);
        while (next != NONE && solution.midTime(next) < time) {
            last = next;
            next = solution.next(route, next);
        }
        return last;
    }

    private int nearerOf(int earlier, int later, double time) {
        if (earlier == NONE || later == NONE) {
            return earlier == NONE ? later : earlier;
        }
        double sinceEnd = time - solution.midTime(earlier) - problem.duration[earlier] / 2.0;
        double untilStart = solution.midTime(later) - problem.duration[later] / 2.0 - time;
        return sinceEnd < untilStart ? earlier : later;
    }
}
