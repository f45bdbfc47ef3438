package caresweep.solve.search;

import caresweep.solve.anneal.IntSet;
import java.util.Arrays;

/**
 * Wage x paid time. A route on its own is paid from its latest start to its earliest end, or for its length if that is
 * more. That is only a bound, since dependencies couple the routes' start times; {@link WageEvaluator} makes it exact.
 */
final class WageCost extends TermCost {
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final long[] head;
    private final long[] earliest;
    private final double weight;
    private final double[] rate;
    private final WageEvaluator evaluator;
    private double bill;

    WageCost(Schedule schedule, RouteMeasures measures, double weight) {
        super(schedule.network);
        this.schedule = schedule;
        this.weight = weight;
        network = schedule.network;
        head = measures.head;
        earliest = schedule.earliest;
        rate = Arrays.stream(network.classOf)
                .mapToDouble(caregiverClass ->
                        weight * schedule.problem.classes.get(caregiverClass).wageRate())
                .toArray();
        evaluator = new WageEvaluator(schedule);
    }

    @Override
    double routeCost(int route) {
        int end = network.end(route);
        return wages(route, head[end], earliest[end], schedule.latest(network.start(route)));
    }

    private double wages(int route, long length, long earliestEnd, long latestStart) {
        return rate[route] * Math.max(length, earliestEnd - latestStart);
    }

    @Override
    double insertionCost(int after, long detour, long care, long arrival, long departure, long late) {
        int route = network.routeOf[after];
        int end = network.end(route);
        long earliestEnd = Math.max(earliest[end], arrival + head[end] - head[network.next[after]]);
        long latestStart = Math.min(schedule.latest(network.start(route)), departure - head[after]);
        return wages(route, head[end] + detour + care, earliestEnd, latestStart) - lastCost(route);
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
