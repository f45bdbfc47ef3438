package caresweep.report;

import java.util.Locale;

/** Whether an effect can be told from the search's noise. */
enum Certainty {
    BEYOND_NOISE,
    WITHIN_NOISE,
    /** Bounds settle the direction, though the seeds do not. */
    SIGN_PROVEN,
    /** The noise is not known. */
    ONE_SEED,
    NOTHING_TO_SPLIT,
    /** No day has a change that can be put in percent. */
    NO_PAIRS;

    /** Whether the change may be more than noise. */
    boolean isChange() {
        return this == BEYOND_NOISE || this == SIGN_PROVEN || this == ONE_SEED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
