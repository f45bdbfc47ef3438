package caresweep.results;

import caresweep.results.storage.Location;
import caresweep.results.table.ResultTable;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * Moves a batch from the journal into the tables, on an executor, while the sweep goes on. Nothing is deleted until
 * every value has been read back, and doing it twice does no harm.
 *
 * @param runs how many the batch's tasks have stored
 * @param token a file that is there for as long as the sweep holds the folder
 */
public record Collector(ResultFolder folder, String name, long runs, Location token) implements Serializable {
    /** The driver makes the folders, so that it may change them whichever account the executors have. */
    public static void prepare(ResultFolder folder) {
        Swap.prepare(folder, TableSet.CURRENT);
        Arrays.stream(ResultTable.values())
                .forEach(table -> folder.root().child(table.folder()).makeFolder());
    }

    public void collect() {
        Batch batch = Batch.inJournal(folder, name);
        if (!batch.isCollected()) {
            try (BatchWriter writer = new BatchWriter(folder, TableSet.CURRENT)) {
                ReadWarnings found = new BatchReader(batch).read(BatchReader.WHOLE, writer::write);
                if (writer.finish() != runs || !found.damagedFiles().isEmpty()) {
                    throw new IllegalStateException(batch.journal() + " does not hold the runs that were stored there");
                }
                if (!token.exists()) {
                    throw new IllegalStateException(folder.root() + " was taken over by another sweep, or deleted");
                }
                moveIn(writer, batch);
            }
        }
        batch.journal().delete();
    }

    /** The file of runs comes last: with it, the batch is in the tables. */
    private static void moveIn(BatchWriter writer, Batch batch) {
        if (!batch.isCollected()) {
            for (ResultTable table : List.of(ResultTable.VISITS, ResultTable.TRACE, ResultTable.RUNS)) {
                writer.file(table).moveTo(batch.part(table));
                batch.part(table).parent().syncFolder();
            }
        }
    }
}
