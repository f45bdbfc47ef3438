package caresweep.solve.search.weighted;

import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.RouteBreak;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Between a {@link WeightedSolution} and an {@link IndexedPlan}, whose times are counted from the horizon's origin. */
final class WeightedPlans {
    private final WeightedSolution solution;
    private final Nodes nodes;
    private final Routes routes;
    private final long origin;

    WeightedPlans(WeightedSolution solution) {
        this.solution = solution;
        nodes = solution.nodes;
        routes = solution.routes;
        origin = solution.problem.horizon.origin();
    }

    IndexedPlan plan() {
        long[] starts =
                Arrays.stream(solution.starts()).map(time -> time - origin).toArray();
        return new IndexedPlan(
                IntStream.range(0, nodes.routes)
                        .mapToObj(route -> route(route, starts))
                        .toList(),
                Arrays.copyOf(starts, nodes.rows));
    }

    private IndexedPlan.Route route(int route, long[] starts) {
        int[] visits = solution.visitsOf(route);
        int lunch = nodes.lunchOf(route);
        RouteBreak rest = IntStream.range(0, visits.length)
                .filter(i -> routes.previous[visits[i]] == lunch)
                .mapToObj(i -> new RouteBreak(i, false, starts[lunch]))
                .findFirst()
                .orElse(null);
        return new IndexedPlan.Route(solution.classOf[route], visits, rest);
    }

    /**
     * Puts a checked plan on the empty routes, each visit released at its start, and without what breaks a convention.
     * They stay empty if that fails.
     */
    void add(IndexedPlan plan) {
        for (IndexedPlan.Route given : plan.routes) {
            solution.surrogate.total();
            link(given, solution.fleet.idle(given.caregiverClass), plan.start);
        }
        for (int visit : solution.problem.originals) {
            if (!routes.isPlaced(visit) || breaksAConvention(visit)) {
                Arrays.stream(solution.groups[visit]).filter(routes::isPlaced).forEach(routes::unlink);
            }
        }
        IntStream.range(0, nodes.routes).filter(routes::endsWithLunch).forEach(routes::dropLunch);
        if (!solution.settle()) {
            routes.undo(0);
        }
        IntStream.range(0, nodes.routes).forEach(solution.lunches::insertBest);
    }

    private void link(IndexedPlan.Route given, int route, long[] start) {
        int after = nodes.start(route);
        for (int visit : given.visits) {
            routes.link(visit, after);
            routes.releaseAt(visit, Math.max(nodes.opens[visit][0], origin + start[visit]));
            routes.stale.add(visit);
            after = visit;
        }
        routes.stale.add(nodes.end(route));
        if (given.rest != null && !given.rest.afterHost()) {
            routes.linkLunch(routes.previous[given.visits[given.rest.host()]]);
        }
    }

    private boolean breaksAConvention(int visit) {
        return Arrays.stream(nodes.partners[visit])
                .filter(partner -> routes.isPlaced(partner.visit))
                .anyMatch(partner -> (partner.apart && routes.routeOf[partner.visit] == routes.routeOf[visit])
                        || (partner.sharesWindow()
                                && partner.ownFrom(routes.release[partner.visit]) > routes.release[visit]));
    }
}
