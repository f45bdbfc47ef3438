package caresweep.results.table;

import java.util.List;

/** What one run adds to the three tables. */
public record RunRows(Row run, List<Row> visits, List<Row> trace) {
    public List<Row> of(ResultTable table) {
        return switch (table) {
            case RUNS -> List.of(run);
            case VISITS -> visits;
            case TRACE -> trace;
        };
    }
}
