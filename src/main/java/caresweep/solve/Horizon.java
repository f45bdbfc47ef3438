package caresweep.solve;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import java.util.stream.LongStream;

/**
 * The stretch of time that the solvers count in. A day of timestamps or open ends is cut to one that fits their
 * arithmetic and still holds a best plan: before the first closing and after the last opening, idle time can be
 * squeezed out without breaking a rule or raising a cost.
 *
 * @param origin the instance's time that the solvers call 0
 * @param end what stands for an open end, counted from the origin
 */
record Horizon(long origin, long end) {
    static Horizon of(Instance day) {
        long lastClosing = LongStream.concat(
                        day.visits().stream().mapToLong(Visit::latest),
                        day.staff().stream().mapToLong(StaffRow::shiftEnd))
                .max()
                .orElseThrow();
        if (lastClosing <= Millionths.MAX) {
            return new Horizon(0, Millionths.MAX);
        }
        long work = oneAfterAnother(day);
        long origin = day.lastOpening() <= Millionths.MAX / 2 ? 0 : origin(day, work);
        long lastReturn =
                day.staff().stream().mapToLong(day::latestReturn).max().orElse(0);
        long end = lastReturn - origin <= Millionths.MAX
                ? Math.max(lastReturn, day.lastOpening())
                : day.lastOpening() + work;
        return new Horizon(origin, Math.min(Millionths.MAX, end - origin));
    }

    private static long origin(Instance day, long work) {
        long busy = Math.min(day.firstClosing(), day.lastOpening());
        long firstLeaves =
                day.staff().stream().mapToLong(day::earliestDeparture).min().orElse(busy);
        long margin = Math.min(work, (Millionths.MAX - (day.lastOpening() - busy)) / 2);
        return Math.max(Math.min(firstLeaves, busy), busy - margin) / Millionths.ONE * Millionths.ONE;
    }

    /** The length of a day on which all visits wait for each other, up to the longest day. */
    private static long oneAfterAnother(Instance day) {
        LongStream stays = day.visits().stream()
                .mapToLong(visit -> visit.duration() + day.travel().longestFrom(visit.id()));
        LongStream lags = day.dependencies().stream()
                .flatMapToLong(dependency -> LongStream.of(
                        dependency.forward().min(), dependency.backward().min()))
                .filter(lag -> lag < Millionths.MAX);
        return LongStream.concat(stays, lags).reduce(0, (sum, time) -> Math.min(Millionths.MAX, sum + time));
    }

    /** A time of the instance as the solvers count it. */
    long within(long time) {
        return time - origin > Millionths.MAX ? end : Math.max(0, time - origin);
    }
}
