package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.runtime.Ticker;
import java.io.UncheckedIOException;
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
    /** There, each one is two requests. */
    private static final Duration HEARTBEAT_ON_OBJECT_STORES = Duration.ofSeconds(6);

    private static final Duration DEAD_AFTER = Duration.ofSeconds(20);

    private final ResultFolder folder;
    private final Location claim;
    private final Ticker ticker;
    private volatile Runnable onLoss = () -> {};
    private long beats;
    private boolean closed;

    /**
     * The text of a claim.
     *
     * @param started tells the process from a later one with its id; version 0.1.0 did not write it
     */
    private record Owner(String processSpace, long pid, String host, String started) {
        static Optional<Owner> of(String text) {
            List<String> lines = text.lines().toList();
            return lines.size() > 3 && text.endsWith("\n") && lines.get(1).matches("\\d{1,18}")
                    ? Optional.of(new Owner(
                            lines.get(0),
                            Long.parseLong(lines.get(1)),
                            lines.get(3),
                            lines.size() > 4 ? lines.get(4) : ""))
                    : Optional.empty();
        }

        boolean isHere() {
            return processSpace.equals(Machine.PROCESS_SPACE);
        }

        boolean isGone() {
            return isHere()
                    && Machine.started(pid)
                            .filter(time -> started.isEmpty() || started.equals(time))
                            .isEmpty();
        }

        /** Even if it is only suspended, it would write into the folder when it goes on. */
        boolean isThere() {
            return isHere() && !isGone() && (!started.isEmpty() || Machine.isSuspended(pid));
        }
    }

    FolderLock(ResultFolder folder, Consumer<String> messages) {
        this(folder, messages, DEAD_AFTER);
    }

    FolderLock(ResultFolder folder, Consumer<String> messages, Duration deadAfter) {
        this.folder = folder;
        claim = folder.state("locks").child(UUID.randomUUID().toString());
        try {
            token(claim).overwrite("");
            claim.overwrite(text());
        } catch (UncheckedIOException e) {
            // An empty claim would keep the next sweep waiting.
            claim.deleteAfter(e);
            token(claim).deleteAfter(e);
            throw e;
        }
        ticker = new Ticker(
                "caresweep lock", claim.isInObjectStore() ? HEARTBEAT_ON_OBJECT_STORES : HEARTBEAT, this::beat);
        try {
            claim.parent().list().stream()
                    .filter(other -> !other.name().equals(claim.name()))
                    .forEach(other -> takeOver(other, messages, deadAfter));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * Written once and never again. A heartbeat can bring back a claim that another sweep has deleted, but not this.
     */
    private Location token(Location ofClaim) {
        return folder.state("tokens").child(ofClaim.name());
    }

    private void takeOver(Location other, Consumer<String> messages, Duration deadAfter) {
        Optional<String> text = read(other);
        Optional<Owner> holder = text.flatMap(Owner::of);
        if (text.isPresent()
                && holder.filter(Owner::isGone).isEmpty()
                && (holder.filter(Owner::isThere).isPresent()
                        || keepsChanging(other, text.get(), messages, deadAfter))) {
            throw new BadInputException("%s is in use by another sweep%s; wait for it, or give --out another folder"
                    .formatted(
                            folder.root(),
                            holder.map(known -> " (process " + known.pid + " on " + known.host + ")")
                                    .orElse("")));
        }
        token(other).delete();
        other.delete();
    }

    /** An object store refuses to read on in a file that has been rewritten meanwhile. */
    private static Optional<String> read(Location claim) {
        try {
            return claim.read();
        } catch (UncheckedIOException e) {
            return Optional.of("");
        }
    }

    private static boolean keepsChanging(Location other, String first, Consumer<String> messages, Duration deadAfter) {
        messages.accept("another sweep has claimed the folder; watching whether it is still alive");
        long deadline = System.nanoTime() + deadAfter.toNanos();
        while (System.nanoTime() < deadline) {
            LockSupport.parkNanos(HEARTBEAT.toNanos() / 10);
            Optional<String> now = read(other);
            if (now.isEmpty()) {
                return false;
            }
            if (!now.get().isEmpty() && !now.get().equals(first)) {
                return true;
            }
        }
        // A claim that could never be read says nothing, and this throws with the cause.
        return other.read().filter(text -> !text.equals(first)).isPresent();
    }

    /** What to do if another sweep has taken this one for dead, as after a long sleep of the machine. */
    void onLoss(Runnable action) {
        onLoss = action;
    }

    private String text() {
        long pid = ProcessHandle.current().pid();
        return String.join(
                "\n",
                Machine.PROCESS_SPACE,
                Long.toString(pid),
                Long.toString(beats++),
                Machine.HOST,
                Machine.started(pid).orElse(""),
                "");
    }

    private synchronized void beat() {
        if (!closed && isHeld()) {
            claim.overwrite(text());
        } else if (!closed) {
            claim.delete();
            onLoss.run();
        }
    }

    /** A file that is there for as long as the folder is this sweep's. */
    Location token() {
        return token(claim);
    }

    private boolean isHeld() {
        return token().exists();
    }

    /** Throws unless the folder is still this sweep's. */
    void require() {
        if (!isHeld()) {
            throw new BadInputException(folder.root() + " was taken over by another sweep, or deleted");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticker.close();
        claim.delete();
        token(claim).delete();
    }
}
