package caresweep.solve.workday;

import caresweep.model.TravelMatrix;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.anneal.NodeQueue;
import java.util.Arrays;

/**
 * Keeps every node at its earliest start. A start that falls between two hard windows moves on to the second. Each
 * start notes what it rests on, so that a removal has to work out only those that rested on what has gone.
 */
final class Timing {
    /** Values of {@link Routes#cause}, beside a partner. */
    static final int BY_ROUTE = -1;

    static final int BY_HOLD = -2;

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
        boolean pulls = Arrays.stream(nodes.ties).flatMap(Arrays::stream).anyMatch(Tie::sharesWindow);
        raisesOfNewVisit = jumps || pulls ? 3 : 0;
    }

    /** Links a visit into a settled plan. If that fails, the caller must undo. */
    boolean insert(int visit, int after, long hold) {
        routes.journal.set(routes.hold, visit, hold);
        routes.link(visit, after);
        int following = routes.next[visit];
        if (routes.loose.size() == 0) {
            reset(visit);
            if (!pull(visit)) {
                return finish(false);
            }
            if (routes.cause[following] != BY_ROUTE || arrival(following) >= start[following]) {
                raises[visit] = MAX_RAISES - raisesOfNewVisit;
                return finish(drain());
            }
        }
        routes.loose.add(visit);
        routes.loose.add(following);
        return settle();
    }

    /** Works out the loose starts, and all that rest on them. If that fails, the caller must undo. */
    boolean settle() {
        IntSet loose = routes.loose;
        for (int i = 0; i < loose.size(); i++) {
            if (routes.isPlaced(loose.get(i))) {
                loosenFollowers(loose.get(i));
                reset(loose.get(i));
            }
        }
        boolean feasible = true;
        for (int i = 0; i < loose.size() && feasible; i++) {
            feasible = !routes.isPlaced(loose.get(i)) || pull(loose.get(i));
        }
        loose.clear();
        return finish(feasible && drain());
    }

    private void loosenFollowers(int node) {
        if (hasNext(node) && routes.cause[routes.next[node]] == BY_ROUTE) {
            routes.loose.add(routes.next[node]);
        }
        for (Tie tie : nodes.ties[node]) {
            if (routes.cause[tie.partner] == node) {
                routes.loose.add(tie.partner);
            }
        }
    }

    private boolean hasNext(int node) {
        return nodes.isVisit(node) || node != nodes.end(routes.routeOf[node]);
    }

    /** To just before its hold, so that the pull raises it and checks its window. */
    private void reset(int node) {
        routes.journal.set(start, node, routes.hold[node] - 1);
    }

    private boolean pull(int node) {
        long time = arrival(node);
        int cause = time >= routes.hold[node] ? BY_ROUTE : BY_HOLD;
        time = Math.max(time, routes.hold[node]);
        for (Tie tie : nodes.ties[node]) {
            long from =
                    routes.isPlaced(tie.partner) ? tie.ownFrom(start[tie.partner], routes.order[tie.dependency]) : time;
            if (from > time) {
                time = from;
                cause = tie.partner;
            }
        }
        return raise(node, time, cause);
    }

    private long arrival(int node) {
        if (routes.leg[node] >= TravelMatrix.NO_ROUTE) {
            return Long.MAX_VALUE;
        }
        return !nodes.isVisit(node) && routes.isOffDuty(node)
                ? -1
                : routes.end(routes.previous[node]) + routes.leg[node];
    }

    private boolean drain() {
        for (int node = queue.poll(); node >= 0; node = queue.poll()) {
            if (hasNext(node) && !raise(routes.next[node], arrival(routes.next[node]), BY_ROUTE)) {
                return false;
            }
            for (Tie tie : nodes.ties[node]) {
                if (routes.isPlaced(tie.partner)
                        && !raise(tie.partner, tie.partnerFrom(start[node], routes.order[tie.dependency]), node)) {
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
        if (allowed == Nodes.NONE || ++raises[node] > MAX_RAISES) {
            return false;
        }
        routes.journal.set(start, node, allowed);
        routes.journal.set(routes.cause, node, cause);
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
