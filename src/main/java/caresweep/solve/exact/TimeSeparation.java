package caresweep.solve.exact;

import caresweep.solve.data.TemporalDependency;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds, for each dependency, the {@link TimeCut} that the master's solution breaks the most. */
final class TimeSeparation {
    private static final double MIN_VIOLATION = 0.02;

    private final RouteNetwork network;
    private final Domain domain;
    private final Starts starts;

    record Violated(TimeCut cut, double violation) {}

    TimeSeparation(RouteNetwork network, Domain domain, Starts starts) {
        this.network = network;
        this.domain = domain;
        this.starts = starts;
    }

    /** The most violated first. */
    List<Violated> cuts() {
        return network.dependencies.stream()
                .flatMap(dependency -> Stream.of(dependency.first(), dependency.second())
                        .flatMap(visit -> mostViolated(dependency, visit).stream())
                        .max(Comparator.comparingDouble(Violated::violation))
                        .stream())
                .sorted(Comparator.comparingDouble(Violated::violation).reversed())
                .toList();
    }

    private Optional<Violated> mostViolated(TemporalDependency dependency, int visit) {
        Span best = Span.EMPTY;
        double most = MIN_VIOLATION;
        for (Starts.Start first : starts.of(visit)) {
            for (Starts.Start last : starts.of(visit)) {
                Span span = new Span(first.span().from(), last.span().to());
                double violation = span.isEmpty() ? 0 : violation(dependency, visit, span);
                if (violation > most) {
                    most = violation;
                    best = span;
                }
            }
        }
        return best.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Violated(TimeCut.of(network, dependency, visit, widened(dependency, visit, best)), most));
    }

    private double violation(TemporalDependency dependency, int visit, Span span) {
        TimeCut cut = TimeCut.of(network, dependency, visit, span);
        return starts.inside(visit, span)
                + starts.outside(cut.partner(), cut.fitting())
                + starts.inside(cut.whole(), Span.ALWAYS)
                - 1;
    }

    /** Puts each end halfway to where the cut would weaken, so that neither visit can slip out of it by a tick. */
    private Span widened(TemporalDependency dependency, int visit, Span span) {
        Span window = domain.window(visit).hull(span);

        double partners =
                starts.outside(dependency.other(visit), span.partnerStarts(dependency, visit)) - Master.TOLERANCE;
        Predicate<Span> keeps =
                wider -> starts.outside(dependency.other(visit), wider.partnerStarts(dependency, visit)) > partners;
        long from = halfway(span.from(), window.from(), time -> keeps.test(new Span(time, span.to())));
        long to = halfway(span.to(), window.to(), time -> keeps.test(new Span(from, time)));
        return new Span(from, to);
    }

    /** Halfway to the last time that holds, or all the way if that is the end. */
    private static long halfway(long start, long end, LongPredicate holds) {
        if (holds.test(end)) {
            return end;
        }
        long good = start;
        long bad = end;
        while (Math.abs(bad - good) > 1) {
            long middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return (start + good) / 2;
    }
}
