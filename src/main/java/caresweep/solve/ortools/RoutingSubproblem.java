package caresweep.solve.ortools;

import caresweep.solve.Budget;
import caresweep.solve.Draft;
import caresweep.solve.Problem;
import caresweep.solve.Subproblem;
import caresweep.solve.Tie;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.ortools.util.OptionalBoolean;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The routing subproblem: split decisions and starting orders stay, ties to the outside become windows, and OR-Tools
 * descends from the given routes. No clock decides anything before the budget ends, so calls are repeatable.
 */
public final class RoutingSubproblem implements Subproblem {
    private static final int MOST_STEPS = 30;

    /** Now and then OR-Tools tries start times one by one, without end. A count stops that where a clock may not. */
    private static final int MOST_FAILURES = 5_000;

    private final Problem problem;
    private final Ticks ticks;
    private final RoutingSearchParameters parameters;

    public RoutingSubproblem(Problem problem) {
        Natives.load();
        this.problem = problem;
        ticks = new Ticks(problem);
        RoutingSearchParameters.Builder builder = main.defaultRoutingSearchParameters().toBuilder()
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GREEDY_DESCENT)
                .setSolutionLimit(MOST_STEPS);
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
    public Optional<List<Draft.Tour>> improve(Draft plan, List<Draft.Tour> tours, Budget budget) {
        int[] crews = tours.stream().mapToInt(tour -> tour.crew).toArray();
        int[] visits =
                tours.stream().flatMapToInt(tour -> Arrays.stream(tour.visits)).toArray();
        boolean[] performed = plan.performed();
        try (RoutingProgram program = new RoutingProgram(problem, ticks, crews, visits)) {
            for (int visit : visits) {
                if (!add(visit, program, plan.start, performed)) {
                    return Optional.empty();
                }
            }
            program.model.addSearchMonitor(program.model.solver().makeFailuresLimit(MOST_FAILURES));
            program.model.closeModelWithParameters(parameters);
            Assignment start = program.read(tours, budget);
            if (start == null) {
                return Optional.empty();
            }
            Assignment solution = program.solve(start, parameters, budget);
            return Optional.of(solution == null ? tours : program.draft(solution).tours);
        }
    }

    private boolean add(int visit, RoutingProgram program, long[] start, boolean[] performed) {
        long from = problem.opens[visit];
        long to = problem.closes[visit];
        for (int index : problem.tiesOf[visit]) {
            Tie tie = problem.ties.get(index);
            int other = tie.other(visit);
            if (!performed[other]) {
                continue;
            }
            Tie.Range range = tie.ranges().get(tie.rangeOf(start[tie.second()] - start[tie.first()]));
            if (!program.has(other)) {
                from = Math.max(from, start[other] + (visit == tie.second() ? range.min() : -range.max()));
                to = Math.min(to, start[other] + (visit == tie.second() ? range.max() : -range.min()));
            } else if (visit == tie.first()) {
                program.addTie(tie, range);
            }
        }
        return program.addVisit(visit, from, to);
    }
}
