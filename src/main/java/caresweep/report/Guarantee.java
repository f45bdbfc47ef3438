package caresweep.report;

import caresweep.results.table.Percent;
import java.util.Optional;

/**
 * Where the change from one problem's optimum to another's is sure to lie, in percent. Each optimum is between the best
 * bound and the best plan of any solver.
 */
record Guarantee(double low, double high) {
    /** Keeps the arithmetic's own error from rounding an exact figure outward. */
    private static final double NOISE = 1e-9;

    /** Empty unless both have a plan and a bound, and the baseline's is above 0. */
    static Optional<Guarantee> of(Pair pair) {
        Problem problem = pair.problem();
        Problem base = pair.baseProblem();
        if (!problem.isBounded() || !base.isBounded() || base.lowerBound <= 0) {
            return Optional.empty();
        }
        double low = Percent.change(problem.lowerBound, base.bestFound);
        double high = Percent.change(problem.bestFound, base.lowerBound);
        return Optional.of(
                new Guarantee(pair.isTighter() ? Math.max(0, low) : low, pair.isLooser() ? Math.min(0, high) : high));
    }

    boolean excludesZero() {
        return low > NOISE || high < -NOISE;
    }

    /** As in "-8.41 to -8.40%". */
    String text() {
        Guarantee ends = rounded(2);
        return NumberText.signed(ends.low, 2) + " to " + NumberText.signed(ends.high, 2) + "%";
    }

    /** Rounded outward, so that it still holds. */
    Guarantee rounded(int decimals) {
        double scale = Math.pow(10, decimals);
        return new Guarantee(
                Math.floor((low + NOISE) * scale) / scale + 0.0, Math.ceil((high - NOISE) * scale) / scale + 0.0);
    }

    /** The mean of guarantees holds for the mean of the changes. */
    static final class MeanGuarantee {
        private final Mean low = new Mean();
        private final Mean high = new Mean();

        void add(Guarantee guarantee) {
            low.add(guarantee.low);
            high.add(guarantee.high);
        }

        int count() {
            return low.count();
        }

        Optional<Guarantee> value() {
            return count() == 0 ? Optional.empty() : Optional.of(new Guarantee(low.value(), high.value()));
        }
    }
}
