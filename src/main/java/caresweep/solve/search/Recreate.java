package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.anneal.Rng;
import caresweep.solve.data.ProblemData;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Puts visits back, each at its cheapest position: whole or in two parts, alone or together with its partner. */
final class Recreate {
    /** Asks for the plain cheapest position, with no noise and no blinks. */
    static final double GREEDY = -1;

    /** The orders in which removed visits go back. */
    private enum Order {
        LONGEST_FIRST,
        FEWEST_CAREGIVERS_FIRST,
        EARLIEST_FIRST,
        LATEST_FIRST,
        NARROWEST_FIRST,
        DEPENDENT_FIRST
    }

    private static final Order[] ORDERS = Order.values();

    private final SearchContext context;
    private final Move move;
    private final int positionsAlone;
    private final int positionsInPair;
    private final double marginAlone;
    private final double marginInPair;
    private final double splitGain;
    private final CareCosts care;
    private final ProblemData problem;
    private final TemporalNetwork network;
    private final WorkingSolution solution;
    private final Neighbours neighbours;
    private final Rng rng;
    private final InsertionPositions one;
    private final InsertionPositions other;
    private final InsertionPositions beside;
    private final InsertionCandidates candidates;
    private final IntSet routes;
    private final double[] sortKey;

    Recreate(SearchContext context, Move move, double unit) {
        marginAlone = unit * context.get(Parameter.MARGIN_ALONE);
        marginInPair = unit * context.get(Parameter.MARGIN_IN_PAIR);
        splitGain = unit * context.get(Parameter.MIN_SPLIT_GAIN);
        care = context.solution().care;
        this.context = context;
        this.move = move;
        solution = context.solution();
        neighbours = context.neighbours();
        rng = context.rng();
        problem = solution.problem;
        network = solution.network;
        positionsAlone = context.count(Parameter.CANDIDATES);
        positionsInPair = context.count(Parameter.POSITIONS_PER_VISIT);
        long[][] travelTo = Columns.of(problem.travel);
        one = new InsertionPositions(context, travelTo, Math.max(positionsAlone, positionsInPair));
        other = new InsertionPositions(context, travelTo, positionsInPair);
        beside = new InsertionPositions(context, travelTo, positionsInPair);
        candidates = new InsertionCandidates(solution, positionsAlone, unit);
        routes = new IntSet(network.routeCount);

        sortKey = new double[problem.size];
    }

    /**
     * Inserts the move's removed visits in a varied order. Gives up, with false, once the routes and the penalties of
     * the visits left out come to more than {@code limit}.
     */
    boolean run(double noise, double[] penalty, double limit) {
        IntSet visits = move.removed;
        order(visits);
        double room = limit;
        for (int i = 0; i < visits.size(); i++) {
            int original = visits.get(i);
            if (network.isServed(original)) {
                continue;
            }
            double ceiling = room - solution.costs.penalisedBound() - leastToCome(i + 1, penalty);
            if (ceiling < Math.min(penalty[original], care.ofVisit(original) - freedWaiting())) {
                return false;
            }
            findRoutes(original);
            if (!serve(original, noise, penalty[original] > ceiling ? ceiling + noise : Double.POSITIVE_INFINITY)) {
                move.leftOut.add(original);
                room -= penalty[original];
            }
        }
        return solution.costs.penalisedBound() <= room;
    }

    /** About the least that the removed visits from this index on will add. It counts on no other routes' waiting. */
    private double leastToCome(int index, double[] penalty) {
        double least = 0;
        for (int i = index; i < move.removed.size() && care.arePaid(); i++) {
            int original = move.removed.get(i);
            least += network.isServed(original) ? 0 : Math.min(penalty[original], care.ofVisit(original));
        }
        return least > 0 ? Math.max(0, least - freedWaiting()) : 0;
    }

    private double freedWaiting() {
        double waiting = 0;
        for (int i = 0; i < move.freedRoutes.size() && care.arePaid(); i++) {
            waiting += care.waiting(move.freedRoutes.get(i));
        }
        return waiting;
    }

    /** Inserts every visit that fits anywhere, those that few can perform first. */
    void construct(IntSet visits, BooleanSupplier stop) {
        rng.shuffle(visits);
        int[] hardestFirst = IntStream.range(0, visits.size())
                .mapToObj(visits::get)
                .sorted(Comparator.comparingInt(this::ableCaregivers).thenComparingLong(visit -> problem.due[visit]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int original : hardestFirst) {
            if (!network.isServed(original) && !stop.getAsBoolean()) {
                solution.costs.refresh();
                takeAllRoutes();
                serve(original, GREEDY, Double.POSITIVE_INFINITY);
            }
        }
        solution.findUnserved();
    }

    private int ableCaregivers(int visit) {
        int count = 0;
        for (int caregiverClass = 0; caregiverClass < problem.able.length; caregiverClass++) {
            count += problem.able[caregiverClass][visit]
                    ? problem.classes.get(caregiverClass).size()
                    : 0;
        }
        return count;
    }

    private void order(IntSet visits) {
        rng.shuffle(visits);
        if (context.chance(Parameter.RANDOM_ORDER_RATE)) {
            return;
        }
        Order order = ORDERS[rng.below(ORDERS.length)];
        for (int i = 0; i < visits.size(); i++) {
            int visit = visits.get(i);
            sortKey[visit] = switch (order) {
                case LONGEST_FIRST -> -problem.duration[visit];
                case FEWEST_CAREGIVERS_FIRST -> ableCaregivers(visit);
                case EARLIEST_FIRST -> problem.opens[visit];
                case LATEST_FIRST -> -problem.due[visit];
                case NARROWEST_FIRST -> problem.due[visit] - problem.opens[visit];
                case DEPENDENT_FIRST -> network.arcsOf[visit].length > 0 ? 0 : 1;
            };
            for (int k = i; k > 0 && sortKey[visits.get(k - 1)] > sortKey[visit]; k--) {
                visits.swap(k, k - 1);
            }
        }
    }

    private void takeAllRoutes() {
        Fleet fleet = solution.fleet;
        routes.clear();
        for (int caregiverClass = 0; caregiverClass < fleet.classCount(); caregiverClass++) {
            int choices = fleet.mayGrow() ? fleet.choices(caregiverClass) : fleet.used(caregiverClass);
            for (int i = 0; i < choices; i++) {
                routes.add(fleet.route(caregiverClass, i));
            }
        }
    }

    /** On a large day: the routes that the move has freed, those of near visits, and an idle one of each class. */
    private void findRoutes(int original) {
        Fleet fleet = solution.fleet;
        if (fleet.usedInAll() <= context.count(Parameter.FEW_ROUTES) || solution.unserved.contains(original)) {
            takeAllRoutes();
            return;
        }
        routes.clear();
        routes.addAll(move.freedRoutes);
        int wanted = routes.size() + context.count(Parameter.NEAR_ROUTES);
        boolean splittable = problem.hasParts(original);
        for (int near : neighbours.of(original)) {
            int route =
                    network.routeOf[network.isPlaced(near) || !problem.hasParts(near) ? near : problem.firstPart(near)];
            if (route != TemporalNetwork.NONE && (splittable || problem.able[network.classOf[route]][original])) {
                routes.add(route);
            }
            if (routes.size() == wanted) {
                break;
            }
        }
        for (int caregiverClass = 0; caregiverClass < fleet.classCount(); caregiverClass++) {
            if (fleet.mayGrow() && fleet.idle(caregiverClass) != TemporalNetwork.NONE) {
                routes.add(fleet.idle(caregiverClass));
            }
        }
    }

    private boolean serve(int original, double noise, double ceiling) {
        boolean whole = problem.possible[original];
        boolean split = problem.canSplit(original);
        if (whole && split && noise != GREEDY && context.chance(Parameter.ONE_WAY_RATE)) {
            whole = rng.flip();
            split = !whole;
        }
        solution.varyOrders(original, rng);
        int partner = split ? TemporalNetwork.NONE : waitingPartner(original);
        if (partner != TemporalNetwork.NONE && context.chance(Parameter.JOINT_RATE)) {
            candidates.reset(ceiling + care.ofRow(partner), marginAlone);
            offerTogether(original, partner, noise);
            return takeBest(original, noise, ceiling);
        }
        candidates.reset(ceiling, marginAlone);
        if (whole) {
            one.list.reset(positionsAlone, ceiling, marginAlone);
            one.find(original, routes, noise);
            candidates.offerAlone(one);
        }
        if (split && !(whole && care.arePaid() && candidates.least() < care.ofParts(original) + splitGain)) {
            offerTogether(problem.firstPart(original), problem.secondPart(original), noise);
        }
        return takeBest(original, noise, ceiling);
    }

    private boolean takeBest(int original, double noise, double ceiling) {
        boolean anyOffer = candidates.size() > 0;
        return candidates.takeBest()
                || (anyOffer
                        && problem.possible[original]
                        && hasPlacedPartner(original)
                        && serveAnywhere(original, noise, ceiling));
    }

    /** Bounds do not show that a position closes a cycle of dependencies, so all of the cheapest may have failed. */
    private boolean serveAnywhere(int visit, double noise, double ceiling) {
        boolean served;
        do {
            one.list.reset(positionsAlone, ceiling, Double.POSITIVE_INFINITY);
            one.find(visit, routes, noise);
            candidates.reset(ceiling, Double.POSITIVE_INFINITY);
            candidates.offerAlone(one);
            served = candidates.takeBest();
            for (int rank = 0; rank < one.list.size(); rank++) {
                one.ruledOut.add(one.after[one.list.slot(rank)]);
            }
        } while (!served && one.list.size() == positionsAlone);
        one.ruledOut.clear();
        return served;
    }

    private boolean hasPlacedPartner(int visit) {
        for (int arc : network.arcsOf[visit]) {
            if (network.isPlaced(network.target[arc])) {
                return true;
            }
        }
        return false;
    }

    private void offerTogether(int first, int second, double noise) {
        one.list.reset(positionsInPair, Double.POSITIVE_INFINITY, marginInPair);
        one.find(first, routes, noise);
        if (one.list.size() > 0) {
            other.list.reset(positionsInPair, Double.POSITIVE_INFINITY, marginInPair);
            other.find(second, routes, noise);
            candidates.offerTogether(one, other);
            if (problem.originalOf[first] == problem.originalOf[second] && other.list.size() > 0) {
                offerApart(one, other, noise);
                offerApart(other, one, noise);
            }
        }
    }

    /**
     * The cheapest positions of two parts tend to be on one route. If a rule keeps them apart, the follower may need one
     * that was too dear for its list, so it looks again for as long as such a one could be the best.
     */
    private void offerApart(InsertionPositions lead, InsertionPositions follower, double noise) {
        int arc = arcApart(lead.visit, follower.visit);
        for (int rank = 0; arc != TemporalNetwork.NONE && rank < lead.list.size(); rank++) {
            double ceiling = candidates.least() - lead.list.cost(rank);
            if (ceiling <= follower.list.limit()) {
                return;
            }
            beside.list.reset(positionsInPair, ceiling, marginInPair);
            beside.findBeside(lead, rank, arc, routes, noise);
            candidates.offerBeside(lead, rank, beside, arc);
        }
    }

    private int arcApart(int visit, int partner) {
        for (int arc : network.arcsOf[visit]) {
            if (network.target[arc] == partner
                    && problem.dependencies
                            .get(DependencyArcs.dependencyOf(arc))
                            .apart()) {
                return arc;
            }
        }
        return TemporalNetwork.NONE;
    }

    /** An unsplittable visit that shares a dependency with this one and has yet to be placed, or none. */
    private int waitingPartner(int visit) {
        for (int arc : network.arcsOf[visit]) {
            int partner = network.target[arc];
            if (!network.isPlaced(partner)
                    && problem.originalOf[partner] == partner
                    && !problem.hasParts(partner)
                    && !move.leftOut.contains(partner)) {
                return partner;
            }
        }
        return TemporalNetwork.NONE;
    }
}
