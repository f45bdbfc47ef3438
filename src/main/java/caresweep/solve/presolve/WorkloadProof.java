package caresweep.solve.presolve;

import caresweep.model.Millionths;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Looks for a stretch of the day with more care, split or not, than those who can give it have shift time. */
final class WorkloadProof {
    /** Caps the stretches that are tried, by the visits and classes that each must add up. */
    private static final double MAX_STEPS = 100_000;

    private static final int MAX_MARKS = 12;

    private final ProblemData problem;
    private final StartRanges starts;
    private final CaregiverPools pools;
    private final int[] required;

    WorkloadProof(ProblemData problem, StartRanges starts, CaregiverPools pools) {
        this.problem = problem;
        this.starts = starts;
        this.pools = pools;
        required = problem.required();
    }

    Optional<String> find() {
        double steps = (double) pools.all.size() * (problem.size + problem.classes.size());
        int marks = (int) Math.min(MAX_MARKS, Math.sqrt(MAX_STEPS / steps));
        return pools.all.stream()
                .flatMap(pool -> findIn(pool, 0, Millionths.MAX).stream())
                .findFirst()
                .or(() -> pools.all.stream()
                        .flatMap(pool -> findStretch(pool, marks).stream())
                        .findFirst());
    }

    private Optional<String> findStretch(CaregiverPools.Pool pool, int count) {
        long[] ends = marks(pool, count, visit -> -starts.latest[visit] - problem.duration[visit]);
        for (long from : marks(pool, count, visit -> starts.earliest[visit])) {
            for (long minusEnd : ends) {
                Optional<String> reason = from < -minusEnd ? findIn(pool, from, -minusEnd) : Optional.empty();
                if (reason.isPresent()) {
                    return reason;
                }
            }
        }
        return Optional.empty();
    }

    /** Up to so many of the visits' times, evenly spread from the least on. */
    private long[] marks(CaregiverPools.Pool pool, int count, IntToLongFunction time) {
        long[] all = IntStream.range(1, problem.home)
                .filter(pool::isLeft)
                .mapToLong(time)
                .sorted()
                .distinct()
                .toArray();
        int taken = Math.min(count, all.length);
        return IntStream.range(0, taken)
                .mapToLong(i -> all[i * all.length / taken])
                .toArray();
    }

    /** The sums stop at {@link Millionths#LATEST}, so that they cannot overflow. */
    private Optional<String> findIn(CaregiverPools.Pool pool, long from, long to) {
        long care = 0;
        for (int original : required) {
            care = Math.min(Millionths.LATEST, care + leastCare(pool, original, from, to));
        }
        long duty = 0;
        for (CaregiverClass caregiverClass : pool.classes) {
            long each = Math.max(0, Math.min(to, caregiverClass.returns()) - Math.max(from, caregiverClass.leaves()));
            duty = Math.min(
                    Millionths.LATEST,
                    duty + caregiverClass.size() * Math.min(each, Millionths.LATEST / caregiverClass.size() + 1));
        }
        return care > duty ? Optional.of(explain(pool, from, to, care, duty)) : Optional.empty();
    }

    private long leastCare(CaregiverPools.Pool pool, int original, long from, long to) {
        long whole = problem.possible[original] ? inside(pool, original, from, to) : Long.MAX_VALUE;
        return problem.canSplit(original)
                ? Math.min(
                        whole,
                        inside(pool, problem.firstPart(original), from, to)
                                + inside(pool, problem.secondPart(original), from, to))
                : whole;
    }

    private long inside(CaregiverPools.Pool pool, int visit, long from, long to) {
        if (!pool.isLeft(visit)) {
            return 0;
        }
        long ifEarlyOrLate = Math.min(starts.earliestEnd(visit) - from, to - starts.latest[visit]);
        return Math.max(0, Math.min(Math.min(problem.duration[visit], to - from), ifEarlyOrLate));
    }

    private String explain(CaregiverPools.Pool pool, long from, long to, long care, long duty) {
        ReasonText words = new ReasonText(problem);
        List<Integer> visits = Arrays.stream(required)
                .filter(original -> leastCare(pool, original, from, to) > 0)
                .boxed()
                .toList();
        List<String> types = pool.classes.stream()
                .map(CaregiverClass::type)
                .distinct()
                .sorted()
                .map(Object::toString)
                .toList();
        boolean allDay = from == 0 && to == Millionths.MAX;
        return "%s need at least %s of care%s from %s of type %s, whose shift time%s is %s%s"
                .formatted(
                        words.names(visits),
                        Millionths.text(care),
                        allDay ? "" : " between " + words.time(from) + " and " + words.time(to),
                        ReasonText.count(
                                pool.classes.stream()
                                        .mapToInt(CaregiverClass::size)
                                        .sum(),
                                "caregiver"),
                        String.join(" or ", types),
                        allDay ? "" : " then",
                        Millionths.text(duty),
                        words.othersBarred(visits));
    }
}
