package caresweep.check;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** How evenly a plan shares out the hours among those who work. All are NaN if nobody does. */
public record WorkdaySpread(double shortest, double longest, double standardDeviation) implements Serializable {
    public static WorkdaySpread of(Metrics metrics) {
        double[] lengths =
                metrics.workdays().stream().mapToDouble(BigDecimal::doubleValue).toArray();
        if (lengths.length == 0) {
            return new WorkdaySpread(Double.NaN, Double.NaN, Double.NaN);
        }
        DoubleSummaryStatistics all = Arrays.stream(lengths).summaryStatistics();
        double squares = Arrays.stream(lengths)
                .map(length -> Math.pow(length - all.getAverage(), 2))
                .sum();
        return new WorkdaySpread(all.getMin(), all.getMax(), Math.sqrt(squares / lengths.length));
    }
}
