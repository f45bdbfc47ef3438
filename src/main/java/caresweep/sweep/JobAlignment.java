package caresweep.sweep;

import caresweep.results.ResultFolder;
import caresweep.results.Rewriting;
import caresweep.results.StoredRuns;
import caresweep.results.TaskPool;
import caresweep.results.storage.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives a result folder to a job. Batches that hold just runs of the job, under its labels, stay as they are. The others
 * are rewritten, so that no stale row is left, and the journal is then empty.
 */
final class JobAlignment {
    private final ResultFolder folder;
    private final Grid grid;
    private final String resolved;
    private final Sweep.Redo redo;
    private final TaskPool pool;
    private final Consumer<String> messages;
    /** The job's fingerprint, and then a line for the labels of each day's visits. */
    private final List<String> note = new ArrayList<>();

    /** {@code resolved} is the text of the {@link ResolvedJob}. */
    JobAlignment(
            ResultFolder folder,
            Grid grid,
            String resolved,
            Sweep.Redo redo,
            TaskPool pool,
            Consumer<String> messages) {
        this.folder = folder;
        this.grid = grid;
        this.resolved = resolved;
        this.redo = redo;
        this.pool = pool;
        this.messages = messages;
        note.add(ResolvedJob.fingerprint(resolved, grid));
        grid.days().forEach(day -> note.add(GridLabels.ofVisits(day)));
    }

    private Location adopted() {
        return folder.state("job");
    }

    /** {@code noted} has the lines of the note that the last job has left. */
    private record FolderState(StoredRuns stored, BatchSorter sorter, Inventory inventory, Set<String> noted) {}

    private FolderState examine() {
        StoredRuns stored = StoredRuns.all(folder, pool);
        stored.readWarnings().warnOfDamage(messages);
        Set<String> noted = adopted().read().orElse("").lines().collect(Collectors.toSet());
        Set<String> relabelled = IntStream.range(0, grid.days().size())
                .filter(day -> !noted.contains(note.get(day + 1)))
                .mapToObj(day -> grid.days().get(day).key())
                .collect(Collectors.toSet());
        // Earlier runs come back only with a new job, so that resuming a fresh sweep does not undo it.
        BatchSorter sorter = new BatchSorter(grid, stored, redo, isNewJob(noted), relabelled);
        Inventory inventory = new Inventory();
        stored.read("finding the runs to do", pool, sorter::inventoryOf, inventory::add);
        return new FolderState(stored, sorter, inventory, noted);
    }

    private boolean isNewJob(Set<String> noted) {
        return !noted.contains(note.get(0));
    }

    /** What the folder holds for the job. It changes nothing. */
    Inventory inventoryOf() {
        return examine().inventory;
    }

    /** The same, and then the tables hold just that. */
    Inventory align(Rewriting rewriting) {
        FolderState found = examine();
        found.stored.readWarnings().requireWhole();
        folder.upgrade();
        if (!found.inventory.stale.isEmpty()) {
            rewrite(found, rewriting);
        }
        rewriting.dropJournal();
        if (isNewJob(found.noted)) {
            folder.resolvedJob().write(resolved);
            folder.expect(grid.size());
            adopted().write(String.join("\n", note));
        }
        // Tasks that were being stopped may have added to the journal between the inventory and the rewriting.
        return found.stored.hasJournal() ? align(rewriting) : found.inventory;
    }

    private void rewrite(FolderState found, Rewriting rewriting) {
        if (isNewJob(found.noted)) {
            // After a crash in between, only what both jobs agree on may be trusted.
            adopted().write(note.stream().filter(found.noted::contains).collect(Collectors.joining("\n")));
        }
        rewriting.rewrite(found.stored, found.inventory.stale.toArray(), found.sorter.tableSets(), found.sorter, pool);
        found.inventory.explainAside(folder.earlier(), messages);
        if (found.inventory.setsAside()) {
            folder.resolvedJob()
                    .read()
                    .ifPresent(old -> folder.earlier()
                            .child("job-" + Hashes.hex(Hashes.of(old)) + ".yaml")
                            .write(old));
        }
    }
}
