package caresweep.results.table;

import caresweep.replay.Replayed;
import java.util.List;

/** What one run adds to the three tables. */
public record RunRows(ResultRow run, List<ResultRow> visits, List<ResultRow> trace) {
    public List<ResultRow> of(ResultTable table) {
        return switch (table) {
            case RUNS -> List.of(run);
            case VISITS -> visits;
            case TRACE -> trace;
        };
    }

    /** Puts a replay's figures into these rows. */
    public RunRows with(Replayed replayed) {
        ReplayColumns.fill(run, replayed);
        visits.forEach(visit -> ReplayColumns.fill(visit, replayed));
        return this;
    }
}
