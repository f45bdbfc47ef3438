package caresweep.solve.search;

import caresweep.solve.ProblemData;
import java.util.stream.Stream;

/** The cheapest ways to serve a visit: in one place, or in two places that are chosen together. */
final class InsertionCandidates {
    static final int MAX_SIZE = 3;
    private static final int NONE = TemporalNetwork.NONE;

    private final ProblemData problem;
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final RouteCosts costs;
    private final Shortlist list = new Shortlist(MAX_SIZE);
    private final Candidate[] candidates =
            Stream.generate(Candidate::new).limit(MAX_SIZE).toArray(Candidate[]::new);

    private static final class Candidate {
        int first;
        int afterFirst;
        int second;
        int afterSecond;
        int arc;
        int range;
        double noise;
        boolean confirmed;
    }

    InsertionCandidates(WorkingSolution solution) {
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        costs = solution.costs;
    }

    void reset() {
        list.reset(MAX_SIZE);
    }

    boolean isEmpty() {
        return list.size() == 0;
    }

    void offerAlone(InsertionPositions places) {
        for (int rank = 0; rank < places.list.size() && places.list.cost(rank) < list.limit(); rank++) {
            int slot = places.list.slot(rank);
            add(places.list.cost(rank), places.noise[slot], places.visit, places.after[slot]).second = NONE;
        }
    }

    private Candidate add(double cost, double noise, int visit, int after) {
        Candidate candidate = candidates[list.add(cost)];
        candidate.first = visit;
        candidate.afterFirst = after;
        candidate.noise = noise;
        candidate.confirmed = false;
        return candidate;
    }

    private static void complete(Candidate candidate, int visit, int after, int arc, int range) {
        candidate.second = visit;
        candidate.afterSecond = after;
        candidate.arc = arc;
        candidate.range = range;
    }

    /** Offers the pairs of places at which two visits keep the dependency between them, if they have one. */
    void offerTogether(InsertionPositions one, InsertionPositions other) {
        int arc = arcBetween(one.visit, other.visit);
        int ranges = arc == NONE ? 1 : schedule.rangeCount[arc >> 1];
        for (int range = 0; range < ranges; range++) {
            if (arc == NONE || !schedule.apart[arc >> 1]) {
                offerInARow(one, other, arc, range);
                offerInARow(other, one, arc == NONE ? NONE : arc ^ 1, range);
            }
            for (int i = 0; i < one.list.size(); i++) {
                for (int k = 0; k < other.list.size() && one.list.cost(i) + other.list.cost(k) < list.limit(); k++) {
                    offerPair(one, i, other, k, arc, range);
                }
            }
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
        return arc == NONE ? TemporalNetwork.OPEN : schedule.rangeLag[2 * arc + range];
    }

    private long maxLag(int arc, int range) {
        return arc == NONE ? -TemporalNetwork.OPEN : -schedule.rangeLag[2 * (arc ^ 1) + range];
    }

    private void offerPair(
            InsertionPositions one, int rank, InsertionPositions other, int otherRank, int arc, int range) {
        int a = one.list.slot(rank);
        int b = other.list.slot(otherRank);
        long least = minLag(arc, range);
        long most = maxLag(arc, range);
        int afterOther = one.after[a] == other.after[b] ? likePlace(other.after[b]) : other.after[b];
        if (afterOther == NONE) {
            return;
        }
        if (network.routeOf[one.after[a]] == network.routeOf[afterOther]) {
            if (arc != NONE && schedule.apart[arc >> 1]) {
                return;
            }
            if (costs.head[one.after[a]] < costs.head[other.after[b]]) {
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
                    add(cost, one.noise[a] + other.noise[b], one.visit, one.after[a]),
                    other.visit,
                    afterOther,
                    arc,
                    range);
        }
    }

    /** One caregiver at home stands for all of a class, but two visits may each need their own. */
    private int likePlace(int after) {
        int route = network.routeOf[after];
        int colleague = network.isEmpty(route) ? costs.fleet.idleBeside(route) : NONE;
        return colleague == NONE ? NONE : network.start(colleague);
    }

    /** The least time between the starts at two places of one route. */
    private long wayBetween(InsertionPositions early, int a, InsertionPositions late, int b) {
        long between = costs.head[late.after[b]] - costs.head[network.next[early.after[a]]];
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
            long legOut = problem.travel[second][network.place[before]];
            long from = Math.max(follower.opens, lead.from[slot] + least);
            long to = Math.min(follower.closes, schedule.latest(before) - legOut - problem.duration[second]);
            if (from > to || !follower.mayJoin(network.routeOf[after])) {
                continue;
            }
            double cost = lead.noise[slot]
                    + costs.estimate(
                            after,
                            lead.legIn[slot] + problem.travel[first][second] + legOut,
                            problem.duration[first] + problem.duration[second],
                            from + problem.duration[second] + legOut,
                            Math.min(lead.to[slot], to - least) - lead.legIn[slot] - network.duration[after],
                            0);
            if (cost < list.limit()) {
                complete(add(cost, lead.noise[slot], first, after), second, first, arc, range);
            }
        }
    }

    /**
     * Carries out the cheapest choice that works. An estimate sees only its own route, so a choice that turns out
     * dearer than the next in line goes back on the list at its real cost.
     */
    boolean takeBest() {
        double before = costs.total();
        while (list.size() > 0) {
            Candidate candidate = candidates[list.slot(0)];
            list.dropFirst();
            schedule.mark();
            if (carryOut(candidate)) {
                double cost = costs.total() - before + candidate.noise;
                if (candidate.confirmed || list.size() == 0 || cost <= list.cost(0) + 1) {
                    schedule.keep();
                    return true;
                }
                candidate.confirmed = true;
                list.add(cost);
            }
            schedule.undo();
        }
        costs.total();
        return false;
    }

    private boolean carryOut(Candidate candidate) {
        if (candidate.second == NONE) {
            return schedule.insert(candidate.first, candidate.afterFirst);
        }
        if (candidate.arc != NONE) {
            schedule.preferredRange[candidate.arc >> 1] = candidate.range;
        }
        return schedule.insert(candidate.first, candidate.afterFirst)
                && schedule.insert(candidate.second, candidate.afterSecond);
    }
}
