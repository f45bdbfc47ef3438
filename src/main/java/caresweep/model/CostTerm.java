package caresweep.model;

import java.util.Locale;

/** An amount that a plan can be charged for.  */
public enum CostTerm {
    /** Wage x paid time, over all routes. A short route is paid for its guaranteed time. */
    WAGES,
    /** The time of all legs. */
    TRAVEL,
    /** How long the visits start after their windows, added up. */
    TOTAL_LATENESS,
    /** The most that one visit starts after its window. */
    MAX_LATENESS,
    /** Start less arrival, over all visits and breaks. */
    TOTAL_WAITING,
    MAX_WAITING,
    /** The paid time after the shifts. Those who are rostered are on duty until they return. */
    OVERTIME,
    /** The most of one caregiver's shift that goes to neither care, travel nor a break. */
    MAX_IDLE,
    /** Care and travel. */
    WORKING_TIME,
    /** How far each caregiver's working time is from the mean, rounded up to whole units. */
    IMBALANCE,
    /** The visits by a caregiver who is not qualified. Without a weight, there may be none. */
    UNQUALIFIED,
    /** The same for caregivers who are excluded. */
    EXCLUDED,
    /** The prices of the preferences that are not met. */
    UNPREFERRED,
    /** The prices of the optional visits that are left out. */
    LEFT_OUT,
    /** The breaks that are due and not taken. */
    MISSED_BREAKS,
    /** What the caregivers who work cost on top of their wages. */
    SHIFT_COST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
