package caresweep.sweep;

import caresweep.model.Legend;
import caresweep.results.JobLabels;
import caresweep.results.Location;
import caresweep.results.ResultTable;
import caresweep.results.Row;
import caresweep.results.RunIds;
import caresweep.results.StoredRuns;
import caresweep.results.VisitColumns;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;

/** The labels that a job's grid gives to stored runs. It counts those that are set aside. */
final class GridLabels implements JobLabels {
    /** Why a stored run is not in the job's tables. */
    enum Reason {
        ROUNDED(
                "%s stored runs are from version 0.1.0, whose travel_factor rounded each leg up; they are kept apart in %s, and never reused"),
        CORRECTED(
                "%s stored runs are from a version that may have got their day wrong, by its overtime, its UHHC conventions or its length; they are kept apart in %s, and solved again"),
        OTHER_JOB(
                "%s stored runs are not part of this job; they are kept apart in %s, and return when a job asks for them"),
        OTHER_BUILD("%s stored runs are from another build of caresweep; they are kept apart in %s, and solved again");

        private final String message;

        Reason(String message) {
            this.message = message;
        }

        String explain(long runs, Location earlier) {
            return message.formatted(runs, earlier);
        }
    }

    private final Grid grid;
    private final StoredWork work;
    private final RunIds ids;
    private final RunIds formerIds;
    private final int[] numbers;
    private final Map<Reason, Long> aside = new ConcurrentSkipListMap<>();

    GridLabels(Grid grid, StoredWork work) {
        this.grid = grid;
        this.work = work;
        long[] hashes = IntStream.range(0, grid.size())
                .mapToLong(run -> grid.run(run).hash())
                .toArray();
        ids = new RunIds(Arrays.stream(hashes));
        formerIds = new RunIds(grid.formerIds());
        numbers = new int[ids.size()];
        for (int run = 0; run < hashes.length; run++) {
            numbers[ids.slot(hashes[run])] = run;
        }
    }

    @Override
    public boolean takes(long id, StoredRuns holder) {
        return ids.slot(id) >= 0 && work.admits(id, holder);
    }

    @Override
    public void relabel(Row row) {
        int number = numbers[ids.slot(row.runId())];
        Legend legend = grid.legend(number);
        if (row.table() == ResultTable.RUNS) {
            RunSpec run = grid.run(number);
            row.set("instance", run.day().name())
                    .set("dataset", Objects.toString(run.day().dataSet(), null))
                    .set("solver", run.solver().name())
                    .set("clock_times", legend.clock())
                    .setBestKnown(run.bestKnown());
        } else if (row.table() == ResultTable.VISITS) {
            rename(VisitColumns.locate(row, legend), legend);
        }
    }

    /** The names in a JSON day are part of its hash, and a break has none. */
    private static void rename(Row row, Legend legend) {
        if (legend.format().equals(Legend.NONE.format()) && row.get("visit_id") instanceof Integer visit) {
            String ownId = legend.orgIds().get(visit);
            row.set("org_id_text", ownId == null ? row.orgIdDigits() : ownId)
                    .set("name", legend.names().get(visit));
        }
    }

    @Override
    public void setAside(Row run) {
        boolean rounded = run.text("caresweep_version").equals("0.1.0")
                && run.text("travel_factor").contains(".");
        Reason reason = ids.slot(run.runId()) >= 0
                ? Reason.OTHER_BUILD
                : formerIds.slot(run.runId()) >= 0 ? Reason.CORRECTED : Reason.OTHER_JOB;
        aside.merge(rounded ? Reason.ROUNDED : reason, 1L, Long::sum);
    }

    Map<Reason, Long> asideByReason() {
        return aside;
    }
}
