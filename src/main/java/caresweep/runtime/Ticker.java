package caresweep.runtime;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** Does something again and again in the background, until it is closed. */
public final class Ticker implements AutoCloseable {
    private final ScheduledExecutorService thread;
    private final ScheduledFuture<?> repeating;
    private final Runnable tick;

    /** No failure ends the ticking: the next tick is the retry. */
    public Ticker(String name, Duration period, Runnable action) {
        thread = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread daemon = new Thread(task, name);
            daemon.setDaemon(true);
            return daemon;
        });
        tick = () -> tick(name, action);
        repeating = thread.scheduleWithFixedDelay(tick, period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** An extra tick, which the caller does not wait for. */
    public void hurry() {
        thread.execute(tick);
    }

    private static void tick(String name, Runnable action) {
        try {
            action.run();
        } catch (Throwable e) {
            // Errors too, and the checked exceptions that Scala does not declare.
            // A full disk is told once, by the work that it ends.
            if (FullDisk.causeIn(e).isEmpty()) {
                System.err.println("warning: " + name + " will try again after " + e);
            }
        }
    }

    @Override
    public void close() {
        repeating.cancel(false);
        thread.shutdown();
    }
}
