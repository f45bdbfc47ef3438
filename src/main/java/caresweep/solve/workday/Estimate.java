package caresweep.solve.workday;

import caresweep.model.TravelMatrix;

/**
 * What it would cost to put a visit after a node, in constant time. It sees the visit's partners and those of the nodes
 * after it, but not what lies beyond them, so the best positions are then tried out.
 */
final class Estimate {
    static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    /** The start of the visit under the last {@link #cost}. */
    long start;

    private final Nodes nodes;
    private final Routes routes;
    private final Measures measures;
    private final Guide guide;
    private final boolean delayPays;

    // The position
    private int visit;
    private int route;
    private int after;
    /** The node at which the route is taken up again, and the way there. */
    private int resumesAt;

    private long wayOut;
    /** Whether the break comes on that way. */
    private boolean restsFirst;

    private long detour;
    private long arrival;
    private long workBefore;

    Estimate(Routes routes, Measures measures, Guide guide, Prices prices) {
        this.routes = routes;
        this.measures = measures;
        this.guide = guide;
        nodes = routes.nodes;
        delayPays = prices.delayPays;
    }

    /** Takes up a position; false if it cannot be reached or left. A break beside it moves along. */
    boolean look(int row, int node) {
        visit = row;
        after = node;
        route = routes.routeOf[node];
        int from = routes.isBreak(node) ? routes.previous[node] : node;
        int following = routes.next[node];
        int to = routes.isBreak(following) ? routes.next[following] : following;
        long wayIn = nodes.travelTo(row)[routes.place[from]];
        long toBreak = from == node ? 0 : routes.leg[node];
        wayOut = nodes.travel[row][routes.place[to]];
        detour = wayIn + wayOut - toBreak - routes.leg[following] - (to == following ? 0 : routes.leg[to]);
        workBefore = measures.workBefore[node] + nodes.duration[node] - toBreak + wayIn;
        restsFirst = to != following && !routes.goesAhead(route, to);
        resumesAt = restsFirst ? to : following;
        boolean restsThere = from != node && routes.goesAhead(route, row);
        arrival = restsThere ? endOfBreak(routes.end(from) + wayIn) : routes.end(node) + wayIn;
        return Math.max(wayIn, wayOut) < TravelMatrix.NO_ROUTE;
    }

    long detour() {
        return detour;
    }

    long arrival() {
        return arrival;
    }

    private long endOfBreak(long ready) {
        int rest = nodes.breakOf(route);
        return ready > nodes.closes[rest][0]
                ? Nodes.ENDLESS
                : Math.max(ready, nodes.opens[rest][0]) + nodes.duration[rest];
    }

    /** With the visit held until this time. {@code yields} has it follow each partner that it could also precede. */
    double cost(long hold, boolean yields) {
        long ready = Math.max(arrival, hold);
        start = nodes.earliestFrom(visit, afterPartners(ready, yields));
        if (start == Nodes.NONE) {
            return IMPOSSIBLE;
        }
        long end = start + nodes.duration[visit];
        long reach = (restsFirst ? endOfBreak(end) : end) + wayOut;
        if (reach > measures.latest[resumesAt]) {
            return IMPOSSIBLE;
        }
        double cost = guide.ofLateness(nodes.lateness(visit, start));
        for (Tie tie : nodes.ties[visit]) {
            if (routes.isPlaced(tie.partner)) {
                cost += ofPushing(tie.partner, tie.partnerFrom(start, orderOf(tie, ready, yields)));
            }
        }
        long leaveBy =
                Math.min(measures.leaveBy[after], (delayPays ? nodes.freeUntil(visit, start) : start) - workBefore);
        return cost + ofReaching(resumesAt, reach, leaveBy, detour, nodes.duration[visit]);
    }

    private long afterPartners(long ready, boolean yields) {
        long time = ready;
        for (Tie tie : nodes.ties[visit]) {
            if (routes.isPlaced(tie.partner)) {
                time = Math.max(time, tie.ownFrom(routes.start[tie.partner], orderOf(tie, ready, yields)));
            }
        }
        return time;
    }

    /** Of two orders, the visit goes first if its partner can make way for nothing. */
    int orderOf(Tie tie, long ready, boolean yields) {
        if (tie.minLag.length == 1) {
            return 0;
        }
        int leading = tie.leadingOrder();
        boolean fits = ready + tie.minLag[leading] <= measures.freeUntil[tie.partner];
        return fits != yields ? leading : 1 - leading;
    }

    private double ofPushing(int partner, long time) {
        if (time <= routes.start[partner]) {
            return 0;
        }
        return time > measures.latest[partner]
                ? IMPOSSIBLE
                : ofReaching(partner, time, measures.leaveBy[routes.previous[partner]], 0, 0);
    }

    /** What its route costs more if a node cannot start before this time, with so much more work before it. */
    private double ofReaching(int node, long time, long leaveBy, long moreTravel, long moreCare) {
        int own = routes.routeOf[node];
        Figures figures = measures.figures[own];
        long added = moreTravel + moreCare;
        long workLeft = figures.work() - measures.workBefore[node];
        long returns = node == nodes.end(own) ? time : Math.max(figures.returns, time + workLeft);
        long leaves = Math.min(leaveBy, Math.max(time, measures.freeUntil[node]) - measures.workBefore[node] - added);
        long waiting = figures.firstWait + Math.max(0, returns - figures.work() - added - leaves);
        return guide.change(own, moreTravel, moreCare, waiting, returns)
                + guide.ofLateness(time - measures.freeUntil[node]);
    }
}
