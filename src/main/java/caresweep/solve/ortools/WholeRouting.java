package caresweep.solve.ortools;

import caresweep.solve.Budget;
import caresweep.solve.Draft;
import caresweep.solve.Problem;
import caresweep.solve.Tie;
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
import java.util.stream.IntStream;

/** The baseline: OR-Tools routing with guided local search on the whole problem, split decisions included. */
public final class WholeRouting {
    /** OR-Tools sets up its search without looking at the clock, in a time that grows with rows x rows x caregivers. */
    private static final double SIZE_PER_SECOND = 4e6;

    private final Problem problem;
    private final Ticks ticks;
    private final int[] crews;
    private final int[] visits;

    public WholeRouting(Problem problem) {
        Natives.load();
        this.problem = problem;
        ticks = new Ticks(problem);
        crews = IntStream.range(0, problem.crews.size())
                .flatMap(crew ->
                        IntStream.range(0, problem.crews.get(crew).size()).map(member -> crew))
                .toArray();
        visits = IntStream.range(1, problem.home)
                .filter(visit -> problem.possible[visit])
                .toArray();
    }

    /** Whether OR-Tools can be expected to return within the budget. */
    public boolean fits(Budget budget) {
        return (double) visits.length * visits.length * crews.length
                <= SIZE_PER_SECOND * Math.max(0.5, budget.remaining());
    }

    /** The best plan found, which may leave visits or parts out. */
    public Optional<Draft> solve(Optional<Draft> start, Budget budget) {
        try (RoutingProgram program = new RoutingProgram(problem, ticks, crews, visits)) {
            for (int visit : visits) {
                if (!program.addVisit(visit, problem.opens[visit], problem.closes[visit])) {
                    return Optional.empty();
                }
            }
            Arrays.stream(problem.originals).forEach(original -> addCover(program, original));
            problem.ties.stream()
                    .filter(tie -> program.has(tie.first()) && program.has(tie.second()))
                    .forEach(tie -> addTie(program, tie));
            program.model.closeModelWithParameters(parameters(budget));
            Assignment first = start.map(draft -> program.read(byCaregiver(draft), budget.share(0.5)))
                    .orElse(null);
            return Optional.ofNullable(program.solve(first, parameters(budget), budget))
                    .map(program::draft);
        }
    }

    /** Leaving a visit out is allowed at a prohibitive price, or the search would often find no first plan. */
    private void addCover(RoutingProgram program, int original) {
        boolean split = problem.hasParts(original) && problem.possible[original + 1];
        for (int part = 1; part <= (split ? 2 : 1); part++) {
            long[] ways = IntStream.of(original, split ? original + part : original)
                    .distinct()
                    .filter(program::has)
                    .mapToLong(program::index)
                    .toArray();
            program.model.addDisjunction(ways, program.prohibitive());
        }
    }

    private static void addTie(RoutingProgram program, Tie tie) {
        List<Tie.Range> ranges = tie.ranges().stream()
                .sorted(Comparator.comparingLong(Tie.Range::min))
                .toList();
        if (ranges.isEmpty()) {
            program.forbidIfBothPerformed(tie, program.model.solver().makeIntConst(1));
            return;
        }
        program.addTie(
                tie,
                new Tie.Range(ranges.get(0).min(), ranges.get(ranges.size() - 1).max()));
        if (ranges.size() == 2) {
            program.addHole(tie, ranges.get(0).max(), ranges.get(1).min());
        }
    }

    private List<Draft.Tour> byCaregiver(Draft draft) {
        List<Draft.Tour> left = new ArrayList<>(draft.tours);
        List<Draft.Tour> tours = new ArrayList<>();
        for (int crew : crews) {
            Draft.Tour tour =
                    left.stream().filter(t -> t.crew == crew).findFirst().orElse(new Draft.Tour(crew, new int[0]));
            left.remove(tour);
            tours.add(tour);
        }
        return tours;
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
