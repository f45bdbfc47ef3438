package caresweep.solve.search.weighted;

import caresweep.model.TravelMatrix;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.NodeQueue;
import caresweep.solve.search.move.WorkingSolution;
import java.util.Arrays;

/**
 * Keeps every node at its earliest start. A start that falls between two hard windows moves on to the second. Each
 * start notes what it rests on, so that a removal has to work out only those that rested on what has gone.
 */
final class Timing {
    /** Values of {@link Routes#cause}, beside a partner. */
    static final int BY_ROUTE = -1;

    static final int BY_RELEASE = -2;

    /** A node that is raised more often than this is taken to be waiting for itself. */
    private static final int MAX_RAISES = 24;

    private final Nodes nodes;
    private final Routes routes;
    private final long[] start;
    private final NodeQueue queue;
    private final int[] raises;
    private final IntSet raised;
    /** How often a new visit may be raised: only a jump to another window can make that end. */
    private final int raisesOfNewVisit;

    Timing(Routes routes) {
        this.routes = routes;
        nodes = routes.nodes;
        start = routes.start;
        queue = new NodeQueue(nodes.count);
        raises = new int[nodes.count];
        raised = new IntSet(nodes.count);
        boolean jumps = !nodes.softWindows && Arrays.stream(nodes.opens).anyMatch(windows -> windows.length > 1);
        boolean pulls = Arrays.stream(nodes.partners).flatMap(Arrays::stream).anyMatch(Partner::sharesWindow);
        raisesOfNewVisit = jumps || pulls ? 3 : 0;
    }

    /** Links a visit into a settled plan. If that fails, the caller must undo. */
    boolean insert(int visit, int after, long release) {
        routes.log.set(routes.release, visit, Math.max(release, nodes.floor[visit]));
        routes.link(visit, after);
        int following = routes.next[visit];
        if (routes.stale.size() == 0) {
            reset(visit);
            if (!pull(visit)) {
                return finish(false);
            }
            if (routes.cause[following] != BY_ROUTE || arrival(following) >= start[following]) {
                raises[visit] = MAX_RAISES - raisesOfNewVisit;
                return finish(drain());
            }
        }
        routes.stale.add(visit);
        routes.stale.add(following);
        return settle();
    }

    /** Works out the stale starts, and all that rest on them. If that fails, the caller must undo. */
    boolean settle() {
        IntSet stale = routes.stale;
        for (int i = 0; i < stale.size(); i++) {
            if (routes.isPlaced(stale.get(i))) {
                markFollowers(stale.get(i));
                reset(stale.get(i));
            }
        }
        boolean feasible = true;
        for (int i = 0; i < stale.size() && feasible; i++) {
            feasible = !routes.isPlaced(stale.get(i)) || pull(stale.get(i));
        }
        stale.clear();
        return finish(feasible && drain());
    }

    private void markFollowers(int node) {
        if (hasNext(node) && routes.cause[routes.next[node]] == BY_ROUTE) {
            routes.stale.add(routes.next[node]);
        }
        for (Partner partner : nodes.partners[node]) {
            if (routes.cause[partner.visit] == node) {
                routes.stale.add(partner.visit);
            }
        }
    }

    private boolean hasNext(int node) {
        return nodes.isVisit(node) || node != nodes.end(routes.routeOf[node]);
    }

    /** To just before its release, so that the pull raises it and checks its window. */
    private void reset(int node) {
        routes.log.set(start, node, routes.release[node] - 1);
    }

    private boolean pull(int node) {
        long time = arrival(node);
        int cause = time >= routes.release[node] ? BY_ROUTE : BY_RELEASE;
        time = Math.max(time, routes.release[node]);
        for (Partner partner : nodes.partners[node]) {
            long from = routes.isPlaced(partner.visit) ? partner.ownFrom(start[partner.visit]) : time;
            if (from > time) {
                time = from;
                cause = partner.visit;
            }
        }
        return raise(node, time, cause);
    }

    private long arrival(int node) {
        if (routes.leg[node] >= TravelMatrix.NO_ROUTE) {
            return Long.MAX_VALUE;
        }
        return routes.end(routes.previous[node]) + routes.leg[node];
    }

    private boolean drain() {
        for (int node = queue.poll(); node >= 0; node = queue.poll()) {
            if (hasNext(node) && !raise(routes.next[node], arrival(routes.next[node]), BY_ROUTE)) {
                return false;
            }
            for (Partner partner : nodes.partners[node]) {
                if (routes.isPlaced(partner.visit) && !raise(partner.visit, partner.partnerFrom(start[node]), node)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean raise(int node, long time, int cause) {
        if (time <= start[node]) {
            return true;
        }
        long allowed = nodes.earliestFrom(node, time);
        raised.add(node);
        if (allowed == WorkingSolution.NONE || ++raises[node] > MAX_RAISES) {
            return false;
        }
        routes.log.set(start, node, allowed);
        routes.log.set(routes.cause, node, cause);
        routes.touch(routes.routeOf[node]);
        queue.add(node);
        return true;
    }

    private boolean finish(boolean feasible) {
        queue.clear();
        for (int i = 0; i < raised.size(); i++) {
            raises[raised.get(i)] = 0;
        }
        raised.clear();
        return feasible;
    }
}
