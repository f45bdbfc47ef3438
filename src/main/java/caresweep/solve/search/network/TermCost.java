package caresweep.solve.search.network;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.solve.search.move.IntSet;
import java.util.Arrays;

/**
 * How the search works out a {@link CostTerm}, with its weight and in millionths. A term says what one route costs, and
 * predicts what an insertion adds; {@link MoveAudit} holds the one against the other. Neither may allocate.
 */
abstract class TermCost {
    private final double[] ofRoute;
    private double sum;

    TermCost(TemporalNetwork network) {
        ofRoute = new double[network.routeCount];
    }

    static TermCost[] of(CostFunction function, Schedule schedule, RouteLengths lengths) {
        // One walk along a route gives both terms.
        TermCost lateness = new LatenessCost(schedule, function);
        // The network itself adds up the prices of the visits that are left out.
        return function.terms().stream()
                .filter(term -> term != CostTerm.LEFT_OUT)
                .map(term -> switch (term) {
                    case WAGES ->
                        new WageCost(schedule, lengths, function.weight(term).doubleValue());
                    case TRAVEL ->
                        new TravelCost(
                                schedule.network, lengths, function.weight(term).doubleValue());
                    case TOTAL_LATENESS, MAX_LATENESS -> lateness;
                    case SHIFT_COST -> new ShiftCost(schedule.network);
                    case UNPREFERRED -> new PreferenceCost(schedule.network);
                    default -> throw new IllegalArgumentException("this search has no cost for " + term);
                })
                .distinct()
                .toArray(TermCost[]::new);
    }

    /** What a route costs as it stands, or a lower bound on that if {@link #exact} is overridden. */
    abstract double routeCost(int route);

    /**
     * What it adds to put one visit, or two in a row, after a node. If the term
     * {@linkplain #dependsOnStartTimes depends on start times}, it sees only that route, and may be too low but not too
     * high. Otherwise it is exact.
     *
     * @param detour the added travel
     * @param care the new visits' durations
     * @param arrival the earliest start that they leave the next node
     * @param departure the latest start that they leave the node before them
     * @param late their own lateness
     */
    abstract double insertionCost(int after, long detour, long care, long arrival, long departure, long late);

    abstract boolean dependsOnStartTimes();

    /** Takes note of routes whose visits or start times have changed. */
    void update(IntSet routes) {
        for (int i = 0; i < routes.size(); i++) {
            int route = routes.get(i);
            double now = routeCost(route);
            sum += now - ofRoute[route];
            ofRoute[route] = now;
        }
    }

    /** As of the last {@link #update}. */
    final double lastCost(int route) {
        return ofRoute[route];
    }

    /** The plan's cost, or a lower bound on it, in constant time. */
    double bound() {
        return sum;
    }

    /**
     * The plan's cost, given every route that may differ from the last call. Only moves that pass the bound get here.
     */
    double exact(IntSet changed) {
        return bound();
    }

    /** Whether the last {@link #exact} cost is what the plan really comes to. For assertions. */
    boolean isExact(double tolerance) {
        return true;
    }

    /** The start times, by node, at which the plan has its exact cost. */
    long[] startTimes(long[] earliest) {
        return earliest;
    }

    /** Adds the routes up afresh: with fractional weights, a running sum drifts. */
    void resum() {
        sum = Arrays.stream(ofRoute).sum();
    }
}
