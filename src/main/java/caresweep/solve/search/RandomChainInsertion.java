package caresweep.solve.search;

import caresweep.solve.ProblemData;

/**
 * Cuts holes into routes, and threads visits through them by depth-first search. Without the triangle inequality
 * there are routes that no visit-by-visit insertion can build, since only the last of several visits leads onward.
 */
final class RandomChainInsertion {
    private static final int MAX_HOLES = 3;
    private static final int LONGEST_CUT = 10;
    private static final double TO_THE_END = 0.25;
    private static final double LONGEST_PATH = 0.6;
    private static final int STEPS_PER_ROW = 6;
    private static final int MAX_STEPS = 300;

    private final WorkingSolution solution;
    private final Schedule schedule;
    private final ProblemData problem;
    private final TemporalNetwork network;
    private final Rng rng;
    private final long longestShift;

    /** The node before each hole, and the rows that may go in. */
    private final IntSet holes;

    private final IntSet rows;
    private final double[] blur;
    private final int[] path;
    private final int[] bestPath;
    private int bestLength;
    private int wanted;
    private int stepsLeft;

    RandomChainInsertion(WorkingSolution solution, Rng rng) {
        this.solution = solution;
        this.rng = rng;
        schedule = solution.schedule;
        problem = solution.problem;
        network = solution.network;
        longestShift = problem.longestShift();
        holes = new IntSet(network.nodeCount);
        rows = new IntSet(problem.size);
        blur = new double[problem.size];
        path = new int[problem.size];
        bestPath = new int[problem.size];
    }

    /** Adds what it cuts out to {@code removed}, and serves some of those and the unserved. False if a hole stays open. */
    boolean run(int seed, IntSet removed, IntSet freedRoutes) {
        holes.clear();
        int target = seed;
        for (int count = 1 + rng.below(MAX_HOLES); count > 0; count--) {
            int after = nodeLeadingTo(target);
            holes.add(after);
            freedRoutes.add(network.routeOf[after]);
            cutAfter(after, removed);
            target = removed.size() == 0 ? seed : removed.get(rng.below(removed.size()));
        }
        schedule.settleAround(holes);
        rows.clear();
        offerRows(removed);
        offerRows(solution.unserved);
        rng.shuffle(holes);
        for (int i = 0; i < holes.size(); i++) {
            if (network.isPlaced(holes.get(i)) && !fill(holes.get(i))) {
                return false;
            }
        }
        return hasNoLonePart();
    }

    /** A performed visit from which this one can be reached, or else the start of a route. */
    private int nodeLeadingTo(int visit) {
        int offset = rng.below(problem.home);
        for (int i = rng.chance(TO_THE_END) ? problem.home : 0; i < problem.home; i++) {
            int from = (offset + i) % problem.home;
            if (from != visit && (from == 0 || network.isPlaced(from)) && problem.travel[from][visit] <= longestShift) {
                return from == 0 ? anyStart() : from;
            }
        }
        return anyStart();
    }

    private int anyStart() {
        Fleet fleet = solution.costs.fleet;
        int caregiverClass = rng.below(fleet.classCount());
        return network.start(fleet.route(caregiverClass, rng.below(fleet.choices(caregiverClass))));
    }

    private void cutAfter(int after, IntSet removed) {
        int length = rng.chance(TO_THE_END) ? problem.size : rng.below(1 + rng.below(LONGEST_CUT));
        for (; length > 0 && network.isPlaced(after) && network.isVisit(network.next[after]); length--) {
            int original = problem.originalOf[network.next[after]];
            removed.add(original);
            for (int visit = original; problem.originalOf[visit] == original; visit++) {
                if (network.isPlaced(visit)) {
                    schedule.remove(visit);
                }
            }
        }
    }

    private void offerRows(IntSet originals) {
        for (int i = 0; i < originals.size(); i++) {
            int original = originals.get(i);
            if (!rows.contains(original) && !(problem.hasParts(original) && rows.contains(original + 1))) {
                // A lone part spoils the move, so few visits are tried in parts at once.
                boolean split = problem.hasParts(original)
                        && problem.possible[original + 1]
                        && (!problem.possible[original] || rng.below(2 + originals.size() / 4) == 0);
                rows.add(split ? original + 1 : original);
                rows.add(split ? original + 2 : original);
            }
        }
    }

    private boolean fill(int after) {
        double amplitude = 1 + longestShift * rng.fraction() * rng.fraction() * rng.fraction();
        for (int i = 0; i < rows.size(); i++) {
            blur[rows.get(i)] = amplitude * rng.fraction();
            solution.varyOrders(rows.get(i), rng);
        }
        wanted = rng.chance(LONGEST_PATH) ? rows.size() : rng.below(1 + rows.size());
        stepsLeft = Math.min(MAX_STEPS, STEPS_PER_ROW * rows.size());
        bestLength = -1;
        extend(after, 0);
        int last = after;
        for (int i = 0; i < bestLength; i++) {
            if (!schedule.insert(bestPath[i], last)) {
                return false;
            }
            last = bestPath[i];
        }
        return bestLength >= 0 && schedule.close(last);
    }

    /** Notes the longest path that leads onward, and leaves the schedule as it was. */
    private void extend(int last, int length) {
        if (length > bestLength && leadsOnward(last)) {
            bestLength = length;
            System.arraycopy(path, 0, bestPath, 0, length);
        }
        for (int visit = nextAfter(last, -1);
                visit != TemporalNetwork.NONE;
                visit = nextAfter(last, rank(last, visit))) {
            if (bestLength >= wanted || stepsLeft-- <= 0) {
                return;
            }
            schedule.mark();
            if (schedule.insert(visit, last)) {
                path[length] = visit;
                extend(visit, length + 1);
            }
            schedule.undo();
        }
    }

    private boolean leadsOnward(int last) {
        schedule.mark();
        boolean fits = schedule.close(last);
        schedule.undo();
        return fits;
    }

    /** The row in reach whose rank is the next above the given one, or none. */
    private int nextAfter(int last, double above) {
        boolean[] able = problem.able[network.classOf[network.routeOf[last]]];
        long mustEnd = schedule.latest(network.next[last]);
        int next = TemporalNetwork.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < rows.size(); i++) {
            int visit = rows.get(i);
            if (able[visit]
                    && !network.isPlaced(visit)
                    && start(last, visit) <= Math.min(problem.closes[visit], mustEnd - problem.duration[visit])) {
                double rank = rank(last, visit);
                if (rank > above && rank < least) {
                    least = rank;
                    next = visit;
                }
            }
        }
        return next;
    }

    private long start(int last, int visit) {
        return Math.max(problem.opens[visit], schedule.earliest[last] + network.gap(last, visit));
    }

    private double rank(int last, int visit) {
        return start(last, visit) + blur[visit];
    }

    private boolean hasNoLonePart() {
        for (int i = 0; i < rows.size(); i++) {
            int original = problem.originalOf[rows.get(i)];
            if (problem.hasParts(original) && network.isPlaced(original + 1) != network.isPlaced(original + 2)) {
                return false;
            }
        }
        return true;
    }
}
