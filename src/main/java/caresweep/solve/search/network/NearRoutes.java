package caresweep.solve.search.network;

import caresweep.solve.Parameter;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.Fleet;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.SearchContext;

/** The routes on which the recreate looks for a visit's position. */
final class NearRoutes {
    /** Of a pool with more classes, as where everybody has a home, only the nearest idle caregivers are looked at. */
    private static final int FEW_CLASSES = 3;

    final IntSet routes;

    private final SearchContext context;
    private final ProblemData problem;
    private final TemporalNetwork network;
    private final Fleet fleet;
    /** The fleet's changes when {@link #routes} came to hold all of its routes that differ; -1 if it holds others. */
    private long holdsAllAsOf = -1;

    NearRoutes(SearchContext context, NetworkSolution solution) {
        this.context = context;
        problem = solution.problem;
        network = solution.network;
        fleet = solution.fleet;
        routes = new IntSet(network.routeCount);
    }

    /** On a large day: the routes that the move has freed, those of near visits, and some idle ones. */
    void find(int original, IntSet freed) {
        boolean isUnserved = context.solution().unserved.contains(original);
        if (isUnserved || fleet.usedInAll() <= context.count(Parameter.FEW_ROUTES)) {
            takeAllUsed(original, isUnserved || fleet.classCount() <= context.count(Parameter.FEW_ROUTES));
            return;
        }
        holdsAllAsOf = -1;
        routes.clear();
        routes.addAll(freed);
        int wanted = routes.size() + context.count(Parameter.NEAR_ROUTES);
        boolean splittable = problem.hasParts(original);
        for (int near : context.neighbours().of(original)) {
            int route =
                    network.routeOf[network.isPlaced(near) || !problem.hasParts(near) ? near : problem.firstPart(near)];
            if (route != TemporalNetwork.NONE && (splittable || problem.able[network.classOf[route]][original])) {
                routes.add(route);
            }
            if (routes.size() == wanted) {
                break;
            }
        }
        addIdle(original);
    }

    void takeAllUsed(int original, boolean withAllIdle) {
        if (withAllIdle && holdsAllAsOf == fleet.changes()) {
            return;
        }
        holdsAllAsOf = withAllIdle ? fleet.changes() : -1;
        routes.clear();
        for (int caregiverClass = 0; caregiverClass < fleet.classCount(); caregiverClass++) {
            boolean withIdle = fleet.mayGrow()
                    && (withAllIdle || fleet.pools.classesOf(fleet.pools.of(caregiverClass)).length == 1);
            int choices = withIdle ? fleet.choices(caregiverClass) : fleet.used(caregiverClass);
            for (int i = 0; i < choices; i++) {
                routes.add(fleet.route(caregiverClass, i));
            }
        }
        if (!withAllIdle) {
            addIdle(original);
        }
    }

    private void addIdle(int original) {
        for (int pool = 0; pool < fleet.pools.count() && fleet.mayGrow(); pool++) {
            int[] classes = fleet.pools.classesOf(pool);
            if (classes.length > FEW_CLASSES) {
                addNearest(pool, original);
            } else {
                for (int caregiverClass : classes) {
                    add(fleet.idle(caregiverClass));
                }
            }
        }
    }

    /** Two for a visit that may need two caregivers. */
    private void addNearest(int pool, int original) {
        int nearest = fleet.nearestIdle(pool, original, TemporalNetwork.NONE);
        add(nearest);
        if (problem.canSplit(original)) {
            nearest = fleet.nearestIdle(pool, problem.firstPart(original), TemporalNetwork.NONE);
            add(nearest);
            add(fleet.nearestIdle(pool, problem.secondPart(original), nearest));
        } else if (network.arcsOf[original].length > 0) {
            add(fleet.nearestIdle(pool, network.target[network.arcsOf[original][0]], nearest));
        }
    }

    private void add(int route) {
        if (route != TemporalNetwork.NONE) {
            routes.add(route);
        }
    }
}
