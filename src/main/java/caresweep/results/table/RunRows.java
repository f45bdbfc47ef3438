package caresweep.results.table;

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
}
