package caresweep.solve.workday;

import caresweep.model.CostTerm;
import java.util.BitSet;

/**
 * The cost that a recreate steers by. It is a sum over routes: a term that looks at all of them, such as the largest
 * idle time, is charged to each route by how far it is from a mark that the last kept plan has set.
 */
final class Guide {
    /** For each hard rule that a route breaks. */
    double breach;

    private final Nodes nodes;
    private final Routes routes;
    private final Prices prices;
    private final Measures measures;
    private final double waitingWeight;
    private final double[] ofRoute;
    private final double[] ofTimes;
    private final boolean[] isUsed;
    private final boolean breaksAreHard;

    /** Breaches are counted apart, since their price would round the other costs away in a running sum. */
    private final BitSet inBreach = new BitSet();

    private int breaches;
    private double sum;
    private int used;

    private double idleMark;
    private double latenessMark;
    private double loadMark;

    Guide(Routes routes, Prices prices, Measures measures) {
        this.routes = routes;
        this.prices = prices;
        this.measures = measures;
        nodes = routes.nodes;
        waitingWeight = prices.waiting + prices.maxWaiting / 2;
        breaksAreHard = prices.isHard(CostTerm.MISSED_BREAKS);
        ofRoute = new double[nodes.routes];
        ofTimes = new double[nodes.routes];
        isUsed = new boolean[nodes.routes];
    }

    /** Measures the routes that have changed. */
    double total() {
        for (int i = 0; i < routes.changed.size(); i++) {
            int route = routes.changed.get(i);
            measures.measure(route);
            sum -= ofRoute[route];
            sum += price(route);
        }
        routes.changed.clear();
        return sum + breaches * breach;
    }

    /** A route that lacks a break which it must have, as of the last {@link #total}, from this one on; or none. */
    int nextInBreach(int route) {
        return breaches == 0 ? Nodes.NONE : inBreach.nextSetBit(route);
    }

    /** What an idle route would save by getting a visit before which its lunch can be taken. */
    double lunchGain(int route) {
        boolean lacksHost = routes.visitCount[route] == 0 && measures.figures[route].missesBreak;
        return !lacksHost ? 0 : breaksAreHard ? breach : prices.missedBreak;
    }

    /** The routes with a visit, as of the last {@link #total}. */
    int used() {
        return used;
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
        Figures own = measures.figures[route];
        boolean hasVisits = routes.visitCount[route] > 0;
        used += (hasVisits ? 1 : 0) - (isUsed[route] ? 1 : 0);
        isUsed[route] = hasVisits;
        ofTimes[route] =
                hasVisits || nodes.rostered ? ofTimes(route, own.travel, own.load, own.waiting, own.returns) : 0;
        if (breaksAreHard && own.missesBreak != inBreach.get(route)) {
            inBreach.flip(route);
            breaches += own.missesBreak ? 1 : -1;
        }
        ofRoute[route] = ofTimes[route]
                + own.mismatch
                + prices.lateness * own.lateness
                + prices.maxLateness * Math.max(0, own.maxLateness - latenessMark)
                + (own.missesBreak ? prices.missedBreak : 0);
        return ofRoute[route];
    }

    /** What a route would cost more with this much more travel and care, and with these times. */
    double change(int route, long detour, long care, long waiting, long returns) {
        Figures own = measures.figures[route];
        return ofTimes(route, own.travel + detour, own.load + detour + care, waiting, returns) - ofTimes[route];
    }

    /** No insertion of so much care adds less to a route, unless it is a short cut. */
    double leastFor(int route, long care) {
        Figures own = measures.figures[route];
        return (prices.workingTime + prices.wage[route]) * (own.load + care)
                + prices.wage[route] * own.paidRest
                + prices.travel * own.travel
                - ofTimes[route];
    }

    /** What each moment of a detour adds to that. */
    double travelRate(int route) {
        return prices.travel + prices.workingTime + prices.wage[route];
    }

    double ofLateness(long late) {
        return late <= 0 ? 0 : prices.lateness * late + prices.maxLateness * Math.max(0, late - latenessMark);
    }

    private double ofTimes(int route, long travel, long load, long waiting, long returns) {
        Figures own = measures.figures[route];
        Caregiver caregiver = nodes.caregivers[route];
        double idle = caregiver.idle(returns, load + own.rest) - idleMark;
        long paid = load + own.paidRest + waiting;
        return prices.travel * travel
                + prices.workingTime * load
                + prices.wage[route] * paid
                + waitingWeight * waiting
                + prices.overtime[route] * caregiver.overtime(returns, paid)
                + (idle > 0 ? prices.maxIdle * idle : 0)
                + prices.imbalance * Math.abs(load - loadMark);
    }
}
