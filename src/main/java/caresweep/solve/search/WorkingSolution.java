package caresweep.solve.search;

import caresweep.model.CostFunction;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.anneal.Rng;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** A schedule with its cost and its unserved visits: what a move changes, and then keeps or undoes. */
final class WorkingSolution {
    final ProblemData problem;
    final Schedule schedule;
    final TemporalNetwork network;
    final RouteMeasures measures;
    final Fleet fleet;
    final Surcharges surcharges;
    final CareCosts care;
    final RouteCosts costs;
    /** The original visits that the kept plan leaves out. */
    final IntSet unserved;

    WorkingSolution(ProblemData problem, CostFunction function) {
        this(problem, (schedule, measures) -> TermCost.of(function, schedule, measures));
    }

    WorkingSolution(ProblemData problem, BiFunction<Schedule, RouteMeasures, TermCost[]> terms) {
        this.problem = problem;
        schedule = new Schedule(problem);
        network = schedule.network;
        measures = new RouteMeasures(network);
        fleet = new Fleet(network);
        surcharges = new Surcharges(network, fleet);
        care = new CareCosts(schedule, measures);
        costs = new RouteCosts(terms.apply(schedule, measures), network, measures, fleet, surcharges);
        unserved = new IntSet(problem.size);
        Arrays.stream(problem.originals).forEach(unserved::add);
    }

    /** The exact cost of the routes. */
    double cost() {
        return costs.exact();
    }

    /** The cost with the rounding of running sums cleared out. */
    double freshCost() {
        cost();
        costs.resum();
        return cost();
    }

    /** Starts a move on a plan whose cost has been worked out. */
    void begin() {
        costs.beginMove();
        schedule.mark();
    }

    /** Keeps a move whose cost has been worked out, and that leaves these visits out. */
    void keep(IntSet leftOut) {
        schedule.keep();
        unserved.clear();
        unserved.addAll(leftOut);
    }

    void undo() {
        schedule.undo();
        costs.undoMove();
    }

    /** About the middle of a performed visit. */
    double midTime(int visit) {
        long latest = problem.softWindows ? schedule.earliest[visit] : schedule.latest(visit);
        return (schedule.earliest[visit] + latest + problem.duration[visit]) / 2.0;
    }

    /** The visit itself, or a random one of its parts if it has parts and is not performed whole. */
    int performedRow(int original, Rng rng) {
        return network.isPlaced(original) || !problem.hasParts(original)
                ? original
                : problem.firstPart(original) + rng.below(2);
    }

    /** Takes visits off their routes, to go back elsewhere with their dependencies in the same order. */
    void lift(IntSet visits) {
        for (int i = 0; i < visits.size(); i++) {
            preferOrderOf(schedule.earliest, visits.get(i));
            schedule.remove(visits.get(i));
        }
    }

    /** Inserts a visit if its caregiver is able and it fits; else nothing changes. */
    boolean tryInsert(int visit, int after) {
        schedule.mark();
        if (problem.able[network.classOf[network.routeOf[after]]][visit] && schedule.insert(visit, after)) {
            schedule.keep();
            return true;
        }
        schedule.undo();
        return false;
    }

    /** Draws anew in which order a visit would like to start with its partners, where they have the choice. */
    void varyOrders(int visit, Rng rng) {
        for (int dependency : problem.dependenciesOf[visit]) {
            if (schedule.rangeCount[dependency] == 2) {
                schedule.preferredRange[dependency] = rng.below(2);
            }
        }
    }

    /** Takes every visit off a route. */
    void clear(int routeIndex) {
        while (!network.isEmpty(routeIndex)) {
            schedule.remove(network.next[network.start(routeIndex)]);
        }
    }

    /**
     * Puts the routes on idle routes, with dependencies in the order that the start times show. False if they do not
     * fit.
     */
    boolean add(List<IndexedPlan.Route> routes, long[] start) {
        for (IndexedPlan.Route route : routes) {
            costs.refresh();
            int routeIndex = fleet.idle(route.caregiverClass);
            if (routeIndex == TemporalNetwork.NONE) {
                return false;
            }
            int last = network.start(routeIndex);
            schedule.open(last);
            for (int visit : route.visits) {
                preferOrderOf(start, visit);
                if (!problem.able[route.caregiverClass][visit]
                        || network.isPlaced(visit)
                        || !schedule.insert(visit, last)) {
                    return false;
                }
                last = visit;
            }
            if (!schedule.close(last)) {
                return false;
            }
        }
        return true;
    }

    private void preferOrderOf(long[] start, int visit) {
        for (int index : problem.dependenciesOf[visit]) {
            TemporalDependency dependency = problem.dependencies.get(index);
            schedule.preferredRange[index] =
                    Math.max(0, dependency.rangeOf(start[dependency.second()] - start[dependency.first()]));
        }
    }

    /** Replaces the plan by a plan. If the plan does not fit, the plan stays and the result is false. */
    boolean load(IndexedPlan plan) {
        cost();
        begin();
        for (int routeIndex = 0; routeIndex < network.routeCount; routeIndex++) {
            clear(routeIndex);
        }
        if (!schedule.settle() || !add(plan.routes, plan.start)) {
            undo();
            return false;
        }
        cost();
        schedule.keep();
        findUnserved();
        return true;
    }

    /** The same for a plan that must fit. */
    void require(IndexedPlan plan) {
        if (!load(plan)) {
            throw new IllegalStateException("the search cannot take up a plan that it was to continue from");
        }
    }

    void findUnserved() {
        unserved.clear();
        Arrays.stream(problem.originals)
                .filter(original -> !network.isServed(original))
                .forEach(unserved::add);
    }

    IndexedPlan.Route route(int routeIndex) {
        int[] visits = new int[measures.visitCount[routeIndex]];
        int node = network.start(routeIndex);
        for (int i = 0; i < visits.length; i++) {
            node = network.next[node];
            visits[i] = node;
        }
        return new IndexedPlan.Route(network.classOf[routeIndex], visits);
    }

    /** The plan, at the start times that give its cost. */
    IndexedPlan indexedPlan() {
        cost();
        List<IndexedPlan.Route> routes =
                IntStream.range(0, network.routeCount).mapToObj(this::route).toList();
        return new IndexedPlan(routes, startTimes());
    }

    long[] startTimes() {
        return Arrays.copyOf(costs.startTimes(schedule.earliest), problem.size);
    }
}
