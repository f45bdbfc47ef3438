package caresweep.solve.search.network;

import static caresweep.solve.search.network.DependencyArcs.dependencyOf;
import static caresweep.solve.search.network.DependencyArcs.reverse;

import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.Fleet;
import caresweep.solve.search.move.Shortlist;
import java.util.stream.Stream;

/** The cheapest ways to serve a visit: in one position, or in two positions that are chosen together. */
final class InsertionCandidates {

    private static final int NONE = TemporalNetwork.NONE;
    /** Costs that differ by this share of a typical journey differ by rounding. */
    private static final double TIE = 1e-6;

    private final ProblemData problem;
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final RouteCosts costs;
    private final long[] head;
    private final Fleet fleet;
    private final MoveAudit audit;
    private final BreakPlacement breaks;
    private final double tie;
    private final Shortlist list;
    private final Candidate[] candidates;

    /** Whether an insertion must leave room for the breaks that are due. If not, they come when the move ends. */
    boolean placesBreaks;

    private static final class Candidate {
        int first;
        int afterFirst;
        int firstWindow;
        int second;
        int afterSecond;
        int secondWindow;
        int arc;
        int range;
        double noise;
        boolean confirmed;
    }

    InsertionCandidates(NetworkSolution solution, int capacity, double unit) {
        tie = TIE * unit;
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        costs = solution.costs;
        head = solution.lengths.head;
        fleet = solution.fleet;
        audit = solution.audit;
        breaks = solution.breakPlacement;
        list = new Shortlist(capacity);
        candidates = Stream.generate(Candidate::new).limit(capacity).toArray(Candidate[]::new);
    }

    void reset(double ceiling, double margin) {
        list.reset(candidates.length, ceiling, margin);
    }

    int size() {
        return list.size();
    }

    /** What an offer must cost less than to be the cheapest. */
    double least() {
        return list.size() > 0 ? list.cost(0) : list.limit();
    }

    void offerAlone(InsertionPositions positions) {
        for (int rank = 0; rank < positions.list.size() && positions.list.cost(rank) < list.limit(); rank++) {
            int slot = positions.list.slot(rank);
            add(positions.list.cost(rank), positions.noise[slot], positions, slot).second = NONE;
        }
    }

    private Candidate add(double cost, double noise, InsertionPositions positions, int slot) {
        Candidate candidate = candidates[list.add(cost)];
        candidate.first = positions.visit;
        candidate.afterFirst = positions.after[slot];
        candidate.firstWindow = positions.window[slot];
        candidate.noise = noise;
        candidate.confirmed = false;
        return candidate;
    }

    private static void complete(Candidate candidate, int visit, int after, int window, int arc, int range) {
        candidate.second = visit;
        candidate.afterSecond = after;
        candidate.secondWindow = window;
        candidate.arc = arc;
        candidate.range = range;
    }

    /** Offers the pairs of positions at which two visits keep the dependency between them, if they have one. */
    void offerTogether(InsertionPositions one, InsertionPositions other) {
        int arc = arcBetween(one.visit, other.visit);
        int ranges = arc == NONE ? 1 : schedule.rangeCount[dependencyOf(arc)];
        for (int range = 0; range < ranges; range++) {
            if (arc == NONE || !schedule.apart[dependencyOf(arc)]) {
                offerInARow(one, other, arc, range);
                offerInARow(other, one, arc == NONE ? NONE : reverse(arc), range);
            }
            for (int rank = 0; rank < one.list.size(); rank++) {
                offerPairs(one, rank, other, arc, range);
            }
        }
    }

    /** The same for one position, and those that were {@linkplain InsertionPositions#findBeside found beside it}. */
    void offerBeside(InsertionPositions one, int rank, InsertionPositions other, int arc) {
        for (int range = 0; range < schedule.rangeCount[dependencyOf(arc)]; range++) {
            offerPairs(one, rank, other, arc, range);
        }
    }

    private void offerPairs(InsertionPositions one, int rank, InsertionPositions other, int arc, int range) {
        for (int k = 0; k < other.list.size() && one.list.cost(rank) + other.list.cost(k) < list.limit(); k++) {
            offerPair(one, rank, other, k, arc, range);
        }
    }

    private int arcBetween(int visit, int partner) {
        for (int arc : network.arcsOf[visit]) {
            if (network.target[arc] == partner) {
                return arc;
            }
        }
        return NONE;
    }

    private long minLag(int arc, int range) {
        return arc == NONE ? TemporalNetwork.OPEN : schedule.minLag(arc, range);
    }

    private long maxLag(int arc, int range) {
        return arc == NONE ? -TemporalNetwork.OPEN : schedule.maxLag(arc, range);
    }

    private void offerPair(
            InsertionPositions one, int rank, InsertionPositions other, int otherRank, int arc, int range) {
        int a = one.list.slot(rank);
        int b = other.list.slot(otherRank);
        long least = minLag(arc, range);
        long most = maxLag(arc, range);
        int afterOther = one.after[a] == other.after[b] ? likePosition(other.after[b]) : other.after[b];
        if (afterOther == NONE) {
            return;
        }
        if (network.routeOf[one.after[a]] == network.routeOf[afterOther]) {
            if (arc != NONE && schedule.apart[dependencyOf(arc)]) {
                return;
            }
            if (head[one.after[a]] < head[other.after[b]]) {
                least = Math.max(least, wayBetween(one, a, other, b));
            } else {
                most = Math.min(most, -wayBetween(other, b, one, a));
            }
        }
        long from = Math.max(one.from[a], other.from[b] - most);
        long to = Math.min(one.to[a], other.to[b] - least);
        if (least > most || from > to) {
            return;
        }
        double cost = one.costWithin(rank, from, to)
                + other.costWithin(otherRank, Math.max(other.from[b], from + least), Math.min(other.to[b], to + most));
        if (cost < list.limit()) {
            complete(
                    add(cost, one.noise[a] + other.noise[b], one, a),
                    other.visit,
                    afterOther,
                    other.window[b],
                    arc,
                    range);
        }
    }

    /** One caregiver at home stands for all of a class, but two visits may each need their own. */
    private int likePosition(int after) {
        int route = network.routeOf[after];
        int colleague = network.isEmpty(route) ? fleet.idleBeside(route) : NONE;
        return colleague == NONE ? NONE : network.start(colleague);
    }

    /** The least time between the starts at two positions of one route. */
    private long wayBetween(InsertionPositions early, int a, InsertionPositions late, int b) {
        long between = head[late.after[b]] - head[network.next[early.after[a]]];
        return problem.duration[early.visit]
                + early.legOut[a]
                + between
                + network.duration[late.after[b]]
                + late.legIn[b];
    }

    /** Offers the second visit straight after the first, which saves a journey. */
    private void offerInARow(InsertionPositions lead, InsertionPositions follower, int arc, int range) {
        int first = lead.visit;
        int second = follower.visit;
        long least = Math.max(minLag(arc, range), problem.gap(first, second));
        if (least > maxLag(arc, range) || follower.opens > follower.closes) {
            return;
        }
        for (int rank = 0; rank < lead.list.size(); rank++) {
            int slot = lead.list.slot(rank);
            int after = lead.after[slot];
            int before = network.next[after];
            long rest = lead.legOut[slot] - problem.travel[first][network.place[before]];
            long legOut = problem.travel[second][network.place[before]] + rest;
            long ready = Math.max(follower.opens, lead.from[slot] + least);
            int window = problem.windowFrom(second, ready);
            long from = Math.max(ready, problem.windows[second][window].opens());
            long to = Math.min(
                    Math.min(follower.closes, problem.windows[second][window].closes()),
                    schedule.latest(before) - legOut - problem.duration[second]);
            if (from > to || !follower.mayJoin(network.routeOf[after])) {
                continue;
            }
            double cost = lead.noise[slot]
                    + costs.predict(
                            after,
                            lead.legIn[slot] + problem.travel[first][second] + legOut,
                            problem.duration[first] + problem.duration[second],
                            from + problem.duration[second] + legOut,
                            Math.min(lead.to[slot], to - least) - lead.legIn[slot] - network.duration[after],
                            0)
                    + network.priceOf(first, network.routeOf[after])
                    + network.priceOf(second, network.routeOf[after]);
            if (cost < list.limit()) {
                complete(add(cost, lead.noise[slot], lead, slot), second, first, window, arc, range);
            }
        }
    }

    /**
     * Carries out the cheapest choice that works. A prediction sees only its own route, so a choice that turns out
     * dearer than the next in line goes back on the list at its real cost.
     */
    boolean takeBest() {
        double before = costs.penalisedBound();
        while (list.size() > 0) {
            Candidate candidate = candidates[list.slot(0)];
            double predicted = list.cost(0);
            list.dropFirst();
            schedule.mark();
            if (carryOut(candidate) && (!placesBreaks || breaks.placeDue(null)) && isWithinFleetLimit()) {
                double cost = costs.penalisedBound() - before + candidate.noise;
                assert candidate.confirmed || isAsPredicted(candidate, predicted, cost)
                        : "predicted " + predicted + ", real " + cost;
                if (candidate.confirmed || list.size() == 0 || cost <= list.cost(0) + tie) {
                    schedule.keep();
                    return true;
                }
                candidate.confirmed = true;
                list.add(cost);
            }
            schedule.undo();
        }
        costs.refresh();
        return false;
    }

    private boolean isWithinFleetLimit() {
        costs.refresh();
        return fleet.isWithinLimit();
    }

    private boolean isAsPredicted(Candidate candidate, double predicted, double real) {
        // The schedule takes the other starting order where the predicted one does not fit.
        boolean reordered = candidate.second != NONE
                && candidate.arc != NONE
                && network.lag[candidate.arc] != schedule.minLag(candidate.arc, candidate.range);
        return audit.insertionHolds(candidate.first, candidate.second, reordered, predicted, real);
    }

    private boolean carryOut(Candidate candidate) {
        if (candidate.second == NONE) {
            return schedule.insert(candidate.first, candidate.afterFirst, candidate.firstWindow);
        }
        if (candidate.arc != NONE) {
            schedule.preferredRange[dependencyOf(candidate.arc)] = candidate.range;
        }
        return schedule.insert(candidate.first, candidate.afterFirst, candidate.firstWindow)
                && schedule.insert(candidate.second, candidate.afterSecond, candidate.secondWindow);
    }
}
