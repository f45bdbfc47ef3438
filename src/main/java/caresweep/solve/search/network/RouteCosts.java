package caresweep.solve.search.network;

import caresweep.solve.search.move.Fleet;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Surcharges;
import java.util.Arrays;

/**
 * The cost of the working plan, as the sum of its {@link TermCost}s. A bound on it is kept up to date route by route,
 * which ranks insertions and dismisses most moves; the exact cost is worked out on demand.
 */
final class RouteCosts {
    final TermCost[] terms;

    private final InsertionCost ofAllTerms;
    private final TemporalNetwork network;
    private final RouteLengths lengths;
    private final Fleet fleet;
    private final Surcharges surcharges;
    /** The routes that the current move has changed. */
    private final IntSet changed;
    /** The routes that may differ from when the exact cost was last worked out, apart from those. */
    private final IntSet stale;

    private boolean moveWasEvaluated;
    private double bound;

    /** A loop over so few terms would take longer than they do, so their predictions are composed once. */
    private interface InsertionCost {
        double of(int after, long detour, long care, long arrival, long departure, long late);

        default InsertionCost plus(InsertionCost other) {
            return (after, detour, care, arrival, departure, late) -> of(after, detour, care, arrival, departure, late)
                    + other.of(after, detour, care, arrival, departure, late);
        }
    }

    RouteCosts(TermCost[] terms, TemporalNetwork network, RouteLengths lengths, Fleet fleet, Surcharges surcharges) {
        this.surcharges = surcharges;
        this.terms = terms;
        this.network = network;
        this.lengths = lengths;
        this.fleet = fleet;
        ofAllTerms = Arrays.stream(terms)
                .<InsertionCost>map(term -> term::insertionCost)
                .reduce(InsertionCost::plus)
                .orElse((after, detour, care, arrival, departure, late) -> 0);
        changed = new IntSet(network.routeCount);
        stale = new IntSet(network.routeCount);
    }

    /** Brings the lengths, the fleet and the terms up to date with the schedule. */
    void refresh() {
        for (int i = 0; i < network.reshaped.size(); i++) {
            remeasure(network.reshaped.get(i));
        }
        network.reshaped.clear();
        if (network.touched.size() > 0) {
            updateTerms();
        }
    }

    private void remeasure(int route) {
        long travel = lengths.travel[route];
        int used = fleet.usedInAll();
        lengths.measure(route);
        fleet.setUsed(route, lengths.visitCount[route] > 0);
        surcharges.add(route, lengths.travel[route] - travel, fleet.usedInAll() - used);
    }

    private void updateTerms() {
        bound = 0;
        for (TermCost term : terms) {
            term.update(network.touched);
            bound += term.bound();
        }
        changed.addAll(network.touched);
        network.touched.clear();
    }

    /** A lower bound on the cost, as of the last {@link #refresh}. */
    double bound() {
        return bound;
    }

    /** A route's share of that bound. */
    double ofRoute(int route) {
        double sum = 0;
        for (TermCost term : terms) {
            sum += term.lastCost(route);
        }
        return sum;
    }

    /** A lower bound on the cost, plus the {@link Surcharges}. */
    double penalisedBound() {
        refresh();
        return bound + surcharges.total();
    }

    double exact() {
        refresh();
        stale.addAll(changed);
        double exact = 0;
        for (TermCost term : terms) {
            exact += term.exact(stale);
        }
        stale.clear();
        moveWasEvaluated = true;
        return exact;
    }

    /**
     * What an insertion adds to the {@link #penalisedBound}: see {@link TermCost#insertionCost}. {@code legs} is the
     * travel from the node over the new visits to the next.
     */
    double predict(int after, long legs, long care, long arrival, long departure, long late) {

        long detour = network.detour(after, legs);
        int route = network.routeOf[after];
        return ofAllTerms.of(after, detour, care, arrival, departure, late)
                + surcharges.ofTravel(route) * detour
                + (lengths.visitCount[route] == 0 ? surcharges.ofRoute(route) : 0);
    }

    /** By node, as of the last {@link #exact}. */
    long[] startTimes(long[] earliest) {
        long[] times = earliest;
        for (TermCost term : terms) {
            times = term.startTimes(times);
        }
        return times;
    }

    void beginMove() {
        changed.clear();
        moveWasEvaluated = false;
    }

    /** After the schedule has gone back. A move that never got its exact cost has left that as it was. */
    void undoMove() {
        refresh();
        if (moveWasEvaluated) {
            stale.addAll(changed);
        }
    }

    /** Clears the rounding out of the running sums. */
    void resum() {
        bound = 0;
        for (TermCost term : terms) {
            term.resum();
            bound += term.bound();
        }
    }
}
