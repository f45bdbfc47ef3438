package caresweep.run;

import org.jspecify.annotations.Nullable;

/** When a plan has come too long after its time limit to be compared without a mark. */
public final class Lateness {
    /** For starting a program, and writing its plan. */
    private static final double SPARE_SECONDS = 0.2;

    private static final double SPARE_SHARE = 0.05;

    /** Completes "came ...". */
    public static final String IN_WORDS = "more than 5% and 0.2 s after the time limit";

    private Lateness() {}

    /** Null without a plan, or without a limit. */
    public static @Nullable Boolean of(@Nullable Number secondsToPlan, @Nullable Number limit) {
        if (secondsToPlan == null || limit == null) {
            return null;
        }
        return isLate(secondsToPlan.doubleValue(), limit.doubleValue());
    }

    public static boolean isLate(double secondsToPlan, double limit) {
        return secondsToPlan > limit * (1 + SPARE_SHARE) + SPARE_SECONDS;
    }
}
