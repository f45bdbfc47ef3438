package caresweep.solve.search.network;

import caresweep.solve.Parameter;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.SearchContext;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Puts visits back, each at its cheapest position: whole or in two parts, alone or together with its partner. */
final class CheapestInsertion {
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

    final InsertionCandidates candidates;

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
    private final NetworkSolution solution;
    private final NearRoutes near;
    private final Rng rng;
    private final InsertionPositions one;
    private final InsertionPositions other;
    private final InsertionPositions beside;

    private final IntSet routes;
    private final double[] sortKey;
    private final int[] ableCaregivers;
    private final boolean hasOptionalVisits;
    private final boolean hasCallOuts;
    /** The first members of the groups that this move has left out. */
    private final IntSet declined;

    CheapestInsertion(SearchContext context, NetworkSolution solution, Move move, double unit) {
        marginAlone = unit * context.get(Parameter.MARGIN_ALONE);
        marginInPair = unit * context.get(Parameter.MARGIN_IN_PAIR);
        splitGain = unit * context.get(Parameter.MIN_SPLIT_GAIN);
        care = solution.care;
        this.context = context;
        this.move = move;
        this.solution = solution;
        rng = context.rng();
        problem = solution.problem;
        network = solution.network;
        positionsAlone = context.count(Parameter.CANDIDATES);
        positionsInPair = context.count(Parameter.POSITIONS_PER_VISIT);
        long[][] travelTo = TransposedMatrix.of(problem.travel);
        one = new InsertionPositions(context, solution, travelTo, Math.max(positionsAlone, positionsInPair));
        other = new InsertionPositions(context, solution, travelTo, positionsInPair);
        beside = new InsertionPositions(context, solution, travelTo, positionsInPair);
        candidates = new InsertionCandidates(solution, positionsAlone, unit);
        near = new NearRoutes(context, solution);
        routes = near.routes;
        ableCaregivers = countAble(problem);
        hasOptionalVisits = problem.required().length < problem.originals.length;
        hasCallOuts = problem.dearestCallOut() > 0;
        declined = new IntSet(problem.size);

        sortKey = new double[problem.size];
    }

    /** Does what {@link Recreate#run} asks, but for the breaks. The visits go back in a varied order. */
    boolean run(double noise, double[] penalty, double limit) {
        IntSet visits = move.removed;
        order(visits);
        declined.clear();
        boolean forced = hasOptionalVisits && context.chance(Parameter.FORCED_RATE);
        // Calling out a caregiver for one visit seldom pays, and would undo every move that sends one home.
        boolean postpones = hasCallOuts && !forced && context.chance(Parameter.POSTPONE_RATE);
        double room = hasOptionalVisits ? limit - (network.skipped - move.pricesAtStake()) : limit;
        for (int i = 0; i < visits.size(); i++) {
            int original = visits.get(i);
            if (network.isServed(original)) {
                continue;
            }
            double ceiling = room - solution.costs.penalisedBound() - leastToCome(i + 1, penalty);
            if (!forced && ceiling < Math.min(penalty[original], care.ofVisit(original) - freedWaiting())) {
                return false;
            }
            double most = postpones ? penalty[original] : Double.POSITIVE_INFINITY;
            if (!serveWithin(
                    original, noise, penalty[original] > ceiling && !forced ? ceiling + noise : most, forced)) {
                move.leaveOut(original);
                room -= penalty[original];
            }
        }
        return solution.costs.penalisedBound() <= room;
    }

    /** A forced optional visit goes in whatever it costs, since several may pay where one does not. */
    private boolean serveWithin(int original, double noise, double most, boolean forced) {
        if (hasOptionalVisits && problem.prices.isOptional(original)) {
            return serveGroup(original, noise, forced);
        }
        near.find(original, move.freedRoutes);
        return serve(original, noise, most);
    }

    /** All of an optional visit's group for less than their prices, or none. Each group has one try. */
    private boolean serveGroup(int original, double noise, boolean forced) {
        int[] group = problem.prices.groupOf(original);
        if (declined.contains(group[0])) {
            return false;
        }
        double most = forced ? Double.POSITIVE_INFINITY : solution.costs.penalisedBound() + Math.max(0, noise);
        for (int member : group) {
            most += problem.prices.ofSkipping(member);
        }
        solution.schedule.mark();
        for (int member : group) {
            near.find(member, move.freedRoutes);
            if (!network.isServed(member) && !serve(member, noise, most - solution.costs.penalisedBound())) {
                solution.schedule.undo();
                solution.costs.refresh();
                declined.add(group[0]);
                return false;
            }
        }
        solution.schedule.keep();
        return true;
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

    /** Inserts every visit that fits anywhere, those that few can perform first, and then the optional ones that pay. */
    void construct(BooleanSupplier stop) {
        IntSet visits = solution.unserved;
        rng.shuffle(visits);
        declined.clear();
        int[] hardestFirst = IntStream.range(0, visits.size())
                .mapToObj(visits::get)
                .sorted(Comparator.<Integer>comparingInt(visit -> ableCaregivers[visit])
                        .thenComparingLong(visit -> problem.due[visit]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int original : hardestFirst) {
            if (!network.isServed(original) && !stop.getAsBoolean()) {
                solution.costs.refresh();
                near.takeAllUsed(original, false);
                serve(original, GREEDY, Double.POSITIVE_INFINITY);
            }
        }
        for (int original : problem.originals) {
            if (problem.prices.isOptional(original) && !network.isServed(original) && !stop.getAsBoolean()) {
                serveGroup(original, GREEDY, false);
            }
        }
    }

    private static int[] countAble(ProblemData problem) {
        int[] count = new int[problem.size];
        for (int caregiverClass = 0; caregiverClass < problem.able.length; caregiverClass++) {
            int size = problem.classes.get(caregiverClass).size();
            for (int row = 0; row < count.length; row++) {
                count[row] += problem.able[caregiverClass][row] ? size : 0;
            }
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
                case FEWEST_CAREGIVERS_FIRST -> ableCaregivers[visit];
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
        if (split && !(whole && care.arePaid() && candidates.least() < leastForParts(original) + splitGain)) {
            offerTogether(problem.firstPart(original), problem.secondPart(original), noise);
        }
        return takeBest(original, noise, ceiling);
    }

    /** The parts may fill time that is guaranteed, for nothing. */
    private double leastForParts(int original) {
        return care.hasGuarantees ? 0 : care.ofParts(original);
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
                    && !move.hasLeftOut(partner)
                    && belongsWith(partner, visit)) {
                return partner;
            }
        }
        return TemporalNetwork.NONE;
    }

    /** Serving a visit says nothing for an optional partner outside its group. */
    private boolean belongsWith(int partner, int visit) {
        int[] group = problem.prices.groupOf(partner);
        return group.length == 0
                || (problem.prices.isOptional(visit) && problem.prices.groupOf(visit)[0] == group[0]);
    }
}
