package caresweep.solve.search.network;

import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.RouteBreak;
import java.util.List;
import java.util.stream.IntStream;

/** Between a {@link NetworkSolution} and an {@link IndexedPlan}. */
final class NetworkPlans {
    private final NetworkSolution solution;
    private final ProblemData problem;
    private final Schedule schedule;
    private final TemporalNetwork network;

    // The remembered plan: taking it is a few array copies.
    private final int[] next;
    private final int[] choice;
    private final long[] earliest;

    NetworkPlans(NetworkSolution solution) {
        this.solution = solution;
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        next = network.next.clone();
        choice = network.choice.clone();
        earliest = new long[problem.size];
    }

    void remember() {
        System.arraycopy(network.next, 0, next, 0, next.length);
        System.arraycopy(network.choice, problem.size, choice, problem.size, choice.length - problem.size);
        System.arraycopy(schedule.earliest, 0, earliest, 0, earliest.length);
    }

    IndexedPlan remembered() {
        return of(next, choice, earliest.clone());
    }

    IndexedPlan of(int[] successors, int[] choices, long[] start) {
        return new IndexedPlan(
                IntStream.range(0, network.routeCount)
                        .mapToObj(route -> route(route, successors, choices[network.start(route)], start))
                        .toList(),
                start);
    }

    /** One route as it stands, with its break at the earliest start times. */
    IndexedPlan.Route route(int index) {
        return route(index, network.next, network.choice[network.start(index)], schedule.earliest);
    }

    private IndexedPlan.Route route(int index, int[] successors, int breakPosition, long[] start) {
        int[] visits = IntStream.iterate(successors[network.start(index)], network::isVisit, node -> successors[node])
                .toArray();
        IndexedPlan.Route route = new IndexedPlan.Route(network.classOf[index], visits);
        if (breakPosition == TemporalNetwork.NONE) {
            return route;
        }
        boolean afterHost = Breaks.isAfterHost(breakPosition);
        int host = IntStream.range(0, visits.length)
                .filter(i -> visits[i] == Breaks.hostOf(breakPosition))
                .findFirst()
                .orElse(afterHost ? visits.length : -1);
        return new IndexedPlan.Route(
                route.caregiverClass, visits, RouteBreak.beside(host, afterHost, problem, route, start));
    }

    /**
     * Puts the routes on idle ones, with the windows, breaks and orders of dependencies that the start times show. False
     * if they do not fit. A break for which those times have no room stays missing.
     */
    boolean add(List<IndexedPlan.Route> routes, long[] start) {
        for (IndexedPlan.Route route : routes) {
            solution.costs.refresh();
            int index = solution.fleet.idle(route.caregiverClass);
            if (index == TemporalNetwork.NONE || !addVisits(index, route, start) || !addBreak(index, route, start)) {
                return false;
            }
        }
        return true;
    }

    private boolean addVisits(int index, IndexedPlan.Route route, long[] start) {
        int last = network.start(index);
        schedule.open(last);
        for (int visit : route.visits) {
            solution.preferOrderOf(start, visit);
            if (!problem.able[route.caregiverClass][visit]
                    || network.isPlaced(visit)
                    || !schedule.insert(visit, last, problem.windowFrom(visit, start[visit]))) {
                return false;
            }
            last = visit;
        }
        return schedule.close(last);
    }

    private boolean addBreak(int index, IndexedPlan.Route route, long[] start) {
        if (!schedule.breaks.isMissing(index)) {
            return true;
        }
        RouteBreak rest = route.rest == null ? RouteBreak.cheapest(problem, route, start) : route.rest;
        if (rest == null) {
            return true;
        }
        int host = rest.host() < 0
                ? network.start(index)
                : rest.host() == route.visits.length ? network.end(index) : route.visits[rest.host()];
        return schedule.breaks.bind(index, Breaks.position(host, rest.afterHost()));
    }
}
