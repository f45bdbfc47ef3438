package caresweep.report;

import caresweep.results.Row;
import caresweep.solve.Status;
import java.util.List;

/** The runs of one solver on one problem, with the seeds averaged. Figures are those of the seeds that found a plan. */
final class Cell {
    static final List<String> COLUMNS = List.of(
            "status",
            "value",
            "lower_bound",
            "cost",
            "travel",
            "splits",
            "caregivers_used",
            "below_level_share",
            "seconds");

    final String solver;
    final Mean cost = new Mean();
    final Mean travel = new Mean();
    final Mean splits = new Mean();
    final Mean caregivers = new Mean();
    final Mean belowLevel = new Mean();
    final Mean seconds = new Mean();
    int runs;
    int optimal;
    int infeasible;
    int unknown;
    int failed;
    double best = Double.NaN;
    double lowerBound = Double.NaN;
    private double worst = Double.NaN;
    private final Mean value = new Mean();

    Cell(String solver) {
        this.solver = solver;
    }

    void add(Row run) {
        runs++;
        switch (Status.valueOf(run.text("status"))) {
            case OPTIMAL -> optimal++;
            case FEASIBLE -> {}
            case INFEASIBLE -> infeasible++;
            case UNKNOWN -> unknown++;
            case INVALID, ERROR -> failed++;
        }
        value.add(run.number("value"));
        best = Statistics.least(best, run.number("value"));
        worst = Statistics.most(worst, run.number("value"));
        lowerBound = Statistics.most(lowerBound, run.number("lower_bound"));
        cost.add(run.number("cost"));
        travel.add(run.number("travel"));
        splits.add(run.number("splits"));
        caregivers.add(run.number("caregivers_used"));
        belowLevel.add(run.number("below_level_share"));
        seconds.add(run.number("seconds"));
    }

    int feasible() {
        return value.count();
    }

    /** Exact where all seeds agree, so that rounding makes no gap. */
    double meanValue() {
        return best == worst ? best : value.value();
    }

    /** Whether any run was solved at all. Failed runs take no part in comparisons. */
    boolean wasTried() {
        return failed < runs;
    }

    /** The share of the seeds that found a plan. */
    double share() {
        return (double) feasible() / (runs - failed);
    }
}
