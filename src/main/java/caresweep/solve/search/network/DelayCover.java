package caresweep.solve.search.network;

import caresweep.model.Millionths;
import caresweep.solve.search.move.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds how much each route's start and end give way, so that for every delay (start i, end j, amount) the two
 * together give at least the amount, at the least cost in wages.
 *
 * <p>The dual is a transportation problem in which each start supplies its wage, each end takes its wage, and a unit
 * earns the delay. The Hungarian method keeps both solutions; after a change it repairs only the sides that give way
 * without carrying their full wage, which is all that stands between the pair and a proof of optimality.
 */
final class DelayCover {
    private static final int NONE = -1;

    /** By side: the start or the end of a route. */
    private final long[] capacity;
    /** The same before rounding, in the user's units. */
    private final double[] rate;

    private final long[] carried;
    private final long[] given;
    private final IntLists edgesOf;
    private final IntSet unsettled;
    private double cost;

    /** For each edge: the XOR of its two sides, its delay and its flow. Freed edges are chained through the first. */
    private int[] sides = new int[16];

    private long[] amount = new long[16];
    private long[] flow = new long[16];
    private int edgeCount;
    private int freeEdge = NONE;

    private final IntSet seen;
    private final boolean[] done;
    private final long[] distance;
    private final int[] via;

    DelayCover(double[] wages) {
        int count = 2 * wages.length;
        rate = IntStream.range(0, count).mapToDouble(side -> wages[side / 2]).toArray();
        capacity = Arrays.stream(rate).mapToLong(DelayCover::units).toArray();
        carried = new long[count];
        given = new long[count];
        edgesOf = new IntLists(count);
        unsettled = new IntSet(count);
        seen = new IntSet(count);
        done = new boolean[count];
        distance = new long[count];
        via = new int[count];
    }

    private static int startSide(int route) {
        return 2 * route;
    }

    private static int endSide(int route) {
        return 2 * route + 1;
    }

    private static long units(double wage) {
        return Math.round(wage * Millionths.ONE);
    }

    /** Whether both are starts, or both ends. */
    private static boolean areAlike(int side, int other) {
        return ((side ^ other) & 1) == 0;
    }

    private int across(int edge, int side) {
        return sides[edge] ^ side;
    }

    /** Once its delays are cleared: what it costs a route to leave a moment earlier. */
    void setStartWage(int route, double wage) {
        rate[startSide(route)] = wage;
        capacity[startSide(route)] = units(wage);
    }

    long leavesEarlier(int route) {
        return given[startSide(route)];
    }

    /** The least of that which the other ends need, if the route's own end gives way for the rest. */
    long leavesEarlierForOthers(int route) {
        int start = startSide(route);
        long least = 0;
        for (int i = 0; i < edgesOf.size(start); i++) {
            int edge = edgesOf.get(start, i);
            int end = across(edge, start);
            least = end == endSide(route) ? least : Math.max(least, amount[edge] - given[end]);
        }
        return least;
    }

    /** Forgets the delays that a route's start causes. */
    void clearDelays(int route) {
        int start = startSide(route);
        for (int i = 0; i < edgesOf.size(start); i++) {
            int edge = edgesOf.get(start, i);
            int end = across(edge, start);
            carried[end] -= flow[edge];
            unsettled.add(end);
            edgesOf.remove(end, edge);
            sides[edge] = freeEdge;
            freeEdge = edge;
        }
        edgesOf.clear(start);
        carried[start] = 0;
        give(start, -given[start]);
    }

    void addDelay(int route, int delayedRoute, long delay) {
        int start = startSide(route);
        int end = endSide(delayedRoute);
        int edge = newEdge();
        sides[edge] = start ^ end;
        amount[edge] = delay;
        flow[edge] = 0;
        edgesOf.add(start, edge);
        edgesOf.add(end, edge);
        give(start, Math.max(0, delay - given[start] - given[end]));
        unsettled.add(start);
    }

    private int newEdge() {
        if (freeEdge != NONE) {
            int edge = freeEdge;
            freeEdge = sides[edge];
            return edge;
        }
        if (edgeCount == sides.length) {
            sides = Arrays.copyOf(sides, 2 * edgeCount);
            amount = Arrays.copyOf(amount, 2 * edgeCount);
            flow = Arrays.copyOf(flow, 2 * edgeCount);
        }
        return edgeCount++;
    }

    /** The least cost of covering the delays. */
    double solve() {
        for (int i = 0; i < unsettled.size(); i++) {
            int side = unsettled.get(i);
            while (given[side] > 0 && carried[side] < capacity[side]) {
                augment(side);
            }
        }
        unsettled.clear();
        return cost;
    }

    void resum() {
        cost = IntStream.range(0, given.length)
                .mapToDouble(side -> rate[side] * given[side])
                .sum();
    }

    private void give(int side, long more) {
        given[side] += more;
        cost += rate[side] * more;
    }

    /** Dijkstra from the root to an opposite side with room, or to a like side that has stopped giving way. */
    private void augment(int root) {
        reach(root, 0, NONE);
        int goal = root;
        long goalDistance = given[root];
        for (int side = root; side != NONE && distance[side] < goalDistance; side = nearestOpen()) {
            done[side] = true;
            boolean like = areAlike(side, root);
            if (like ? distance[side] + given[side] < goalDistance : carried[side] < capacity[side]) {
                goal = side;
                goalDistance = distance[side] + (like ? given[side] : 0);
            }
            expand(side, like);
        }
        for (int i = 0; i < seen.size(); i++) {
            int side = seen.get(i);
            long shift = Math.max(0, goalDistance - distance[side]);
            give(side, areAlike(side, root) ? -shift : shift);
            done[side] = false;
        }
        seen.clear();
        if (goal != root) {
            send(root, goal);
        }
    }

    private void expand(int side, boolean like) {
        for (int i = 0; i < edgesOf.size(side); i++) {
            int edge = edgesOf.get(side, i);
            int other = across(edge, side);
            if (like || flow[edge] > 0) {
                reach(other, distance[side] + given[side] + given[other] - amount[edge], edge);
            }
        }
    }

    private void reach(int side, long length, int edge) {
        if (!seen.contains(side) || length < distance[side]) {
            seen.add(side);
            distance[side] = length;
            via[side] = edge;
        }
    }

    private int nearestOpen() {
        int nearest = NONE;
        for (int i = 0; i < seen.size(); i++) {
            int side = seen.get(i);
            if (!done[side] && (nearest == NONE || distance[side] < distance[nearest])) {
                nearest = side;
            }
        }
        return nearest;
    }

    private void send(int root, int goal) {
        boolean like = areAlike(goal, root);
        long units = Math.min(capacity[root] - carried[root], like ? Long.MAX_VALUE : capacity[goal] - carried[goal]);
        for (int side = goal; side != root; side = across(via[side], side)) {
            if (areAlike(side, root)) {
                units = Math.min(units, flow[via[side]]);
            }
        }
        for (int side = goal; side != root; side = across(via[side], side)) {
            flow[via[side]] += areAlike(side, root) ? -units : units;
        }
        carried[root] += units;
        carried[goal] += like ? -units : units;
    }
}
