package caresweep.report;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The report's arithmetic and inference. */
final class Statistics {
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

    /** Half the width of Student's 95% interval for a mean of two or more observations. */
    static double halfWidth(long count, double deviation) {
        return new TDistribution(null, count - 1.0).inverseCumulativeProbability(0.975)
                * deviation
                / Math.sqrt((double) count);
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
