package caresweep.solve.search.network;

import static caresweep.solve.search.network.DependencyArcs.dependencyOf;
import static caresweep.solve.search.network.DependencyArcs.fromFirst;
import static caresweep.solve.search.network.DependencyArcs.fromSecond;
import static caresweep.solve.search.network.DependencyArcs.reverse;

import caresweep.model.Window;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.IntSet;
import java.util.Arrays;

/**
 * The search's working plan: the network, with every node's earliest and latest start kept exact. A step that
 * returns false leaves it broken, and the caller must {@link #undo} to its mark.
 */
final class Schedule {
    /** In place of a window: the one that the visit had last, or else the first that fits. */
    static final int ANY_WINDOW = -1;

    private static final int MAX_RANGES = 2;

    final ProblemData problem;
    final TemporalNetwork network;
    final Breaks breaks;
    final long[] earliest;

    /** Minus the latest start. With soft windows nothing depends on it, and it stays at its floor. */
    final long[] minusLatest;

    /** For a dependency with two ranges, the one to take if both are possible when its second visit comes. */
    final int[] preferredRange;

    final int[] rangeCount;
    final boolean[] apart;
    final boolean severalWindows;

    private final long[] minLags;
    private final StartTimeBounds forward;
    private final StartTimeBounds backward;
    private final boolean hardWindows;

    /** Nodes whose arc to the next is shorter than it should be, until {@link #settle}. */
    private final IntSet slack;

    Schedule(ProblemData problem, int[] classOf) {
        this.problem = problem;
        network = new TemporalNetwork(problem, classOf);
        hardWindows = !problem.softWindows;
        severalWindows = Arrays.stream(problem.windows).anyMatch(windows -> windows.length > 1);
        long[] opens = Arrays.copyOf(problem.opens, network.nodeCount);
        long[] closes = Arrays.copyOf(problem.closes, network.nodeCount);
        for (int node = problem.size; node < network.nodeCount; node++) {
            CaregiverClass caregiverClass = network.caregivers(network.routeOf[node]);
            opens[node] = caregiverClass.leaves();
            closes[node] = caregiverClass.returns();
        }
        forward = new StartTimeBounds(network, opens, true);
        backward = new StartTimeBounds(
                network, Arrays.stream(closes).map(time -> -time).toArray(), false);
        earliest = forward.value;
        minusLatest = backward.value;
        slack = new IntSet(network.nodeCount);
        breaks = new Breaks(this, forward, backward);
        int dependencies = problem.dependencies.size();
        preferredRange = new int[dependencies];
        rangeCount = problem.dependencies.stream()
                .mapToInt(dependency -> dependency.ranges().size())
                .toArray();
        minLags = new long[MAX_RANGES * network.lag.length];
        apart = new boolean[dependencies];
        for (int dependency = 0; dependency < dependencies; dependency++) {
            apart[dependency] = problem.dependencies.get(dependency).needsTwo(problem.duration);
            for (int range = 0; range < rangeCount[dependency]; range++) {
                minLags[slot(fromFirst(dependency), range)] =
                        problem.dependencies.get(dependency).ranges().get(range).min();
                minLags[slot(fromSecond(dependency), range)] = -problem.dependencies
                        .get(dependency)
                        .ranges()
                        .get(range)
                        .max();
            }
        }
    }

    private static int slot(int arc, int range) {
        return MAX_RANGES * arc + range;
    }

    /** How long after an arc's source its target starts at least, under one range of their dependency. */
    long minLag(int arc, int range) {
        return minLags[slot(arc, range)];
    }

    long maxLag(int arc, int range) {
        return -minLag(reverse(arc), range);
    }

    long latest(int node) {
        return -minusLatest[node];
    }

    /** A placed node's earliest start by its own window or shift. */
    long opens(int node) {
        return network.isVisit(node)
                ? problem.windows[node][network.choice[node]].opens()
                : network.caregivers(network.routeOf[node]).leaves();
    }

    long closes(int node) {
        return network.isVisit(node)
                ? problem.windows[node][network.choice[node]].closes()
                : network.caregivers(network.routeOf[node]).returns();
    }

    /** The earliest start that an arc's placed target leaves its source, under one range of their dependency. */
    long earliestBy(int arc, int range) {
        return earliest[network.target[arc]] - maxLag(arc, range);
    }

    long latestBy(int arc, int range) {
        return latest(network.target[arc]) - minLag(arc, range);
    }

    boolean insert(int visit, int after) {
        return insert(visit, after, ANY_WINDOW);
    }

    /**
     * Puts a visit after a node. If the arc after that node is {@linkplain #open open}, the one after the visit is. A break
     * on that arc is lifted.
     */
    boolean insert(int visit, int after, int window) {
        if (breaks.beforeChanging(after)) {
            relax();
        }
        int before = network.next[after];
        long gapIn = network.gap(after, visit);
        long gapOut =
                network.gapAfter[after] == TemporalNetwork.OPEN ? TemporalNetwork.OPEN : network.gap(visit, before);
        if (gapOut != TemporalNetwork.OPEN && gapIn + gapOut < network.gapAfter[after]) {
            // A short cut: bounds that rested on the direct arc are too tight now.
            open(after);
        }
        long from = Math.max(problem.opens[visit], earliest[after] + gapIn);
        long to = Math.min(problem.closes[visit], latest(before) - gapOut);
        if (severalWindows && problem.windows[visit].length > 1) {
            chooseWindow(visit, window == ANY_WINDOW ? windowWithin(visit, from, to) : window);
            from = Math.max(from, opens(visit));
            to = Math.min(to, closes(visit));
        }
        if (from > to || !chooseRanges(visit, network.routeOf[after], from, to)) {
            return false;
        }
        network.setGapAfter(after, gapIn);
        network.link(visit, after);
        network.setGapAfter(visit, gapOut);
        forward.set(visit, forward.implied(visit));
        if (hardWindows) {
            backward.set(visit, backward.implied(visit));
        }
        return earliest[visit] <= latest(visit) && propagate(visit, visit);
    }

    private int windowWithin(int visit, long from, long to) {
        return Math.max(from, opens(visit)) <= Math.min(to, closes(visit))
                ? network.choice[visit]
                : problem.windowFrom(visit, from);
    }

    private void chooseWindow(int visit, int window) {
        network.choose(visit, window);
        forward.setFloor(visit, opens(visit));
        backward.setFloor(visit, -closes(visit));
    }

    boolean propagate(int forwardFrom, int backwardFrom) {
        return forward.pushFrom(forwardFrom, minusLatest)
                && (!hardWindows || backward.pushFrom(backwardFrom, earliest));
    }

    private boolean chooseRanges(int visit, int route, long earliestStart, long latestStart) {
        long from = earliestStart;
        long to = latestStart;
        for (int arc : network.arcsOf[visit]) {
            int partnerRoute = network.routeOf[network.target[arc]];
            int dependency = dependencyOf(arc);
            if (partnerRoute == TemporalNetwork.NONE) {
                continue;
            }
            if (rangeCount[dependency] == 0 || (apart[dependency] && partnerRoute == route)) {
                return false;
            }
            int range = rangeCount[dependency] == 1 ? 0 : preferredRange[dependency];
            if (rangeCount[dependency] == 2
                    && Math.max(from, earliestBy(arc, range)) > Math.min(to, latestBy(arc, range))) {
                range = 1 - range;
            }
            from = Math.max(from, earliestBy(arc, range));
            to = Math.min(to, latestBy(arc, range));
            network.setLag(arc, minLag(arc, range));
            network.setLag(reverse(arc), minLag(reverse(arc), range));
        }
        return from <= to;
    }

    /** Takes a visit off its route. The bounds are stale until {@link #settle}. */
    void remove(int visit) {
        breaks.beforeRemoving(visit);
        int after = network.previous[visit];
        long through = network.gapAfter[after] + network.gapAfter[visit];
        long direct = network.gap(after, network.next[visit]);
        withdraw(visit, visit);
        // Keeps the visit's own gap on the trail, in case it is inserted elsewhere before an undo.
        network.setGapAfter(visit, network.gapAfter[visit]);
        network.unlink(visit);
        network.setGapAfter(after, Math.min(direct, through));
        if (direct > through) {
            slack.add(after);
        }
    }

    /** Brings the bounds up to date after removals. It fails if a removed visit was the only way to be in time. */
    boolean settle() {
        relax();
        boolean feasible = true;
        for (int i = 0; i < slack.size() && feasible; i++) {
            feasible = !network.isPlaced(slack.get(i)) || close(slack.get(i));
        }
        slack.clear();
        return feasible;
    }

    /**
     * In place of {@link #settle}: opens the arcs after these nodes, and adds those whose new leg is the longer way.
     */
    void settleAround(IntSet holes) {
        relax();
        holes.addAll(slack);
        slack.clear();
        for (int i = 0; i < holes.size(); i++) {
            if (network.isPlaced(holes.get(i))) {
                open(holes.get(i));
            }
        }
    }

    /** Lifts the arc after a node, so that several visits can go in before the way onward must fit. */
    void open(int node) {
        breaks.beforeChanging(node);
        withdraw(node, network.next[node]);
        network.setGapAfter(node, TemporalNetwork.OPEN);
        relax();
    }

    /** Gives the arc after a node its true gap. */
    boolean close(int node) {
        network.setGapAfter(node, network.gap(node, network.next[node]));
        return propagate(node, network.next[node]);
    }

    /** Lets a dependency between two performed visits bind nothing. */
    void release(int dependency) {
        for (int arc = fromFirst(dependency); arc <= fromSecond(dependency); arc++) {
            withdraw(network.source(arc), network.target[arc]);
            network.setLag(arc, TemporalNetwork.OPEN);
        }
        relax();
    }

    /** Lets a performed visit start between its windows too. Its route must have no break, which shares the floors. */
    void releaseWindows(int visit) {
        forward.loosen(visit, problem.opens[visit]);
        backward.loosen(visit, -problem.closes[visit]);
        relax();
    }

    /** Holds a visit whose windows are released to one of them. */
    boolean bindWindow(int visit, Window window) {
        return forward.tighten(visit, window.opens(), minusLatest)
                && backward.tighten(visit, -window.closes(), earliest);
    }

    /** Holds a released dependency to one of its ranges. */
    boolean bind(int dependency, int range) {
        for (int arc = fromFirst(dependency); arc <= fromSecond(dependency); arc++) {
            network.setLag(arc, minLag(arc, range));
            if (!propagate(network.source(arc), network.target[arc])) {
                return false;
            }
        }
        return true;
    }

    void withdraw(int forwardFrom, int backwardFrom) {
        forward.withdraw(forwardFrom);
        if (hardWindows) {
            backward.withdraw(backwardFrom);
        }
    }

    void relax() {
        forward.relax(minusLatest);
        backward.relax(earliest);
    }

    /** Whether a placed node's bounds are just what its arcs imply. For assertions. */
    boolean hasExactBounds(int node) {
        return earliest[node] == forward.implied(node)
                && (!hardWindows || minusLatest[node] == backward.implied(node))
                && earliest[node] <= latest(node);
    }

    void mark() {
        network.mark();
        forward.mark();
        backward.mark();
    }

    void keep() {
        network.keep();
        forward.keep();
        backward.keep();
    }

    void undo() {
        slack.clear();
        network.undo();
        forward.undo();
        backward.undo();
    }
}
