package caresweep.solve.workday;

import caresweep.solve.anneal.IntSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The plan that is being changed: each route as a linked list of nodes, and the choices that its times follow from. */
final class Routes {
    /** Values of {@link #breakAt}: it moves with the node before it, or the one after it. */
    static final int AT_PREVIOUS = -1;

    static final int AT_NEXT = -2;

    final Nodes nodes;
    final Journal journal = new Journal();
    // By node
    final int[] next;
    final int[] previous;
    final int[] routeOf;
    final int[] place;
    /** The travel time to it. */
    final long[] leg;
    /** It starts no earlier: when the window chosen for it opens, or later if that saves waiting. */
    final long[] hold;
    /** Its earliest start, and what that rests on; see {@link Timing}. */
    final long[] start;

    final int[] cause;
    // By route
    final int[] breakAt;
    final int[] visitCount;
    /** By dependency, the starting order that is chosen. */
    final int[] order;

    /** The routes whose figures are out of date. */
    final IntSet changed;
    /** The nodes whose start must be worked out anew. */
    final IntSet loose;

    /** By route; it is in the journal so that an undo knows which routes it changes. */
    private final int[] version;

    /** All that a plan consists of. */
    static final class Snapshot {
        private final List<int[]> ints;
        private final List<long[]> longs;

        private Snapshot(Routes routes) {
            ints = routes.ints().stream().map(int[]::clone).toList();
            longs = routes.longs().stream().map(long[]::clone).toList();
        }
    }

    Routes(Nodes nodes) {
        this.nodes = nodes;
        next = new int[nodes.count];
        previous = new int[nodes.count];
        routeOf = new int[nodes.count];
        place = IntStream.range(0, nodes.count).toArray();
        leg = new long[nodes.count];
        hold = Arrays.stream(nodes.opens).mapToLong(opens -> opens[0]).toArray();
        start = hold.clone();
        cause = new int[nodes.count];
        breakAt = new int[nodes.routes];
        visitCount = new int[nodes.routes];
        version = new int[nodes.routes];
        order = new int[nodes.dependencyCount];
        changed = new IntSet(nodes.routes);
        loose = new IntSet(nodes.count);
        Arrays.fill(routeOf, Nodes.NONE);
        Arrays.fill(cause, Timing.BY_ROUTE);
        IntStream.range(0, nodes.routes).forEach(this::open);
    }

    private void open(int route) {
        int first = nodes.start(route);
        int last = nodes.end(route);
        next[first] = last;
        previous[last] = first;
        routeOf[first] = route;
        routeOf[last] = route;
        place[first] = nodes.caregivers[route].from();
        place[last] = nodes.caregivers[route].to();
        leg[last] = legTo(last);
        start[last] = start[first] + leg[last];
        changed.add(route);
    }

    boolean isPlaced(int node) {
        return routeOf[node] != Nodes.NONE;
    }

    boolean takesBreak(int route) {
        return isPlaced(nodes.breakOf(route));
    }

    long end(int node) {
        return start[node] + nodes.duration[node];
    }

    boolean isBreak(int node) {
        return !nodes.isVisit(node) && node == nodes.breakOf(routeOf[node]);
    }

    /** Whether its break is a lunch with no patient after it, which the conventions do not allow. */
    boolean endsWithLunch(int route) {
        return nodes.rostered && previous[nodes.end(route)] == nodes.breakOf(route);
    }

    /** Whether a break before this node is taken there. */
    boolean goesAhead(int route, int after) {
        return nodes.isVisit(after) && breakAt[route] == AT_NEXT;
    }

    /** A break that someone on call takes before leaving. It is no part of the plan, but puts off the departure. */
    boolean isOffDuty(int node) {
        return !nodes.rostered && isBreak(node) && place[node] == place[nodes.start(routeOf[node])];
    }

    /** Whether it is a break after which the caregiver may start as late as they like. */
    boolean opensRoute(int node) {
        return nodes.rostered
                ? node == nodes.breakOf(routeOf[node]) && !nodes.isVisit(previous[node])
                : isOffDuty(node);
    }

    void link(int node, int after) {
        int route = routeOf[after];
        int before = next[after];
        join(after, node);
        join(node, before);
        journal.set(routeOf, node, route);
        count(node, route, 1);
        findLegs(route, node, before);
    }

    void linkBreak(int after, int at) {
        journal.set(breakAt, routeOf[after], at);
        link(nodes.breakOf(routeOf[after]), after);
        loose.add(nodes.breakOf(routeOf[after]));
        loose.add(next[nodes.breakOf(routeOf[after])]);
    }

    void unlink(int node) {
        int route = routeOf[node];
        join(previous[node], next[node]);
        journal.set(routeOf, node, Nodes.NONE);
        count(node, route, -1);
        findLegs(route, next[node], next[node]);
        loose.add(next[node]);
        for (Tie tie : nodes.ties[node]) {
            if (cause[tie.partner] == node) {
                loose.add(tie.partner);
            }
        }
    }

    private void join(int node, int following) {
        journal.set(next, node, following);
        journal.set(previous, following, node);
    }

    private void count(int node, int route, int change) {
        if (nodes.isVisit(node)) {
            journal.set(visitCount, route, visitCount[route] + change);
        }
        touch(route);
    }

    private void findLegs(int route, int one, int other) {
        int rest = nodes.breakOf(route);
        if (isPlaced(rest) && (rest == one || rest == other || next[rest] == one || previous[rest] == one)) {
            journal.set(place, rest, place[goesAhead(route, next[rest]) ? next[rest] : previous[rest]]);
            journal.set(leg, rest, legTo(rest));
            journal.set(leg, next[rest], legTo(next[rest]));
            loose.add(rest);
            loose.add(next[rest]);
        }
        journal.set(leg, one, legTo(one));
        journal.set(leg, other, legTo(other));
    }

    private long legTo(int node) {
        int from = place[previous[node]];
        boolean staysHome = !nodes.rostered && visitCount[routeOf[node]] == 0;
        return from == place[node] || staysHome ? 0 : nodes.travel[from][place[node]];
    }

    void holdUntil(int node, long time) {
        if (hold[node] != time) {
            journal.set(hold, node, time);
            loose.add(node);
        }
    }

    void touch(int route) {
        journal.set(version, route, version[route] + 1);
        changed.add(route);
    }

    void undo(int mark) {
        journal.undo(mark, version, changed);
        loose.clear();
    }

    Snapshot snapshot() {
        return new Snapshot(this);
    }

    void restore(Snapshot saved) {
        Iterator<int[]> ints = saved.ints.iterator();
        Iterator<long[]> longs = saved.longs.iterator();
        ints().forEach(array -> System.arraycopy(ints.next(), 0, array, 0, array.length));
        longs().forEach(array -> System.arraycopy(longs.next(), 0, array, 0, array.length));
        IntStream.range(0, nodes.routes).forEach(changed::add);
        journal.forget();
    }

    private List<int[]> ints() {
        return List.of(next, previous, routeOf, place, cause, breakAt, visitCount, order);
    }

    private List<long[]> longs() {
        return List.of(leg, hold, start);
    }
}
