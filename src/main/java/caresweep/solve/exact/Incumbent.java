package caresweep.solve.exact;

import caresweep.solve.data.IndexedPlan;
import caresweep.solve.search.network.StartTimeOptimiser;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The best plan so far, which all threads share. */
final class Incumbent {
    private final RouteNetwork network;
    private final Domain day;
    private Optional<IndexedPlan> plan = Optional.empty();
    private volatile long cost;

    Incumbent(RouteNetwork network, Domain day) {
        this.network = network;
        this.day = day;
        cost = network.beyondAnyPlan();
    }

    /** Without a plan, more than any costs. */
    long cost() {
        return cost;
    }

    /** Costs are whole ticks, so a bound may be rounded up. */
    boolean mayBeBeatenAbove(double bound) {
        return Math.ceil(bound) < cost;
    }

    synchronized Optional<IndexedPlan> plan() {
        return plan;
    }

    /** Keeps a complete plan, if it is better. */
    synchronized void offer(IndexedPlan offered) {
        long sum = network.columns(offered).stream()
                        .mapToLong(column -> (long) column.cost)
                        .sum()
                + network.skipsOf(offered.routes).stream()
                        .mapToLong(skip -> (long) skip.cost())
                        .sum();
        if (sum < cost) {
            cost = sum;
            plan = Optional.of(offered);
        }
    }

    /** The same for routes at their cheapest times. True if no other times can make them better. */
    boolean offer(List<IndexedPlan.Route> routes) {
        FeasibleStarts search = new FeasibleStarts(network, day);
        Optional<long[]> starts = search.of(routes);
        if (starts.isEmpty()) {
            return !search.gaveUp();
        }
        long[] times = Arrays.stream(starts.get()).map(network.scaling::time).toArray();
        StartTimeOptimiser.Timed timed = StartTimeOptimiser.time(network.problem, new IndexedPlan(routes, times))
                .orElseThrow(() -> new IllegalStateException("routes with feasible start times cannot be timed"));
        offer(timed.plan());
        return timed.proven();
    }
}
