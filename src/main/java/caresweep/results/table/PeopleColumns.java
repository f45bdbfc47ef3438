package caresweep.results.table;

import static caresweep.results.table.ResultColumn.counts;
import static caresweep.results.table.ResultColumn.decimal;
import static caresweep.results.table.ResultColumn.int32;
import static caresweep.results.table.RunGetters.ifPaid;
import static caresweep.results.table.RunGetters.known;
import static caresweep.results.table.RunGetters.ofSolved;

import caresweep.check.AsWorked;
import caresweep.check.Metrics;
import caresweep.check.WorkdaySpread;
import caresweep.model.CostTerm;
import caresweep.model.Legend;
import caresweep.results.table.ResultColumn.Getter;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of the table {@code runs} that tell of pay, hours and clients, and of the schedule as it was worked. */
public final class PeopleColumns {
    private static final String HOURS =
            "The shortest and the longest time from leaving to being back, among those who work, and its standard deviation.";
    private static final String WORKED =
            "These figures of the day's [schedule as worked](agency.md#the-schedule-as-worked), whatever the scenario.";

    private record Day(Legend legend, @Nullable AsWorked worked) {}

    /** They follow from the day's files, and not from the run. */
    private static final List<ResultColumn<Day>> OF_THE_DAY = List.of(
            int32("clients", "The different values of `client` in `visits.csv`.", PeopleColumns::clients),
            decimal(
                    "worked_cost",
                    "The value of the schedule as worked, under the objective `cost`.",
                    worked(AsWorked::cost)),
            decimal("worked_paid_time", WORKED, worked(AsWorked::paidTime)),
            decimal("worked_care_time", WORKED, worked(AsWorked::careTime)),
            decimal("worked_unused_paid_time", WORKED, worked(AsWorked::unusedPaidTime)),
            int32("worked_caregivers_used", WORKED, worked(AsWorked::caregivers)),
            decimal("worked_caregivers_per_client", WORKED, worked(done -> known(done.caregiversPerClient()))),
            decimal(
                    "worked_shortest_workday",
                    WORKED,
                    worked(done -> known(done.workdays().shortest()))),
            decimal(
                    "worked_longest_workday",
                    WORKED,
                    worked(done -> known(done.workdays().longest()))),
            decimal(
                    "worked_workday_sd",
                    WORKED,
                    worked(done -> known(done.workdays().standardDeviation()))),
            counts(
                    "worked_violations",
                    "How often it breaks each rule, for the rules that it breaks.",
                    worked(AsWorked::broken)));

    public static final List<String> LABELS =
            OF_THE_DAY.stream().map(ResultColumn::name).toList();

    static final List<ResultColumn<FinishedRun>> ALL = Stream.concat(
                    ofTheRun().stream(), OF_THE_DAY.stream().map(PeopleColumns::forRuns))
            .toList();

    private PeopleColumns() {}

    private static List<ResultColumn<FinishedRun>> ofTheRun() {
        return List.of(
                int32(
                        "team_size",
                        "The caregivers on duty, whether they work or not.",
                        ofSolved(solved -> solved.day().teamSize())),
                decimal(
                        "shift_cost",
                        "What those who work cost on top of `cost`.",
                        ifPaid(metrics -> metrics.amount(CostTerm.SHIFT_COST))),
                decimal(
                        "unused_paid_time",
                        "The time that is paid only because `min_paid` guarantees it.",
                        ifPaid(Metrics::unusedPaidTime)),
                decimal(
                        "shortest_workday",
                        HOURS,
                        ifPaid(metrics -> known(WorkdaySpread.of(metrics).shortest()))),
                decimal(
                        "longest_workday",
                        HOURS,
                        ifPaid(metrics -> known(WorkdaySpread.of(metrics).longest()))),
                decimal(
                        "workday_sd",
                        HOURS,
                        ifPaid(metrics -> known(WorkdaySpread.of(metrics).standardDeviation()))));
    }

    private static ResultColumn<FinishedRun> forRuns(ResultColumn<Day> column) {
        return new ResultColumn<>(
                column.name(),
                column.type(),
                column.meaning(),
                run -> column.getter().from(new Day(run.legend(), run.worked())),
                null);
    }

    /** Sets the {@link #LABELS} of a stored run. */
    public static ResultRow relabel(ResultRow row, Legend legend, @Nullable AsWorked worked) {
        Day day = new Day(legend, worked);
        OF_THE_DAY.forEach(column -> row.set(column.name(), column.getter().from(day)));
        return row;
    }

    private static @Nullable Integer clients(Day day) {
        Collection<String> clients = day.legend.labels().clients().values();
        return clients.isEmpty() ? null : Integer.valueOf(new HashSet<>(clients).size());
    }

    private static <T> Getter<Day, T> worked(Getter<AsWorked, T> getter) {
        return day -> day.worked == null ? null : getter.from(day.worked);
    }
}
