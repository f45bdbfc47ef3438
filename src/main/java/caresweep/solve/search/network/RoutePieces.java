package caresweep.solve.search.network;

import caresweep.model.CostTerm;

/** A route in three: a head and a tail that stay, and between them a piece that another route may get. */
final class RoutePieces {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    final Segment piece = new Segment();
    int route;

    private final Segment head = new Segment();
    private final Segment tail = new Segment();
    private final NetworkSolution solution;
    private final TemporalNetwork network;
    private final SegmentWindows windows;
    private final long[][] travel;
    private final double travelWeight;
    private final double shiftWeight;

    RoutePieces(NetworkSolution solution, SegmentWindows windows) {
        this.solution = solution;
        this.windows = windows;
        network = solution.network;
        travel = solution.problem.travel;
        travelWeight = solution.problem.weight(CostTerm.TRAVEL);
        shiftWeight = solution.problem.weight(CostTerm.SHIFT_COST);
    }

    /** The piece runs from one node up to, and without, another. */
    void make(int from, int until) {
        route = network.routeOf[from];
        head.cover(network.start(route), from, network, windows);
        piece.cover(from, until, network, windows);
        tail.cover(until, TemporalNetwork.NONE, network, windows);
    }

    /** The node that the piece follows. */
    int hole() {
        return head.last;
    }

    /** The route's wages, shift cost, travel and surcharges with a piece in place of its own, or infinity. */
    double costWith(Segment guest) {
        if (guest.isEmpty()) {
            return head.visits + tail.visits == 0
                    ? 0
                    : costToTheEnd(head.last, head.earliestEnd, head.latestStart, head.length, head.travel);
        }
        if (head.earliestEnd > guest.latestStart || guest.earliestEnd > tail.latestStart) {
            return NEVER;
        }
        long leg = travel[network.place[head.last]][guest.first];
        return head.earliestEnd + leg > guest.latestStart
                ? NEVER
                : costToTheEnd(
                        guest.last,
                        Math.max(guest.earliestEnd, head.earliestEnd + leg + guest.length),
                        Math.min(head.latestStart, guest.latestStart - leg - head.length),
                        head.length + leg + guest.length,
                        head.travel + leg + guest.travel);
    }

    /** What the preferences of a piece's visits cost on this route. */
    double pricesOf(Segment guest) {
        double sum = 0;
        for (int i = 0, visit = guest.first; i < guest.visits; i++, visit = network.next[visit]) {
            sum += network.priceOf(visit, route);
        }
        return sum;
    }

    private double costToTheEnd(int last, long earliestEnd, long latestStart, long length, long legs) {
        long leg = travel[network.place[last]][network.place[tail.first]];
        if (earliestEnd + leg > tail.latestStart) {
            return NEVER;
        }
        long returns = Math.max(tail.earliestEnd, earliestEnd + leg + tail.length);
        long leaves = Math.min(latestStart, tail.latestStart - leg - length);
        return solution.care.wages.beforeBreak(route, length + leg + tail.length, returns, leaves)
                + (travelWeight + solution.surcharges.ofTravel(route)) * (legs + leg + tail.travel)
                + solution.surcharges.ofRoute(route)
                + shiftWeight * network.caregivers(route).shiftCost();
    }
}
