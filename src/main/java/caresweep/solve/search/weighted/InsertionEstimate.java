package caresweep.solve.search.weighted;

import caresweep.model.TravelMatrix;
import caresweep.solve.search.move.WorkingSolution;

/**
 * What it would cost to put a visit after a node, in constant time. It sees the visit's partners and those of the nodes
 * after it, but not what lies beyond them, so the best positions are then tried out.
 */
final class InsertionEstimate {
    static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    private final Nodes nodes;
    private final Routes routes;
    private final RouteSummaries summaries;
    private final SurrogateCost surrogate;
    private final boolean delayPays;

    // The position
    private int visit;
    private int route;
    private int after;
    /** The node at which the route is taken up again, and the way there. */
    private int resumesAt;

    private long wayOut;
    /** Whether the lunch comes on that way, as one without a patient after it does. */
    private boolean restsFirst;

    private long detour;
    private long arrival;
    private long workBefore;

    InsertionEstimate(Routes routes, RouteSummaries summaries, SurrogateCost surrogate, Weights weights) {
        this.routes = routes;
        this.summaries = summaries;
        this.surrogate = surrogate;
        nodes = routes.nodes;
        delayPays = weights.delayPays;
    }

    /** Takes up a position; false if it cannot be reached or left. A lunch beside it moves along. */
    boolean look(int row, int node) {
        visit = row;
        after = node;
        route = routes.routeOf[node];
        int from = routes.isLunch(node) ? routes.previous[node] : node;
        int following = routes.next[node];
        int to = routes.isLunch(following) ? routes.next[following] : following;
        long wayIn = nodes.travelTo(row)[routes.place[from]];
        long toBreak = from == node ? 0 : routes.leg[node];
        wayOut = nodes.travel[row][routes.place[to]];
        detour = wayIn + wayOut - toBreak - routes.leg[following] - (to == following ? 0 : routes.leg[to]);
        workBefore = summaries.workBefore[node] + nodes.duration[node] - toBreak + wayIn;
        restsFirst = to != following && !nodes.isVisit(to);
        resumesAt = restsFirst ? to : following;
        arrival = from != node ? endOfLunch(routes.end(from) + wayIn) : routes.end(node) + wayIn;
        return Math.max(wayIn, wayOut) < TravelMatrix.NO_ROUTE;
    }

    long detour() {
        return detour;
    }

    long arrival() {
        return arrival;
    }

    private long endOfLunch(long ready) {
        int rest = nodes.lunchOf(route);
        return ready > nodes.closes[rest][0]
                ? Nodes.ENDLESS
                : Math.max(ready, nodes.opens[rest][0]) + nodes.duration[rest];
    }

    /** With this release time for the visit. */
    double cost(long release) {
        long ready = Math.max(arrival, Math.max(release, nodes.floor[visit]));
        long start = nodes.earliestFrom(visit, afterPartners(ready));
        if (start == WorkingSolution.NONE) {
            return IMPOSSIBLE;
        }
        long end = start + nodes.duration[visit];
        long reach = (restsFirst ? endOfLunch(end) : end) + wayOut;
        if (reach > summaries.latest[resumesAt]) {
            return IMPOSSIBLE;
        }
        double cost = surrogate.ofLateness(nodes.lateness(visit, start));
        for (Partner partner : nodes.partners[visit]) {
            if (routes.isPlaced(partner.visit)) {
                cost += ofPushing(partner.visit, partner.partnerFrom(start));
            }
        }
        long leaveBy =
                Math.min(summaries.leaveBy[after], (delayPays ? nodes.freeUntil(visit, start) : start) - workBefore);
        return cost + ofReaching(resumesAt, reach, leaveBy, detour, nodes.duration[visit]);
    }

    private long afterPartners(long ready) {
        long time = ready;
        for (Partner partner : nodes.partners[visit]) {
            if (routes.isPlaced(partner.visit)) {
                time = Math.max(time, partner.ownFrom(routes.start[partner.visit]));
            }
        }
        return time;
    }

    private double ofPushing(int partner, long time) {
        if (time <= routes.start[partner]) {
            return 0;
        }
        return time > summaries.latest[partner]
                ? IMPOSSIBLE
                : ofReaching(partner, time, summaries.leaveBy[routes.previous[partner]], 0, 0);
    }

    /** What its route costs more if a node cannot start before this time, with so much more work before it. */
    private double ofReaching(int node, long time, long leaveBy, long moreTravel, long moreCare) {
        int own = routes.routeOf[node];
        RouteTotals totals = summaries.totals[own];
        long added = moreTravel + moreCare;
        long workLeft = totals.work() - summaries.workBefore[node];
        long returns = node == nodes.end(own) ? time : Math.max(totals.returns, time + workLeft);
        long leaves = Math.min(leaveBy, Math.max(time, summaries.freeUntil[node]) - summaries.workBefore[node] - added);
        long waiting = totals.firstWait + Math.max(0, returns - totals.work() - added - leaves);
        return surrogate.change(own, moreTravel, moreCare, waiting, returns)
                + surrogate.ofLateness(time - summaries.freeUntil[node]);
    }
}
