package caresweep.solve.search.ruin;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;

/**
 * Gives the seed to an idle caregiver, and frees visits near it that may follow. Where a caregiver costs something for
 * working at all, the recreate would call out nobody for a single visit, however many might then come along.
 */
public final class CallOut extends RuinOperator {
    private static final int NONE = WorkingSolution.NONE;
    /** Times the usual number of visits: the new route has much to earn back. */
    private static final double RUIN_SIZE = 1.5;

    private final StringRemoval strings;
    private final boolean isOfUse;

    public CallOut(SearchContext context, StringRemoval strings) {
        super("call-out", context);
        this.strings = strings;
        isOfUse = problem.dearestCallOut() > 0;
    }

    /** A visit of an optional group must not be served without the others. */
    @Override
    public boolean takes(Move move) {
        return isOfUse
                && context.chance(Parameter.CALL_OUT_RATE)
                && solution.isServed(move.seed)
                && problem.prices.groupOf(move.seed).length <= 1;
    }

    @Override
    public boolean ruin(Move move) {
        int idle = solution.fleet.idleNear(rng.below(solution.fleet.classCount()), move.seed);
        if (idle == NONE || !problem.able[solution.classOf[idle]][move.seed]) {
            return false;
        }
        if (rng.flip()) {
            sendHome(solution.routeOf(solution.performedRow(move.seed, rng)), move);
        }
        move.remove(move.seed);
        strings.removeStrings(move, RUIN_SIZE);
        move.freedRoutes.add(idle);
        return solution.settle() && solution.tryInsert(move.seed, idle, NONE);
    }

    private void sendHome(int route, Move move) {
        while (solution.next(route, NONE) != NONE) {
            move.remove(problem.originalOf[solution.next(route, NONE)]);
        }
    }
}
