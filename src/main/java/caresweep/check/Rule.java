package caresweep.check;

import caresweep.model.Conventions;
import java.util.Locale;

/** The rules that a plan can break. */
public enum Rule {
    /** Every visit is performed once, in a way that the splitting rule allows. */
    COVER,
    WINDOW,
    QUALIFICATION,
    /** There is time to get from one visit to the next. */
    TRAVEL,
    SHIFT,
    /** Routes belong to staff rows that exist and have enough caregivers. */
    STAFF,
    DEPENDENCY,
    BREAK,
    /** A cost term that the day makes hard has an amount of 0. */
    HARD_TERM,
    /** A rostered day's plan keeps the {@link Conventions}. It has a value without them, but none to compare. */
    CONVENTION;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
