package caresweep.solve.search.ruin;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.Fleet;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;

/**
 * Two caregivers trade the rest of their routes from the seed's time on, as in 2-opt*. Two of different classes may
 * trade the heads or the whole routes instead. What no longer fits is removed.
 */
public final class TailSwap extends RuinOperator {
    private static final int NONE = WorkingSolution.NONE;
    private static final long BEFORE_THE_DAY = -1;

    private final StringRemoval strings;
    private final IntSet tail;
    private final IntSet otherTail;

    public TailSwap(SearchContext context, StringRemoval strings) {
        super("tail swap", context);
        this.strings = strings;
        tail = new IntSet(problem.size);
        otherTail = new IntSet(problem.size);
    }

    @Override
    public boolean takes(Move move) {
        return context.chance(Parameter.TAIL_SWAP_RATE) && solution.isServed(move.seed);
    }

    @Override
    public boolean ruin(Move move) {
        int visit = solution.performedRow(move.seed, rng);
        int other = partnerRoute(visit);
        if (other != NONE && other != solution.routeOf(visit) && !swap(move, visit, other)) {
            return false;
        }
        if (context.chance(Parameter.STRINGS_AFTER_SWAP_RATE)) {
            strings.removeStrings(move, 0.5);
        }
        return solution.settle();
    }

    private int partnerRoute(int visit) {
        Fleet fleet = solution.fleet;
        int[] near = context.neighbours().of(problem.originalOf[visit]);
        if (near.length == 0 || context.chance(Parameter.RANDOM_PARTNER_RATE)) {
            int caregiverClass = rng.below(fleet.classCount());
            int idle = fleet.idleNear(caregiverClass, visit);
            return idle != NONE && context.chance(Parameter.IDLE_PARTNER_RATE)
                    ? idle
                    : fleet.randomRoute(caregiverClass, rng);
        }
        return solution.routeOf(solution.performedRow(near[rng.below(1 + rng.below(near.length))], rng));
    }

    private boolean swap(Move move, int visit, int other) {
        int route = solution.routeOf(visit);
        boolean classesDiffer = solution.classOf[route] != solution.classOf[other];
        boolean wholeRoutes = classesDiffer && context.chance(Parameter.WHOLE_ROUTE_RATE);
        boolean heads = !wholeRoutes && classesDiffer && rng.flip();
        double time = wholeRoutes ? BEFORE_THE_DAY : solution.midTime(visit) - problem.duration[visit] / 2.0 - 1;
        move.freedRoutes.add(route);
        move.freedRoutes.add(other);
        cut(route, time, heads, tail);
        cut(other, time, heads, otherTail);
        if (!solution.settle()) {
            return false;
        }
        int before = move.removed.size();
        boolean backwards = rng.flip();
        append(move, tail, other, heads, backwards);
        append(move, otherTail, route, heads, backwards);
        // A part that did not fit takes the other with it.
        for (int i = before; i < move.removed.size(); i++) {
            move.remove(move.removed.get(i));
        }
        return true;
    }

    private void cut(int route, double time, boolean head, IntSet into) {
        into.clear();
        for (int visit = solution.next(route, NONE); visit != NONE; visit = solution.next(route, visit)) {
            if (solution.midTime(visit) > time != head) {
                into.add(visit);
            }
        }
        solution.lift(route, into);
    }

    private void append(Move move, IntSet visits, int route, boolean atHead, boolean backwards) {
        int last = atHead ? NONE : solution.previous(route, NONE);
        for (int i = 0; i < visits.size(); i++) {
            int visit = visits.get(backwards ? visits.size() - 1 - i : i);
            if (solution.tryInsert(visit, route, last)) {
                last = backwards ? last : visit;
            } else {
                move.removed.add(problem.originalOf[visit]);
            }
        }
    }
}
