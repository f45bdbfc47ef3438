package caresweep.solve.search.weighted;

import java.util.stream.Stream;

/** Each route's {@link RouteTotals}, and for each node what lets an insertion beside it be priced in constant time. */
final class RouteSummaries {
    final RouteTotals[] totals;
    /** The work on its route before it starts. */
    final long[] workBefore;
    /** The latest departure that costs it and the nodes before it nothing. */
    final long[] leaveBy;
    /** The latest start that costs it and the nodes after it nothing. It looks one dependency deep. */
    final long[] freeUntil;
    /** The same for the latest start that is allowed at all. */
    final long[] latest;

    private final Nodes nodes;
    private final Routes routes;

    /** As the two above, but by the route alone. */
    private final long[] ownFreeUntil;

    private final long[] ownLatest;
    private final boolean[] knowsPartners;

    RouteSummaries(Routes routes) {
        this.routes = routes;

        nodes = routes.nodes;
        totals = Stream.generate(RouteTotals::new).limit(nodes.routes).toArray(RouteTotals[]::new);
        workBefore = new long[nodes.count];
        leaveBy = new long[nodes.count];
        freeUntil = new long[nodes.count];
        latest = new long[nodes.count];
        ownFreeUntil = new long[nodes.count];
        ownLatest = new long[nodes.count];
        knowsPartners = new boolean[nodes.routes];
    }

    void measure(int route) {
        RouteTotals own = totals[route];
        Caregiver caregiver = nodes.caregivers[route];
        int first = nodes.start(route);
        int last = nodes.end(route);
        own.travel = routes.leg[last];
        own.rest = 0;

        own.firstWait = 0;
        own.lateness = 0;
        own.maxLateness = 0;
        own.mismatch = 0;
        leaveBy[first] = nodes.leavesAtShiftStart ? caregiver.leaves() : Nodes.ENDLESS;
        for (int node = routes.next[first]; node != last; node = routes.next[node]) {
            add(node, own, caregiver);
        }
        long work = follow(last);
        own.load = work - own.rest;
        own.returns = routes.start[last];
        own.waiting = own.firstWait + Math.max(0, own.returns - work - leaveBy[routes.previous[last]]);
        own.missesLunch = caregiver.hasLunch() && !routes.takesLunch(route);
        lookBack(route);
    }

    private long follow(int node) {
        int before = routes.previous[node];
        workBefore[node] = workBefore[before] + nodes.duration[before] + routes.leg[node];
        return workBefore[node];
    }

    private void add(int node, RouteTotals own, Caregiver caregiver) {
        long start = routes.start[node];
        own.travel += routes.leg[node];
        leaveBy[node] = Math.min(leaveBy[routes.previous[node]], nodes.freeUntil(node, start) - follow(node));
        if (nodes.isVisit(node)) {
            long late = nodes.lateness(node, start);
            own.lateness += late;
            own.maxLateness = Math.max(own.maxLateness, late);
            own.mismatch += nodes.problem.prices.ofAssigning(node, caregiver.caregiverClass());
        } else {
            addLunch(node, own, caregiver);
        }
    }

    private void addLunch(int node, RouteTotals own, Caregiver caregiver) {
        own.rest = nodes.duration[node];
        if (!routes.opensRoute(node)) {
            return;
        }
        if (nodes.leavesAtShiftStart) {
            own.firstWait = routes.start[node] - routes.leg[node] - caregiver.leaves();
            leaveBy[node] = routes.start[routes.next[node]] - follow(routes.next[node]);
        } else {
            leaveBy[node] = Nodes.ENDLESS;
        }
    }

    private void lookBack(int route) {
        int node = nodes.end(route);
        ownLatest[node] = nodes.closes[node][0];
        ownFreeUntil[node] = ownLatest[node];
        for (int before = routes.previous[node]; before != nodes.start(route); before = routes.previous[node]) {
            long gap = nodes.duration[before] + routes.leg[node];
            ownLatest[before] = nodes.latestUpTo(before, ownLatest[node] - gap);
            ownFreeUntil[before] = Math.min(nodes.freeUntil(before, routes.start[before]), ownFreeUntil[node] - gap);
            node = before;
            for (Partner partner : nodes.partners[node]) {
                if (routes.isPlaced(partner.visit)) {
                    knowsPartners[routes.routeOf[partner.visit]] = false;
                }
            }
        }
        knowsPartners[route] = false;
    }

    /** Brings {@link #freeUntil} and {@link #latest} up to date on a route. All routes must be measured. */
    void consultPartners(int route) {
        if (knowsPartners[route]) {
            return;
        }
        knowsPartners[route] = true;
        int node = nodes.end(route);
        latest[node] = ownLatest[node];
        freeUntil[node] = ownFreeUntil[node];
        for (int before = routes.previous[node]; before != nodes.start(route); before = routes.previous[node]) {
            long gap = nodes.duration[before] + routes.leg[node];
            latest[before] = Math.min(ownLatest[before], latest[node] - gap);
            freeUntil[before] = Math.min(ownFreeUntil[before], freeUntil[node] - gap);
            node = before;
            heedPartners(node);
        }
    }

    private void heedPartners(int node) {
        for (Partner partner : nodes.partners[node]) {
            if (routes.isPlaced(partner.visit)) {

                latest[node] = Math.min(latest[node], partner.ownUntil(ownLatest[partner.visit]));
                freeUntil[node] = Math.min(freeUntil[node], partner.ownUntil(ownFreeUntil[partner.visit]));
            }
        }
    }
}
