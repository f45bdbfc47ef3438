package caresweep.sweep;

import caresweep.results.Crew;
import caresweep.results.ResultFolder;
import caresweep.results.Rewriting;
import caresweep.results.StoredRuns;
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
    private final Crew crew;
    private final Consumer<String> messages;
    /** The job's fingerprint, and then a line for the labels of each day's visits. */
    private final List<String> note = new ArrayList<>();

    /** {@code resolved} is the text of the {@link ResolvedJob}. */
    JobAlignment(
            ResultFolder folder, Grid grid, String resolved, Sweep.Redo redo, Crew crew, Consumer<String> messages) {
        this.folder = folder;
        this.grid = grid;
        this.resolved = resolved;
        this.redo = redo;
        this.crew = crew;
        this.messages = messages;
        note.add(ResolvedJob.fingerprint(resolved, grid));
        grid.days().forEach(day -> note.add(GridLabels.ofVisits(day)));
    }

    private Location adopted() {
        return folder.state("job");
    }

    /** {@code noted} has the lines of the note that the last job has left. */
    private record Findings(StoredRuns stored, BatchSorter sorter, Stock stock, Set<String> noted) {}

    private Findings examine() {
        StoredRuns stored = StoredRuns.all(folder, crew);
        stored.oddities().warnOfDamage(messages);
        Set<String> noted = adopted().read().orElse("").lines().collect(Collectors.toSet());
        Set<String> relabelled = IntStream.range(0, grid.days().size())
                .filter(day -> !noted.contains(note.get(day + 1)))
                .mapToObj(day -> grid.days().get(day).key())
                .collect(Collectors.toSet());
        // Earlier runs come back only with a new job, so that resuming a fresh sweep does not undo it.
        BatchSorter sorter = new BatchSorter(grid, stored, redo, isNewJob(noted), relabelled);
        Stock stock = new Stock();
        stored.read("finding the runs to do", crew, sorter::takeStock, stock::add);
        return new Findings(stored, sorter, stock, noted);
    }

    private boolean isNewJob(Set<String> noted) {
        return !noted.contains(note.get(0));
    }

    /** What the folder holds for the job. It changes nothing. */
    Stock takeStock() {
        return examine().stock;
    }

    /** The same, and then the tables hold just that. */
    Stock align(Rewriting rewriting) {
        Findings found = examine();
        found.stored.oddities().requireWhole();
        folder.upgrade();
        if (!found.stock.stale.isEmpty()) {
            rewrite(found, rewriting);
        }
        rewriting.dropJournal();
        if (isNewJob(found.noted)) {
            folder.resolvedJob().write(resolved);
            folder.expect(grid.size());
            adopted().write(String.join("\n", note));
        }
        // Tasks that were being stopped may have added to the journal between the stocktaking and the rewriting.
        return found.stored.hasJournal() ? align(rewriting) : found.stock;
    }

    private void rewrite(Findings found, Rewriting rewriting) {
        if (isNewJob(found.noted)) {
            // After a crash in between, only what both jobs agree on may be trusted.
            adopted().write(note.stream().filter(found.noted::contains).collect(Collectors.joining("\n")));
        }
        rewriting.rewrite(found.stored, found.stock.stale.toArray(), found.sorter.shelves(), found.sorter, crew);
        found.stock.explainAside(folder.earlier(), messages);
        if (found.stock.setsAside()) {
            folder.resolvedJob()
                    .read()
                    .ifPresent(old -> folder.earlier()
                            .child("job-" + Hashes.hex(Hashes.of(old)) + ".yaml")
                            .write(old));
        }
    }
}
