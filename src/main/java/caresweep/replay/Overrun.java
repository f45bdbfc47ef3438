package caresweep.replay;

import java.math.BigDecimal;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** How much longer than its time a visit or leg takes, in {@link Millionths}, on each day of a block. */
final class Overrun {
    /** The days that are worked at once: few enough for a large plan's arrays to stay in the processor's cache. */
    static final int BLOCK = 125;

    /** Of a break, and of staying in one place. */
    static final Overrun NONE = new Overrun(0, BigDecimal.ZERO, 0);

    final double[] byDay = new double[BLOCK];

    private final double time;
    private final double sigma;
    private final NormalizedGaussianSampler normal;

    Overrun(long time, BigDecimal variation, long seed) {
        this.time = time;
        sigma = Math.sqrt(StrictMath.log1p(variation.doubleValue() * variation.doubleValue()));
        SplitMix64 seeds = new SplitMix64(seed);
        normal = ZigguratSampler.NormalizedGaussian.of(new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong()));
    }

    /** Draws the next days' lognormal factors, whose mean is 1. */
    void draw(int days) {
        if (time == 0 || sigma == 0) {
            return;
        }
        double mu = -sigma * sigma / 2;
        for (int day = 0; day < days; day++) {
            // The library's LogNormalSampler calls Math.exp, whose last digit depends on the processor.
            byDay[day] = time * (StrictMath.exp(mu + sigma * normal.sample()) - 1);
        }
    }
}
