package caresweep.model;

import java.util.Locale;

/** An amount that a plan can be charged for. The checker and the search each have one rule for each. */
public enum CostTerm {
    /** Wage x paid time, over all routes. */
    WAGES,
    /** The time of all legs. */
    TRAVEL,
    /** How long the visits start after their windows, added up. */
    TOTAL_LATENESS,
    /** The most that one visit starts after its window. */
    MAX_LATENESS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
