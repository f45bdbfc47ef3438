package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Effort;
import java.util.OptionalLong;

/**
 * How far a search has come. With an iteration budget that is a count, and the clock can only cut the run short;
 * so the same seed and budget give the same plan.
 */
final class SearchProgress {
    private final OptionalLong iterations;
    private final Budget budget;
    private final Effort effort;
    private final long first;
    private final double began;
    private final double seconds;

    SearchProgress(OptionalLong iterations, Budget budget, Effort effort) {
        this.iterations = iterations;
        this.budget = budget;
        this.effort = effort;
        first = effort.iterations();
        began = budget.elapsed();
        seconds = budget.remaining();
    }

    boolean isCounted() {
        return iterations.isPresent();
    }

    /** From 0 to 1. A time limit that is about to cut a counted run short takes over, so that it still cools down. */
    double progress() {
        double byTime = seconds > 0 ? (budget.elapsed() - began) / seconds : 1;
        if (budget.isCancelled()) {
            return 1;
        }
        if (iterations.isEmpty()) {
            return byTime;
        }
        return Math.max(byCount(), 2 * byTime - 1);
    }

    private double byCount() {
        return iterations.getAsLong() > 0 ? (double) done() / iterations.getAsLong() : 1;
    }

    /** Until the clock alone would show this progress. */
    double secondsUntil(double progress) {
        return began + (isCounted() ? (1 + progress) / 2 : progress) * seconds - budget.elapsed();
    }

    /** At least one; of no meaning in a timed run. */
    long iterationsUntil(double progress) {
        return Math.max(1, Math.min(iterationsLeft(), Math.round(progress * iterations.orElse(0)) - done()));
    }

    /** For a part of the search that counts in an effort of its own. It ends by the same measure as the whole. */
    SearchProgress turn(long count, double time, Effort own) {
        return new SearchProgress(isCounted() ? OptionalLong.of(count) : iterations, budget.atMost(time), own);
    }

    /** The iterations that the whole search will make, judged by those so far. */
    double expectedIterations() {
        double progress = progress();
        return isCounted() && progress <= byCount() ? iterations.getAsLong() : done() / Math.max(progress, 1e-9);
    }

    long iterationsLeft() {
        return iterations.orElse(Long.MAX_VALUE) - done();
    }

    long done() {
        return effort.iterations() - first;
    }
}
