package caresweep.solve.search.network;

import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The routes that the search has come across: for each class and set of visits, the cheapest order. It takes only
 * <em>free</em> routes, which have no part and no dependency, and so fit into any plan at the same cost.
 */
public final class RoutePool {
    private final NetworkSolution solution;
    private final ProblemData problem;
    private final TemporalNetwork network;
    private final boolean[] isTied;
    /** By row and then by class. A route's key is their sum. */
    private final long[] keys;

    private final Map<Long, Entry> entries = new LinkedHashMap<>();

    /** One route of the pool. */
    public static final class Entry {
        public final IndexedPlan.Route route;
        /** Less the prices of its optional visits. */
        public final double cost;
        /** By position. They show the windows that its visits are in. */
        private final long[] starts;
        /** That of the best plan that it was seen in. */
        private double planCost;

        private Entry(IndexedPlan.Route route, double cost, long[] start, double planCost) {
            this.route = route;
            this.cost = cost;
            this.planCost = planCost;
            starts = new long[route.visits.length];
            Arrays.setAll(starts, i -> start[route.visits[i]]);
        }

        public void copyStartsTo(long[] start) {
            for (int i = 0; i < starts.length; i++) {
                start[route.visits[i]] = starts[i];
            }
        }
    }

    public RoutePool(NetworkSolution solution) {
        this.solution = solution;
        problem = solution.problem;
        network = solution.network;
        keys = new SplittableRandom(1)
                .longs(problem.size + problem.classes.size())
                .toArray();
        isTied = new boolean[problem.size];
        for (int row = 0; row < problem.size; row++) {
            isTied[row] = problem.originalOf[row] != row || network.arcsOf[row].length > 0;
        }
    }

    /** Takes in the free routes of the solution, whose costs must be up to date. */
    public void addAll(double planCost) {
        for (int route = 0; route < network.routeCount; route++) {
            add(route, planCost);
        }
    }

    /** Whenever it holds twice so many routes, it keeps the best so many. */
    public void limitTo(int count) {
        if (entries.size() >= 2 * count) {
            entries.values().retainAll(new HashSet<>(bestFirst().subList(0, count)));
        }
    }

    /** Takes in one route, and gives the pool's entry for its visits; null if it is empty or not free. */
    public @Nullable Entry add(int route, double planCost) {
        if (!isFree(route)) {
            return null;
        }
        long key = keys[problem.size + network.classOf[route]];
        double cost = solution.costs.ofRoute(route);
        for (int visit = network.first(route); network.isVisit(visit); visit = network.next[visit]) {
            key += keys[visit];
            cost -= problem.prices.ofSkipping(visit);
        }
        Entry entry = entries.get(key);
        double best = entry == null ? planCost : Math.min(planCost, entry.planCost);
        if (entry == null || cost < entry.cost) {
            entry = new Entry(solution.plans.route(route), cost, solution.schedule.earliest, best);
            entries.put(key, entry);
        }
        entry.planCost = best;
        return entry;
    }

    private boolean isFree(int route) {
        int visit = network.first(route);
        while (network.isVisit(visit) && !isTied[visit]) {
            visit = network.next[visit];
        }
        return !network.isVisit(visit) && !network.isEmpty(route);
    }

    /** Of the solution's routes that are in use. */
    public double freeShare() {
        return IntStream.range(0, network.routeCount).filter(this::isFree).count()
                / Math.max(1.0, solution.fleet.usedInAll());
    }

    /** Those that were seen in the best plans first. */
    public List<Entry> bestFirst() {
        return entries.values().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.planCost))
                .toList();
    }
}
