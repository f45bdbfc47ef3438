package caresweep.solve.search.network;

import static caresweep.solve.search.network.DependencyArcs.fromFirst;
import static caresweep.solve.search.network.DependencyArcs.fromSecond;
import static caresweep.solve.search.network.DependencyArcs.reverse;

import caresweep.model.CostTerm;
import caresweep.model.Millionths;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.WorkingSolution;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The routes as a network of arcs {@code start(b) >= start(a) + gap}: one from each node to the next on its route,
 * and two for each dependency between performed visits. Nodes are the rows, then a start and an end for each caregiver.
 * Every change can be undone.
 */
final class TemporalNetwork {
    static final int NONE = WorkingSolution.NONE;

    /** The gap of an arc that binds nothing. */
    static final long OPEN = -4 * Millionths.MAX;

    // A key on the trail holds the kind of change in its low bits, and above them the node or arc.
    private static final int KIND_BITS = 3;
    private static final int KIND_MASK = (1 << KIND_BITS) - 1;
    private static final int LINKED = 0;
    private static final int UNLINKED = 1;
    private static final int GAP = 2;
    private static final int LAG = 3;
    private static final int CHOICE = 4;
    private static final int DURATION = 5;

    final ProblemData problem;
    final int routeCount;
    final int nodeCount;
    final int[] classOf;

    /** For each node, its row in the travel matrix. */
    final int[] place;

    /** With the break, if that is on the arc after the node. */
    final long[] duration;
    /** For a visit, its window; for the start of a route, its {@link Breaks break}. */
    final int[] choice;

    final int[] next;
    final int[] previous;
    final int[] routeOf;
    final long[] gapAfter;
    final long[] gapBefore;

    /** For each node, the {@link DependencyArcs} that leave it. */
    final int[][] arcsOf;

    final int[] target;
    final long[] lag;

    /** The routes in which anything has changed, and those whose visits have, since the costs were last refreshed. */
    final IntSet touched;

    final IntSet reshaped;
    /** The same for the same routes and choices, and all but surely another for others. */
    long fingerprint;
    /** The prices of the optional visits that are not performed. */
    double skipped;

    /** By row, what its being on a route takes off {@link #skipped}. */
    private final double[] skipPrice;

    private final boolean hasPreferences;
    private final long[] keyFrom;
    private final long[] keyTo;
    private final Trail trail = new Trail();

    TemporalNetwork(ProblemData problem, int[] classOf) {
        this.problem = problem;
        this.classOf = classOf;
        routeCount = classOf.length;
        nodeCount = problem.size + 2 * routeCount;
        place = IntStream.range(0, nodeCount).toArray();
        choice = IntStream.range(0, nodeCount)
                .map(node -> isVisit(node) ? 0 : NONE)
                .toArray();
        skipPrice =
                IntStream.range(0, problem.size).mapToDouble(this::skipPriceOf).toArray();
        hasPreferences = problem.costFunction.has(CostTerm.UNPREFERRED);
        duration = Arrays.copyOf(problem.duration, nodeCount);
        next = IntStream.generate(() -> NONE).limit(nodeCount).toArray();
        previous = next.clone();
        routeOf = next.clone();
        gapAfter = new long[nodeCount];
        gapBefore = new long[nodeCount];
        arcsOf = IntStream.range(0, nodeCount).mapToObj(this::arcsLeaving).toArray(int[][]::new);
        target = problem.dependencies.stream()
                .flatMapToInt(dependency -> IntStream.of(dependency.second(), dependency.first()))
                .toArray();
        lag = new long[target.length];
        SplittableRandom keys = new SplittableRandom(1);
        keyFrom = keys.longs(Math.max(nodeCount, target.length)).toArray();
        keyTo = keys.longs(nodeCount).toArray();
        touched = new IntSet(routeCount);
        reshaped = new IntSet(routeCount);
        for (int route = 0; route < routeCount; route++) {
            next[start(route)] = end(route);
            previous[end(route)] = start(route);
            routeOf[start(route)] = route;
            routeOf[end(route)] = route;
            place[start(route)] = caregivers(route).from();
            place[end(route)] = caregivers(route).to();
        }
        resumSkipped();
    }

    /** Of a split visit, the first part stands for the whole. */
    private double skipPriceOf(int row) {
        int original = problem.originalOf[row];
        return row == problem.secondPart(original) ? 0 : problem.prices.ofSkipping(original);
    }

    void resumSkipped() {
        skipped = Arrays.stream(problem.originals)
                .filter(original -> !isServed(original))
                .mapToDouble(problem.prices::ofSkipping)
                .sum();
    }

    /** What it costs that this route, and not a preferred one, performs a row. */
    double priceOf(int row, int route) {
        return hasPreferences ? problem.prices.ofAssigning(row, classOf[route]) : 0;
    }

    CaregiverClass caregivers(int route) {
        return problem.classes.get(classOf[route]);
    }

    private int[] arcsLeaving(int node) {
        return Arrays.stream(isVisit(node) ? problem.dependenciesOf[node] : new int[0])
                .map(dependency -> problem.dependencies.get(dependency).first() == node
                        ? fromFirst(dependency)
                        : fromSecond(dependency))
                .toArray();
    }

    int start(int route) {
        return problem.size + 2 * route;
    }

    int end(int route) {
        return problem.size + 2 * route + 1;
    }

    /** A route's first visit, or its end. */
    int first(int route) {
        return next[start(route)];
    }

    int source(int arc) {
        return target[reverse(arc)];
    }

    boolean isVisit(int node) {
        return node < problem.size;
    }

    boolean isPlaced(int visit) {
        return routeOf[visit] != NONE;
    }

    boolean isEmpty(int route) {
        return next[start(route)] == end(route);
    }

    /** Whether an original visit is performed, whole or in parts. */
    boolean isServed(int original) {
        return isPlaced(original) || (problem.hasParts(original) && isPlaced(problem.firstPart(original)));
    }

    /** The true gap between two nodes. A caregiver who stays home travels nowhere. */
    long gap(int from, int to) {
        return isVisit(from) || isVisit(to) ? duration[from] + problem.travel[place[from]][place[to]] : 0;
    }

    /** The travel that these legs add, in place of the one after a node. */
    long detour(int after, long legs) {
        return legs - (gapAfter[after] - duration[after]);
    }

    void link(int visit, int after) {
        trail.push(trailKey(LINKED, visit), 0);
        splice(visit, after);
    }

    void unlink(int visit) {
        trail.push(trailKey(UNLINKED, visit), previous[visit]);
        cut(visit);
    }

    void setGapAfter(int node, long gap) {
        trail.push(trailKey(GAP, node), gapAfter[node]);
        writeGap(node, gap);
    }

    void setLag(int arc, long value) {
        trail.push(trailKey(LAG, arc), lag[arc]);
        writeLag(arc, value);
    }

    void choose(int node, int value) {
        trail.push(trailKey(CHOICE, node), choice[node]);
        writeChoice(node, value);
    }

    /** Adds to the time at a node, and so to the gap after it. */
    void prolong(int node, long by) {
        trail.push(trailKey(DURATION, node), duration[node]);
        writeDuration(node, duration[node] + by);
        setGapAfter(node, gapAfter[node] + by);
    }

    private static int trailKey(int kind, int index) {
        return index << KIND_BITS | kind;
    }

    private void splice(int visit, int after) {
        int before = next[after];
        fingerprint += detourKey(after, visit, before);
        next[after] = visit;
        previous[visit] = after;
        next[visit] = before;
        previous[before] = visit;
        routeOf[visit] = routeOf[after];
        skipped -= skipPrice[visit];
        gapBefore[visit] = gapAfter[after];
        gapBefore[before] = gapAfter[visit];
        noteMoved(visit);
    }

    private void cut(int visit) {
        noteMoved(visit);
        fingerprint -= detourKey(previous[visit], visit, next[visit]);
        next[previous[visit]] = next[visit];
        previous[next[visit]] = previous[visit];
        gapBefore[next[visit]] = gapAfter[previous[visit]];
        routeOf[visit] = NONE;
        skipped += skipPrice[visit];
    }

    private long detourKey(int after, int visit, int before) {
        return keyFrom[after] * (keyTo[visit] - keyTo[before]) + keyFrom[visit] * keyTo[before];
    }

    private void noteMoved(int visit) {
        reshaped.add(routeOf[visit]);
        touch(visit);
        for (int arc : arcsOf[visit]) {
            touch(target[arc]);
        }
    }

    private void writeGap(int node, long gap) {
        gapAfter[node] = gap;
        gapBefore[next[node]] = gap;
    }

    private void writeLag(int arc, long value) {
        fingerprint += keyFrom[arc] * (value - lag[arc]);
        lag[arc] = value;
        touch(target[arc]);
        touch(source(arc));
    }

    private void writeChoice(int node, int value) {
        fingerprint += keyTo[node] * (value - choice[node]);
        choice[node] = value;
        touch(node);
    }

    private void writeDuration(int node, long value) {
        duration[node] = value;
        reshaped.add(routeOf[node]);
        touch(node);
    }

    void touch(int node) {
        if (routeOf[node] != NONE) {
            touched.add(routeOf[node]);
        }
    }

    void mark() {
        trail.mark();
    }

    void keep() {
        trail.dropMark();
    }

    void undo() {
        while (trail.pop()) {
            int index = trail.key() >> KIND_BITS;
            switch (trail.key() & KIND_MASK) {
                case LINKED -> cut(index);
                case UNLINKED -> splice(index, (int) trail.value());
                case GAP -> writeGap(index, trail.value());
                case CHOICE -> writeChoice(index, (int) trail.value());
                case DURATION -> writeDuration(index, trail.value());
                default -> writeLag(index, trail.value());
            }
        }
        trail.dropMark();
    }
}
