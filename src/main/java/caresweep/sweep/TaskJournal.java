package caresweep.sweep;

import caresweep.host.FullDisk;
import caresweep.progress.Ticker;
import caresweep.results.JournalFile;
import caresweep.results.JournalLine;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.results.RunRows;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;

/** Makes one task's finished runs durable, every few seconds and at its end. */
final class TaskJournal implements AutoCloseable {
    private static final Duration PERIOD = Duration.ofSeconds(5);
    /** A failed task costs its runs, and soon its executor, so a file system gets some time to come back. */
    private static final int LAST_TRIES = 12;

    private static final int TASKS_PER_FOLDER = 100;
    /** The driver holds a file per thread while it merges. */
    private static final int FILE_BYTES = 2 << 20;

    private final Location folder;
    private final String prefix;
    private final Queue<byte[]> unwritten = new ConcurrentLinkedQueue<>();
    private final Ticker ticker;
    private long sinceHurry;
    private volatile boolean isDiskFull;

    TaskJournal(ResultFolder results, String round, int task) {
        folder = folder(results, round, task);
        prefix = task + "-";
        ticker = new Ticker("caresweep journal", PERIOD, this::flush);
    }

    private static Location folder(ResultFolder results, String round, int task) {
        return results.journal().child(round + "-" + task / TASKS_PER_FOLDER);
    }

    /** The driver makes the folders, so that it may empty them whichever account the executors have. */
    static void prepare(ResultFolder results, String round, int tasks) {
        for (int task = 0; task < tasks; task += TASKS_PER_FOLDER) {
            folder(results, round, task).makeFolder();
        }
        CrashTracker.folder(results).makeFolder();
    }

    /** The ids of the runs that earlier attempts of this task have stored. */
    Set<Long> stored() {
        Set<Long> ids = new HashSet<>();
        for (Location file : folder.list()) {
            if (file.name().startsWith(prefix)) {
                JournalFile.read(
                        file,
                        JournalFile.Depth.WHOLE,
                        (rows, line) -> ids.add(rows.run().runId()));
            }
        }
        return ids;
    }

    /** Waits for the file system only if that was full: then the task ends, unless there is room again. */
    void add(RunRows rows) {
        byte[] line = JournalLine.write(rows);
        unwritten.add(line);
        if (isDiskFull) {
            flush();
        }
        sinceHurry += line.length;
        if (sinceHurry > FILE_BYTES) {
            sinceHurry = 0;
            ticker.hurry();
        }
    }

    synchronized void flush() {
        List<byte[]> lines = List.copyOf(unwritten);
        if (!lines.isEmpty()) {
            write(lines);
            lines.forEach(line -> unwritten.remove());
        }
    }

    private void write(List<byte[]> lines) {
        try {
            folder.child(prefix + UUID.randomUUID() + ".json").write(out -> {
                for (byte[] line : lines) {
                    out.write(line);
                }
            });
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
