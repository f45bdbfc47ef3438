package caresweep.solve.workday;

import caresweep.model.Visit;
import caresweep.solve.Parameter;
import caresweep.solve.workday.Positions.Position;

/** Puts a group of visits back where it costs the least: each whole or in parts, and two partners jointly. */
final class Insertion {
    private static final double FAILED = Estimate.IMPOSSIBLE;

    private final Workspace space;
    private final Nodes nodes;
    private final Routes routes;
    private final Guide guide;
    private final BreakInsertion breaks;
    private final Positions positions;
    private final Positions firstPositions;
    /** What the last {@link #single} chose, and the best choices so far. */
    private final Position chosen = new Position();

    private final Position bestSecond = new Position();
    private final Position ofWhole = new Position();

    private double noise;

    Insertion(Workspace space, BreakInsertion breaks) {
        this.space = space;
        this.breaks = breaks;
        nodes = space.nodes;
        routes = space.routes;
        guide = space.guide;
        positions = new Positions(space, space.count(Parameter.WORKDAY_CANDIDATES));
        firstPositions = new Positions(space, space.count(Parameter.WORKDAY_PAIR_POSITIONS));
    }

    /** All of it for less than the ceiling, or none. */
    boolean insert(int group, double ceiling, double mostNoise) {
        noise = mostNoise;
        int mark = routes.journal.mark();
        double before = guide.total();
        int[] members = space.groups.members[group];
        int offset = members.length > 1 ? space.rng.below(members.length) : 0;
        boolean complete = true;
        for (int i = 0; i < members.length && complete; i++) {
            int whole = members[(offset + i) % members.length];
            complete = routes.isPlaced(whole)
                    || insertVisit(
                            whole,
                            members.length == 1 || !space.prices.rewardsWork
                                    ? ceiling - (guide.total() - before)
                                    : guide.breach / 2);
        }
        if (complete && guide.total() - before < ceiling) {
            return true;
        }
        routes.undo(mark);
        return false;
    }

    private boolean insertVisit(int whole, double ceiling) {
        if (space.groups.hasParts[whole]) {
            return wholeOrSplit(whole, ceiling);
        }
        for (Tie tie : nodes.ties[whole]) {
            int partner = tie.partner;
            if (space.groups.groupOf[partner] == space.groups.groupOf[whole]
                    && !routes.isPlaced(partner)
                    && nodes.visit(partner).kind() == Visit.Kind.SINGLE) {
                return pair(whole, partner, ceiling);
            }
        }
        return single(whole, ceiling) < FAILED;
    }

    private boolean wholeOrSplit(int whole, double ceiling) {
        int mark = routes.journal.mark();
        boolean oneWay = space.chance(Parameter.ONE_WAY_RATE);
        double cost = oneWay && space.rng.flip() ? FAILED : single(whole, ceiling);
        if (oneWay && cost < FAILED) {
            return true;
        }
        ofWhole.copy(chosen);
        routes.undo(mark);
        int first = space.rng.below(2);
        return pair(whole + 1 + first, whole + 2 - first, Math.min(cost, ceiling)) || (cost < FAILED && apply(ofWhole));
    }

    /** Tries the best positions of the one, each with the best that is then left for the other. */
    private boolean pair(int one, int other, double ceiling) {
        double rest = noise > 0 ? Double.NEGATIVE_INFINITY : space.expected(other);
        firstPositions.find(one, Math.min(guide.breach / 2, ceiling - rest), noise);
        int mark = routes.journal.mark();
        double before = guide.total();
        double least = ceiling;
        int best = Nodes.NONE;
        for (int rank = 0; rank < firstPositions.size() && firstPositions.cost(rank) + rest < least; rank++) {
            Position position = firstPositions.get(rank);
            if (apply(position)) {
                double first = guide.total() - before + position.noise;
                double both = first + single(other, least - first);
                if (both < least) {
                    least = both;
                    best = rank;
                    bestSecond.copy(chosen);
                }
            }
            routes.undo(mark);
        }
        return best != Nodes.NONE && apply(firstPositions.get(best)) && apply(bestSecond);
    }

    /** Gives the cost. An estimate sees no cycle of dependencies and no break, so all of the best may prove impossible. */
    private double single(int row, double ceiling) {
        positions.find(row, ceiling, noise);
        double cost = cheapestOfPositions(ceiling);
        while (cost == FAILED && positions.findOthers(ceiling)) {
            cost = cheapestOfPositions(ceiling);
        }
        return cost;
    }

    /** Tries positions for as long as their estimates promise less than the best has cost. */
    private double cheapestOfPositions(double ceiling) {
        int mark = routes.journal.mark();
        double before = guide.total();
        double least = ceiling;
        int best = Nodes.NONE;
        for (int rank = 0; positions.cost(rank) < least; rank++) {
            Position position = positions.get(rank);
            double cost = apply(position) ? guide.total() - before + position.noise : FAILED;
            if (cost >= guide.breach / 2) {
                positions.ruleOut(rank);
            } else if (cost < least) {
                least = cost;
                best = rank;
                chosen.copy(position);
                if (cost <= positions.cost(rank + 1) + 1) {
                    return cost;
                }
            }
            routes.undo(mark);
        }
        return best != Nodes.NONE && apply(chosen) ? least : FAILED;
    }

    private boolean apply(Position position) {
        chooseOrders(position);
        if (!space.timing.insert(position.visit, position.after, position.hold)) {
            return false;
        }
        int own = routes.routeOf[position.visit];
        if (!nodes.rostered) {
            insertBreaksDue();
        } else if (routes.visitCount[own] == 1) {
            breaks.insertBest(own);
        }
        return true;
    }

    /** A visit may make a break due on its own route, or on one that its partners hold up. */
    private void insertBreaksDue() {
        guide.total();
        for (int route = guide.nextInBreach(0); route != Nodes.NONE; route = guide.nextInBreach(route + 1)) {
            breaks.insertBest(route);
        }
    }

    private void chooseOrders(Position position) {
        for (Tie tie : nodes.ties[position.visit]) {
            if (tie.minLag.length > 1 && routes.isPlaced(tie.partner)) {
                guide.total();
                space.measures.consultPartners(routes.routeOf[tie.partner]);
                space.estimate.look(position.visit, position.after);
                long ready = Math.max(space.estimate.arrival(), position.hold);
                routes.journal.set(routes.order, tie.dependency, space.estimate.orderOf(tie, ready, position.yields));
            }
        }
    }
}
