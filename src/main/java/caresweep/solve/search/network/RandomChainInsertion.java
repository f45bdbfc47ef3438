package caresweep.solve.search.network;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.Fleet;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import org.jspecify.annotations.Nullable;

/**
 * Cuts holes into routes, and threads visits through them by depth-first search. Without the triangle inequality
 * there are routes that no visit-by-visit insertion can build, since only the last of several visits leads onward.
 */
final class RandomChainInsertion extends RuinOperator {
    private final NetworkSolution plan;
    private final Schedule schedule;
    private final TemporalNetwork network;
    /** Worked out when first asked for, which on a day that is annealed in regions may be never. */
    private @Nullable Detours detours;

    private final long longestShift;
    private final long[] legsOut;

    /** The node before each hole, and the rows that may go in. */
    private final IntSet holes;

    private final IntSet rows;
    private final double[] noise;
    private final int[] chain;
    private final int[] bestChain;
    private int bestLength;
    private int wanted;
    private int stepsLeft;

    RandomChainInsertion(SearchContext context, NetworkSolution plan) {
        super("chain insertion", context);
        this.plan = plan;
        schedule = plan.schedule;
        network = plan.network;
        longestShift = problem.longestShift();
        legsOut = problem.shortestLegsOut();
        holes = new IntSet(network.nodeCount);
        rows = new IntSet(problem.size);
        noise = new double[problem.size];
        chain = new int[problem.size];
        bestChain = new int[problem.size];
    }

    @Override
    public boolean takes(Move move) {
        double rate = detours().rate(solution.unserved);
        return rate > 0 && rng.chance(rate);
    }

    @Override
    public boolean ruin(Move move) {
        cutHoles(move);
        rows.clear();
        offerRows(move.removed);
        offerRows(solution.unserved);
        rng.shuffle(holes);
        for (int i = 0; i < holes.size(); i++) {
            if (network.isPlaced(holes.get(i)) && !fill(holes.get(i))) {
                return false;
            }
        }
        move.findResting();
        return hasNoLonePart() && keepsGroupsWhole(move);
    }

    private void cutHoles(Move move) {
        IntSet removed = move.removed;
        holes.clear();
        if (problem.prices.isOptional(move.seed) && !network.isServed(move.seed)) {
            move.remove(move.seed);
        }
        int target = move.seed;
        for (int count = 1 + rng.below(context.count(Parameter.MAX_HOLES)); count > 0; count--) {
            int after = nodeLeadingTo(target);
            holes.add(after);
            move.freedRoutes.add(network.routeOf[after]);
            cutAfter(after, removed);
            target = removed.size() == 0 ? move.seed : removed.get(rng.below(removed.size()));
        }
        schedule.settleAround(holes);
    }

    /** A performed visit from which this one can be reached, or else the start of a route. */
    private int nodeLeadingTo(int visit) {
        int offset = rng.below(problem.home);
        for (int i = context.chance(Parameter.WHOLE_TAIL_RATE) ? problem.home : 0; i < problem.home; i++) {
            int from = (offset + i) % problem.home;
            if (from != visit
                    && (from == 0 || network.isPlaced(from))
                    && (from == 0 ? legsOut[visit] : problem.travel[from][visit]) <= longestShift) {
                return from == 0 ? anyStart() : from;
            }
        }
        return anyStart();
    }

    private int anyStart() {
        Fleet fleet = solution.fleet;
        int caregiverClass = rng.below(fleet.classCount());
        return network.start(fleet.randomRoute(caregiverClass, rng));
    }

    private void cutAfter(int after, IntSet removed) {
        int length = context.chance(Parameter.WHOLE_TAIL_RATE)
                ? problem.size
                : rng.below(1 + rng.below(context.count(Parameter.MAX_HOLE_LENGTH)));
        for (; length > 0 && network.isPlaced(after) && network.isVisit(network.next[after]); length--) {
            int original = problem.originalOf[network.next[after]];
            removed.add(original);
            for (int member : problem.prices.groupOf(original)) {
                removed.add(member);
            }
            for (int visit = original; visit <= problem.lastRowOf(original); visit++) {
                if (network.isPlaced(visit)) {
                    schedule.remove(visit);
                }
            }
        }
    }

    private void offerRows(IntSet originals) {
        for (int i = 0; i < originals.size(); i++) {
            int original = originals.get(i);
            if (!rows.contains(original)
                    && !(problem.hasParts(original) && rows.contains(problem.firstPart(original)))) {
                // A lone part spoils the move, so few visits are tried in parts at once.
                boolean split = problem.canSplit(original)
                        && (!problem.possible[original] || rng.below(2 + originals.size() / 4) == 0);
                rows.add(split ? problem.firstPart(original) : original);
                rows.add(split ? problem.secondPart(original) : original);
            }
        }
    }

    private boolean fill(int after) {
        double amplitude = 1 + longestShift * rng.fraction() * rng.fraction() * rng.fraction();
        for (int i = 0; i < rows.size(); i++) {
            noise[rows.get(i)] = amplitude * rng.fraction();
            plan.varyOrders(rows.get(i), rng);
        }
        wanted = context.chance(Parameter.LONGEST_CHAIN_RATE) ? rows.size() : rng.below(1 + rows.size());
        stepsLeft = Math.min(
                context.count(Parameter.MAX_CHAIN_STEPS), context.count(Parameter.CHAIN_STEPS_PER_ROW) * rows.size());
        bestLength = -1;
        extend(after, 0);
        int last = after;
        for (int i = 0; i < bestLength; i++) {
            if (!schedule.insert(bestChain[i], last)) {
                return false;
            }
            last = bestChain[i];
        }
        return bestLength >= 0 && schedule.close(last);
    }

    /** Notes the longest chain that leads onward, and leaves the schedule as it was. */
    private void extend(int last, int length) {
        if (length > bestLength && leadsOnward(last)) {
            bestLength = length;
            System.arraycopy(chain, 0, bestChain, 0, length);
        }
        for (int visit = nextAfter(last, -1);
                visit != TemporalNetwork.NONE;
                visit = nextAfter(last, rank(last, visit))) {
            if (bestLength >= wanted || stepsLeft-- <= 0) {
                return;
            }
            schedule.mark();
            if (schedule.insert(visit, last)) {
                chain[length] = visit;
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
        return start(last, visit) + noise[visit];
    }

    private boolean keepsGroupsWhole(Move move) {
        for (int i = 0; i < move.removed.size(); i++) {
            for (int member : problem.prices.groupOf(move.removed.get(i))) {
                if (network.isServed(member) != network.isServed(move.removed.get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasNoLonePart() {
        for (int i = 0; i < rows.size(); i++) {
            int original = problem.originalOf[rows.get(i)];
            if (problem.hasParts(original)
                    && network.isPlaced(problem.firstPart(original))
                            != network.isPlaced(problem.secondPart(original))) {
                return false;
            }
        }
        return true;
    }

    private Detours detours() {
        if (detours == null) {
            detours = new Detours(problem, context.parameters());
        }
        return detours;
    }
}
