package caresweep.solve.search;

import caresweep.model.TravelMatrix;
import caresweep.solve.ProblemData;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Puts visits back, each at its cheapest place: whole or in two parts, alone or together with its partner. */
final class Recreate {
    /** Asks for the plain cheapest place, with no noise and no place skipped. */
    static final double GREEDY = -1;

    /** Up to so many routes in use, all are looked at. */
    private static final int FEW_ROUTES = 20;

    private static final int NEAR_ROUTES = 10;
    /** How often a splittable visit is tried only whole or only split, and how often a pair is placed jointly. */
    private static final double ONE_WAY_ONLY = 0.02;

    private static final double JOINT = 0.9;

    private static final int ORDERS = 6;

    /** The visits that the last call found no place for. */
    final IntSet leftOut;

    private final ProblemData problem;
    private final TemporalNetwork network;
    private final WorkingSolution solution;
    private final Neighbours neighbours;
    private final Rng rng;
    private final InsertionPositions one;
    private final InsertionPositions other;
    private final InsertionCandidates candidates;
    private final IntSet routes;
    private final double[] sortKey;

    Recreate(WorkingSolution solution, Neighbours neighbours, Rng rng) {
        this.solution = solution;
        this.neighbours = neighbours;
        this.rng = rng;
        problem = solution.problem;
        network = solution.network;
        long[][] travelTo = transposed(problem.travel);
        one = new InsertionPositions(solution, travelTo, rng);
        other = new InsertionPositions(solution, travelTo, rng);
        candidates = new InsertionCandidates(solution);
        routes = new IntSet(network.routeCount);
        leftOut = new IntSet(problem.size);
        sortKey = new double[problem.size];
    }

    /** The columns as rows, for the cache's sake. They are shared where they equal a row or each other. */
    private static long[][] transposed(long[][] rows) {
        long[][] columns = new long[rows.length][];
        long[] column = new long[rows.length];
        for (int to = 0; to < rows.length; to++) {
            for (int from = 0; from < rows.length; from++) {
                column[from] = rows[from][to];
            }
            long[] known =
                    TravelMatrix.shared(TravelMatrix.shared(column, rows[to]), to > 0 ? columns[to - 1] : column);
            columns[to] = known == column ? column.clone() : known;
        }
        return columns;
    }

    /**
     * Inserts the visits in a varied order. Gives up, with false, once the routes and the penalties of the visits
     * left out come to more than {@code limit}; else returns with those visits in {@link #leftOut}.
     */
    boolean run(IntSet visits, IntSet freedRoutes, double noise, double[] penalty, double limit) {
        order(visits);
        leftOut.clear();
        double room = limit;
        for (int i = 0; i < visits.size(); i++) {
            int original = visits.get(i);
            if (!network.isServed(original)) {
                findRoutes(original, freedRoutes);
                if (!serve(original, noise)) {
                    leftOut.add(original);
                    room -= penalty[original];
                }
            }
            if (solution.costs.total() > room) {
                return false;
            }
        }
        return true;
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
                solution.costs.total();
                takeAllRoutes();
                serve(original, GREEDY);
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
        if (rng.chance(0.5)) {
            return;
        }
        int rule = rng.below(ORDERS);
        for (int i = 0; i < visits.size(); i++) {
            int visit = visits.get(i);
            sortKey[visit] = switch (rule) {
                case 0 -> -problem.duration[visit];
                case 1 -> ableCaregivers(visit);
                case 2 -> problem.opens[visit];
                case 3 -> -problem.due[visit];
                case 4 -> problem.due[visit] - problem.opens[visit];
                default -> network.arcsOf[visit].length > 0 ? 0 : 1;
            };
            for (int k = i; k > 0 && sortKey[visits.get(k - 1)] > sortKey[visit]; k--) {
                visits.swap(k, k - 1);
            }
        }
    }

    private void takeAllRoutes() {
        Fleet fleet = solution.costs.fleet;
        routes.clear();
        for (int caregiverClass = 0; caregiverClass < fleet.classCount(); caregiverClass++) {
            for (int i = 0; i < fleet.choices(caregiverClass); i++) {
                routes.add(fleet.route(caregiverClass, i));
            }
        }
    }

    /** On a large day: the routes that the move has freed, those of near visits, and an idle one of each class. */
    private void findRoutes(int original, IntSet freedRoutes) {
        Fleet fleet = solution.costs.fleet;
        if (fleet.usedInAll() <= FEW_ROUTES || solution.unserved.contains(original)) {
            takeAllRoutes();
            return;
        }
        routes.clear();
        routes.addAll(freedRoutes);
        int wanted = routes.size() + NEAR_ROUTES;
        boolean splittable = problem.hasParts(original);
        for (int near : neighbours.of(original)) {
            int route = network.routeOf[network.isPlaced(near) || !problem.hasParts(near) ? near : near + 1];
            if (route != TemporalNetwork.NONE && (splittable || problem.able[network.classOf[route]][original])) {
                routes.add(route);
            }
            if (routes.size() == wanted) {
                break;
            }
        }
        for (int caregiverClass = 0; caregiverClass < fleet.classCount(); caregiverClass++) {
            if (fleet.idle(caregiverClass) != TemporalNetwork.NONE) {
                routes.add(fleet.idle(caregiverClass));
            }
        }
    }

    private boolean serve(int original, double noise) {
        boolean whole = problem.possible[original];
        boolean split = problem.hasParts(original) && problem.possible[original + 1];
        if (whole && split && noise != GREEDY && rng.chance(ONE_WAY_ONLY)) {
            whole = rng.chance(0.5);
            split = !whole;
        }
        solution.varyOrders(original, rng);
        candidates.reset();
        int partner = split ? TemporalNetwork.NONE : waitingPartner(original);
        if (partner != TemporalNetwork.NONE && rng.chance(JOINT)) {
            offerTogether(original, partner, noise);
            return candidates.takeBest();
        }
        if (whole) {
            one.find(original, routes, InsertionCandidates.MAX_SIZE, noise);
            candidates.offerAlone(one);
        }
        if (split) {
            offerTogether(original + 1, original + 2, noise);
        }
        return candidates.takeBest();
    }

    private void offerTogether(int first, int second, double noise) {
        one.find(first, routes, InsertionPositions.MAX_SIZE, noise);
        if (one.list.size() > 0) {
            other.find(second, routes, InsertionPositions.MAX_SIZE, noise);
            candidates.offerTogether(one, other);
        }
    }

    /** An unsplittable visit that is tied to this one and has yet to be placed, or none. */
    private int waitingPartner(int visit) {
        for (int arc : network.arcsOf[visit]) {
            int partner = network.target[arc];
            if (!network.isPlaced(partner)
                    && problem.originalOf[partner] == partner
                    && !problem.hasParts(partner)
                    && !leftOut.contains(partner)) {
                return partner;
            }
        }
        return TemporalNetwork.NONE;
    }
}
