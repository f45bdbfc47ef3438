package caresweep.replay;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Variance;

/** One figure of a plan: its sum on each day of a block, and its mean over all blocks. */
final class DailyFigure {
    /** Leaves out the noise of floating point, so that a calm day gives just the checker's figures. */
    private static final MathContext DIGITS = new MathContext(13);

    final double[] byDay = new double[Overrun.BLOCK];

    private final Mean mean = Mean.create();
    private final Variance variance = Variance.create();

    void endBlock(int days) {
        for (int day = 0; day < days; day++) {
            mean.accept(byDay[day]);
            variance.accept(byDay[day]);
        }
        Arrays.fill(byDay, 0);
    }

    Replayed.Estimate per(double unit, int days) {
        if (unit == 0) {
            return Replayed.Estimate.NONE;
        }
        double error = days < 2 ? Double.NaN : Math.sqrt(variance.getAsDouble() / days) / unit;
        return new Replayed.Estimate(new BigDecimal(mean.getAsDouble() / unit, DIGITS).doubleValue(), error);
    }
}
