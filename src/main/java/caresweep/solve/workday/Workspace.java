package caresweep.solve.workday;

import caresweep.model.Instance;
import caresweep.model.TravelMatrix;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.anneal.Rng;
import caresweep.solve.anneal.Urgency;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What the parts of one search share. */
final class Workspace {
    /** Before the urgency, a visit's penalty stays below so many times its usual cost. */
    static final double MAX_PENALTY = 1e4;

    private static final int SAMPLE = 200;

    final Nodes nodes;
    final Groups groups;
    final Prices prices;
    final Routes routes;
    final Timing timing;
    final Measures measures;
    final Guide guide;
    final Estimate estimate;
    final Postponement postponement;
    final Valuation valuation;
    final NearGroups neighbours;
    final Rng rng;
    /** A typical short journey. */
    final double journey;
    /** Its cost: the unit of temperature. */
    final double scale;
    /** What serving a dear visit comes to. */
    final double dearVisit;

    final Urgency urgency;

    /** The most routes with visits. */
    int fleetLimit = Integer.MAX_VALUE;

    private final double[] parameters;
    private final double longestWait;

    Workspace(Instance day, SearchParameters tuning, long seed) {
        parameters = Arrays.stream(Parameter.values()).mapToDouble(tuning::get).toArray();
        rng = new Rng(seed);
        nodes = new Nodes(day);
        groups = new Groups(nodes);
        prices = new Prices(nodes, groups);
        routes = new Routes(nodes);
        timing = new Timing(routes);
        measures = new Measures(routes, prices);
        neighbours = new NearGroups(nodes, groups, tuning);
        journey = typicalJourney();
        scale = journey * rate();
        double topRate = Arrays.stream(prices.wage).max().orElse(0) + prices.workingTime;
        dearVisit = 10 * scale + topRate * Arrays.stream(nodes.duration).max().orElse(0);
        longestWait = prices.topRate() * Math.max(0, day.lastOpening() - day.firstClosing());
        double dearest = prices.dearestChoice();
        double dearestPlan = (nodes.rows + nodes.routes) * (2 * dearest + prices.topRate() * nodes.longestShift());
        urgency = new Urgency(1 + 2 * dearest / dearVisit, dearestPlan / dearVisit);
        guide = new Guide(routes, prices, measures);
        priceBreaches();
        estimate = new Estimate(routes, measures, guide, prices);
        postponement = new Postponement(routes, prices);
        valuation = new Valuation(routes, prices, measures, postponement);
    }

    /** Between two periods of moves. */
    void adjustUrgency(boolean isComplete) {
        urgency.adjust(isComplete);
        priceBreaches();
    }

    /** A broken rule costs more than any visit's absence, and than the longest wait that a window can force. */
    private void priceBreaches() {
        guide.breach = 10 * (MAX_PENALTY * dearVisit * urgency.factor() + longestWait);
    }

    /** The mean leg to a group's nearest few, or a share of the mean duration if that is more. */
    private double typicalJourney() {
        double leg = IntStream.range(0, Math.min(SAMPLE, groups.count))
                .map(i -> (int) ((long) i * groups.count / Math.min(SAMPLE, groups.count)))
                .boxed()
                .flatMapToLong(group -> Arrays.stream(neighbours.of(group))
                        .limit(5)
                        .mapToLong(other -> nodes.travel[groups.members[group][0]][groups.members[other][0]]))
                .filter(time -> time < TravelMatrix.NO_ROUTE)
                .average()
                .orElse(0);
        double care = Arrays.stream(nodes.duration, 1, nodes.rows - 1).average().orElse(0);
        return Math.max((double) nodes.step, Math.max(leg, get(Parameter.MIN_JOURNEY_SHARE) * care));
    }

    /** What a moment more on the way costs, in all the terms that it tends to move. */
    private double rate() {
        double others = prices.waiting + prices.maxWaiting + prices.imbalance + prices.lateness / 4;
        double rate = prices.travel
                + prices.workingTime
                + Arrays.stream(prices.wage).average().orElse(0)
                + get(Parameter.WAITING_HEAT) * others
                + get(Parameter.IDLE_HEAT) * prices.maxIdle / Math.max(1, nodes.routes);
        return rate > 0 ? rate : 1;
    }

    @SuppressWarnings("EnumOrdinal") // It is read in every move.
    double get(Parameter parameter) {
        return parameters[parameter.ordinal()];
    }

    int count(Parameter parameter) {
        return (int) get(parameter);
    }

    boolean chance(Parameter rate) {
        return rng.chance(get(rate));
    }

    /** What a row is expected to add at least. It may add less, where it fills waiting that is paid anyway. */
    double expected(int row) {
        return prices.rewardsWork ? Double.NEGATIVE_INFINITY : get(Parameter.CARE_SHARE) * prices.care[row];
    }

    boolean isServed(int group) {
        int whole = groups.members[group][0];
        return routes.isPlaced(whole) || routes.isPlaced(groups.lastRowOf(whole));
    }

    /** A random one of the group's rows that are on a route, or {@link Nodes#NONE}. */
    int placedRowOf(int group) {
        int[] members = groups.members[group];
        int whole = members[members.length > 1 ? rng.below(members.length) : 0];
        int row = routes.isPlaced(whole) || !groups.hasParts[whole] ? whole : whole + 1 + rng.below(2);
        return routes.isPlaced(row) ? row : Nodes.NONE;
    }

    /** The price of giving a visit to a route, whenever it is there. */
    double mismatch(int visit, int route) {
        for (Tie tie : nodes.ties[visit]) {
            if (tie.apart && routes.routeOf[tie.partner] == route) {
                return Prices.FORBIDDEN;
            }
        }
        return prices.mismatch[visit][nodes.caregivers[route].staffRow()];
    }
}
