package caresweep.replay;

import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What became of a plan on the random days. Times and money are in the user's units.
 *
 * @param onTime the share of the served visits; it has no mean if none is served, and neither has {@code lateness}
 * @param lateness per served visit
 * @param cost the wage bill; it has no mean on a day without wages
 * @param risks by the id of each performed visit or part
 */
public record Replayed(
        ReplaySettings settings,
        Estimate onTime,
        Estimate lateness,
        Estimate overtime,
        Estimate cost,
        SortedMap<Integer, Risk> risks) {

    /** A mean over the days, and its standard error. NaN stands for a figure that does not exist. */
    public record Estimate(double mean, double error) {
        static final Estimate NONE = new Estimate(Double.NaN, Double.NaN);
    }

    /**
     * How a visit or part fares.
     *
     * @param lateShare of the days
     * @param meanDelay how long after its planned start it starts, whether that is late or not
     * @param delayFrom the id of the visit that it has most often waited for when it was late; null if that was its own
     *     journey, or it was never late
     */
    public record Risk(
            double lateShare, double meanDelay, @Nullable Integer delayFrom) {}
}
