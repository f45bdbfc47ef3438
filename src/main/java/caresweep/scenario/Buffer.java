package caresweep.scenario;

import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import java.math.BigDecimal;
import java.util.function.LongUnaryOperator;

/** Makes every visit and leg longer by a share, so that a plan has time to spare. Breaks and windows stay. */
final class Buffer {
    private Buffer() {}

    static Instance apply(Instance day, BigDecimal share) {
        if (share.signum() == 0) {
            return day;
        }
        BigDecimal factor = BigDecimal.ONE.add(share);
        Instance padded = day.withVisits(day.visits().stream()
                        .map(visit -> visit.withDuration(longer(visit, factor, day)))
                        .toList())
                .withTravel(day.travel().scaled(factor));
        return padded.withDependencies(day.dependencies().stream()
                .map(old -> new Dependency(
                        old.first(),
                        old.second(),
                        stretched(old.forward(), day.visit(old.first()), day.visit(old.second()), padded),
                        stretched(old.backward(), day.visit(old.second()), day.visit(old.first()), padded),
                        old.label(),
                        old.apart()))
                .toList());
    }

    /** Cut after the sixth decimal, as legs are. */
    private static long longer(Visit visit, BigDecimal factor, Instance day) {
        long duration = BigDecimal.valueOf(visit.duration()).multiply(factor).longValue();
        if (duration > Millionths.MAX) {
            throw new BadInputException("%s would last more than %s; use a larger unit of time"
                    .formatted(day.nameOf(visit.id()), Millionths.text(Millionths.MAX)));
        }
        return duration;
    }

    /** A lag that covers the earlier visit counts from its end, and so moves with it. So does a wait between parts. */
    private static Dependency.Lag stretched(Dependency.Lag lag, Visit earlier, Visit later, Instance padded) {
        if (lag.min() < earlier.duration() && !earlier.isOtherPartOf(later)) {
            return lag;
        }
        long added = padded.visit(earlier.id()).duration() - earlier.duration();
        LongUnaryOperator moved = limit ->
                limit < earlier.duration() || limit > Millionths.MAX ? limit : Math.min(Millionths.MAX, limit + added);
        return new Dependency.Lag(moved.applyAsLong(lag.min()), moved.applyAsLong(lag.max()), lag.fixed());
    }
}
