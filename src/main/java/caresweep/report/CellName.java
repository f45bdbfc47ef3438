package caresweep.report;

import caresweep.results.table.ResultRow;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names a cell across the machines that work on a report. */
record CellName(String instance, Levels levels, String solver) implements Serializable {
    static final List<String> COLUMNS =
            Stream.concat(Stream.of("instance", "solver"), Levels.KEYS.stream()).toList();

    static CellName of(ResultRow run) {
        return new CellName(run.text("instance"), Levels.of(run), run.text("solver"));
    }

    /** Empty if a running sweep has stored the cell's first run since the report began. */
    Optional<Problem> problem(Problems problems) {
        return problems.find(instance, levels);
    }
}
