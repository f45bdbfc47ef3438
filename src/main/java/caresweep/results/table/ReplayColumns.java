package caresweep.results.table;

import static caresweep.results.table.ResultColumn.decimal;
import static caresweep.results.table.ResultColumn.int32;
import static caresweep.results.table.ResultColumn.text;
import static caresweep.results.table.RunGetters.known;

import caresweep.replay.ReplaySettings;
import caresweep.replay.Replayed;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that a replay fills, whether it follows the solving or comes in a later sweep. */
public final class ReplayColumns {
    public static final String SETTINGS = "replay";

    /** Those that {@link #isOutOfDate} reads. */
    public static final List<String> STATE = List.of(SETTINGS, "status", "total_lateness");

    private static final String MEANS = "The means over the [random days](real-days.md#the-figures).";

    private static final List<ResultColumn<Replayed>> OF_A_RUN = List.of(
            decimal("replay_on_time", MEANS, replayed -> known(replayed.onTime().mean())),
            decimal(
                    "replay_lateness",
                    MEANS,
                    replayed -> known(replayed.lateness().mean())),
            decimal(
                    "replay_overtime",
                    MEANS,
                    replayed -> known(replayed.overtime().mean())),
            decimal("replay_cost", MEANS, replayed -> known(replayed.cost().mean())),
            decimal(
                    "replay_on_time_se",
                    "The standard error of `replay_on_time`, which more `days` make smaller.",
                    replayed -> known(replayed.onTime().error())));

    private static final List<ResultColumn<Replayed.Risk>> OF_A_VISIT = List.of(
            decimal(
                    "late_share",
                    "The share of the [random days](real-days.md), 0 to 1, on which this visit or part is late.",
                    Replayed.Risk::lateShare),
            decimal(
                    "mean_delay",
                    "How long after `start` it starts on those days, on average, whether late or not.",
                    Replayed.Risk::meanDelay),
            int32(
                    "delay_from",
                    "The id of the visit [whose delay it inherits](real-days.md#which-visits-are-late). Null if its own journey makes it late, or nothing does.",
                    Replayed.Risk::delayFrom));

    private ReplayColumns() {}

    static List<ResultColumn<FinishedRun>> ofRuns() {
        ResultColumn<FinishedRun> settings = text(
                SETTINGS,
                "The settings of the replay, as `--replay` takes them. Null for a run that was not replayed.",
                run -> null);
        return Stream.concat(Stream.of(settings), ReplayColumns.<FinishedRun>unfilled(OF_A_RUN))
                .toList();
    }

    static <S> Stream<ResultColumn<S>> ofVisits() {
        return unfilled(OF_A_VISIT);
    }

    private static <S> Stream<ResultColumn<S>> unfilled(List<? extends ResultColumn<?>> columns) {
        return columns.stream()
                .map(column ->
                        new ResultColumn<S>(column.name(), column.type(), column.meaning(), source -> null, null));
    }

    /** Whether a stored run has a plan to replay, and figures other than a job with these settings gives it. */
    public static boolean isOutOfDate(ResultRow run, @Nullable ReplaySettings settings) {
        // Only a day with soft windows has a lateness.
        return run.status().hasPlan()
                && run.get("total_lateness") == null
                && !run.text(SETTINGS).equals(Objects.toString(settings, ""));
    }

    /** Sets them in a row of any table, or clears them. */
    public static ResultRow fill(ResultRow row, @Nullable Replayed replayed) {
        if (row.table() == ResultTable.RUNS) {
            row.set(SETTINGS, replayed == null ? null : replayed.settings().toString());
            fill(row, OF_A_RUN, replayed);
        } else if (row.table() == ResultTable.VISITS && row.get("visit_id") instanceof Integer id) {
            fill(row, OF_A_VISIT, replayed == null ? null : replayed.risks().get(id));
        }
        return row;
    }

    private static <S> void fill(ResultRow row, List<ResultColumn<S>> columns, @Nullable S source) {
        columns.forEach(column ->
                row.set(column.name(), source == null ? null : column.getter().from(source)));
    }
}
