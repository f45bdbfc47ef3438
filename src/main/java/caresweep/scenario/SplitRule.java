package caresweep.scenario;

import caresweep.model.Dependency;
import caresweep.model.Dependency.Lag;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Visit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * How a visit is cut in two. Times are {@link Millionths}.
 *
 * @param from the least duration that is cut
 * @param cut the first part's share
 * @param extra added to the second part
 * @param slack how much later than the whole the second part may end
 */
record SplitRule(long from, BigDecimal cut, long extra, long slack, Relax relax, Order order) {
    /** The part that any type may perform. */
    enum Relax {
        NONE,
        FIRST,
        SECOND
    }

    enum Order {
        PRECEDENCE,
        DISJOINT,
        FREE
    }

    /** The two parts of a visit, which have the ids after its own. */
    record PartPair(Visit first, Visit second, Optional<Dependency> dependency) {}

    static SplitRule of(Scenario scenario) {
        return new SplitRule(
                time(scenario.get(Axis.SPLIT_FROM)),
                new BigDecimal(scenario.getOrDefault(Axis.SPLIT_CUT)),
                time(scenario.getOrDefault(Axis.SPLIT_EXTRA)),
                time(scenario.getOrDefault(Axis.SPLIT_SLACK)),
                Relax.valueOf(scenario.getOrDefault(Axis.SPLIT_RELAX).toUpperCase(Locale.ROOT)),
                Order.valueOf(scenario.getOrDefault(Axis.SPLIT_ORDER).toUpperCase(Locale.ROOT)));
    }

    private static long time(String text) {
        return Millionths.of(new BigDecimal(text));
    }

    /** Empty if the visit is too short, or a part would be empty or have no time to start at. */
    Optional<PartPair> partsOf(Visit whole, long precision, Instance day) {
        long first = cut.multiply(BigDecimal.valueOf(whole.duration() / precision))
                        .setScale(0, RoundingMode.FLOOR)
                        .longValueExact()
                * precision;
        long second = whole.duration() - first + extra;

        if (whole.duration() < from || first <= 0 || second <= 0 || second > Millionths.MAX) {
            return Optional.empty();
        }
        // Each part must end when the whole must.
        Visit one = whole.asPart(Visit.Kind.FIRST_PART, whole.duration() - first, first)
                .orElseThrow();
        return whole.asPart(Visit.Kind.SECOND_PART, whole.duration() - second + slack, second)
                .map(other -> parts(one, other, day));
    }

    private PartPair parts(Visit one, Visit other, Instance day) {
        Set<Integer> all = Set.copyOf(day.types());
        return new PartPair(
                relax == Relax.FIRST ? one.withQualified(all, true) : one,
                relax == Relax.SECOND ? other.withQualified(all, true) : other,
                between(one, other, day.visit(day.visits().size()).latest()));
    }

    /** As in the published files, the end of the day stands for no limit, and a lag beyond it for never. */
    private Optional<Dependency> between(Visit one, Visit other, long endOfDay) {
        boolean ends = endOfDay < Millionths.MAX - Millionths.ONE;
        long any = ends ? endOfDay : Millionths.OPEN;
        Lag never = ends ? new Lag(endOfDay + Millionths.ONE, endOfDay + Millionths.ONE, false) : Lag.NEVER;
        return switch (order) {
            case PRECEDENCE ->
                Optional.of(new Dependency(
                        one.id(), other.id(), new Lag(one.duration(), any, true), never, Dependency.PRECEDENCE, false));
            case DISJOINT ->
                Optional.of(new Dependency(
                        one.id(),
                        other.id(),
                        new Lag(one.duration(), any, false),
                        new Lag(other.duration(), any, false),
                        Dependency.DISJUNCTION,
                        false));
            case FREE -> Optional.empty();
        };
    }
}
