package caresweep.solve.search.weighted;

import caresweep.solve.data.CaregiverClass;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.WorkingSolution;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** The plan that is being changed: each route as a linked list of nodes, and the choices that its times follow from. */
final class Routes {

    final Nodes nodes;
    final UndoLog log = new UndoLog();
    // By node
    final int[] next;
    final int[] previous;
    final int[] routeOf;
    final int[] place;
    /** The travel time to it. */
    final long[] leg;
    /** Its release time, before which it does not start: when the window chosen for it opens, or later if that saves waiting. */
    final long[] release;
    /** Its earliest start, and what that rests on; see {@link Timing}. */
    final long[] start;

    final int[] cause;
    /** By route. */
    final int[] visitCount;

    /** The routes whose totals are out of date. */
    final IntSet changed;
    /** The nodes whose start must be worked out anew. */
    final IntSet stale;

    /** By route; it is in the log so that an undo knows which routes it changes. */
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
        release = Arrays.stream(nodes.opens).mapToLong(opens -> opens[0]).toArray();
        Arrays.setAll(
                release, node -> nodes.isVisit(node) ? Math.max(release[node], nodes.floor[node]) : release[node]);
        start = release.clone();
        cause = new int[nodes.count];

        visitCount = new int[nodes.routes];
        version = new int[nodes.routes];

        changed = new IntSet(nodes.routes);
        stale = new IntSet(nodes.count);
        Arrays.fill(routeOf, WorkingSolution.NONE);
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
        CaregiverClass owner = nodes.problem.classes.get(nodes.caregivers[route].caregiverClass());
        place[first] = owner.from();
        place[last] = owner.to();
        leg[last] = legTo(last);
        start[last] = start[first] + leg[last];
        changed.add(route);
    }

    boolean isPlaced(int node) {
        return routeOf[node] != WorkingSolution.NONE;
    }

    boolean takesLunch(int route) {
        return isPlaced(nodes.lunchOf(route));
    }

    long end(int node) {
        return start[node] + nodes.duration[node];
    }

    boolean isLunch(int node) {
        return !nodes.isVisit(node) && node == nodes.lunchOf(routeOf[node]);
    }

    /** Whether its lunch has no patient after it, which the conventions do not allow. */
    boolean endsWithLunch(int route) {
        return previous[nodes.end(route)] == nodes.lunchOf(route);
    }

    /** Whether it is a lunch after which the caregiver may start as late as they like. */
    boolean opensRoute(int node) {
        return node == nodes.lunchOf(routeOf[node]) && !nodes.isVisit(previous[node]);
    }

    void link(int node, int after) {
        int route = routeOf[after];
        int before = next[after];
        join(after, node);
        join(node, before);
        log.set(routeOf, node, route);
        count(node, route, 1);
        findLegs(route, node, before);
    }

    /** The lunch is at the visit that follows it, and moves with that. */
    void linkLunch(int after) {
        int lunch = nodes.lunchOf(routeOf[after]);
        link(lunch, after);
        stale.add(lunch);
        stale.add(next[lunch]);
    }

    void unlink(int node) {
        int route = routeOf[node];
        join(previous[node], next[node]);
        log.set(routeOf, node, WorkingSolution.NONE);
        count(node, route, -1);
        findLegs(route, next[node], next[node]);
        stale.add(next[node]);
        for (Partner partner : nodes.partners[node]) {
            if (cause[partner.visit] == node) {
                stale.add(partner.visit);
            }
        }
    }

    private void join(int node, int following) {
        log.set(next, node, following);
        log.set(previous, following, node);
    }

    private void count(int node, int route, int change) {
        if (nodes.isVisit(node)) {
            log.set(visitCount, route, visitCount[route] + change);
        }
        touch(route);
    }

    private void findLegs(int route, int one, int other) {
        int rest = nodes.lunchOf(route);
        if (isPlaced(rest) && (rest == one || rest == other || next[rest] == one || previous[rest] == one)) {
            log.set(place, rest, place[nodes.isVisit(next[rest]) ? next[rest] : previous[rest]]);
            log.set(leg, rest, legTo(rest));
            log.set(leg, next[rest], legTo(next[rest]));
            stale.add(rest);
            stale.add(next[rest]);
        }
        log.set(leg, one, legTo(one));
        log.set(leg, other, legTo(other));
    }

    private long legTo(int node) {
        int from = place[previous[node]];
        return from == place[node] ? 0 : nodes.travel[from][place[node]];
    }

    void releaseAt(int node, long wanted) {
        long time = nodes.isVisit(node) ? Math.max(wanted, nodes.floor[node]) : wanted;
        if (release[node] != time) {
            log.set(release, node, time);
            stale.add(node);
        }
    }

    void touch(int route) {
        log.set(version, route, version[route] + 1);
        changed.add(route);
    }

    void undo(int mark) {
        log.undo(mark, version, changed);
        stale.clear();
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
        log.forget();
    }

    private List<int[]> ints() {
        return List.of(next, previous, routeOf, place, cause, visitCount);
    }

    private List<long[]> longs() {
        return List.of(leg, release, start);
    }

    void dropLunch(int route) {
        if (takesLunch(route)) {
            unlink(nodes.lunchOf(route));
        }
    }

    /** Releases each visit of a route when its window opens. */
    void releaseEarly(int route) {
        for (int node = next[nodes.start(route)]; node != nodes.end(route); node = next[node]) {
            releaseAt(node, openingOf(node));
        }
    }

    /** Of the window that a node has been released into. */
    long openingOf(int node) {
        return nodes.opens[node][nodes.windowAt(node, release[node])];
    }
}
