package caresweep.results;

import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Rewrites a result folder's tables as a few well-sized files. The caller holds the folder's lock. */
public final class Compaction {
    private static final long FILE_BYTES = 128L << 20;

    private final SparkSession spark;
    private final ResultFolder folder;

    /** Completes whatever compaction a crash has cut short. */
    public Compaction(SparkSession spark, ResultFolder folder) {
        this.spark = spark;
        this.folder = folder;
        new Swap(folder).finish();
    }

    /** Moves the journal into the tables. */
    public void mergeJournal() {
        StoredRuns stored = new StoredRuns(() -> spark, folder, false);
        if (stored.hasJournal()) {
            for (Table table : Table.values()) {
                stage(stored.table(table), table.folder(), stored.bytes(table));
            }
            swap(stored);
        }
        folder.journal().delete();
    }

    /**
     * Makes the tables hold just the runs of a job, under its labels. The other runs go to the earlier tables, and
     * those that the job asks for come back from there. Gives the number of runs that are set aside.
     */
    public long alignWith(Supplier<JobLabels> job) {
        StoredRuns stored = new StoredRuns(() -> spark, folder, true);
        if (stored.isEmpty()) {
            return 0;
        }
        JobLabels labels = job.get();
        long aside = StoredRuns.without(stored.table(Table.RUNS), labels.runs()).count();
        for (Table table : Table.values()) {
            Dataset<Row> rows = stored.table(table);
            stage(labels.applyTo(table, rows), table.folder(), stored.bytes(table));
            if (aside > 0) {
                stage(
                        StoredRuns.without(rows, labels.runs()),
                        ResultFolder.EARLIER + "/" + table.folder(),
                        stored.bytes(table));
            }
        }
        swap(stored);
        return aside;
    }

    private void stage(Dataset<Row> rows, String table, long bytes) {
        spark.sparkContext().setJobDescription("write the table " + table);
        rows.coalesce((int) (1 + bytes / FILE_BYTES))
                .write()
                .parquet(new Swap(folder).staging(table).uri());
    }

    private void swap(StoredRuns stored) {
        new Swap(folder).commit(stored.files());
        new Swap(folder).finish();
    }
}
