package caresweep.sweep;

import caresweep.results.Location;
import caresweep.results.ResultFolder;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** Makes one task's finished runs durable, every few seconds and at its end. */
final class TaskJournal implements AutoCloseable {
    private static final Duration PERIOD = Duration.ofSeconds(5);
    private static final int TASKS_PER_FOLDER = 100;

    private final Location folder;
    private final String prefix;
    private final StringBuilder unwritten = new StringBuilder();
    private final Ticker ticker;

    TaskJournal(ResultFolder results, String round, int task) {
        folder = results.journal().child(round + "-" + task / TASKS_PER_FOLDER);
        prefix = task + "-";
        ticker = new Ticker("caresweep journal", PERIOD, this::flush);
    }

    /** The ids of the runs that earlier attempts of this task have stored. */
    Set<String> stored() {
        Set<String> ids = new HashSet<>();
        for (Location file : folder.list()) {
            if (file.name().startsWith(prefix)) {
                file.read().orElse("").lines().forEach(line -> ids.add(RunLine.idOf(line)));
            }
        }
        return ids;
    }

    synchronized void add(ObjectNode line) {
        unwritten.append(line).append('\n');
    }

    synchronized void flush() {
        if (!unwritten.isEmpty()) {
            folder.child(prefix + UUID.randomUUID() + ".json").write(unwritten.toString());
            unwritten.setLength(0);
        }
    }

    @Override
    public void close() {
        ticker.close();
        flush();
    }
}
