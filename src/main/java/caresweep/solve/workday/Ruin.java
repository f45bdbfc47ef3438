package caresweep.solve.workday;

import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.anneal.Rng;

/** The ways to begin a move. Each takes groups or breaks out, or changes times; false means that it has failed. */
final class Ruin {
    /** The groups that the move is to insert. */
    final IntSet pending;
    /** The routes that it has worked on. */
    final IntSet ruined;

    private final Workspace space;
    private final Nodes nodes;
    private final Routes routes;
    private final Rng rng;
    private final IntSet string;
    private final IntSet otherString;
    private final IntSet cut;

    Ruin(Workspace space) {
        this.space = space;
        nodes = space.nodes;
        routes = space.routes;
        rng = space.rng;
        pending = new IntSet(space.groups.count);
        ruined = new IntSet(nodes.routes);
        cut = new IntSet(nodes.routes);
        string = new IntSet(nodes.rows);
        otherString = new IntSet(nodes.rows);
    }

    void begin() {
        pending.clear();
        ruined.clear();
    }

    void remove(int group) {
        pending.add(group);
        for (int whole : space.groups.members[group]) {
            for (int row = whole; row <= space.groups.lastRowOf(whole); row++) {
                if (routes.isPlaced(row)) {
                    ruined.add(routes.routeOf[row]);
                    routes.unlink(row);
                }
            }
        }
    }

    /** A short string from each of a few routes near the seed, and the near groups that are out. */
    boolean removeStrings(int seed, double size) {
        int goal = pending.size() + 1 + rng.below((int) (2 * size * space.get(Parameter.WORKDAY_REMOVED)));
        int longest = 1 + rng.below(space.count(Parameter.MAX_STRING_LENGTH));
        boolean byTime = space.chance(Parameter.SAME_TIME_RATE);
        boolean anywhere = space.chance(Parameter.ANY_ROUTE_RATE);
        int[] near = space.neighbours.of(seed);
        int centre = space.placedRowOf(seed);
        long time = centre == Nodes.NONE ? routes.hold[space.groups.members[seed][0]] : routes.start[centre];
        cut.clear();
        for (int i = -1; i < near.length && pending.size() < goal; i++) {
            int group = i < 0 ? seed : anywhere ? rng.below(space.groups.count) : near[i];
            int row = space.placedRowOf(group);
            if (row == Nodes.NONE) {
                goal += pending.contains(group) || i >= 0 ? 0 : 1;
                pending.add(group);
            } else if (!cut.contains(routes.routeOf[row])) {
                cut.add(routes.routeOf[row]);
                removeString(byTime && i >= 0 ? visitAt(routes.routeOf[row], time) : row, 1 + rng.below(longest));
            }
        }
        return loosenRuined();
    }

    private int visitAt(int route, long time) {
        int nearest = Nodes.NONE;
        for (int node = routes.next[nodes.start(route)]; node != nodes.end(route); node = routes.next[node]) {
            if (nodes.isVisit(node)
                    && (nearest == Nodes.NONE
                            || Math.abs(routes.start[node] - time) < Math.abs(routes.start[nearest] - time))) {
                nearest = node;
            }
        }
        return nearest;
    }

    private void removeString(int around, int length) {
        int route = routes.routeOf[around];
        int first = around;
        for (int back = rng.below(length); back > 0 && routes.previous[first] != nodes.start(route); back--) {
            first = routes.previous[first];
        }
        collect(first, length, string);
        removeGroupsOf(string);
    }

    private void collect(int first, int length, IntSet visits) {
        visits.clear();
        for (int node = first;
                node != nodes.end(routes.routeOf[first]) && visits.size() < length;
                node = routes.next[node]) {
            if (nodes.isVisit(node)) {
                visits.add(node);
            }
        }
    }

    private void removeGroupsOf(IntSet visits) {
        for (int i = 0; i < visits.size(); i++) {
            remove(space.groups.groupOf[visits.get(i)]);
        }
    }

    /** A break and the holds were chosen for the route as it was. */
    private boolean loosenRuined() {
        for (int i = 0; i < ruined.size(); i++) {
            int route = ruined.get(i);
            if (routes.visitCount[route] == 0 || space.chance(Parameter.BREAK_REMOVAL_RATE)) {
                removeBreak(route);
                releaseHolds(route);
            }
        }
        return space.timing.settle();
    }

    private void removeBreak(int route) {
        ruined.add(route);
        if (routes.takesBreak(route)) {
            routes.unlink(nodes.breakOf(route));
        }
    }

    private void releaseHolds(int route) {
        for (int node = routes.next[nodes.start(route)]; node != nodes.end(route); node = routes.next[node]) {
            routes.holdUntil(node, nodes.opens[node][nodes.windowAt(node, routes.hold[node])]);
        }
    }

    boolean emptyRoute(int route) {
        collect(nodes.start(route), nodes.rows, string);
        removeGroupsOf(string);
        return loosenRuined();
    }

    /** Two caregivers trade what comes after a time. What no longer fits is removed. */
    boolean swapTails(int one, int other, long time) {
        takeTail(one, time, string);
        takeTail(other, time, otherString);
        if (!space.timing.settle()) {
            return false;
        }
        append(string, other);
        append(otherString, one);
        for (int i = 0; i < pending.size(); i++) {
            remove(pending.get(i));
        }
        return space.timing.settle();
    }

    private void takeTail(int route, long time, IntSet tail) {
        removeBreak(route);
        int first = routes.next[nodes.start(route)];
        while (first != nodes.end(route) && routes.start[first] < time) {
            first = routes.next[first];
        }
        collect(first, nodes.rows, tail);
        for (int i = 0; i < tail.size(); i++) {
            routes.unlink(tail.get(i));
        }
    }

    private void append(IntSet tail, int route) {
        for (int i = 0; i < tail.size(); i++) {
            int visit = tail.get(i);
            int mark = routes.journal.mark();
            long hold = nodes.opens[visit][nodes.windowAt(visit, routes.hold[visit])];
            if (space.mismatch(visit, route) == Prices.FORBIDDEN
                    || !space.timing.insert(visit, routes.previous[nodes.end(route)], hold)) {
                routes.undo(mark);
                pending.add(space.groups.groupOf[visit]);
            }
        }
    }

    /** Chooses a route's break anew, or frees its visits, or holds one back so that there is less waiting after it. */
    boolean retime(int route) {
        if (rng.flip() || routes.visitCount[route] == 0) {
            if (rng.flip()) {
                removeBreak(route);
            }
            releaseHolds(route);
            return space.timing.settle();
        }
        long[] starts = space.prices.delayPays ? space.postponement.starts() : routes.start;
        collect(nodes.start(route), space.prices.maxWaiting > 0 ? 1 + rng.below(routes.visitCount[route]) : 1, string);
        int visit = string.get(string.size() - 1);
        long waiting = 0;
        for (int node = routes.next[visit];
                node != nodes.end(route) && (waiting == 0 || rng.chance(0.8));
                node = routes.next[node]) {
            waiting += space.postponement.waitBefore(node, starts);
        }
        long steps = rng.flip() ? waiting / nodes.step : (long) ((1 - rng.fraction()) * waiting / nodes.step) + 1;
        long from = space.prices.maxWaiting > 0 && rng.flip() ? routes.start[visit] : starts[visit];
        routes.holdUntil(visit, from + steps * nodes.step);
        return (waiting > 0 || space.prices.maxWaiting > 0) && space.timing.settle();
    }
}
