package caresweep.sweep;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Finds the runs that kill their JVM. After a crash, each run leaves a marker while it is being solved; a marker that
 * is still there later counts as a crash. A run with one is solved alone in its JVM, so that others are not blamed.
 */
final class CrashTracker {
    static final int MAX_CRASHES = 3;

    private static final ReadWriteLock JVM = new ReentrantReadWriteLock(true);

    private final Location folder;
    private final boolean marking;
    private final Map<String, List<Location>> byRun;

    CrashTracker(ResultFolder results, boolean marking) {
        folder = folder(results);
        this.marking = marking;
        byRun = (marking ? folder.list() : List.<Location>of())
                .stream().collect(Collectors.groupingBy(marker -> marker.name().replaceFirst("\\..*", "")));
    }

    static Location folder(ResultFolder results) {
        return results.state("strikes");
    }

    int against(String runId) {
        return byRun.getOrDefault(runId, List.of()).size();
    }

    <T> T watch(String runId, Supplier<T> run) {
        Lock turn = against(runId) > 0 ? JVM.writeLock() : JVM.readLock();
        Optional<Location> marker =
                marking ? Optional.of(folder.child(runId + "." + UUID.randomUUID())) : Optional.empty();
        turn.lock();
        try {
            marker.ifPresent(file -> file.overwrite(""));
            return run.get();
        } finally {
            // Before the next run's turn, which may be the one that kills the JVM.
            try {
                marker.ifPresent(Location::delete);
            } finally {
                turn.unlock();
            }
        }
    }
}
