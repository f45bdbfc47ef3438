package caresweep.testing;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** A day with other times. */
public final class Retimed {
    private Retimed() {}

    /** Changes the points in time by one function, and the durations, legs and lags by another. */
    public static Instance of(Instance day, LongUnaryOperator point, LongUnaryOperator length) {
        List<Visit> visits =
                day.visits().stream().map(visit -> visit(visit, point, length)).toList();
        List<StaffRow> staff = day.staff().stream()
                .map(row -> new StaffRow(
                        row.type(),
                        row.count(),
                        point.applyAsLong(row.shiftStart()),
                        point.applyAsLong(row.shiftEnd()),
                        row.wage()))
                .toList();
        List<Dependency> dependencies = day.dependencies().stream()
                .map(dependency -> new Dependency(
                        dependency.first(),
                        dependency.second(),
                        lag(dependency.forward(), length),
                        lag(dependency.backward(), length),
                        dependency.label(),
                        dependency.apart()))
                .toList();
        return Instance.of(day.types(), staff, visits, day.travel().map(length), dependencies)
                .withVariant(day.variant());
    }

    private static Visit visit(Visit visit, LongUnaryOperator point, LongUnaryOperator length) {
        long opens = point.applyAsLong(visit.earliest());
        return new Visit(
                visit.id(),
                opens,
                Math.max(opens, point.applyAsLong(visit.latest())),
                length.applyAsLong(visit.duration()),
                visit.qualified(),
                visit.kind(),
                visit.originalId(),
                visit.rank(),
                visit.relaxed());
    }

    private static Dependency.Lag lag(Dependency.Lag lag, LongUnaryOperator length) {
        long min = length.applyAsLong(lag.min());
        return new Dependency.Lag(min, Math.max(min, length.applyAsLong(lag.max())), lag.fixed());
    }
}
