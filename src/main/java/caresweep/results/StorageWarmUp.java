package caresweep.results;

import caresweep.results.storage.Location;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.results.table.RunRows;
import caresweep.runtime.TempFolder;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.conf.Configuration;
import org.xerial.snappy.SnappyError;

/** Loads Avro and Parquet while Spark is starting, which leaves a core free. A short sweep gains a second by it. */
public final class StorageWarmUp {
    private static final AtomicBoolean BEGUN = new AtomicBoolean();

    private StorageWarmUp() {}

    public static void startInBackground() {
        if (!BEGUN.getAndSet(true)) {
            Thread thread = new Thread(StorageWarmUp::storeARun, "caresweep warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static void storeARun() {
        try (TempFolder temp = TempFolder.create("warm-up")) {
            ResultFolder folder = new ResultFolder(Location.of(temp.root().toString(), Configuration::new));
            JournalWriter journal = new JournalWriter(folder.journal().child("batch"), "");
            journal.add(new RunRows(new ResultRow(ResultTable.RUNS).set("run_id", "0"), List.of(), List.of()));
            journal.flush();
            journal.release();
            new Collector(folder, "batch", 1, folder.root()).collect();
        } catch (IOException | RuntimeException | LinkageError | SnappyError e) {
            // The sweep meets the same fault where it matters, and says so.
        }
    }
}
