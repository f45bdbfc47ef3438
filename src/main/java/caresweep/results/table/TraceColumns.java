package caresweep.results.table;

import static caresweep.results.table.ResultColumn.decimal;
import static caresweep.results.table.ResultColumn.int64;
import static caresweep.results.table.ResultColumn.text;

import caresweep.solve.Improvement;
import caresweep.solve.Settings;
import java.util.List;

/** The columns of the table {@code trace}. */
final class TraceColumns {
    record TracePoint(FinishedRun run, Improvement point) {}

    static final List<ResultColumn<TracePoint>> ALL = List.of(
            text("run_id", "The run.", source -> source.run.id()),
            decimal("seconds", "Since its start.", source -> source.point.seconds()),
            int64(
                    "iteration",
                    "Of the local search.",
                    source -> source.run.has(Settings::searches) ? source.point.iteration() : null),
            decimal("value", "The new best value.", source -> source.point.value()),
            text(
                    "source",
                    "What found it: `construction`, `search`, `subproblem`, `exact`, `routing` or `external`.",
                    source -> source.point.source().toString()));

    private TraceColumns() {}
}
