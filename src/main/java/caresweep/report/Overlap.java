package caresweep.report;

import caresweep.results.table.Percent;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The levels of punctuality, in percent, that plans both with and without splitting reach. */
record Overlap(CostCurve whole, CostCurve split, double from, double to) {
    private static final int STEPS = 100;

    static Optional<Overlap> of(CostCurve whole, CostCurve split) {
        double from = Math.max(whole.leastOnTime(), split.leastOnTime());
        double to = Math.min(whole.mostOnTime(), split.mostOnTime());
        return from <= to ? Optional.of(new Overlap(whole, split, from, to)) : Optional.empty();
    }

    /** So many steps from one end to the other, both included. */
    DoubleStream levels(int steps) {
        return IntStream.rangeClosed(0, steps).mapToDouble(step -> Math.min(to, from + (to - from) * step / steps));
    }

    /** In percent of the cost without splitting; negative for a loss. */
    double savingAt(double onTime) {
        return -Percent.change(split.costAt(onTime), whole.costAt(onTime));
    }

    DoubleSummaryStatistics savings() {
        return levels(STEPS).map(this::savingAt).summaryStatistics();
    }
}
