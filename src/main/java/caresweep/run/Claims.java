package caresweep.run;

import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/**
 * What an external solver says beside its plans. Nothing here is checked, so none of it counts as a proof.
 *
 * @param infeasible whether it says that the day has no plan
 */
public record Claims(@Nullable Double lowerBound, @Nullable Long iterations, boolean infeasible) {
    public static final Claims NONE = new Claims(null, null, false);

    /** A bound that a solver has summed in floating point may exceed its own optimal plan by this share. */
    private static final double TOLERANCE = 1e-6;

    /** The highest bound and count of both. */
    public Claims and(Claims other) {
        return new Claims(
                ObjectUtils.max(lowerBound, other.lowerBound),
                ObjectUtils.max(iterations, other.iterations),
                infeasible || other.infeasible);
    }

    /** Whether a checked plan of this value shows a bound to be false. Either may be NaN, for none. */
    public static boolean refutes(double value, double bound) {
        return bound > value + TOLERANCE * Math.max(1, Math.abs(value));
    }
}
