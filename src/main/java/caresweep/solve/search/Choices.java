package caresweep.solve.search;

import caresweep.solve.Problem;
import java.util.stream.Stream;

/** The cheapest ways to serve a visit: in one place, or in two places that are chosen together. */
final class Choices {
    static final int MOST = 3;
    private static final int NONE = Network.NONE;

    private final Problem problem;
    private final Schedule schedule;
    private final Network network;
    private final Ledger ledger;
    private final Shortlist list = new Shortlist(MOST);
    private final Choice[] choices = Stream.generate(Choice::new).limit(MOST).toArray(Choice[]::new);

    private static final class Choice {
        int first;
        int afterFirst;
        int second;
        int afterSecond;
        int arc;
        int range;
        double noise;
        boolean confirmed;
    }

    Choices(Solution solution) {
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        ledger = solution.ledger;
    }

    void reset() {
        list.reset(MOST);
    }

    boolean isEmpty() {
        return list.size() == 0;
    }

    void offerAlone(Openings places) {
        for (int rank = 0; rank < places.list.size() && places.list.cost(rank) < list.limit(); rank++) {
            int slot = places.list.slot(rank);
            add(places.list.cost(rank), places.noise[slot], places.visit, places.after[slot]).second = NONE;
        }
    }

    private Choice add(double cost, double noise, int visit, int after) {
        Choice choice = choices[list.add(cost)];
        choice.first = visit;
        choice.afterFirst = after;
        choice.noise = noise;
        choice.confirmed = false;
        return choice;
    }

    private static void complete(Choice choice, int visit, int after, int arc, int range) {
        choice.second = visit;
        choice.afterSecond = after;
        choice.arc = arc;
        choice.range = range;
    }

    /** Offers the pairs of places at which two visits keep the tie between them, if they have one. */
    void offerTogether(Openings one, Openings other) {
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

    private long leastLag(int arc, int range) {
        return arc == NONE ? Network.OPEN : schedule.rangeLag[2 * arc + range];
    }

    private long mostLag(int arc, int range) {
        return arc == NONE ? -Network.OPEN : -schedule.rangeLag[2 * (arc ^ 1) + range];
    }

    private void offerPair(Openings one, int rank, Openings other, int otherRank, int arc, int range) {
        int a = one.list.slot(rank);
        int b = other.list.slot(otherRank);
        long least = leastLag(arc, range);
        long most = mostLag(arc, range);
        int afterOther = one.after[a] == other.after[b] ? likePlace(other.after[b]) : other.after[b];
        if (afterOther == NONE) {
            return;
        }
        if (network.routeOf[one.after[a]] == network.routeOf[afterOther]) {
            if (arc != NONE && schedule.apart[arc >> 1]) {
                return;
            }
            if (ledger.head[one.after[a]] < ledger.head[other.after[b]]) {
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

    /** One caregiver at home stands for all of a crew, but two visits may each need their own. */
    private int likePlace(int after) {
        int route = network.routeOf[after];
        int colleague = network.isEmpty(route) ? ledger.fleet.idleBeside(route) : NONE;
        return colleague == NONE ? NONE : network.start(colleague);
    }

    /** The least time between the starts at two places of one route. */
    private long wayBetween(Openings early, int a, Openings late, int b) {
        long between = ledger.head[late.after[b]] - ledger.head[network.next[early.after[a]]];
        return problem.duration[early.visit]
                + early.legOut[a]
                + between
                + network.duration[late.after[b]]
                + late.legIn[b];
    }

    /** Offers the second visit straight after the first, which saves a journey. */
    private void offerInARow(Openings lead, Openings follower, int arc, int range) {
        int first = lead.visit;
        int second = follower.visit;
        long least = Math.max(leastLag(arc, range), problem.gap(first, second));
        if (least > mostLag(arc, range) || follower.opens > follower.closes) {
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
                    + ledger.estimate(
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
        double before = ledger.total();
        while (list.size() > 0) {
            Choice choice = choices[list.slot(0)];
            list.dropFirst();
            schedule.mark();
            if (carryOut(choice)) {
                double cost = ledger.total() - before + choice.noise;
                if (choice.confirmed || list.size() == 0 || cost <= list.cost(0) + 1) {
                    schedule.keep();
                    return true;
                }
                choice.confirmed = true;
                list.add(cost);
            }
            schedule.undo();
        }
        ledger.total();
        return false;
    }

    private boolean carryOut(Choice choice) {
        if (choice.second == NONE) {
            return schedule.insert(choice.first, choice.afterFirst);
        }
        if (choice.arc != NONE) {
            schedule.preferredRange[choice.arc >> 1] = choice.range;
        }
        return schedule.insert(choice.first, choice.afterFirst) && schedule.insert(choice.second, choice.afterSecond);
    }
}
