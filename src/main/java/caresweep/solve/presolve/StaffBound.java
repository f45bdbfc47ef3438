package caresweep.solve.presolve;

import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The caregivers that any plan needs, by energetic reasoning: the work that must fall into a stretch of the day, split
 * or not, over the length of that stretch. A visit's work is its care and the shortest leg to it.
 */
public final class StaffBound {
    /** Caps the stretches that are tried, by the rows that each must add up. */
    private static final double MAX_STEPS = 2e6;

    private final ProblemData problem;
    private final int[] required;
    private final long[] work;

    /** By row: when its work starts at the earliest, and at the latest. */
    private final long[] earliest;

    private final long[] latest;

    private StaffBound(ProblemData problem) {
        this.problem = problem;
        required = problem.required();
        long leaves =
                problem.classes.stream().mapToLong(CaregiverClass::leaves).min().orElseThrow();
        long returns = problem.classes.stream()
                .mapToLong(CaregiverClass::returns)
                .max()
                .orElseThrow();
        long[] leg = TrivialBound.shortestLegs(problem);
        work = byRow(row -> leg[row] + problem.duration[row]);
        earliest = byRow(row -> Math.max(leaves, problem.opens[row] - leg[row]));
        latest = byRow(row -> Math.min(returns - work[row], problem.closes[row] - leg[row]));
    }

    /** For a day that the quick proofs have not shown impossible. */
    public static int of(ProblemData problem) {
        if (problem.required().length == 0) {
            return 0;
        }
        StaffBound bound = new StaffBound(problem);
        return Math.max(bound.forPartners(), bound.forStretches());
    }

    private long[] byRow(IntToLongFunction figure) {
        return IntStream.range(0, problem.size).mapToLong(figure).toArray();
    }

    /** Visits that start together need a caregiver each, wherever in the day they fall. */
    private int forPartners() {
        return IntStream.range(1, problem.home)
                .filter(this::takesSomeone)
                .map(visit -> 1
                        + (int) Arrays.stream(problem.startsWith[visit])
                                .distinct()
                                .filter(this::takesSomeone)
                                .count())
                .reduce(1, Math::max);
    }

    private boolean takesSomeone(int row) {
        return problem.isCertain(row) && problem.duration[row] > 0;
    }

    private int forStretches() {
        long[] starts = marks(row -> earliest[row], row -> latest[row]);
        long[] ends = marks(row -> earliest[row] + work[row], row -> latest[row] + work[row]);
        int most = 0;
        for (long from : starts) {
            most = Math.max(most, needed(from, from + 1));
            for (long to : ends) {
                most = to > from ? Math.max(most, needed(from, to)) : most;
            }
        }
        return most;
    }

    /** The rows' times, evenly thinned if they are too many. The first and the last stay. */
    private long[] marks(IntToLongFunction early, IntToLongFunction late) {
        long[] all = IntStream.range(1, problem.home)
                .filter(row -> problem.possible[row])
                .mapToObj(row -> new long[] {early.applyAsLong(row), late.applyAsLong(row)})
                .flatMapToLong(Arrays::stream)
                .sorted()
                .distinct()
                .toArray();
        int taken = Math.min(all.length, (int) Math.sqrt(MAX_STEPS / problem.size));
        return IntStream.range(0, taken)
                .mapToLong(i -> all[i * (all.length - 1) / Math.max(1, taken - 1)])
                .toArray();
    }

    private int needed(long from, long to) {
        double sum = 0;
        for (int original : required) {
            long whole = problem.possible[original] ? inside(original, from, to) : Long.MAX_VALUE;
            sum += problem.canSplit(original)
                    ? Math.min(
                            whole,
                            inside(problem.firstPart(original), from, to)
                                    + inside(problem.secondPart(original), from, to))
                    : whole;
        }
        // The margin covers the rounding of the sum.
        return (int) Math.ceil(sum / (to - from) * (1 - 1e-9));
    }

    private long inside(int row, long from, long to) {
        long ifEarlyOrLate = Math.min(earliest[row] + work[row] - from, to - latest[row]);
        return Math.max(0, Math.min(Math.min(work[row], to - from), ifEarlyOrLate));
    }
}
