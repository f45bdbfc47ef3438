package caresweep.sweep;

import caresweep.results.BatchReader;
import caresweep.results.StoredPlan;
import caresweep.results.table.ReplayColumns;
import caresweep.results.table.ResultRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The stored plans that one task replays: those that are due in a stretch of a batch's runs.
 *
 * @param from the place of the stretch's first run in the batch, from 0; it ends before {@code to}
 * @param name a hash of the settings and the runs, by which a later sweep finds its figures
 * @param days the names of its instances
 */
record ReplaySlice(int batch, int from, int to, String name, double seconds, TreeSet<String> days)
        implements Serializable {
    private static final List<String> COLUMNS = Stream.concat(
                    ReplayColumns.STATE.stream(), Stream.of("plans", "instance", "visits", "finished_at"))
            .toList();

    static boolean isDue(ResultRow run, Grid grid) {
        return BatchSorter.hasStoredPlan(run) && ReplayColumns.isOutOfDate(run, grid.replay());
    }

    /** Those of a batch, in order, each of about so many seconds. */
    static ArrayList<ReplaySlice> cut(int number, BatchReader batch, Grid grid, double seconds) {
        Slicer slicer = new Slicer(number, grid, seconds);
        batch.readRuns(COLUMNS, slicer::add);
        slicer.close();
        return slicer.slices;
    }

    private static final class Slicer {
        private final ArrayList<ReplaySlice> slices = new ArrayList<>();
        private final StringBuilder runs = new StringBuilder();
        private final TreeSet<String> days = new TreeSet<>();
        private final int batch;
        private final Grid grid;
        private final double room;
        private double seconds;
        private int from;
        private int place;

        Slicer(int batch, Grid grid, double room) {
            this.batch = batch;
            this.grid = grid;
            this.room = room;
        }

        void add(ResultRow run) {
            place++;
            if (isDue(run, grid)) {
                // A run that is solved again keeps its id, and may get another plan.
                runs.append(run.runId()).append(run.get("finished_at"));
                days.add(run.text("instance"));
                seconds += grid.replaySeconds((int) run.number("visits"));
            }
            if (seconds >= room) {
                close();
            }
        }

        void close() {
            if (!days.isEmpty()) {
                String name = Hashes.hex(Hashes.of(grid.replay() + "\n" + runs));
                slices.add(new ReplaySlice(batch, from, place, name, seconds, new TreeSet<>(days)));
            }
            runs.setLength(0);
            days.clear();
            seconds = 0;
            from = place;
        }
    }

    /** Those of the stretch that are due. */
    List<StoredPlan> plans(BatchReader reader, Grid grid) {
        Set<Long> ids = new HashSet<>();
        int[] place = {0};
        reader.readRuns(List.of(), run -> {
            if (place[0] >= from && place[0] < to) {
                ids.add(run.runId());
            }
            place[0]++;
        });
        return StoredPlan.in(reader, ids).stream()
                .filter(plan -> isDue(plan.run(), grid))
                .toList();
    }
}
