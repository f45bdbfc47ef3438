package caresweep.solve.search.weighted;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;

/** Chooses a route's lunch anew, or releases its visits early, or releases one later so that there is less waiting after it. */
final class Retiming extends RuinOperator {
    private final WeightedSolution plan;
    private final Nodes nodes;
    private final Routes routes;
    private final boolean spreadsWaiting;

    Retiming(SearchContext context, WeightedSolution plan) {
        super("retiming", context);
        this.plan = plan;
        nodes = plan.nodes;
        routes = plan.routes;
        spreadsWaiting = plan.weights.maxWaiting > 0;
    }

    @Override
    public boolean takes(Move move) {
        return context.chance(Parameter.RETIMING_RATE);
    }

    @Override
    public boolean ruin(Move move) {
        int route = rng.below(nodes.routes);
        if (routes.visitCount[route] > 0 && rng.flip()) {
            return delay(route) && plan.settle();
        }
        if (rng.flip()) {
            move.freedRoutes.add(route);
            routes.dropLunch(route);
        }
        routes.releaseEarly(route);
        return plan.settle();
    }

    private boolean delay(int route) {
        long[] starts = plan.starts();
        int visit = plan.next(route, WorkingSolution.NONE);
        for (int steps = spreadsWaiting ? rng.below(routes.visitCount[route]) : 0; steps > 0; steps--) {
            visit = plan.next(route, visit);
        }
        long waiting = 0;
        for (int node = routes.next[visit];
                node != nodes.end(route) && (waiting == 0 || rng.chance(0.8));
                node = routes.next[node]) {
            waiting += plan.postponement.waitBefore(node, starts);
        }
        long steps = rng.flip() ? waiting / nodes.step : (long) ((1 - rng.fraction()) * waiting / nodes.step) + 1;
        long from = spreadsWaiting && rng.flip() ? routes.start[visit] : starts[visit];
        routes.releaseAt(visit, from + steps * nodes.step);
        return waiting > 0 || spreadsWaiting;
    }
}
