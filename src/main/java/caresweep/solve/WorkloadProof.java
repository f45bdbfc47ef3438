package caresweep.solve;

import caresweep.model.Millionths;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Looks for a stretch of the day with more care, split or not, than those who can give it have shift time. */
final class WorkloadProof {
    /** Caps the stretches that are tried, by the visits and crews that each must add up. */
    private static final double MOST_STEPS = 100_000;

    private static final int MOST_MARKS = 12;

    private final Problem problem;
    private final Starts starts;
    private final Pools pools;

    WorkloadProof(Problem problem, Starts starts, Pools pools) {
        this.problem = problem;
        this.starts = starts;
        this.pools = pools;
    }

    Optional<String> find() {
        double steps = (double) pools.all.size() * (problem.size + problem.crews.size());
        int marks = (int) Math.min(MOST_MARKS, Math.sqrt(MOST_STEPS / steps));
        return pools.all.stream()
                .flatMap(pool -> findIn(pool, 0, Millionths.MAX).stream())
                .findFirst()
                .or(() -> pools.all.stream()
                        .flatMap(pool -> findStretch(pool, marks).stream())
                        .findFirst());
    }

    private Optional<String> findStretch(Pools.Pool pool, int count) {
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
    private long[] marks(Pools.Pool pool, int count, IntToLongFunction time) {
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
    private Optional<String> findIn(Pools.Pool pool, long from, long to) {
        long care = 0;
        for (int original : problem.originals) {
            care = Math.min(Millionths.LATEST, care + leastCare(pool, original, from, to));
        }
        long duty = 0;
        for (Crew crew : pool.crews) {
            long each = Math.max(0, Math.min(to, crew.returns()) - Math.max(from, crew.leaves()));
            duty = Math.min(
                    Millionths.LATEST, duty + crew.size() * Math.min(each, Millionths.LATEST / crew.size() + 1));
        }
        return care > duty ? Optional.of(explain(pool, from, to, care, duty)) : Optional.empty();
    }

    private long leastCare(Pools.Pool pool, int original, long from, long to) {
        long whole = problem.possible[original] ? inside(pool, original, from, to) : Long.MAX_VALUE;
        return problem.hasParts(original) && problem.possible[original + 1]
                ? Math.min(whole, inside(pool, original + 1, from, to) + inside(pool, original + 2, from, to))
                : whole;
    }

    private long inside(Pools.Pool pool, int visit, long from, long to) {
        if (!pool.isLeft(visit)) {
            return 0;
        }
        long ifEarlyOrLate = Math.min(starts.earliestEnd(visit) - from, to - starts.latest[visit]);
        return Math.max(0, Math.min(Math.min(problem.duration[visit], to - from), ifEarlyOrLate));
    }

    private String explain(Pools.Pool pool, long from, long to, long care, long duty) {
        Words words = new Words(problem);
        List<Integer> visits = Arrays.stream(problem.originals)
                .filter(original -> leastCare(pool, original, from, to) > 0)
                .boxed()
                .toList();
        List<String> types = pool.crews.stream()
                .map(Crew::type)
                .distinct()
                .sorted()
                .map(Object::toString)
                .toList();
        boolean allDay = from == 0 && to == Millionths.MAX;
        return "%s need at least %s of care%s from %s of type %s, whose shift time%s is %s"
                .formatted(
                        words.names(visits),
                        Millionths.text(care),
                        allDay ? "" : " between " + words.time(from) + " and " + words.time(to),
                        Words.count(pool.crews.stream().mapToInt(Crew::size).sum(), "caregiver"),
                        String.join(" or ", types),
                        allDay ? "" : " then",
                        Millionths.text(duty));
    }
}
