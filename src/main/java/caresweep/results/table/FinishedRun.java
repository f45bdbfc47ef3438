package caresweep.results.table;

import caresweep.Outcome;
import caresweep.check.AsWorked;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.run.JobSolver;
import caresweep.run.RunResult;
import caresweep.run.RunStatus;
import caresweep.scenario.Scenario;
import caresweep.solve.Settings;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that the result tables can tell of a run.
 *
 * @param instanceHash null if the instance could not be read
 * @param settings the solver in words, which are slow to make
 * @param solved null for a run that no solver has ended
 */
public record FinishedRun(
        String id,
        String instance,
        @Nullable String dataSet,
        @Nullable String instanceHash,
        Legend legend,
        @Nullable AsWorked worked,
        Scenario scenario,
        String solverName,
        JobSolver solver,
        String settings,
        long seed,
        @Nullable Double bestKnown,
        RunStatus status,
        String message,
        @Nullable Solved solved,
        boolean storesPlan,
        Origin origin) {
    /** The day with the scenario applied, and what became of it. */
    public record Solved(Instance day, RunResult result) {
        Outcome outcome() {
            return result.outcome();
        }
    }

    /** Where a run was solved, and by what. */
    public record Origin(
            String executor, String host, String cpu, double speed, int threads, String sparkVersion, Build build) {}

    /** Whether it is one of our own methods, with such settings. */
    boolean has(Predicate<Settings> trait) {
        return solver.own().filter(trait).isPresent();
    }

    public RunRows rows() {
        ResultRow run = ResultRow.of(ResultTable.RUNS, RunColumns.ALL, this);
        if (solved == null) {
            return new RunRows(run, List.of(), List.of());
        }
        return new RunRows(
                run,
                storesPlan ? VisitColumns.rowsOf(id, solved.day, solved.outcome()) : List.of(),
                TraceColumns.rowsOf(this, solved.outcome().effort()));
    }
}
