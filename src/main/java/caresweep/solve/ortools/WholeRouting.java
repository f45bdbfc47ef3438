package caresweep.solve.ortools;

import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.IntegerScaling;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.ortools.util.OptionalBoolean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The baseline: OR-Tools routing with guided local search on the whole problem, split decisions included. */
public final class WholeRouting {
    public static final Set<CostTerm> TERMS = IntegerScaling.TERMS;

    /** OR-Tools sets up its search without looking at the clock, in a time that grows with rows x rows x caregivers. */
    private static final double SIZE_PER_SECOND = 4e6;

    private final ProblemData problem;
    private final IntegerScaling scaling;
    private final int[] classes;
    private final int[] visits;

    public WholeRouting(ProblemData problem) {
        Natives.load();
        this.problem = problem;
        scaling = new IntegerScaling(problem);
        classes = problem.classOfEachCaregiver();
        visits = IntStream.range(1, problem.home)
                .filter(visit -> problem.possible[visit])
                .toArray();
    }

    /** Whether OR-Tools can be expected to return within the budget. */
    public boolean fits(Budget budget) {
        return (double) visits.length * visits.length * classes.length
                <= SIZE_PER_SECOND * Math.max(0.5, budget.remaining());
    }

    /** The best plan found, which may leave visits or parts out. */
    public Optional<IndexedPlan> solve(Optional<IndexedPlan> start, Budget budget) {
        try (RoutingProgram program = new RoutingProgram(problem, scaling, classes, visits)) {
            for (int visit : visits) {
                if (!program.addVisit(visit, problem.opens[visit], problem.closes[visit])) {
                    return Optional.empty();
                }
            }
            Arrays.stream(problem.originals).forEach(original -> addCover(program, original));
            problem.dependencies.stream()
                    .filter(dependency -> program.has(dependency.first()) && program.has(dependency.second()))
                    .forEach(dependency -> addDependency(program, dependency));
            program.model.closeModelWithParameters(parameters(budget));
            Assignment first = start.map(plan -> program.read(byCaregiver(plan), budget.share(0.5)))
                    .orElse(null);
            return Optional.ofNullable(program.solve(first, parameters(budget), budget))
                    .map(program::indexedPlan);
        }
    }

    /** Leaving a visit out is allowed at a prohibitive cost, or the search would often find no first plan. */
    private void addCover(RoutingProgram program, int original) {
        int[] covered = problem.canSplit(original)
                ? new int[] {problem.firstPart(original), problem.secondPart(original)}
                : new int[] {original};
        for (int row : covered) {
            long[] ways = IntStream.of(original, row)
                    .distinct()
                    .filter(program::has)
                    .mapToLong(program::index)
                    .toArray();
            program.model.addDisjunction(ways, program.prohibitive());
        }
    }

    private static void addDependency(RoutingProgram program, TemporalDependency dependency) {
        List<TemporalDependency.Range> ranges = dependency.ranges().stream()
                .sorted(Comparator.comparingLong(TemporalDependency.Range::min))
                .toList();
        if (ranges.isEmpty()) {
            program.forbidIfBothPerformed(dependency, program.model.solver().makeIntConst(1));
            return;
        }
        program.addDependency(
                dependency,
                new TemporalDependency.Range(
                        ranges.get(0).min(), ranges.get(ranges.size() - 1).max()));
        if (ranges.size() == 2) {
            program.addHole(dependency, ranges.get(0).max(), ranges.get(1).min());
        }
    }

    private List<IndexedPlan.Route> byCaregiver(IndexedPlan plan) {
        List<IndexedPlan.Route> left = new ArrayList<>(plan.routes);
        List<IndexedPlan.Route> routes = new ArrayList<>();
        for (int caregiverClass : classes) {
            IndexedPlan.Route route = left.stream()
                    .filter(t -> t.caregiverClass == caregiverClass)
                    .findFirst()
                    .orElse(new IndexedPlan.Route(caregiverClass, new int[0]));
            left.remove(route);
            routes.add(route);
        }
        return routes;
    }

    private static RoutingSearchParameters parameters(Budget budget) {
        RoutingSearchParameters.Builder builder = main.defaultRoutingSearchParameters().toBuilder()
                .setFirstSolutionStrategy(FirstSolutionStrategy.Value.LOCAL_CHEAPEST_INSERTION)
                .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH);
        long millis = Math.max(1, (long) (budget.remaining() * 1000));
        builder.getTimeLimitBuilder().setSeconds(millis / 1000).setNanos((int) (millis % 1000 * 1_000_000));
        // Switching between a whole and its parts changes several nodes at once, which only these moves can do.

        builder.getLocalSearchOperatorsBuilder()
                .setUseRelocateAndMakeActive(OptionalBoolean.BOOL_TRUE)
                .setUseExtendedSwapActive(OptionalBoolean.BOOL_TRUE)
                .setUseLocalCheapestInsertionCloseNodesLns(OptionalBoolean.BOOL_TRUE)
                .setUseGlobalCheapestInsertionCloseNodesLns(OptionalBoolean.BOOL_TRUE);
        return builder.build();
    }
}
