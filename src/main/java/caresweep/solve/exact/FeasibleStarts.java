package caresweep.solve.exact;

import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.TemporalDependency;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for any start times at which given routes keep all rules. */
final class FeasibleStarts {
    private static final int MAX_ORDERS = 10_000;

    private final RouteNetwork network;
    private final Domain day;
    private int ordersLeft = MAX_ORDERS;

    /** The second starts at least the lag after the first. */
    private record Lag(int first, int second, long lag) {}

    FeasibleStarts(RouteNetwork network, Domain day) {
        this.network = network;
        this.day = day;
    }

    /** If so, finding none was no proof. */
    boolean gaveUp() {
        return ordersLeft < 0;
    }

    /** By row, in ticks. */
    Optional<long[]> of(List<IndexedPlan.Route> routes) {
        long[] earliest = new long[network.size];
        long[] latest = new long[network.size];
        boolean[] performed = new boolean[network.size];
        List<Lag> lags = new ArrayList<>();
        for (IndexedPlan.Route route : routes) {
            int[] visits = route.visits;
            for (int i = 0; i < visits.length; i++) {
                int visit = visits[i];
                if (Arrays.stream(visits, 0, i).anyMatch(before -> !network.canPrecede[before][visit])) {
                    return Optional.empty();
                }
                Span window = window(route, i);
                performed[visit] = true;
                earliest[visit] = window.from();
                latest[visit] = window.to();
                if (i > 0) {
                    lags.add(new Lag(visits[i - 1], visit, network.gap(visits[i - 1], visit)));
                }
            }
        }
        List<TemporalDependency> binding = network.dependencies.stream()
                .filter(dependency -> performed[dependency.first()] && performed[dependency.second()])
                .toList();
        return order(binding, lags, earliest, latest);
    }

    private Span window(IndexedPlan.Route route, int position) {
        int visit = route.visits[position];
        Span shift = day.window(route.caregiverClass, 0);
        return day.window(route.caregiverClass, visit)
                .within(new Span(
                        shift.from() + (position == 0 ? network.gap(route.caregiverClass, 0, visit) : 0),
                        shift.to()
                                - (position == route.visits.length - 1
                                        ? network.gap(route.caregiverClass, visit, network.home)
                                        : 0)));
    }

    /** Takes the earliest starts, and tries each range of a dependency that they break. */
    private Optional<long[]> order(List<TemporalDependency> binding, List<Lag> lags, long[] earliest, long[] latest) {
        long[] starts = earliest.clone();
        if (ordersLeft-- <= 0 || !settle(lags, starts, latest)) {
            return Optional.empty();
        }
        Optional<TemporalDependency> broken = binding.stream()
                .filter(dependency -> dependency.rangeOf(starts[dependency.second()] - starts[dependency.first()]) < 0)
                .min(Comparator.comparingInt(dependency -> dependency.ranges().size()));
        if (broken.isEmpty()) {
            return Optional.of(starts);
        }
        TemporalDependency dependency = broken.get();
        for (TemporalDependency.Range range : dependency.ranges()) {
            List<Lag> more = new ArrayList<>(lags);
            more.add(new Lag(dependency.first(), dependency.second(), range.min()));
            more.add(new Lag(dependency.second(), dependency.first(), -range.max()));
            Optional<long[]> timed = order(binding, more, starts, latest);
            if (timed.isPresent()) {
                return timed;
            }
        }
        return Optional.empty();
    }

    /** Bellman-Ford. False if a window closes first, or the lags form a circle. */
    private static boolean settle(List<Lag> lags, long[] starts, long[] latest) {
        for (int pass = 0; pass <= starts.length; pass++) {
            boolean changed = false;
            for (Lag lag : lags) {
                if (starts[lag.second] < starts[lag.first] + lag.lag) {
                    starts[lag.second] = starts[lag.first] + lag.lag;
                    changed = true;
                }
            }
            if (IntStream.range(0, starts.length).anyMatch(row -> starts[row] > latest[row])) {
                return false;
            }
            if (!changed) {
                return true;
            }
        }
        return false;
    }
}
