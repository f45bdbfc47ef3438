package caresweep.solve.search.weighted;

import caresweep.model.CostTerm;
import caresweep.solve.search.move.Fleet;
import java.util.BitSet;

/**
 * The cost that a recreate steers by, in place of the exact one. It is a sum over routes: a term that looks at all of them, such as the largest
 * idle time, is charged to each route by how far it is from a mark that the last kept plan has set.
 */
final class SurrogateCost {
    /** For each hard rule that a route breaks. */
    double breach;

    private final Nodes nodes;
    private final Routes routes;
    private final Weights weights;
    private final RouteSummaries summaries;
    private final double waitingWeight;
    private final double[] ofRoute;
    private final double[] ofTimes;
    private final Fleet fleet;
    private final boolean lunchesAreHard;

    /** Breaches are counted apart, since their price would round the other costs away in a running sum. */
    private final BitSet inBreach = new BitSet();

    private int breaches;
    private double sum;

    private double idleMark;
    private double latenessMark;
    private double loadMark;

    SurrogateCost(Routes routes, Weights weights, RouteSummaries summaries, Fleet fleet) {
        this.fleet = fleet;
        this.routes = routes;
        this.weights = weights;
        this.summaries = summaries;
        nodes = routes.nodes;
        waitingWeight = weights.waiting + weights.maxWaiting / 2;
        lunchesAreHard = weights.isHard(CostTerm.MISSED_BREAKS);
        ofRoute = new double[nodes.routes];
        ofTimes = new double[nodes.routes];
    }

    /** RouteSummaries the routes that have changed. */
    double total() {
        for (int i = 0; i < routes.changed.size(); i++) {
            int route = routes.changed.get(i);
            summaries.measure(route);
            sum -= ofRoute[route];
            sum += price(route);
        }
        routes.changed.clear();
        return sum + breaches * breach;
    }

    /** What an idle route would save by getting a visit before which its lunch can be taken. */
    double lunchGain(int route) {
        boolean lacksHost = routes.visitCount[route] == 0 && summaries.totals[route].missesLunch;
        return !lacksHost ? 0 : lunchesAreHard ? breach : weights.missedLunch;
    }

    void setMarks(double idle, double lateness, double load) {
        idleMark = idle;
        latenessMark = lateness;
        loadMark = load;
        sum = 0;
        for (int route = 0; route < nodes.routes; route++) {
            sum += price(route);
        }
    }

    private double price(int route) {
        RouteTotals own = summaries.totals[route];
        fleet.setUsed(route, routes.visitCount[route] > 0);
        ofTimes[route] = ofTimes(route, own.travel, own.load, own.waiting, own.returns);
        if (lunchesAreHard && own.missesLunch != inBreach.get(route)) {
            inBreach.flip(route);
            breaches += own.missesLunch ? 1 : -1;
        }
        ofRoute[route] = ofTimes[route]
                + own.mismatch
                + weights.lateness * own.lateness
                + weights.maxLateness * Math.max(0, own.maxLateness - latenessMark)
                + (own.missesLunch ? weights.missedLunch : 0);
        return ofRoute[route];
    }

    /** What a route would cost more with this much more travel and care, and with these times. */
    double change(int route, long detour, long care, long waiting, long returns) {
        RouteTotals own = summaries.totals[route];
        return ofTimes(route, own.travel + detour, own.load + detour + care, waiting, returns) - ofTimes[route];
    }

    /** No insertion of so much care adds less to a route, unless it is a short cut. */
    double leastFor(int route, long care) {
        RouteTotals own = summaries.totals[route];
        return weights.workingTime * (own.load + care) + weights.travel * own.travel - ofTimes[route];
    }

    /** What each moment of a detour adds to that. */
    double travelRate() {
        return weights.travel + weights.workingTime;
    }

    double ofLateness(long late) {
        return late <= 0 ? 0 : weights.lateness * late + weights.maxLateness * Math.max(0, late - latenessMark);
    }

    private double ofTimes(int route, long travel, long load, long waiting, long returns) {
        RouteTotals own = summaries.totals[route];
        Caregiver caregiver = nodes.caregivers[route];
        double idle = caregiver.idle(returns, load + own.rest) - idleMark;

        return weights.travel * travel
                + weights.workingTime * load
                + waitingWeight * waiting
                + weights.overtime * caregiver.overtime(returns)
                + (idle > 0 ? weights.maxIdle * idle : 0)
                + weights.imbalance * Math.abs(load - loadMark);
    }
}
