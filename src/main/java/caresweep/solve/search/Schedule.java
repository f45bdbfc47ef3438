package caresweep.solve.search;

import caresweep.model.Objective;
import caresweep.solve.Crew;
import caresweep.solve.Problem;
import java.util.Arrays;

/**
 * The search's working plan: the network, with every node's earliest and latest start kept exact. A step that
 * returns false leaves it broken, and the caller must {@link #undo} to its mark.
 */
final class Schedule {
    final Problem problem;
    final Network network;
    final long[] earliest;

    /** Minus the latest start. With soft windows nothing depends on it, and it stays at its floor. */
    final long[] minusLatest;

    /** For a tie with two ranges, the one to take if both are possible when its second visit comes. */
    final int[] preferredRange;

    /** By 2 x arc + range: the arc's lag under that range. */
    final long[] rangeLag;

    final int[] rangeCount;
    final boolean[] apart;

    private final Bounds forward;
    private final Bounds backward;
    private final boolean hardWindows;

    /** Nodes whose arc to the next is shorter than it should be, until {@link #settle}. */
    private final IntSet slack;

    Schedule(Problem problem) {
        this.problem = problem;
        network = new Network(problem);
        hardWindows = problem.objective != Objective.LATENESS;
        long[] opens = Arrays.copyOf(problem.opens, network.nodeCount);
        long[] closes = Arrays.copyOf(problem.closes, network.nodeCount);
        for (int node = problem.size; node < network.nodeCount; node++) {
            Crew crew = problem.crews.get(network.crewOf[network.routeOf[node]]);
            opens[node] = crew.leaves();
            closes[node] = crew.returns();
        }
        forward = new Bounds(network, opens, true);
        backward = new Bounds(network, Arrays.stream(closes).map(time -> -time).toArray(), false);
        earliest = forward.value;
        minusLatest = backward.value;
        slack = new IntSet(network.nodeCount);
        int ties = problem.ties.size();
        preferredRange = new int[ties];
        rangeCount = problem.ties.stream().mapToInt(tie -> tie.ranges().size()).toArray();
        rangeLag = new long[4 * ties];
        apart = new boolean[ties];
        for (int tie = 0; tie < ties; tie++) {
            apart[tie] = problem.ties.get(tie).apart();
            for (int range = 0; range < rangeCount[tie]; range++) {
                rangeLag[4 * tie + range] =
                        problem.ties.get(tie).ranges().get(range).min();
                rangeLag[4 * tie + 2 + range] =
                        -problem.ties.get(tie).ranges().get(range).max();
            }
        }
    }

    long latest(int node) {
        return -minusLatest[node];
    }

    /** The earliest start that an arc's placed target leaves its source, under one range of their tie. */
    long earliestBy(int arc, int range) {
        return earliest[network.target[arc]] + rangeLag[2 * (arc ^ 1) + range];
    }

    long latestBy(int arc, int range) {
        return latest(network.target[arc]) - rangeLag[2 * arc + range];
    }

    /** Puts a visit after a node. If the arc after that node is {@linkplain #open open}, the one after the visit is. */
    boolean insert(int visit, int after) {
        int before = network.next[after];
        long gapIn = network.gap(after, visit);
        long gapOut = network.gapAfter[after] == Network.OPEN ? Network.OPEN : network.gap(visit, before);
        if (gapOut != Network.OPEN && gapIn + gapOut < network.gapAfter[after]) {
            // A short cut: bounds that rested on the direct arc are too tight now.
            open(after);
        }
        long from = Math.max(problem.opens[visit], earliest[after] + gapIn);
        long to = Math.min(problem.closes[visit], latest(before) - gapOut);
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

    private boolean propagate(int forwardFrom, int backwardFrom) {
        return forward.pushFrom(forwardFrom, minusLatest)
                && (!hardWindows || backward.pushFrom(backwardFrom, earliest));
    }

    private boolean chooseRanges(int visit, int route, long earliestStart, long latestStart) {
        long from = earliestStart;
        long to = latestStart;
        for (int arc : network.arcsOf[visit]) {
            int partnerRoute = network.routeOf[network.target[arc]];
            int tie = arc >> 1;
            if (partnerRoute == Network.NONE) {
                continue;
            }
            if (rangeCount[tie] == 0 || (apart[tie] && partnerRoute == route)) {
                return false;
            }
            int range = rangeCount[tie] == 1 ? 0 : preferredRange[tie];
            if (rangeCount[tie] == 2 && Math.max(from, earliestBy(arc, range)) > Math.min(to, latestBy(arc, range))) {
                range ^= 1;
            }
            from = Math.max(from, earliestBy(arc, range));
            to = Math.min(to, latestBy(arc, range));
            network.setLag(arc, rangeLag[2 * arc + range]);
            network.setLag(arc ^ 1, rangeLag[2 * (arc ^ 1) + range]);
        }
        return from <= to;
    }

    /** Takes a visit off its route. The bounds are stale until {@link #settle}. */
    void remove(int visit) {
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

    /** In place of {@link #settle}: opens the arcs after these nodes, and adds those whose new leg is the longer way. */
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
        withdraw(node, network.next[node]);
        network.setGapAfter(node, Network.OPEN);
        relax();
    }

    /** Gives the arc after a node its true gap. */
    boolean close(int node) {
        network.setGapAfter(node, network.gap(node, network.next[node]));
        return propagate(node, network.next[node]);
    }

    /** Lets a tie between two performed visits bind nothing. */
    void release(int tie) {
        for (int arc = 2 * tie; arc <= 2 * tie + 1; arc++) {
            withdraw(network.target[arc ^ 1], network.target[arc]);
            network.setLag(arc, Network.OPEN);
        }
        relax();
    }

    /** Holds a released tie to one of its ranges. */
    boolean bind(int tie, int range) {
        for (int arc = 2 * tie; arc <= 2 * tie + 1; arc++) {
            network.setLag(arc, rangeLag[2 * arc + range]);
            if (!propagate(network.target[arc ^ 1], network.target[arc])) {
                return false;
            }
        }
        return true;
    }

    private void withdraw(int forwardFrom, int backwardFrom) {
        forward.withdraw(forwardFrom);
        if (hardWindows) {
            backward.withdraw(backwardFrom);
        }
    }

    private void relax() {
        forward.relax(minusLatest);
        backward.relax(earliest);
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
