package caresweep.sweep;

import caresweep.results.JournalFile;
import caresweep.results.JournalWriter;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.results.table.RunRows;
import caresweep.runtime.FullDisk;
import caresweep.runtime.Ticker;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** Makes one task's finished runs durable, every few seconds and at its end. */
final class TaskJournal implements AutoCloseable {
    private static final Duration PERIOD = Duration.ofSeconds(5);
    /** There, each flush is a file of its own. */
    private static final Duration PERIOD_ON_OBJECT_STORES = Duration.ofMinutes(1);
    /** A failed task costs its runs, and soon its executor, so a file system gets some time to come back. */
    private static final int LAST_TRIES = 12;

    private static final int MAX_BYTES_HELD = 8 << 20;

    private final Location folder;
    private final String prefix;
    private final JournalWriter writer;
    private final Ticker ticker;
    private boolean hurried;
    private volatile boolean isDiskFull;

    TaskJournal(ResultFolder results, String batch, int task) {
        folder = results.journal().child(batch);
        prefix = task + "-";
        writer = new JournalWriter(folder, prefix);
        ticker = new Ticker("caresweep journal", period(results), this::flush);
    }

    static Duration period(ResultFolder results) {
        return results.root().isInObjectStore() ? PERIOD_ON_OBJECT_STORES : PERIOD;
    }

    /** The ids of the runs that earlier attempts of this task have stored. */
    Set<Long> stored() {
        Set<Long> ids = new HashSet<>();
        for (Location file : folder.list()) {
            if (file.name().startsWith(prefix) && JournalFile.isOne(file)) {
                JournalFile.read(file, rows -> ids.add(rows.run().runId()));
            }
        }
        return ids;
    }

    /** Waits for the file system only if that was full: then the task ends, unless there is room again. */
    void add(RunRows rows) {
        boolean holdsMuch = writer.add(rows) > MAX_BYTES_HELD;
        if (isDiskFull) {
            flush();
        } else if (holdsMuch && !hurried) {
            ticker.hurry();
        }
        hurried = holdsMuch;
    }

    void flush() {
        try {
            writer.flush();
            isDiskFull = false;
        } catch (UncheckedIOException e) {
            isDiskFull = FullDisk.causeIn(e).isPresent();
            throw e;
        }
    }

    @Override
    public void close() {
        ticker.close();
        for (int tries = 1; ; tries++) {
            try {
                flush();
                writer.release();
                return;
            } catch (UncheckedIOException e) {
                if (tries == LAST_TRIES || isDiskFull) {
                    throw e;
                }
                LockSupport.parkNanos(PERIOD.toNanos());
            }
        }
    }
}
