package caresweep.model;

import java.util.Locale;

/** What a plan is priced by. */
public enum Objective {
    /** Wage times paid time, over all routes. */
    COST,
    /** Total travel time. */
    TRAVEL,
    /** (travel + total lateness + largest lateness) / 3, for days with soft windows. */
    LATENESS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
