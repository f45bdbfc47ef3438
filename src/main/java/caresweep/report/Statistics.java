package caresweep.report;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.distribution.TDistribution;

/** The report's arithmetic and inference. */
final class Statistics {
    private static final int MANY = 100_000;
    /** Each takes a numerical search, and a large report asks millions of times. */
    private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

    private Statistics() {}

    /** The lesser of the figures that exist. */
    static double least(double one, double other) {
        return Double.isNaN(one) || other < one ? other : one;
    }

    static double most(double one, double other) {
        return -least(-one, -other);
    }

    /** The least, the three quartiles by linear interpolation, and the most. */
    static double[] quartiles(double[] figures) {
        return Quantile.withDefaults()
                .withCopy(true)
                .with(Quantile.EstimationMethod.HF7)
                .evaluate(figures, 0, 0.25, 0.5, 0.75, 1);
    }

    /** The standard errors in half of Student's 95% interval. Degrees of freedom are rounded down. */
    static double student(double degreesOfFreedom) {
        return QUANTILES.computeIfAbsent(
                (int) Math.max(1, Math.min(MANY, degreesOfFreedom + 1e-9)),
                degrees -> TDistribution.of(degrees).inverseCumulativeProbability(0.975));
    }
}
