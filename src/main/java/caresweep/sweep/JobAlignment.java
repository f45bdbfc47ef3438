package caresweep.sweep;

import caresweep.progress.Phase;
import caresweep.results.Compaction;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.results.StoredRuns;
import java.util.Optional;
import java.util.function.Consumer;

/** Gives a result folder to a job. If the job has changed, the stored runs are sorted, so that no stale row is left. */
final class JobAlignment {
    private final ResultFolder folder;
    private final Grid grid;
    private final String resolved;
    private final String fingerprint;
    private final Consumer<String> messages;

    /** {@code resolved} is the text of the {@link ResolvedJob}. */
    JobAlignment(ResultFolder folder, Grid grid, String resolved, Consumer<String> messages) {
        this.folder = folder;
        this.grid = grid;
        this.resolved = resolved;
        this.messages = messages;
        fingerprint = ResolvedJob.fingerprint(resolved, grid);
    }

    private Location adopted() {
        return folder.state("job");
    }

    private boolean isNewJob() {
        return !adopted().read().equals(Optional.of(fingerprint));
    }

    /** Earlier runs come back only with a new job, so that resuming a fresh sweep does not undo it. */
    StoredWork work(boolean fresh) {
        StoredRuns current = StoredRuns.current(folder, messages);
        current.warnOfDamage();
        boolean sorts = isNewJob() || (fresh && current.builds().stream().anyMatch(build -> !build.isRunning()));
        return new StoredWork(
                current, sorts ? Optional.of(StoredRuns.earlier(folder, messages)) : Optional.empty(), fresh);
    }

    /** Sorts the stored runs, if that is due. */
    void adopt(StoredWork work, Compaction compaction) {
        work.earlier().ifPresent(earlier -> {
            adopted().delete();
            if (!work.isEmpty() || !work.current().isCompact()) {
                sort(work, earlier, compaction);
            }
            folder.resolvedJob().write(resolved);
            folder.expect(grid.size());
            adopted().write(fingerprint);
        });
    }

    private void sort(StoredWork work, StoredRuns earlier, Compaction compaction) {
        GridLabels labels =
                Phase.during("matching the stored runs to the job", messages, () -> new GridLabels(grid, work));
        compaction.alignWith(labels, work.current(), earlier);
        labels.asideByReason().forEach((reason, runs) -> messages.accept(reason.explain(runs, folder.earlier())));
        if (!labels.asideByReason().isEmpty()) {
            folder.resolvedJob()
                    .read()
                    .ifPresent(old -> folder.earlier()
                            .child("job-" + Hashes.hex(Hashes.of(old)) + ".yaml")
                            .write(old));
        }
    }
}
