package caresweep.solve.search.weighted;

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
    private final Weights weights;
    private final RouteSummaries summaries;
    private final Postponement postponement;
    private final boolean boundIsExact;
    private final boolean hasHardTerms;
    private double bound;
    private double beyondBound;

    Valuation(Routes routes, Weights weights, RouteSummaries summaries, Postponement postponement) {
        this.routes = routes;
        this.weights = weights;
        this.summaries = summaries;
        this.postponement = postponement;
        nodes = routes.nodes;
        boundIsExact = weights.maxWaiting == 0
                && !(weights.delayPays && !nodes.problem.dependencies.isEmpty())
                && !weights.isHard(CostTerm.TOTAL_WAITING);
        hasHardTerms = Feature.of(nodes.problem.instance).contains(Feature.HARD_TERMS);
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
            add(route);
            load += summaries.totals[route].load;
            travel += summaries.totals[route].travel;
        }
        meanLoad = load / Math.max(1, nodes.routes);
        double imbalance = weights.imbalance > 0 ? imbalance() : 0;
        if (hasHardTerms) {
            breaches += breach(CostTerm.TRAVEL, travel)
                    + breach(CostTerm.WORKING_TIME, load)
                    + breach(CostTerm.MAX_IDLE, (double) maxIdle)
                    + breach(CostTerm.IMBALANCE, imbalance);
        }
        bound += weights.travel * travel
                + weights.workingTime * load
                + weights.maxIdle * maxIdle
                + weights.maxLateness * maxLateness
                + weights.imbalance * imbalance;
        return bound;
    }

    private void add(int route) {
        RouteTotals own = summaries.totals[route];
        Caregiver caregiver = nodes.caregivers[route];
        maxIdle = Math.max(maxIdle, caregiver.idle(own.returns, own.work()));
        maxLateness = Math.max(maxLateness, own.maxLateness);
        bound += own.mismatch
                + weights.lateness * own.lateness
                + weights.waiting * own.waiting
                + weights.overtime * caregiver.overtime(own.returns);
        if (own.missesLunch) {
            bound += weights.missedLunch;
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
        return amount > 0 && weights.isHard(term) ? 1 : 0;
    }

    private double imbalance() {
        double units = 0;
        for (RouteTotals own : summaries.totals) {
            units += Math.ceil(Math.abs(own.load - meanLoad) / Millionths.ONE);
        }
        return units * Millionths.ONE;
    }

    /** Straight after {@link #bound}. */
    double exact() {
        if (boundIsExact) {
            return bound;
        }
        long[] starts = weights.delayPays ? postponement.starts() : routes.start;
        double cost = bound;
        long longest = 0;
        for (int route = 0; route < nodes.routes; route++) {
            long waiting = 0;
            for (int node = routes.next[nodes.start(route)]; node != nodes.end(route); node = routes.next[node]) {
                long wait = postponement.waitBefore(node, starts);
                waiting += wait;
                longest = Math.max(longest, wait);
            }
            cost += weights.waiting * (waiting - summaries.totals[route].waiting);
        }
        breaches += breach(CostTerm.TOTAL_WAITING, (double) longest) + breach(CostTerm.MAX_WAITING, (double) longest);
        beyondBound = cost + weights.maxWaiting * longest - bound;
        return bound + beyondBound;
    }

    /** As of the last {@link #exact}. */
    double beyondBound() {
        return beyondBound;
    }

    /** Straight after {@link #bound}: what the largest idle time costs more as a soft maximum of this width. */
    double softIdle(double width) {
        if (weights.maxIdle == 0 || width <= 0) {
            return 0;
        }
        double sum = 0;
        for (int route = 0; route < nodes.routes; route++) {
            RouteTotals own = summaries.totals[route];
            double below = (maxIdle - nodes.caregivers[route].idle(own.returns, own.work())) / width;
            sum += below < 8 ? StrictMath.exp(-below) : 0;
        }
        return weights.maxIdle * width * StrictMath.log(Math.max(1, sum));
    }
}
