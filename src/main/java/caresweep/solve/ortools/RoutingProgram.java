package caresweep.solve.ortools;

import caresweep.model.Objective;
import caresweep.solve.Budget;
import caresweep.solve.Crew;
import caresweep.solve.Draft;
import caresweep.solve.Problem;
import caresweep.solve.Tie;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.IntExpr;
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
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Some visits and caregivers as an OR-Tools routing model. Node 0 is the first row, node 1 the last, and the visits
 * follow. Nothing that it is given may be an empty range: OR-Tools would abort the process.
 */
final class RoutingProgram implements AutoCloseable {
    private static final int FIRST_VISIT = 2;

    /** Routing may round wages, since the search prices whatever comes back. This keeps its sums in range. */
    private static final double LARGEST_PRICE = 0x1p46;

    final RoutingModel model;

    private final Problem problem;
    private final Ticks ticks;
    private final RoutingIndexManager manager;
    private final RoutingDimension time;
    private final int[] crews;
    private final int[] rows;
    private final Map<Integer, Integer> nodeOf = new HashMap<>();
    private final double shrink;

    RoutingProgram(Problem problem, Ticks ticks, int[] crews, int[] visits) {
        this.problem = problem;
        this.ticks = ticks;
        this.crews = crews;
        shrink = Math.max(1, ticks.mostPrice() / LARGEST_PRICE);
        rows = IntStream.concat(IntStream.of(0, problem.home), Arrays.stream(visits))
                .toArray();
        IntStream.range(FIRST_VISIT, rows.length).forEach(node -> nodeOf.put(rows[node], node));
        int[] ends = Arrays.stream(crews).map(crew -> 1).toArray();
        manager = new RoutingIndexManager(rows.length, crews.length, new int[crews.length], ends);
        model = new RoutingModel(manager);
        model.addDimension(model.registerTransitMatrix(matrix(true)), ticks.horizon, ticks.horizon, false, "time");
        time = model.getMutableDimension("time");
        if (problem.objective != Objective.COST) {
            model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(matrix(false)));
        }
        IntStream.range(0, crews.length).forEach(this::addCaregiver);
    }

    private long[][] matrix(boolean withCare) {
        long[][] matrix = new long[rows.length][rows.length];
        for (int from = 0; from < rows.length; from++) {
            for (int to = 0; to < rows.length; to++) {
                matrix[from][to] = ticks.capped(
                        withCare ? problem.gap(rows[from], rows[to]) : problem.travel[rows[from]][rows[to]]);
            }
        }
        matrix[0][1] = 0;
        return matrix;
    }

    private void addCaregiver(int vehicle) {
        Crew crew = problem.crews.get(crews[vehicle]);
        long returns = Math.min(ticks.horizon, ticks.of(crew.returns()));
        time.cumulVar(model.start(vehicle)).setRange(ticks.of(crew.leaves()), returns);
        time.cumulVar(model.end(vehicle)).setRange(ticks.of(crew.leaves()), returns);
        if (problem.objective == Objective.COST) {
            time.setSpanCostCoefficientForVehicle((long) Math.ceil(ticks.rate(crew) / shrink), vehicle);
        }
    }

    boolean has(int visit) {
        return nodeOf.containsKey(visit);
    }

    long index(int visit) {
        return manager.nodeToIndex(Objects.requireNonNull(nodeOf.get(visit)));
    }

    /** More than any plan costs. */
    long prohibitive() {
        return (long) (ticks.mostPrice() / shrink) + ticks.horizon * crews.length;
    }

    /** Sets a visit's window and qualifications; false, with nothing set, if the window is empty. */
    boolean addVisit(int visit, long from, long to) {
        long last = Math.min(ticks.horizon, ticks.of(to));
        if (ticks.of(from) > last) {
            return false;
        }
        time.cumulVar(index(visit)).setRange(ticks.of(from), last);
        if (problem.objective == Objective.LATENESS) {
            time.setCumulVarSoftUpperBound(index(visit), ticks.capped(problem.due[visit]), 1);
        }
        for (int vehicle = 0; vehicle < crews.length; vehicle++) {
            if (!problem.able[crews[vehicle]][visit]) {
                model.vehicleVar(index(visit)).removeValue(vehicle);
            }
        }
        return true;
    }

    /** Precedences, unlike raw constraints, are seen by the routing search's filters. */
    void addTie(Tie tie, Tie.Range range) {
        long first = index(tie.first());
        long second = index(tie.second());
        if (range.min() > problem.opens[tie.second()] - problem.closes[tie.first()]) {
            time.addNodePrecedence(first, second, ticks.capped(range.min()));
        }
        if (range.max() < problem.closes[tie.second()] - problem.opens[tie.first()]) {
            time.addNodePrecedence(second, first, ticks.capped(-range.max()));
        }
        if (tie.apart()) {
            forbidIfBothPerformed(
                    tie, model.solver().makeIsEqualVar(model.vehicleVar(first), model.vehicleVar(second)));
        }
    }

    /** Keeps the difference of a tie's starts out of the hole between its two ranges. */
    void addHole(Tie tie, long after, long before) {
        Solver solver = model.solver();
        IntExpr difference =
                solver.makeDifference(time.cumulVar(index(tie.second())), time.cumulVar(index(tie.first())));
        forbidIfBothPerformed(
                tie, solver.makeIsBetweenVar(difference, ticks.capped(after) + 1, ticks.capped(before) - 1));
    }

    void forbidIfBothPerformed(Tie tie, IntExpr condition) {
        Solver solver = model.solver();
        IntExpr both = solver.makeSum(model.activeVar(index(tie.first())), model.activeVar(index(tie.second())));
        solver.addConstraint(solver.makeLessOrEqual(solver.makeSum(both, condition), 2));
    }

    /** The tours, one for each caregiver in order, as a start; null if they break a constraint. Close the model first. */
    @Nullable
    Assignment read(List<Draft.Tour> tours, Budget budget) {
        long[][] routes = tours.stream()
                .map(tour -> Arrays.stream(tour.visits).mapToLong(this::index).toArray())
                .toArray(long[][]::new);
        return Watchdog.guard(budget, model::CancelSearch, () -> model.readAssignmentFromRoutes(routes, true));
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

    Draft draft(Assignment solution) {
        List<Draft.Tour> tours = new ArrayList<>();
        long[] start = new long[problem.size];
        for (int vehicle = 0; vehicle < crews.length; vehicle++) {
            long first = model.next(solution, model.start(vehicle));
            int[] visits = LongStream.iterate(first, index -> !model.isEnd(index), index -> model.next(solution, index))
                    .mapToInt(index -> rows[manager.indexToNode(index)])
                    .toArray();
            for (int visit : visits) {
                start[visit] = ticks.time(solution.min(time.cumulVar(index(visit))));
            }
            tours.add(new Draft.Tour(crews[vehicle], visits));
        }
        return new Draft(tours, start);
    }

    /** Only this frees the native memory. */
    @Override
    public void close() {
        model.delete();
        manager.delete();
    }
}
