package caresweep.results.table;

import static caresweep.results.table.ResultColumn.decimal;
import static caresweep.results.table.ResultColumn.int64;
import static caresweep.results.table.ResultColumn.text;

import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Settings;
import java.util.List;
import java.util.stream.IntStream;

/** The columns of the table {@code trace}. */
final class TraceColumns {
    record TracePoint(FinishedRun run, Improvement point, double meanValue) {}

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
                    source -> source.point.source().toString()),
            decimal(
                    "mean_value",
                    "The mean of the best value over the time from this row to the next. It is below `value` if improvements in between were not kept.",
                    TracePoint::meanValue));

    private TraceColumns() {}

    static List<ResultRow> rowsOf(FinishedRun run, Effort effort) {
        List<Improvement> trace = effort.trace();
        return IntStream.range(0, trace.size())
                .mapToObj(i -> ResultRow.of(
                        ResultTable.TRACE, ALL, new TracePoint(run, trace.get(i), effort.meanValueAfter(i))))
                .toList();
    }
}
