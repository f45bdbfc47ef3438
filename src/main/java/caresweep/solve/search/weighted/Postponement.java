package caresweep.solve.search.weighted;

import caresweep.solve.search.move.NodeQueue;

/**
 * The start times that a plan is given. Where waiting costs, each route ends as early as it can, and all else starts as
 * late as that, the windows and the partners allow.
 */
final class Postponement {
    private final Nodes nodes;
    private final Routes routes;
    private final NodeQueue queue;
    private final long[] late;
    /** To spread waiting out, a visit must be able to stay at its release time. */
    private final boolean releasesPin;

    Postponement(Routes routes, Weights weights) {
        this.routes = routes;
        nodes = routes.nodes;
        queue = new NodeQueue(nodes.routes + 1);
        late = new long[nodes.count];
        releasesPin = weights.maxWaiting > 0;
    }

    /** By node. The array is used again. */
    long[] starts() {
        for (int route = 0; route < nodes.routes; route++) {
            int last = nodes.end(route);
            late[last] = routes.start[last];
            late[nodes.start(route)] = routes.start[nodes.start(route)];
            for (int node = routes.previous[last]; node != nodes.start(route); node = routes.previous[node]) {
                late[node] = Math.min(ownLimit(node), beforeNext(node));
            }
            queue.add(route);
        }
        for (int route = queue.poll(); route >= 0; route = queue.poll()) {
            tighten(route);
        }
        return late;
    }

    private long ownLimit(int node) {
        long start = routes.start[node];
        boolean stays = nodes.isVisit(node)
                ? releasesPin && routes.release[node] > routes.openingOf(node)
                : routes.opensRoute(node);
        return stays ? start : nodes.freeUntil(node, start);
    }

    private long beforeNext(int node) {
        return late[routes.next[node]] - routes.leg[routes.next[node]] - nodes.duration[node];
    }

    private void tighten(int route) {
        for (int node = routes.previous[nodes.end(route)]; node != nodes.start(route); node = routes.previous[node]) {
            late[node] = Math.min(late[node], beforeNext(node));
            for (Partner partner : nodes.partners[node]) {
                if (routes.isPlaced(partner.visit) && late[partner.visit] > late[node] + partner.maxLag) {
                    late[partner.visit] = late[node] + partner.maxLag;
                    queue.add(routes.routeOf[partner.visit]);
                }
            }
        }
    }

    /** The waiting before a node that counts, at these starts. */
    long waitBefore(int node, long[] starts) {
        int before = routes.previous[node];
        boolean isFirst = before == nodes.start(routes.routeOf[node]);
        if (isFirst ? !nodes.leavesAtShiftStart : !nodes.isVisit(before) && routes.opensRoute(before)) {
            return 0;
        }
        return starts[node] - starts[before] - nodes.duration[before] - routes.leg[node];
    }
}
