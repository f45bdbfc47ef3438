package caresweep.solve.ortools;

import caresweep.model.Window;
import caresweep.solve.Budget;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.IntegerScaling;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Subproblem;
import caresweep.solve.data.TemporalDependency;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.ortools.util.OptionalBoolean;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The routing subproblem: split decisions, chosen windows and starting orders stay, dependencies to the outside become windows, and
 * OR-Tools descends from the given routes. No clock decides anything before the budget ends, so calls are repeatable.
 */
public final class RoutingSubproblem implements Subproblem {

    /** Now and then OR-Tools tries start times one by one, without end. A count stops that where a clock may not. */
    private static final int MAX_FAILURES = 5_000;

    private final ProblemData problem;
    private final IntegerScaling scaling;
    private final RoutingSearchParameters parameters;

    public RoutingSubproblem(ProblemData problem, SearchParameters tuning) {
        Natives.load();
        this.problem = problem;
        scaling = new IntegerScaling(problem);
        RoutingSearchParameters.Builder builder = main.defaultRoutingSearchParameters().toBuilder()
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GREEDY_DESCENT)
                .setSolutionLimit(tuning.count(Parameter.SUBPROBLEM_STEPS));
        builder.getLnsTimeLimitBuilder().setSeconds(3600);
        // The exchanges of whole segments that ruin and recreate rarely finds; its own insertions are faster in Java.
        builder.getLocalSearchOperatorsBuilder()
                .setUseCrossExchange(OptionalBoolean.BOOL_TRUE)
                .setUseRelocateNeighbors(OptionalBoolean.BOOL_TRUE)
                .setUseGlobalCheapestInsertionPathLns(OptionalBoolean.BOOL_FALSE)
                .setUseLocalCheapestInsertionPathLns(OptionalBoolean.BOOL_FALSE)
                .setUseRelocatePathGlobalCheapestInsertionInsertUnperformed(OptionalBoolean.BOOL_FALSE);
        parameters = builder.build();
    }

    @Override
    public Optional<List<IndexedPlan.Route>> improve(IndexedPlan plan, List<IndexedPlan.Route> routes, Budget budget) {
        int[] classes = routes.stream().mapToInt(route -> route.caregiverClass).toArray();
        int[] visits = routes.stream()
                .flatMapToInt(route -> Arrays.stream(route.visits))
                .toArray();
        boolean[] performed = plan.performed();
        try (RoutingProgram program = new RoutingProgram(problem, scaling, classes, visits)) {
            for (int visit : visits) {
                if (!add(visit, program, plan.start, performed)) {
                    return Optional.empty();
                }
            }
            program.model.addSearchMonitor(program.model.solver().makeFailuresLimit(MAX_FAILURES));
            program.model.closeModelWithParameters(parameters);
            Assignment start = program.read(routes, budget);
            if (start == null) {
                return Optional.empty();
            }
            Assignment solution = program.solve(start, parameters, budget);
            return Optional.of(solution == null ? routes : program.indexedPlan(solution).routes);
        }
    }

    private boolean add(int visit, RoutingProgram program, long[] start, boolean[] performed) {
        Window window = problem.windows[visit][problem.windowFrom(visit, start[visit])];
        long from = window.opens();
        long to = window.closes();
        for (int index : problem.dependenciesOf[visit]) {
            TemporalDependency dependency = problem.dependencies.get(index);
            int other = dependency.other(visit);
            if (!performed[other]) {
                continue;
            }
            TemporalDependency.Range range =
                    dependency.ranges().get(dependency.rangeOf(start[dependency.second()] - start[dependency.first()]));
            if (!program.has(other)) {
                from = Math.max(from, start[other] + (visit == dependency.second() ? range.min() : -range.max()));
                to = Math.min(to, start[other] + (visit == dependency.second() ? range.max() : -range.min()));
            } else if (visit == dependency.first()) {
                program.addDependency(dependency, range);
            }
        }
        return program.addVisit(visit, from, to);
    }
}
