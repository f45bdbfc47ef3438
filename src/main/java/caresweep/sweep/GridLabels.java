package caresweep.sweep;

import caresweep.model.Legend;
import caresweep.results.Migration;
import caresweep.results.table.PeopleColumns;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.results.table.VisitColumns;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The labels that a job gives to stored runs. The rest of a row is fixed by its run's id. */
final class GridLabels {
    static final List<String> COLUMNS = Stream.concat(
                    Stream.of("instance", "dataset", "solver", "clock_times", "best_known"),
                    PeopleColumns.LABELS.stream())
            .toList();

    private GridLabels() {}

    /** Whether a stored run has them. */
    static boolean fit(ResultRow row, RunSpec run) {
        return row.agreesWith(relabelRun(new ResultRow(ResultTable.RUNS), run), COLUMNS);
    }

    static ResultRow relabelRun(ResultRow row, RunSpec run) {
        row.set("instance", run.day().name())
                .set("dataset", Objects.toString(run.day().dataSet(), null))
                .set("solver", run.solver().name())
                .set("clock_times", run.legend().clock())
                .setBestKnown(run.bestKnown());
        return PeopleColumns.relabel(row, run.legend(), run.day().worked());
    }

    static void relabelVisit(ResultRow row, Legend legend) {
        VisitColumns.locate(row, legend);
        // The names in a JSON day are part of its hash.
        if (!legend.format().equals(Legend.NONE.format())) {
            return;
        }
        // The digits of an org_id are given only to a row without a caregiver.
        row.set("caregiver", null);
        if (row.get("visit_id") instanceof Integer visit) {
            String ownId = legend.orgIds().get(visit);
            row.set("org_id_text", ownId == null ? Migration.orgIdDigits(row) : ownId)
                    .set("name", legend.names().get(visit))
                    .set("client", legend.labels().clients().get(visit))
                    .set("care", legend.labels().care().get(visit));
        }
        if (row.get("staff_row") instanceof Integer staffRow) {
            row.set("caregiver", legend.labels().caregivers().get(staffRow));
        }
    }

    /** Changes with the labels of a day's visits, which the table {@code runs} does not show. */
    static String ofVisits(InstanceInfo day) {
        return Hashes.hex(Hashes.of(day.key() + "\n" + day.legend()));
    }
}
