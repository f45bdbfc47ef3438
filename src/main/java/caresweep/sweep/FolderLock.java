package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Keeps a second sweep out of a result folder, on any file system. Each sweep writes a claim of its own and then looks
 * at the others. A claim is dead if its process is known to be gone, or if it has stopped changing.
 */
final class FolderLock implements AutoCloseable {
    private static final Duration HEARTBEAT = Duration.ofSeconds(2);
    private static final Duration DEAD_AFTER = Duration.ofSeconds(20);

    private final Location claim;
    private final Ticker ticker;
    private volatile Runnable onLoss = () -> {};
    private long beats;
    private boolean closed;

    FolderLock(ResultFolder folder, Consumer<String> messages) {
        Location claims = folder.state("locks");
        claim = claims.child(UUID.randomUUID().toString());
        claim.overwrite(text());
        ticker = new Ticker("caresweep lock", HEARTBEAT, this::beat);
        for (Location other : claims.list()) {
            if (other.name().equals(claim.name())) {
                continue;
            }
            List<String> holder = other.read().orElse("").lines().toList();
            if (isAlive(other, holder, messages)) {
                close();
                throw new BadInputException("%s is in use by another sweep%s; wait for it, or give --out another folder"
                        .formatted(
                                folder.root(),
                                holder.size() > 3 ? " (process " + holder.get(1) + " on " + holder.get(3) + ")" : ""));
            }
            other.delete();
        }
    }

    /** What to do if another sweep has taken this one for dead, as after a long sleep of the machine. */
    void onLoss(Runnable action) {
        onLoss = action;
    }

    private String text() {
        ProcessHandle self = ProcessHandle.current();
        return String.join(
                "\n", Machine.PROCESS_SPACE, Long.toString(self.pid()), Long.toString(beats++), Machine.HOST, "");
    }

    private synchronized void beat() {
        if (!closed && claim.exists()) {
            claim.overwrite(text());
        } else if (!closed) {
            onLoss.run();
        }
    }

    /** Throws unless the folder is still this sweep's. */
    void require() {
        if (!claim.exists()) {
            throw new BadInputException(
                    claim.parent().parent().parent() + " was taken over by another sweep, or deleted");
        }
    }

    private static boolean isAlive(Location other, List<String> holder, Consumer<String> messages) {
        boolean here = holder.size() > 3 && holder.get(0).equals(Machine.PROCESS_SPACE);
        if (!here) {
            messages.accept("another machine's sweep has claimed the folder; watching whether it is still alive");
        }
        long deadline = System.nanoTime() + DEAD_AFTER.toNanos();
        while (System.nanoTime() < deadline) {
            Optional<String> now = other.read();
            if (now.isEmpty() || (here && !Machine.isRunning(Long.parseLong(holder.get(1))))) {
                return false;
            }
            if (!now.get().lines().toList().equals(holder)) {
                return true;
            }
            LockSupport.parkNanos(HEARTBEAT.toNanos() / 10);
        }
        // A process here that is only suspended would write into the folder when it goes on.
        return here
                && ProcessHandle.of(Long.parseLong(holder.get(1)))
                        .flatMap(process -> process.info().command())
                        .orElse("")
                        .contains("java");
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticker.close();
        claim.delete();
    }
}
