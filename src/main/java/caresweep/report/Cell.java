package caresweep.report;

import caresweep.results.Row;
import caresweep.run.RunStatus;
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
            "seconds",
            "cpu_seconds");

    final String solver;
    final Mean cost = new Mean();
    final Mean travel = new Mean();
    final Mean splits = new Mean();
    final Mean caregivers = new Mean();
    final Mean belowLevel = new Mean();
    final Mean seconds = new Mean();
    final Mean cpuSeconds = new Mean();
    int runs;
    int optimal;
    int infeasible;
    int unknown;
    int rejected;
    int failed;
    double best = Double.NaN;
    double lowerBound = Double.NaN;
    private int tried;
    private double worst = Double.NaN;
    private final Mean value = new Mean();

    Cell(String solver) {
        this.solver = solver;
    }

    void add(Row run) {
        runs++;
        RunStatus status = RunStatus.valueOf(run.text("status"));
        tried += status.wasTried() ? 1 : 0;
        switch (status) {
            case OPTIMAL -> optimal++;
            case FEASIBLE -> {}
            case INFEASIBLE -> infeasible++;
            case UNKNOWN -> unknown++;
            case REJECTED -> rejected++;
            case FAILED, INVALID, ERROR -> failed++;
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
        cpuSeconds.add(run.number("cpu_seconds"));
    }

    int feasible() {
        return value.count();
    }

    /** Exact where all seeds agree, so that rounding makes no gap. */
    double meanValue() {
        return best == worst ? best : value.value();
    }

    /** Whether any run was solved at all. A solver's own failure counts against it, as a run without a plan. */
    boolean wasTried() {
        return tried > 0;
    }

    /** The share of the seeds that found a plan. */
    double share() {
        return (double) feasible() / tried;
    }
}
