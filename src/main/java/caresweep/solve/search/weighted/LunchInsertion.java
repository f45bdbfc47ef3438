package caresweep.solve.search.weighted;

import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.WorkingSolution;

/** Puts a route's lunch before the visit where it costs the least, by trying the few that its window leaves. */
final class LunchInsertion {
    private static final int NONE = WorkingSolution.NONE;

    private final WeightedSolution solution;
    private final Nodes nodes;
    private final Routes routes;
    private double least;
    private int bestAfter;

    LunchInsertion(WeightedSolution solution) {
        this.solution = solution;
        nodes = solution.nodes;
        routes = solution.routes;
    }

    /** Leaves it out if it costs more than to miss it. The same routes give the same result. */
    void insertBest(int route) {
        insert(route, NONE);
    }

    /** Takes a random position if that pays at all, since it may suit the visits that are to come. */
    void insertAnywhere(int route, Rng rng) {
        int node = nodes.start(route);
        for (int steps = rng.below(routes.visitCount[route]); steps > 0; steps--) {
            node = routes.next[node];
        }
        insert(route, routes.visitCount[route] > 0 ? node : NONE);
    }

    private void insert(int route, int wanted) {
        least = solution.surrogate.total();
        bestAfter = NONE;
        if (!solution.summaries.totals[route].missesLunch) {
            return;
        }
        if (wanted != NONE) {
            tryAfter(wanted);
        }
        if (bestAfter == NONE) {
            tryBeforeVisits(route);
        }
        if (bestAfter != NONE) {
            routes.linkLunch(bestAfter);
            solution.timing.settle();
        }
    }

    private void tryBeforeVisits(int route) {
        int lunch = nodes.lunchOf(route);
        for (int after = nodes.start(route); nodes.isVisit(routes.next[after]); after = routes.next[after]) {
            boolean isFirst = after == nodes.start(route);
            if (!isFirst && routes.end(after) > nodes.closes[lunch][0]) {
                return;
            }
            if (isFirst || !fitsBefore(routes.next[after], lunch)) {
                tryAfter(after);
            }
        }
    }

    /** Whether there is time for a visit before the lunch can start, and the lunch may come after it. */
    private boolean fitsBefore(int visit, int lunch) {
        return routes.end(visit) < nodes.opens[lunch][0] && nodes.isVisit(routes.next[visit]);
    }

    private void tryAfter(int after) {
        int mark = routes.log.mark();
        routes.linkLunch(after);
        if (solution.timing.settle() && solution.surrogate.total() < least) {
            least = solution.surrogate.total();
            bestAfter = after;
        }
        routes.undo(mark);
    }
}
