package caresweep.solve.ortools;

import caresweep.solve.Budget;
import caresweep.solve.data.RouteSelection;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Selects routes in two steps. The linear relaxation puts a price on each row. Unless its solution is whole already,
 * the columns that are cheapest at those prices then go to branch and bound.
 */
public final class SetPartitioning implements RouteSelection {
    private static final double LEAST_GAIN = 1e-4;

    // Counts, and not the clock, limit the effort, so that a run with an iteration budget repeats.
    private static final double BRANCHED_SHARE = 0.15;
    private static final int FEW_COLUMNS = 100;
    private static final int NODES = 100;

    @Override
    public Optional<List<Integer>> cheaper(Choice choice, Budget budget) {
        double target = choice.costOf(first(choice.current())) - LEAST_GAIN;
        return solve(choice, target, budget)
                .filter(chosen -> choice.isSolvedBy(chosen) && choice.costOf(chosen) <= target);
    }

    private static Optional<List<Integer>> solve(Choice choice, double target, Budget budget) {
        List<Integer> promising;
        try (PartitioningProgram relaxed =
                PartitioningProgram.relaxed(choice, first(choice.columns().size()))) {
            if (!relaxed.solve(budget) || relaxed.cost() > target) {
                return Optional.empty();
            }
            if (choice.isSolvedBy(relaxed.used())) {
                return Optional.of(relaxed.used());
            }
            promising = promising(choice, relaxed, target - relaxed.cost());
        }
        try (PartitioningProgram whole = PartitioningProgram.whole(choice, promising, NODES)) {
            return whole.solve(budget) ? Optional.of(whole.used()) : Optional.empty();
        }
    }

    /** The current and the relaxed solution, and some others. None with a reduced cost beyond the gap is of use. */
    private static List<Integer> promising(Choice choice, PartitioningProgram relaxed, double gap) {
        double[] duals = relaxed.duals();
        double[] reducedCost = choice.columns().stream()
                .mapToDouble(column -> column.cost()
                        - Arrays.stream(column.rows())
                                .mapToDouble(row -> duals[row])
                                .sum())
                .toArray();
        List<Integer> cheapest = first(reducedCost.length).stream()
                .filter(index -> reducedCost[index] <= gap)
                .sorted(Comparator.comparingDouble(index -> reducedCost[index]))
                .limit(Math.max(FEW_COLUMNS, (long) (BRANCHED_SHARE * reducedCost.length)))
                .toList();
        return Stream.of(first(choice.current()), relaxed.used(), cheapest)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private static List<Integer> first(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
