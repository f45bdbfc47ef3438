package caresweep.solve.search;

import caresweep.model.Objective;
import caresweep.solve.Draft;
import caresweep.solve.Problem;
import caresweep.solve.Tie;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The cheapest start times for given routes. */
public final class Timing {
    /** Bounds the branching by its work, which grows with the day, so that timing never holds up a run. */
    private static final int WORK = 1_000_000;

    private final Solution solution;
    private final int[] eitherOrder;
    private int branchesLeft;
    private double bestPrice;
    private long[] bestTimes;

    private Timing(Solution solution) {
        this.solution = solution;
        List<Tie> ties = solution.problem.ties;
        eitherOrder = IntStream.range(0, ties.size())
                .filter(tie -> ties.get(tie).ranges().size() == 2)
                .filter(tie -> solution.network.isPlaced(ties.get(tie).first())
                        && solution.network.isPlaced(ties.get(tie).second()))
                .toArray();
        branchesLeft = WORK / (solution.network.nodeCount + ties.size());
        bestPrice = solution.price();
        bestTimes = solution.startTimes();
    }

    /**
     * The draft's routes at the start times with the least wage bill, or with soft windows the earliest. Empty if
     * the routes cannot be timed with their ties in the order that the draft's own times show.
     */
    public static Optional<Draft> cheapest(Problem problem, Draft draft) {
        Solution solution =
                new Solution(problem, problem.objective == Objective.LATENESS ? Objective.LATENESS : Objective.COST);
        if (!solution.load(draft)) {
            return Optional.empty();
        }
        Timing timing = new Timing(solution);
        Arrays.stream(timing.eitherOrder).forEach(solution.schedule::release);
        timing.branch();
        return Optional.of(new Draft(draft.tours, timing.bestTimes));
    }

    /** Branch and bound over the starting order of each either-order tie that the cheapest times break. */
    private void branch() {
        double price = solution.price();
        if (!Snapshot.isCheaper(price, bestPrice) || branchesLeft-- <= 0) {
            return;
        }
        long[] times = solution.startTimes();
        OptionalInt broken = Arrays.stream(eitherOrder)
                .filter(tie -> isBroken(solution.problem.ties.get(tie), times))
                .findFirst();
        if (broken.isEmpty()) {
            bestPrice = price;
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

    private static boolean isBroken(Tie tie, long[] times) {
        return tie.rangeOf(times[tie.second()] - times[tie.first()]) < 0;
    }
}
