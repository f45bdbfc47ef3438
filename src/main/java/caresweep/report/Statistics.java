package caresweep.report;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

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
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(figures);
        return new double[] {
            StatUtils.min(figures),
            percentile.evaluate(25),
            percentile.evaluate(50),
            percentile.evaluate(75),
            StatUtils.max(figures)
        };
    }

    /** The standard errors in half of Student's 95% interval. Degrees of freedom are rounded down. */
    static double student(double degreesOfFreedom) {
        return QUANTILES.computeIfAbsent(
                (int) Math.max(1, Math.min(MANY, degreesOfFreedom + 1e-9)),
                degrees -> new TDistribution(null, degrees).inverseCumulativeProbability(0.975));
    }

    /** The exact two-sided sign test; ties take no part. */
    static double signTest(int wins, int losses) {
        return wins == losses
                ? 1
                : Math.min(
                        1,
                        2
                                * new BinomialDistribution(null, wins + losses, 0.5)
                                        .cumulativeProbability(Math.min(wins, losses)));
    }
}
