package caresweep.solve.search;

import caresweep.model.Millionths;
import caresweep.model.Objective;
import java.util.Arrays;

/**
 * What each route costs on its own, and what an insertion would add. For travel and lateness the total is exact.
 * For wages it is a lower bound, which {@link WageEvaluator} makes exact. Costs are in millionths of the objective.
 */
final class RouteCosts {
    /** For each node, the time from its route's start without any waiting. */
    final long[] head;

    final int[] visitCount;

    /** The routes that have changed since whoever costs exactly last emptied this set. */
    final IntSet changed;

    final Fleet fleet;

    private final Schedule schedule;
    private final TemporalNetwork network;
    private final Objective objective;
    private final long[] earliest;
    private final long[] due;
    private final double[] wage;
    private final long[] travel;
    private final long[] worstLateness;
    private final double[] cost;
    private double sum;
    private long largestLateness;

    RouteCosts(Schedule schedule, Objective objective) {
        this.schedule = schedule;
        this.objective = objective;
        network = schedule.network;
        earliest = schedule.earliest;
        due = schedule.problem.due;
        head = new long[network.nodeCount];
        wage = Arrays.stream(network.classOf)
                .mapToDouble(caregiverClass ->
                        (double) schedule.problem.classes.get(caregiverClass).wage() / Millionths.ONE)
                .toArray();
        visitCount = new int[network.routeCount];
        travel = new long[network.routeCount];
        worstLateness = new long[network.routeCount];
        cost = new double[network.routeCount];
        changed = new IntSet(network.routeCount);
        fleet = new Fleet(network);
    }

    /** What the search sees of the routes: their {@link #cost()}, and the route penalties of the {@link Fleet}. */
    double total() {
        return cost() + fleet.routePenalties();
    }

    /** Reprices the routes that have changed, and gives the sum. */
    double cost() {
        for (int i = 0; i < network.reshaped.size(); i++) {
            measure(network.reshaped.get(i));
        }
        for (int i = 0; i < network.touched.size(); i++) {
            int route = network.touched.get(i);
            double now = evaluate(route);
            sum += now - cost[route];
            cost[route] = now;
            changed.add(route);
        }
        if (objective == Objective.LATENESS && network.touched.size() > 0) {
            largestLateness = 0;
            for (long lateness : worstLateness) {
                largestLateness = Math.max(largestLateness, lateness);
            }
        }
        network.reshaped.clear();
        network.touched.clear();
        return sum + largestLateness;
    }

    /** Adds the routes up afresh: with fractional wages, a running sum drifts. */
    void resum() {
        sum = Arrays.stream(cost).sum();
    }

    private void measure(int route) {
        long length = 0;
        long care = 0;
        int count = -1;
        for (int node = network.start(route); node != network.end(route); node = network.next[node]) {
            head[node] = length;
            length += network.gapAfter[node];
            care += network.duration[node];
            count++;
        }
        head[network.end(route)] = length;
        travel[route] = length - care;
        visitCount[route] = count;
        fleet.setUsed(route, count > 0);
    }

    private double evaluate(int route) {
        return switch (objective) {
            case TRAVEL -> travel[route];
            case COST ->
                wages(
                        route,
                        head[network.end(route)],
                        earliest[network.end(route)],
                        schedule.latest(network.start(route)));
            case LATENESS -> travel[route] + lateness(route);
        };
    }

    private double wages(int route, long length, long earliestEnd, long latestStart) {
        return wage[route] * Math.max(length, earliestEnd - latestStart);
    }

    private double lateness(int route) {
        double total = 0;
        long worst = 0;
        for (int node = network.next[network.start(route)]; network.isVisit(node); node = network.next[node]) {
            long late = Math.max(0, earliest[node] - due[node]);
            total += late;
            worst = Math.max(worst, late);
        }
        worstLateness[route] = worst;
        return total;
    }

    /**
     * What it adds to put visits after a node, as far as their own route shows.
     *
     * @param legs the travel from that node over the new visits to the next node
     * @param care the new visits' durations
     * @param arrival the earliest start that they leave the next node
     * @param departure the latest start that they leave the node before them
     * @param late their own lateness
     */
    double estimate(int after, long legs, long care, long arrival, long departure, long late) {
        int route = network.routeOf[after];
        return addedCost(after, legs, care, arrival, departure, late)
                + (visitCount[route] == 0 ? fleet.routePenalty(route) : 0);
    }

    private double addedCost(int after, long legs, long care, long arrival, long departure, long late) {
        long detour = legs - (network.gapAfter[after] - network.duration[after]);
        if (objective == Objective.TRAVEL) {
            return detour;
        }
        int before = network.next[after];
        if (objective == Objective.LATENESS) {
            return detour + addedLateness(before, arrival, late);
        }
        int route = network.routeOf[after];
        int end = network.end(route);
        long earliestEnd = Math.max(earliest[end], arrival + head[end] - head[before]);
        long latestStart = Math.min(schedule.latest(network.start(route)), departure - head[after]);
        return wages(route, head[end] + detour + care, earliestEnd, latestStart) - cost[route];
    }

    private double addedLateness(int first, long arrival, long late) {
        double added = late;
        long worst = Math.max(largestLateness, late);
        long start = arrival;
        for (int node = first; network.isVisit(node) && start > earliest[node]; node = network.next[node]) {
            if (start > due[node]) {
                added += start - Math.max(due[node], earliest[node]);
                worst = Math.max(worst, start - due[node]);
            }
            start += network.gapAfter[node];
        }
        return added + (worst - largestLateness);
    }
}
