package caresweep.solve.search.network;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.solve.search.move.IntSet;

/** The total and the largest lateness, with every visit at its earliest start. */
final class LatenessCost extends TermCost {
    private final TemporalNetwork network;
    private final long[] earliest;
    private final long[] due;
    private final double totalWeight;
    private final double maxWeight;
    private final long[] maxOfRoute;
    private long max;

    LatenessCost(Schedule schedule, CostFunction function) {
        super(schedule.network);
        network = schedule.network;
        earliest = schedule.earliest;
        due = schedule.problem.due;
        totalWeight = function.weight(CostTerm.TOTAL_LATENESS).doubleValue();
        maxWeight = function.weight(CostTerm.MAX_LATENESS).doubleValue();
        maxOfRoute = new long[network.routeCount];
    }

    @Override
    double routeCost(int route) {
        double total = 0;
        long worst = 0;
        for (int node = network.next[network.start(route)]; network.isVisit(node); node = network.next[node]) {
            long late = Math.max(0, earliest[node] - due[node]);
            total += late;
            worst = Math.max(worst, late);
        }
        maxOfRoute[route] = worst;
        return totalWeight * total;
    }

    @Override
    double insertionCost(int after, long detour, long care, long arrival, long departure, long late) {
        double added = late;
        long worst = Math.max(max, late);
        long start = arrival;
        for (int node = network.next[after];
                network.isVisit(node) && start > earliest[node];
                node = network.next[node]) {
            if (start > due[node]) {
                added += start - Math.max(due[node], earliest[node]);
                worst = Math.max(worst, start - due[node]);
            }
            start += network.gapAfter[node];
        }
        return totalWeight * added + maxWeight * (worst - max);
    }

    @Override
    boolean dependsOnStartTimes() {
        return true;
    }

    @Override
    void update(IntSet routes) {
        super.update(routes);
        long worst = 0;
        for (long lateness : maxOfRoute) {
            worst = Math.max(worst, lateness);
        }
        max = worst;
    }

    @Override
    double bound() {
        return super.bound() + maxWeight * max;
    }
}
