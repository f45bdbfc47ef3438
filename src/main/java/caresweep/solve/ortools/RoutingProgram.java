package caresweep.solve.ortools;

import caresweep.model.BreakRule;
import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.IntegerScaling;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.IntExpr;
import com.google.ortools.constraintsolver.IntervalVar;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Some visits and caregivers as an OR-Tools routing model. The first nodes are the places where routes start or end, and the visits follow. Nothing that it is given may be an empty range: OR-Tools would abort the process.
 */
final class RoutingProgram implements AutoCloseable {

    /** Routing may round wages, since the search evaluates whatever comes back. This keeps its sums in range. */
    private static final double MAX_COST = 0x1p46;

    final RoutingModel model;

    private final ProblemData problem;
    private final IntegerScaling scaling;
    private final RoutingIndexManager manager;
    private final RoutingDimension time;
    private final int[] classes;
    /** By node. */
    private final int[] rows;

    private final int firstVisit;
    private final Map<Integer, Integer> nodeOf = new HashMap<>();
    private final double shrink;
    /** OR-Tools routing has no cost for the largest lateness, so it steers by the total alone. */
    private final long latenessRate;

    RoutingProgram(ProblemData problem, IntegerScaling scaling, int[] classes, int[] visits) {
        this.problem = problem;
        this.scaling = scaling;
        this.classes = classes;
        shrink = Math.max(1, scaling.maxCost() / MAX_COST);
        latenessRate = coefficient(scaling.rate(CostTerm.TOTAL_LATENESS));
        int[] depots = IntStream.concat(places(CaregiverClass::from), places(CaregiverClass::to))
                .distinct()
                .toArray();
        firstVisit = depots.length;
        rows = IntStream.concat(Arrays.stream(depots), Arrays.stream(visits)).toArray();
        IntStream.range(0, rows.length).forEach(node -> nodeOf.put(rows[node], node));
        manager = new RoutingIndexManager(
                rows.length,
                classes.length,
                places(CaregiverClass::from).map(this::node).toArray(),
                places(CaregiverClass::to).map(this::node).toArray());
        model = new RoutingModel(manager);
        model.addDimension(
                model.registerTransitMatrix(matrix(true, 1)), scaling.horizon, scaling.horizon, false, "time");
        time = model.getMutableDimension("time");
        if (problem.costFunction.has(CostTerm.UNPREFERRED)) {
            IntStream.range(0, classes.length).forEach(this::addPrices);
        } else if (problem.costFunction.has(CostTerm.TRAVEL)) {
            model.setArcCostEvaluatorOfAllVehicles(
                    model.registerTransitMatrix(matrix(false, coefficient(scaling.rate(CostTerm.TRAVEL)))));
        }
        IntStream.range(0, classes.length).forEach(this::addCaregiver);
    }

    private IntStream places(ToIntFunction<CaregiverClass> place) {
        return Arrays.stream(classes).mapToObj(problem.classes::get).mapToInt(place);
    }

    private int node(int row) {
        return Objects.requireNonNull(nodeOf.get(row));
    }

    private long coefficient(double rate) {
        return (long) Math.ceil(rate / shrink);
    }

    /** A caregiver who stays home travels nowhere. */
    private long[][] matrix(boolean withCare, long rate) {
        long[][] matrix = new long[rows.length][rows.length];
        for (int from = 0; from < rows.length; from++) {
            for (int to = from < firstVisit ? firstVisit : 0; to < rows.length; to++) {
                matrix[from][to] =
                        rate * scaling.capped((withCare ? careAt(from) : 0) + problem.travel[rows[from]][rows[to]]);
            }
        }
        return matrix;
    }

    private void addCaregiver(int vehicle) {
        CaregiverClass caregiverClass = problem.classes.get(classes[vehicle]);
        long returns = Math.min(scaling.horizon, scaling.of(caregiverClass.returns()));
        time.cumulVar(model.start(vehicle)).setRange(scaling.of(caregiverClass.leaves()), returns);
        time.cumulVar(model.end(vehicle)).setRange(scaling.of(caregiverClass.leaves()), returns);
        if (problem.costFunction.has(CostTerm.WAGES)) {
            time.setSpanCostCoefficientForVehicle(coefficient(scaling.wageRate(caregiverClass)), vehicle);
            if (caregiverClass.overtime() != null) {
                time.setCumulVarSoftUpperBound(
                        model.end(vehicle),
                        scaling.capped(caregiverClass.overtimeFrom()),
                        coefficient(scaling.premiumRate(caregiverClass)));
            }
        }
        BreakRule rule = caregiverClass.breakRule();
        if (rule != null) {
            addBreak(vehicle, rule);
        }
    }

    /** OR-Tools lets a break fall anywhere between two visits, on the road too, and before or after the route. */
    private void addBreak(int vehicle, BreakRule rule) {
        IntervalVar rest = model.solver()
                .makeFixedDurationIntervalVar(
                        scaling.capped(rule.earliest()),
                        scaling.capped(rule.latest()),
                        scaling.of(rule.duration()),
                        false,
                        "");
        long[] care = LongStream.range(0, model.size())
                .map(index -> careAt(manager.indexToNode(index)))
                .map(scaling::capped)
                .toArray();
        time.setBreakIntervalsOfVehicle(new IntervalVar[] {rest}, vehicle, care);
    }

    private long careAt(int node) {
        return node < firstVisit ? 0 : problem.duration[rows[node]];
    }

    /** Each leg costs the travel, and the price of a preference of the visit that it leads to. */
    private void addPrices(int vehicle) {
        long[][] costs = matrix(false, coefficient(scaling.rate(CostTerm.TRAVEL)));
        for (int to = firstVisit; to < rows.length; to++) {
            boolean able = problem.able[classes[vehicle]][rows[to]];
            long price = able ? coefficient(scaling.price(problem.prices.ofAssigning(rows[to], classes[vehicle]))) : 0;
            for (long[] from : costs) {
                from[to] += price;
            }
        }
        model.setArcCostEvaluatorOfVehicle(model.registerTransitMatrix(costs), vehicle);
    }

    boolean has(int visit) {
        return nodeOf.containsKey(visit);
    }

    long index(int visit) {
        return manager.nodeToIndex(node(visit));
    }

    /** More than any plan costs. */
    long prohibitive() {
        return (long) (scaling.maxCost() / shrink) + scaling.horizon * classes.length;
    }

    /** Sets a visit's window and qualifications; false, with nothing set, if the window is empty. */
    boolean addVisit(int visit, long from, long to) {
        long last = Math.min(scaling.horizon, scaling.of(to));
        if (scaling.of(from) > last) {
            return false;
        }
        time.cumulVar(index(visit)).setRange(scaling.of(from), last);
        if (problem.softWindows) {
            time.setCumulVarSoftUpperBound(index(visit), scaling.capped(problem.due[visit]), latenessRate);
        }
        for (int vehicle = 0; vehicle < classes.length; vehicle++) {
            if (!problem.able[classes[vehicle]][visit]) {
                model.vehicleVar(index(visit)).removeValue(vehicle);
            }
        }
        return true;
    }

    /** Precedences, unlike raw constraints, are seen by the routing search's filters. */
    void addDependency(TemporalDependency dependency, TemporalDependency.Range range) {
        long first = index(dependency.first());
        long second = index(dependency.second());
        if (range.min() > problem.opens[dependency.second()] - problem.closes[dependency.first()]) {
            time.addNodePrecedence(first, second, scaling.capped(range.min()));
        }
        if (range.max() < problem.closes[dependency.second()] - problem.opens[dependency.first()]) {
            time.addNodePrecedence(second, first, scaling.capped(-range.max()));
        }
        if (dependency.apart()) {
            forbidIfBothPerformed(
                    dependency, model.solver().makeIsEqualVar(model.vehicleVar(first), model.vehicleVar(second)));
        }
    }

    /** Keeps the difference of a dependency's starts out of the hole between its two ranges. */
    void addHole(TemporalDependency dependency, long after, long before) {
        Solver solver = model.solver();
        IntExpr difference = solver.makeDifference(
                time.cumulVar(index(dependency.second())), time.cumulVar(index(dependency.first())));
        forbidIfBothPerformed(
                dependency, solver.makeIsBetweenVar(difference, scaling.capped(after) + 1, scaling.capped(before) - 1));
    }

    void forbidIfBothPerformed(TemporalDependency dependency, IntExpr condition) {
        Solver solver = model.solver();
        IntExpr both =
                solver.makeSum(model.activeVar(index(dependency.first())), model.activeVar(index(dependency.second())));
        solver.addConstraint(solver.makeLessOrEqual(solver.makeSum(both, condition), 2));
    }

    /**
     * The routes, one for each caregiver in order, as a start; null if they break a constraint. Close the model first.
     */
    @Nullable
    Assignment read(List<IndexedPlan.Route> routes, Budget budget) {
        long[][] indices = routes.stream()
                .map(route -> Arrays.stream(route.visits).mapToLong(this::index).toArray())
                .toArray(long[][]::new);
        return Watchdog.guard(budget, model::CancelSearch, () -> model.readAssignmentFromRoutes(indices, true));
    }

    @Nullable
    Assignment solve(@Nullable Assignment start, RoutingSearchParameters parameters, Budget budget) {
        return Watchdog.guard(
                budget,
                model::CancelSearch,
                () -> start == null
                        ? model.solveWithParameters(parameters)
                        : model.solveFromAssignmentWithParameters(start, parameters));
    }

    IndexedPlan indexedPlan(Assignment solution) {
        List<IndexedPlan.Route> routes = new ArrayList<>();
        long[] start = new long[problem.size];
        for (int vehicle = 0; vehicle < classes.length; vehicle++) {
            long first = model.next(solution, model.start(vehicle));
            int[] visits = LongStream.iterate(first, index -> !model.isEnd(index), index -> model.next(solution, index))
                    .mapToInt(index -> rows[manager.indexToNode(index)])
                    .toArray();
            for (int visit : visits) {
                start[visit] = scaling.time(solution.min(time.cumulVar(index(visit))));
            }
            routes.add(new IndexedPlan.Route(classes[vehicle], visits));
        }
        return new IndexedPlan(routes, start);
    }

    /** Only this frees the native memory. */
    @Override
    public void close() {
        model.delete();
        manager.delete();
    }
}
