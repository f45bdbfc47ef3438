package caresweep.solve.search;

import caresweep.model.TravelMatrix;
import caresweep.solve.Problem;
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

    private final Problem problem;
    private final Network network;
    private final Solution solution;
    private final Neighbours neighbours;
    private final Dice dice;
    private final Openings one;
    private final Openings other;
    private final Choices choices;
    private final IntSet routes;
    private final double[] sortKey;

    Recreate(Solution solution, Neighbours neighbours, Dice dice) {
        this.solution = solution;
        this.neighbours = neighbours;
        this.dice = dice;
        problem = solution.problem;
        network = solution.network;
        long[][] travelTo = transposed(problem.travel);
        one = new Openings(solution, travelTo, dice);
        other = new Openings(solution, travelTo, dice);
        choices = new Choices(solution);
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
            if (solution.ledger.total() > room) {
                return false;
            }
        }
        return true;
    }

    /** Inserts every visit that fits anywhere, those that few can perform first. */
    void construct(IntSet visits, BooleanSupplier stop) {
        dice.shuffle(visits);
        int[] hardestFirst = IntStream.range(0, visits.size())
                .mapToObj(visits::get)
                .sorted(Comparator.comparingInt(this::ableCaregivers).thenComparingLong(visit -> problem.due[visit]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int original : hardestFirst) {
            if (!network.isServed(original) && !stop.getAsBoolean()) {
                solution.ledger.total();
                takeAllRoutes();
                serve(original, GREEDY);
            }
        }
        solution.findUnserved();
    }

    private int ableCaregivers(int visit) {
        int count = 0;
        for (int crew = 0; crew < problem.able.length; crew++) {
            count += problem.able[crew][visit] ? problem.crews.get(crew).size() : 0;
        }
        return count;
    }

    private void order(IntSet visits) {
        dice.shuffle(visits);
        if (dice.chance(0.5)) {
            return;
        }
        int rule = dice.below(ORDERS);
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
        Fleet fleet = solution.ledger.fleet;
        routes.clear();
        for (int crew = 0; crew < fleet.crewCount(); crew++) {
            for (int i = 0; i < fleet.choices(crew); i++) {
                routes.add(fleet.route(crew, i));
            }
        }
    }

    /** On a large day: the routes that the move has freed, those of near visits, and an idle one of each crew. */
    private void findRoutes(int original, IntSet freedRoutes) {
        Fleet fleet = solution.ledger.fleet;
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
            if (route != Network.NONE && (splittable || problem.able[network.crewOf[route]][original])) {
                routes.add(route);
            }
            if (routes.size() == wanted) {
                break;
            }
        }
        for (int crew = 0; crew < fleet.crewCount(); crew++) {
            if (fleet.idle(crew) != Network.NONE) {
                routes.add(fleet.idle(crew));
            }
        }
    }

    private boolean serve(int original, double noise) {
        boolean whole = problem.possible[original];
        boolean split = problem.hasParts(original) && problem.possible[original + 1];
        if (whole && split && noise != GREEDY && dice.chance(ONE_WAY_ONLY)) {
            whole = dice.chance(0.5);
            split = !whole;
        }
        solution.varyOrders(original, dice);
        choices.reset();
        int partner = split ? Network.NONE : waitingPartner(original);
        if (partner != Network.NONE && dice.chance(JOINT)) {
            offerTogether(original, partner, noise);
            return choices.takeBest();
        }
        if (whole) {
            one.find(original, routes, Choices.MOST, noise);
            choices.offerAlone(one);
        }
        if (split) {
            offerTogether(original + 1, original + 2, noise);
        }
        return choices.takeBest();
    }

    private void offerTogether(int first, int second, double noise) {
        one.find(first, routes, Openings.MOST, noise);
        if (one.list.size() > 0) {
            other.find(second, routes, Openings.MOST, noise);
            choices.offerTogether(one, other);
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
        return Network.NONE;
    }
}
