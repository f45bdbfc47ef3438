package caresweep.solve.search.network;

import caresweep.solve.search.move.IntSet;

/**
 * Wage x paid time, and the premium for overtime. The {@link Wages} of each route on its own are only a bound, since
 * dependencies couple the routes' start times; {@link WageEvaluator} makes it exact.
 */
final class WageCost extends TermCost {
    final WageEvaluator evaluator;

    private final Schedule schedule;
    private final TemporalNetwork network;
    private final long[] head;
    private final long[] earliest;
    private final double weight;
    private final Wages wages;
    private double bill;

    WageCost(Schedule schedule, RouteLengths lengths, double weight) {
        super(schedule.network);
        this.schedule = schedule;
        this.weight = weight;
        network = schedule.network;
        head = lengths.head;
        earliest = schedule.earliest;
        wages = new Wages(schedule, weight);
        evaluator = new WageEvaluator(schedule, lengths);
    }

    @Override
    double routeCost(int route) {
        int end = network.end(route);
        return network.isEmpty(route)
                ? 0
                : wages.asItStands(route, head[end], earliest[end], schedule.latest(network.start(route)));
    }

    @Override
    double insertionCost(int after, long detour, long care, long arrival, long departure, long late) {
        int route = network.routeOf[after];
        int end = network.end(route);
        long earliestEnd = Math.max(earliest[end], arrival + head[end] - head[network.next[after]]);
        long latestStart = Math.min(schedule.latest(network.start(route)), departure - head[after]);
        return wages.asItStands(route, head[end] + detour + care, earliestEnd, latestStart) - lastCost(route);
    }

    @Override
    boolean dependsOnStartTimes() {
        return true;
    }

    @Override
    double exact(IntSet changed) {
        bill = weight * evaluator.total(changed);
        return bill;
    }

    @Override
    boolean isExact(double tolerance) {
        return Math.abs(weight * evaluator.paidAtStartTimes() - bill) <= tolerance;
    }

    @Override
    long[] startTimes(long[] earliest) {
        return evaluator.startTimes();
    }

    @Override
    void resum() {
        super.resum();
        evaluator.resum();
    }
}
