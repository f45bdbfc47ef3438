package caresweep.results.table;

import org.jspecify.annotations.Nullable;

/** Gaps and changes, for the tables and the report alike. */
public final class Percent {
    private Percent() {}

    /** In percent of the base; NaN if that is 0. */
    public static double change(double figure, double base) {
        return base == 0 ? Double.NaN : 100 * (figure - base) / base;
    }

    /** A run's {@code gap_pct}. */
    static @Nullable Double gap(@Nullable Number value, @Nullable Double bestKnown) {
        double gap = value == null || bestKnown == null ? Double.NaN : change(value.doubleValue(), bestKnown);
        return Double.isFinite(gap) ? gap : null;
    }
}
