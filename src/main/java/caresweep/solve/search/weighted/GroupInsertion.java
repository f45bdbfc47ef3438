package caresweep.solve.search.weighted;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import caresweep.solve.search.weighted.PositionScan.Position;

/** Puts a group of visits back where it costs the least: two partners jointly, and any other alone. */
final class GroupInsertion {
    private static final double FAILED = InsertionEstimate.IMPOSSIBLE;

    private final WeightedSolution solution;
    private final Nodes nodes;
    private final Routes routes;
    private final SurrogateCost surrogate;
    private final Rng rng;
    private final double careRate;
    private final PositionScan positions;
    private final PositionScan firstPositions;
    /** What the last {@link #single} chose, and the best choices so far. */
    private final Position chosen = new Position();

    private final Position bestSecond = new Position();

    private double noise;

    GroupInsertion(WeightedSolution solution, SearchContext context, double unit) {
        this.solution = solution;
        rng = context.rng();
        careRate = context.get(Parameter.CARE_SHARE) * solution.weights.workingTime;
        nodes = solution.nodes;
        routes = solution.routes;
        surrogate = solution.surrogate;
        positions = new PositionScan(solution, context, Parameter.CANDIDATES, unit);
        firstPositions = new PositionScan(solution, context, Parameter.POSITIONS_PER_VISIT, unit);
    }

    /** All of it for less than the ceiling, or none. */
    boolean insert(int[] members, double ceiling, double mostNoise) {
        noise = mostNoise;
        int mark = routes.log.mark();
        double before = surrogate.total();

        int offset = members.length > 1 ? rng.below(members.length) : 0;
        boolean complete = true;
        for (int i = 0; i < members.length && complete; i++) {
            int visit = members[(offset + i) % members.length];
            complete = routes.isPlaced(visit)
                    || insertVisit(
                            visit,
                            members.length == 1 || !solution.weights.rewardsWork
                                    ? ceiling - (surrogate.total() - before)
                                    : surrogate.breach / 2);
        }
        if (complete && surrogate.total() - before < ceiling) {
            return true;
        }
        routes.undo(mark);
        return false;
    }

    /** What a visit is expected to add at least. */
    double expected(int visit) {
        return solution.weights.rewardsWork ? Double.NEGATIVE_INFINITY : careRate * nodes.duration[visit];
    }

    private boolean insertVisit(int visit, double ceiling) {
        for (Partner partner : nodes.partners[visit]) {
            if (solution.groups[partner.visit] == solution.groups[visit] && !routes.isPlaced(partner.visit)) {
                return pair(visit, partner.visit, ceiling);
            }
        }
        return single(visit, ceiling) < FAILED;
    }

    /** Tries the best positions of the one, each with the best that is then left for the other. */
    private boolean pair(int one, int other, double ceiling) {
        double rest = noise > 0 ? Double.NEGATIVE_INFINITY : expected(other);
        firstPositions.find(one, Math.min(surrogate.breach / 2, ceiling - rest), noise);
        int mark = routes.log.mark();
        double before = surrogate.total();
        double least = ceiling;
        int best = WorkingSolution.NONE;
        for (int rank = 0; rank < firstPositions.size() && firstPositions.cost(rank) + rest < least; rank++) {
            Position position = firstPositions.get(rank);
            if (apply(position)) {
                double first = surrogate.total() - before + position.noise;
                double both = first + single(other, least - first);
                if (both < least) {
                    least = both;
                    best = rank;
                    bestSecond.copy(chosen);
                }
            }
            routes.undo(mark);
        }
        return best != WorkingSolution.NONE && apply(firstPositions.get(best)) && apply(bestSecond);
    }

    /** Gives the cost. An estimate sees no cycle of dependencies, so all of the best may prove impossible. */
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
        int mark = routes.log.mark();
        double before = surrogate.total();
        double least = ceiling;
        int best = WorkingSolution.NONE;
        for (int rank = 0; positions.cost(rank) < least; rank++) {
            Position position = positions.get(rank);
            double cost = apply(position) ? surrogate.total() - before + position.noise : FAILED;
            if (cost >= surrogate.breach / 2) {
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
        return best != WorkingSolution.NONE && apply(chosen) ? least : FAILED;
    }

    private boolean apply(Position position) {
        if (!solution.timing.insert(position.visit, position.after, position.release)) {
            return false;
        }
        int route = routes.routeOf[position.visit];
        if (routes.visitCount[route] == 1) {
            solution.lunches.insertBest(route);
        }
        return true;
    }
}
