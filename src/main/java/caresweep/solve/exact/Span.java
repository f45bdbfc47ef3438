package caresweep.solve.exact;

import caresweep.solve.data.TemporalDependency;
import java.util.ArrayList;
import java.util.List;

/** The ticks from one to another, both included. */
record Span(long from, long to) {
    /** Beyond every day, and safe to add to. */
    static final long NEVER = Long.MAX_VALUE / 8;

    static final Span ALWAYS = new Span(-NEVER, NEVER);
    static final Span EMPTY = new Span(NEVER, -NEVER);

    boolean isEmpty() {
        return from > to;
    }

    boolean contains(long time) {
        return from <= time && time <= to;
    }

    boolean contains(Span other) {
        return from <= other.from && other.to <= to;
    }

    Span within(Span other) {
        return new Span(Math.max(from, other.from), Math.min(to, other.to));
    }

    Span hull(Span other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }

    /** When the partner may start, for each of the dependency's ranges, if the visit starts in this span. */
    List<Span> partnerStarts(TemporalDependency dependency, int visit) {
        List<Span> starts = new ArrayList<>(2);
        for (TemporalDependency.Range range : dependency.ranges()) {
            starts.add(
                    visit == dependency.first()
                            ? new Span(from + range.min(), to + range.max())
                            : new Span(from - range.max(), to - range.min()));
        }
        return starts;
    }
}
