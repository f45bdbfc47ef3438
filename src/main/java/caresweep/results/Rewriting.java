package caresweep.results;

import caresweep.results.storage.Location;
import caresweep.results.table.ResultRow;
import caresweep.runtime.FullDisk;
import caresweep.runtime.Phase;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Replaces some batches of a result folder by what a task pool makes of them. Nothing is deleted until every value of its
 * replacement has been read back. The caller holds the folder's lock.
 */
public final class Rewriting {
    private final ResultFolder folder;
    private final Runnable requireLock;
    private final Consumer<String> messages;

    /** Shows each row of a batch that is to be kept to {@code tableSets}, with the place for it. */
    public interface Sorting extends Serializable {
        void sort(int number, BatchReader batch, BiConsumer<TableSet, ResultRow> tableSets);
    }

    /** Completes whatever rewriting a crash has cut short. */
    public Rewriting(ResultFolder folder, Runnable requireLock, Consumer<String> messages) {
        this.folder = folder;
        this.requireLock = requireLock;
        this.messages = messages;
        new Swap(folder).finish();
    }

    /** {@code tableSets} has all that the sorting may use. */
    public void rewrite(StoredRuns stored, int[] numbers, Set<TableSet> tableSets, Sorting sorting, TaskPool pool) {
        stored.readWarnings().requireWhole();
        List<String> staged = new ArrayList<>();
        tidyIfDiskFills(() -> {
            tableSets.forEach(tableSet -> Swap.prepare(folder, tableSet));
            stored.read(
                    "rewriting stored runs for this job",
                    numbers,
                    pool,
                    (number, batch) -> stage(stored.folder(number), number, batch, sorting),
                    paths -> staged.addAll(List.of(paths)));
        });
        staged.forEach(path -> require(Swap.staging(folder).child(path), "the driver does not see this new file"));
        stored.readWarnings().damagedFiles().forEach(this::keep);
        requireLock.run();
        Phase.during("putting the new tables in place", messages, () -> {
            new Swap(folder)
                    .commit(
                            Arrays.stream(numbers)
                                    .mapToObj(stored::batch)
                                    .flatMap(batch -> batch.remains().stream())
                                    .toList(),
                            staged);
            new Swap(folder).finish();
            return true;
        });
    }

    /** On a full disk, staged tables would hold the very space that is wanted. */
    public void tidyIfDiskFills(Runnable work) {
        try {
            work.run();
        } catch (Exception e) {
            // Scala throws its checked SparkException without declaring it.
            if (FullDisk.causeIn(e).isPresent()) {
                tidy();
            }
            throw e;
        }
    }

    private static String[] stage(ResultFolder folder, int number, BatchReader batch, Sorting sorting) {
        // A mount that has gone leaves a local folder behind, in which the batch would seem empty.
        require(folder.state("format"), "this machine does not see the result folder");
        Map<TableSet, BatchWriter> writers = new HashMap<>();
        try {
            sorting.sort(
                    number,
                    batch,
                    (tableSet, row) -> writers.computeIfAbsent(tableSet, key -> new BatchWriter(folder, key))
                            .write(row));
            writers.values().forEach(BatchWriter::finish);
            return writers.values().stream()
                    .flatMap(writer -> writer.paths().stream())
                    .toArray(String[]::new);
        } finally {
            writers.values().forEach(BatchWriter::close);
        }
    }

    private static void require(Location file, String otherwise) {
        if (!file.exists()) {
            throw file.failure(new FileNotFoundException(otherwise + "; nothing was deleted"));
        }
    }

    /** To be called when all of the journal's runs are in the tables. */
    public void dropJournal() {
        tidy();
        folder.journal().delete();
    }

    /** Deletes the files that were staged and never used. */
    private void tidy() {
        requireLock.run();
        new Swap(folder).finish();
    }

    /** What could not be read may still be worth something to its owner. */
    private void keep(Location damaged) {
        byte[] bytes = damaged.bytes();
        Location copy = folder.state("damaged").child(damaged.parent().name() + "-" + damaged.name());
        copy.write(out -> out.write(bytes));
        if (!Arrays.equals(copy.bytes(), bytes)) {
            throw copy.failure(new IOException("it does not read back as it was written; nothing was deleted"));
        }
        messages.accept("a file of the journal has pieces that cannot be read, and is kept as " + copy);
    }
}
