package caresweep.solve.data;

import caresweep.model.BreakRule;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The stretch of time that the solvers count in. A day of timestamps or open ends is cut to one that fits their
 * arithmetic and still holds a best plan: before the first closing and after the last opening, idle time can be
 * squeezed out without breaking a rule or raising a cost. A day with so much work that it may not fit even then is cut
 * short.
 *
 * @param origin the instance's time that the solvers call 0
 * @param end what stands for an open end, counted from the origin
 * @param isCutShort whether a plan that the stretch does not hold may be the best, or the only one
 */
public record Horizon(long origin, long end, boolean isCutShort) {
    public static Horizon of(Instance day) {
        if (holdsAllOf(day)) {
            return new Horizon(0, Millionths.MAX, false);
        }
        long work = oneAfterAnother(day);
        long origin = day.lastOpening() <= Millionths.MAX / 2 ? 0 : origin(day, work);
        long lastReturn =
                day.staff().stream().mapToLong(day::latestReturn).max().orElse(0);
        long end = lastReturn - origin <= Millionths.MAX
                ? Math.max(lastReturn, day.lastOpening())
                : day.lastOpening() + work;
        boolean startsLate = origin > Math.max(firstDeparture(day), busyFrom(day) - work);
        return new Horizon(origin, Math.min(Millionths.MAX, end - origin), startsLate || end - origin > Millionths.MAX);
    }

    /** Whether every window and shift ends within the longest day. */
    public static boolean holdsAllOf(Instance day) {
        return LongStream.concat(
                        day.visits().stream().mapToLong(Visit::latest),
                        day.staff().stream().mapToLong(StaffRow::endOfOvertime))
                .allMatch(closing -> closing <= Millionths.MAX);
    }

    private static long origin(Instance day, long work) {
        long busy = busyFrom(day);
        long margin = Math.min(work, (Millionths.MAX - (day.lastOpening() - busy)) / 2);
        return Math.max(Math.min(firstDeparture(day), busy), busy - margin) / Millionths.ONE * Millionths.ONE;
    }

    private static long busyFrom(Instance day) {
        return Math.min(day.firstClosing(), day.lastOpening());
    }

    private static long firstDeparture(Instance day) {
        return day.staff().stream().mapToLong(day::earliestDeparture).min().orElse(busyFrom(day));
    }

    /** The length of a day on which all visits wait for each other, up to just over the longest day. */
    private static long oneAfterAnother(Instance day) {
        LongStream stays = day.visits().stream()
                .mapToLong(visit -> visit.duration() + day.travel().longestFrom(visit.id()));
        LongStream lags = day.dependencies().stream()
                .flatMap(dependency -> Stream.of(dependency.forward(), dependency.backward()))
                .filter(lag -> lag.min() != Millionths.OPEN && lag.min() <= lag.max())
                .mapToLong(Dependency.Lag::min);
        long firstLeg = day.staff().stream()
                .mapToInt(day::startOf)
                .filter(id -> id > 1)
                .distinct()
                .mapToLong(day.travel()::longestFrom)
                .max()
                .orElse(0);
        long[] breaks = day.staff().stream()
                .map(row -> row.terms().breakRule())
                .filter(Objects::nonNull)
                .mapToLong(BreakRule::duration)
                .toArray();
        long work = Stream.of(stays, lags, LongStream.of(firstLeg), Arrays.stream(breaks))
                .flatMapToLong(times -> times)
                .reduce(0, (sum, time) -> Math.min(Millionths.MAX + 1, sum + time));
        // A break may have to wait for its window until the work would be over.
        return breaks.length == 0 ? work : Math.min(Millionths.MAX + 1, 2 * work);
    }

    /** A time of the instance as the solvers count it. */
    long within(long time) {
        return time - origin > Millionths.MAX ? end : Math.max(0, time - origin);
    }
}
