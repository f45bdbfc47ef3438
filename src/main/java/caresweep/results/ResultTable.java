package caresweep.results;

import static caresweep.results.Column.Type.BOOLEAN;
import static caresweep.results.Column.Type.DOUBLE;
import static caresweep.results.Column.Type.INT;
import static caresweep.results.Column.Type.INT_LIST;
import static caresweep.results.Column.Type.LONG;
import static caresweep.results.Column.Type.TEXT;
import static caresweep.results.Column.Type.TEXT_TO_INT;
import static caresweep.results.Column.Type.TIMESTAMP;

import caresweep.check.Rule;
import caresweep.scenario.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The three result tables and their columns. Columns may be added, but never renamed, retyped or removed. */
@SuppressWarnings("ImmutableEnumChecker") // The collections never change.
public enum ResultTable {
    RUNS(List.of(
            TEXT.columns("run_id instance instance_hash"),
            Arrays.stream(Axis.values()).map(axis -> new Column(axis.key(), TEXT, Axis.AS_IS)),
            TEXT.columns("solver method settings"),
            LONG.columns("seed"),
            TEXT.columns("status"),
            BOOLEAN.columns("feasible"),
            TEXT.columns("message"),
            DOUBLE.columns("value cost travel total_lateness max_lateness lower_bound best_known gap_pct"),
            INT.columns("visits unserved_visits"),
            INT_LIST.columns("unserved_ids"),
            Arrays.stream(Rule.values()).flatMap(rule -> INT.columns(rule + "_violations")),
            INT.columns("splits splittable caregivers_used"),
            TEXT_TO_INT.columns("staff_used_by_type"),
            DOUBLE.columns("paid_time care_time waiting_time below_level_share"),
            LONG.columns("iterations"),
            DOUBLE.columns("seconds seconds_to_first_feasible seconds_to_best"),
            INT.columns("subproblem_calls subproblem_improvements subproblem_rejections"),
            DOUBLE.columns("subproblem_seconds"),
            TEXT.columns("executor host"),
            TIMESTAMP.columns("finished_at"),
            TEXT.columns("cpu caresweep_version java_version spark_version ortools_version"),
            INT.columns("schema_version"),
            BOOLEAN.columns("clock_times"),
            TEXT.columns("caresweep_commit caresweep_build"))),
    VISITS(List.of(
            TEXT.columns("run_id"),
            INT.columns("route staff_row staff_type"),
            TEXT.columns("caregiver"),
            INT.columns("position visit_id org_id split_part"),
            TEXT.columns("name"),
            DOUBLE.columns("start end window_start window_end travel_before travel_after"),
            INT_LIST.columns("tied_to"),
            TEXT.columns("org_id_text"))),
    TRACE(List.of(
            TEXT.columns("run_id"),
            DOUBLE.columns("seconds"),
            LONG.columns("iteration"),
            DOUBLE.columns("value"),
            TEXT.columns("source")));

    /** The version of the tables and of everything else in a result folder. */
    public static final int SCHEMA_VERSION = 1;

    private final List<Column> columns;
    private final Map<String, Integer> places;
    private final @Nullable Object[] absent;

    ResultTable(List<Stream<Column>> groups) {
        columns = groups.stream().flatMap(Function.identity()).toList();
        absent = columns.stream().map(Column::absent).toArray();
        places = IntStream.range(0, columns.size())
                .boxed()
                .collect(Collectors.toMap(place -> columns.get(place).name(), place -> place));
    }

    public String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<Column> columns() {
        return columns;
    }

    @Nullable
    Object[] absentValues() {
        return absent.clone();
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /** A column's place in a row, or -1 if the table has no such column. */
    int place(String column) {
        Integer place = places.get(column);
        return place == null ? -1 : place;
    }
}
