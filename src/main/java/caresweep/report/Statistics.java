package caresweep.report;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/** The two pieces of inference that Spark SQL lacks. */
final class Statistics {
    private Statistics() {}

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
