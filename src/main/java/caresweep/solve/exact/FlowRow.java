package caresweep.solve.exact;

import caresweep.solve.data.IndexedPlan;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Bounds how often the routes take the arcs of a set, together with how many of some skips are chosen. */
final class FlowRow implements MasterRow {
    private final RouteNetwork network;
    private final BitSet arcs;
    private final List<Skip> skips;
    private final double lower;
    private final double upper;

    private FlowRow(RouteNetwork network, BitSet arcs, List<Skip> skips, double lower, double upper) {
        this.network = network;
        this.arcs = arcs;
        this.skips = skips;
        this.lower = lower;
        this.upper = upper;
    }

    static FlowRow atMost(RouteNetwork network, BitSet arcs, double most) {
        return new FlowRow(network, arcs, List.of(), Double.NEGATIVE_INFINITY, most);
    }

    static FlowRow atLeast(RouteNetwork network, BitSet arcs, double least) {
        return new FlowRow(network, arcs, List.of(), least, Double.POSITIVE_INFINITY);
    }

    /** Rules out the one plan that has just these routes. With its skips, since a further route may serve what it leaves out. */
    static FlowRow notAllOf(RouteNetwork network, List<IndexedPlan.Route> routes) {
        BitSet arcs = new BitSet();
        for (IndexedPlan.Route route : routes) {
            int from = 0;
            for (int to : route.visits) {
                arcs.set(network.arc(route.caregiverClass, from, to));
                from = to;
            }
            arcs.set(network.arc(route.caregiverClass, from, network.home));
        }
        List<Skip> skips = network.skipsOf(routes);
        return new FlowRow(network, arcs, skips, Double.NEGATIVE_INFINITY, arcs.cardinality() + skips.size() - 1);
    }

    /** The first arcs of all routes of the chosen classes. */
    static BitSet departures(RouteNetwork network, IntPredicate chosen) {
        BitSet arcs = new BitSet();
        IntStream.range(0, network.classes)
                .filter(chosen)
                .forEach(c -> arcs.set(network.arc(c, 0, 1), network.arc(c, 0, network.home)));
        return arcs;
    }

    @Override
    public double lower() {
        return lower;
    }

    @Override
    public double upper() {
        return upper;
    }

    @Override
    public int coefficient(RouteColumn column) {
        int count = 0;
        for (int leg = 0; leg <= column.visits.length; leg++) {
            count += arcs.get(network.arc(column.caregiverClass, column.from(leg), column.to(leg, network.home)))
                    ? 1
                    : 0;
        }
        return count;
    }

    @Override
    public boolean counts(Skip skip) {
        return skips.contains(skip);
    }

    @Override
    public boolean impose(Domain domain) {
        if (upper == 0) {
            domain.remove(arcs);
        }
        return upper == 0 && skips.isEmpty();
    }

    @Override
    public void charge(DualPrices prices, double price) {
        arcs.stream().forEach(arc -> prices.chargeArc(arc, price));
    }
}
