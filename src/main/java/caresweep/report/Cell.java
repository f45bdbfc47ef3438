package caresweep.report;

import caresweep.results.table.ResultRow;
import caresweep.run.RunStatus;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** The runs of one solver on one problem, with the seeds averaged. Figures are those of the seeds that found a plan. */
@SuppressWarnings("EnumOrdinal") // The ordinals index arrays that are never stored.
final class Cell implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> COLUMNS = Stream.concat(
                    Stream.of("status", "lower_bound", "late", "claimed_bound", "claimed_infeasible"),
                    Figure.STORED.stream().map(figure -> figure.column))
            .toList();

    private static final int FIGURES = Figure.values().length;
    /** The first figures are those that scenarios are compared by, and so need their spread. */
    private static final int WITH_SPREAD = Figure.REPLAY_COST.ordinal() + 1;

    final String solver;
    int runs;
    int optimal;
    int infeasible;
    int unknown;
    int rejected;
    int failed;
    int late;
    double best = Double.NaN;
    double worst = Double.NaN;
    double lowerBound = Double.NaN;

    /** The solver's word alone; infinite if it says that there is no plan. */
    double claimedBound = Double.NaN;

    // Arrays, since a sweep may have millions of cells.
    private final int[] counts = new int[FIGURES];
    private final double[] sums = new double[FIGURES];
    private final double[] squaredDeviations = new double[WITH_SPREAD];

    Cell(String solver) {
        this.solver = solver;
    }

    void add(ResultRow run) {
        runs++;
        RunStatus status = run.status();
        switch (status) {
            case OPTIMAL -> optimal++;
            case FEASIBLE -> {}
            case INFEASIBLE -> infeasible++;
            case UNKNOWN -> unknown++;
            case REJECTED -> rejected++;
            case FAILED, INVALID, ERROR -> failed++;
        }
        if (status.wasTried()) {
            add(Figure.FEASIBLE, status.hasPlan() ? 1 : 0);
        }
        Figure.STORED.forEach(figure -> add(figure, run.number(figure.column)));
        best = Statistics.least(best, run.number("value"));
        worst = Statistics.most(worst, run.number("value"));
        lowerBound = Statistics.most(lowerBound, run.number("lower_bound"));
        late += Boolean.TRUE.equals(run.get("late")) ? 1 : 0;
        claimedBound = Statistics.most(
                claimedBound,
                Boolean.TRUE.equals(run.get("claimed_infeasible"))
                        ? Double.POSITIVE_INFINITY
                        : run.number("claimed_bound"));
    }

    /** Adds the runs of other seeds. */
    void add(Cell other) {
        runs += other.runs;
        optimal += other.optimal;
        infeasible += other.infeasible;
        unknown += other.unknown;
        rejected += other.rejected;
        failed += other.failed;
        late += other.late;
        claimedBound = Statistics.most(claimedBound, other.claimedBound);
        best = Statistics.least(best, other.best);
        worst = Statistics.most(worst, other.worst);
        lowerBound = Statistics.most(lowerBound, other.lowerBound);
        for (int slot = 0; slot < FIGURES; slot++) {
            if (slot < WITH_SPREAD) {
                squaredDeviations[slot] += other.squaredDeviations[slot] + squaredDistance(other, slot);
            }
            counts[slot] += other.counts[slot];
            sums[slot] += other.sums[slot];
        }
    }

    /** What the distance between the two means adds to the squared deviations. */
    private double squaredDistance(Cell other, int slot) {
        if (counts[slot] == 0 || other.counts[slot] == 0) {
            return 0;
        }
        double distance = sums[slot] / counts[slot] - other.sums[slot] / other.counts[slot];
        return distance * distance * counts[slot] * other.counts[slot] / (counts[slot] + other.counts[slot]);
    }

    void add(Figure figure, double amount) {
        if (Double.isNaN(amount)) {
            return;
        }
        int slot = figure.ordinal();
        double before = counts[slot] == 0 ? amount : sums[slot] / counts[slot];
        counts[slot]++;
        sums[slot] += amount;
        if (slot < WITH_SPREAD) {
            squaredDeviations[slot] += (amount - before) * (amount - sums[slot] / counts[slot]);
        }
    }

    /** The number of seeds that have this figure. */
    int count(Figure figure) {
        return counts[figure.ordinal()];
    }

    /** The value is exact where all seeds agree, so that rounding makes no gap. */
    double mean(Figure figure) {
        return figure == Figure.VALUE && best == worst ? best : sums[figure.ordinal()] / count(figure);
    }

    /** Between the seeds; NaN for fewer than two. */
    double variance(Figure figure) {
        return count(figure) < 2 ? Double.NaN : Math.max(0, squaredDeviations[figure.ordinal()]) / (count(figure) - 1);
    }

    double sum(Figure figure) {
        return sums[figure.ordinal()];
    }

    /** The time of all seeds for each one that reached the target; NaN if none did. */
    double secondsToTarget() {
        return sum(Figure.ON_TARGET) == 0 ? Double.NaN : sum(Figure.SECONDS_SPENT) / sum(Figure.ON_TARGET);
    }

    int feasible() {
        return count(Figure.VALUE);
    }

    double meanValue() {
        return mean(Figure.VALUE);
    }

    /** Whether any run was solved at all. A solver's own failure counts against it, as a run without a plan. */
    boolean wasTried() {
        return count(Figure.FEASIBLE) > 0;
    }

    /** The share of the seeds that found a plan. */
    double share() {
        return mean(Figure.FEASIBLE);
    }
}
