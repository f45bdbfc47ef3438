package caresweep.sweep;

import caresweep.results.ResultFolder;
import caresweep.results.Rewriting;
import caresweep.results.StoredRuns;
import caresweep.results.TableSet;
import caresweep.results.TaskPool;
import caresweep.results.storage.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Gives the stored runs the job's replay, without solving. Each task leaves its figures in a file of its own, which a
 * sweep that resumes finds again. They all go into the tables in one rewriting. The folder must hold just the job's runs.
 */
final class StoredReplay {
    /** The most work that a crash loses on a core, unless one plan takes longer. */
    private static final double SECONDS_PER_SLICE = 5;

    private final ResultFolder folder;
    private final Grid grid;
    private final TaskPool pool;

    StoredReplay(ResultFolder folder, Grid grid, TaskPool pool) {
        this.folder = folder;
        this.grid = grid;
        this.pool = pool;
    }

    static Location folder(ResultFolder results) {
        return results.state("replay");
    }

    /** {@code send} takes instances to the executors. */
    void run(Rewriting rewriting, Consumer<List<InstanceInfo>> send) {
        StoredRuns stored = StoredRuns.current(List.of(folder), pool);
        Grid job = grid;
        ArrayList<ReplaySlice> slices = new ArrayList<>();
        stored.read(
                "finding the plans to replay",
                pool,
                (number, batch) -> ReplaySlice.cut(number, batch, job, SECONDS_PER_SLICE),
                slices::addAll);
        Replaying work = new Replaying(folder, grid, stored, slices);
        if (grid.replay() != null) {
            Set<String> days =
                    slices.stream().flatMap(slice -> slice.days().stream()).collect(Collectors.toSet());
            send.accept(grid.days().stream()
                    .filter(day -> days.contains(day.name()))
                    .toList());
            folder(folder).makeFolder();
            double seconds = slices.stream().mapToDouble(ReplaySlice::seconds).sum();
            pool.runAll("replaying the stored plans", slices.size(), seconds, work::replay, done -> {});
        }
        int[] batches = slices.stream().mapToInt(ReplaySlice::batch).distinct().toArray();
        rewriting.rewrite(stored, batches, Set.of(TableSet.CURRENT), work, pool);
    }
}
