package caresweep.solve.search;

import caresweep.model.Objective;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The cheapest start times for given routes. */
public final class StartTimeOptimiser {
    /** Bounds the branching by its work, which grows with the day, so that timing never holds up a run. */
    private static final int WORK = 1_000_000;

    private final WorkingSolution solution;
    private final int[] eitherOrder;
    private int branchesLeft;
    private double bestCost;
    private long[] bestTimes;

    public record Timed(IndexedPlan plan, boolean proven) {}

    private StartTimeOptimiser(WorkingSolution solution) {
        this.solution = solution;
        List<TemporalDependency> dependencies = solution.problem.dependencies;
        eitherOrder = IntStream.range(0, dependencies.size())
                .filter(dependency -> dependencies.get(dependency).ranges().size() == 2)
                .filter(dependency ->
                        solution.network.isPlaced(dependencies.get(dependency).first())
                                && solution.network.isPlaced(
                                        dependencies.get(dependency).second()))
                .toArray();
        branchesLeft = WORK / (solution.network.nodeCount + dependencies.size());
        bestCost = solution.cost();
        bestTimes = solution.startTimes();
    }

    /**
     * The plan's routes at the start times with the least wage bill, or with soft windows the earliest. Empty if
     * the routes cannot be timed with their dependencies in the order that the plan's own times show.
     */
    public static Optional<IndexedPlan> cheapest(ProblemData problem, IndexedPlan plan) {
        return time(problem, plan).map(Timed::plan);
    }

    /** The same, and whether every starting order was ruled out or tried. */
    public static Optional<Timed> time(ProblemData problem, IndexedPlan plan) {
        WorkingSolution solution = new WorkingSolution(
                problem, problem.softWindows ? problem.costFunction : Objective.COST.costFunction());
        if (!solution.load(plan)) {
            return Optional.empty();
        }
        StartTimeOptimiser optimiser = new StartTimeOptimiser(solution);
        Arrays.stream(optimiser.eitherOrder).forEach(solution.schedule::release);
        optimiser.branch();
        return Optional.of(new Timed(new IndexedPlan(plan.routes, optimiser.bestTimes), optimiser.branchesLeft >= 0));
    }

    /** Branch and bound over the starting order of each either-order dependency that the cheapest times break. */
    private void branch() {
        double cost = solution.cost();
        if (!BestSolution.isCheaper(cost, bestCost) || branchesLeft-- <= 0) {
            return;
        }
        long[] times = solution.startTimes();
        OptionalInt broken = Arrays.stream(eitherOrder)
                .filter(dependency -> isBroken(solution.problem.dependencies.get(dependency), times))
                .findFirst();
        if (broken.isEmpty()) {
            bestCost = cost;
            bestTimes = times;
            return;
        }
        for (int range = 0; range < 2; range++) {
            solution.schedule.mark();
            if (solution.schedule.bind(broken.getAsInt(), range)) {
                branch();
            }
            solution.schedule.undo();
        }
    }

    private static boolean isBroken(TemporalDependency dependency, long[] times) {
        return dependency.rangeOf(times[dependency.second()] - times[dependency.first()]) < 0;
    }
}
