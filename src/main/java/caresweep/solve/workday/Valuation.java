package caresweep.solve.workday;

import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;

/** The cost of the routes as the day defines it. The visits that are out are not in it. */
final class Valuation {
    /** The hard rules that the routes break, as of the last {@link #bound} and {@link #exact}. */
    int breaches;

    long maxIdle;
    long maxLateness;
    double meanLoad;

    private final Nodes nodes;
    private final Routes routes;
    private final Prices prices;
    private final Measures measures;
    private final Postponement postponement;
    private final boolean boundIsExact;
    private final boolean hasHardTerms;
    private double bound;
    private double beyondBound;

    Valuation(Routes routes, Prices prices, Measures measures, Postponement postponement) {
        this.routes = routes;
        this.prices = prices;
        this.measures = measures;
        this.postponement = postponement;
        nodes = routes.nodes;
        boundIsExact = prices.maxWaiting == 0
                && !(prices.delayPays && routes.order.length > 0)
                && !prices.isHard(CostTerm.TOTAL_WAITING);
        hasHardTerms = Feature.of(nodes.day).contains(Feature.HARD_TERMS);
    }

    /** It takes each route to leave as late as it likes. The routes must be measured. */
    double bound() {
        breaches = 0;
        maxIdle = 0;
        maxLateness = 0;
        bound = 0;
        double load = 0;
        double travel = 0;
        for (int route = 0; route < nodes.routes; route++) {
            if (nodes.rostered || routes.visitCount[route] > 0) {
                add(route);
                load += measures.figures[route].load;
                travel += measures.figures[route].travel;
            }
        }
        meanLoad = load / Math.max(1, nodes.routes);
        double imbalance = prices.imbalance > 0 ? imbalance() : 0;
        if (hasHardTerms) {
            breaches += breach(CostTerm.TRAVEL, travel)
                    + breach(CostTerm.WORKING_TIME, load)
                    + breach(CostTerm.MAX_IDLE, (double) maxIdle)
                    + breach(CostTerm.IMBALANCE, imbalance);
        }
        bound += prices.travel * travel
                + prices.workingTime * load
                + prices.maxIdle * maxIdle
                + prices.maxLateness * maxLateness
                + prices.imbalance * imbalance;
        return bound;
    }

    private void add(int route) {
        Figures own = measures.figures[route];
        Caregiver caregiver = nodes.caregivers[route];
        maxIdle = Math.max(maxIdle, caregiver.idle(own.returns, own.work()));
        maxLateness = Math.max(maxLateness, own.maxLateness);
        bound += own.mismatch
                + prices.lateness * own.lateness
                + prices.wage[route] * own.paid(own.waiting)
                + prices.waiting * own.waiting
                + prices.overtime[route] * caregiver.overtime(own.returns, own.paid(own.waiting));
        if (own.missesBreak) {
            bound += prices.missedBreak;
            breaches += breach(CostTerm.MISSED_BREAKS, 1);
        }
        // An empty route is given, and may be impossible.
        boolean cannotReturn =
                own.returns > caregiver.returns() || routes.leg[nodes.end(route)] >= TravelMatrix.NO_ROUTE;
        if (cannotReturn || routes.endsWithLunch(route)) {
            breaches++;
        }
    }

    private int breach(CostTerm term, double amount) {
        return amount > 0 && prices.isHard(term) ? 1 : 0;
    }

    private double imbalance() {
        double units = 0;
        for (Figures own : measures.figures) {
            units += Math.ceil(Math.abs(own.load - meanLoad) / Millionths.ONE);
        }
        return units * Millionths.ONE;
    }

    /** Straight after {@link #bound}. */
    double exact() {
        if (boundIsExact) {
            return bound;
        }
        long[] starts = prices.delayPays ? postponement.starts() : routes.start;
        double cost = bound;
        long longest = 0;
        for (int route = 0; route < nodes.routes; route++) {
            long waiting = 0;
            for (int node = routes.next[nodes.start(route)]; node != nodes.end(route); node = routes.next[node]) {
                long wait = postponement.waitBefore(node, starts);
                waiting += wait;
                longest = Math.max(longest, wait);
            }
            cost += ofWaiting(route, waiting);
        }
        breaches += breach(CostTerm.TOTAL_WAITING, (double) longest) + breach(CostTerm.MAX_WAITING, (double) longest);
        beyondBound = cost + prices.maxWaiting * longest - bound;
        return bound + beyondBound;
    }

    /** What a route costs beyond its bound, if it has to leave so early that it waits so long. */
    private double ofWaiting(int route, long waiting) {
        Figures own = measures.figures[route];
        Caregiver caregiver = nodes.caregivers[route];
        long overtime = caregiver.overtime(own.returns, own.paid(waiting))
                - caregiver.overtime(own.returns, own.paid(own.waiting));
        return (prices.wage[route] + prices.waiting) * (waiting - own.waiting) + prices.overtime[route] * overtime;
    }

    /** As of the last {@link #exact}. */
    double beyondBound() {
        return beyondBound;
    }
}
