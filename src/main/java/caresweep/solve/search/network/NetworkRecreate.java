package caresweep.solve.search.network;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.Recreate;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.SearchContext;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Puts visits back by {@link CheapestInsertion}, and sees to it that each route ends the move with its break. */
final class NetworkRecreate implements Recreate {
    private final SearchContext context;
    private final NetworkSolution solution;
    private final Schedule schedule;
    private final Breaks breaks;
    private final BreakPlacement placement;
    private final Move move;
    private final CheapestInsertion insertion;

    NetworkRecreate(SearchContext context, NetworkSolution solution, Move move, double unit) {
        this.context = context;
        this.solution = solution;
        this.move = move;
        schedule = solution.schedule;
        breaks = schedule.breaks;
        placement = solution.breakPlacement;
        insertion = new CheapestInsertion(context, solution, move, unit);
    }

    @Override
    public void construct(BooleanSupplier stop) {
        insertion.candidates.placesBreaks = breaks.exist;
        if (breaks.exist) {
            constructWithBreaks(stop);
        } else {
            insertion.construct(stop);
        }
        solution.findUnserved();
    }

    private void constructWithBreaks(BooleanSupplier stop) {
        schedule.mark();
        IntStream.range(0, solution.classOf.length).filter(breaks::isOutside).forEach(breaks::lift);
        schedule.relax();
        insertion.construct(stop);
        if (IntStream.range(0, solution.classOf.length).allMatch(this::placeOrEmpty) && placement.placeAll(null)) {
            schedule.keep();
        } else {
            schedule.undo();
        }
    }

    /** Breaks that were not due one by one may, through dependencies, not all fit outside their routes. */
    private boolean placeOrEmpty(int route) {
        if (!breaks.isMissing(route) || placement.place(route, null)) {
            return true;
        }
        solution.empty(route, move);
        return schedule.settle();
    }

    @Override
    public boolean run(double noise, double[] penalty, double limit) {
        assert solution.audit.ruinHolds(move) : "a ruin operator has broken its contract";
        solution.costs.refresh();
        if (!solution.fleet.isWithinLimit()) {
            return false;
        }
        return breaks.exist ? runWithBreaks(noise, penalty, limit) : insertion.run(noise, penalty, limit);
    }

    /** A break that goes back first may stand in the only place for a visit; one that goes back last may find none. */
    private boolean runWithBreaks(double noise, double[] penalty, double limit) {
        Rng anywhere = noise > 0 ? context.rng() : null;
        boolean breaksLast = context.chance(Parameter.BREAK_REMOVAL_RATE);
        insertion.candidates.placesBreaks = !breaksLast;
        if (breaksLast) {
            for (int i = 0; i < move.freedRoutes.size(); i++) {
                breaks.lift(move.freedRoutes.get(i));
            }
            schedule.relax();
        } else if (!placement.placeDue(anywhere)) {
            return false;
        }
        solution.costs.refresh();
        return insertion.run(noise, penalty, limit)
                && placement.placeAll(anywhere)
                && solution.costs.penalisedBound() <= limit;
    }
}
