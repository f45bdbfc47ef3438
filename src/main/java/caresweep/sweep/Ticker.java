package caresweep.sweep;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** Does something again and again in the background, until it is closed. */
final class Ticker implements AutoCloseable {
    private final ScheduledExecutorService thread;
    private final ScheduledFuture<?> repeating;

    /** An I/O failure does not end the ticking: the next tick is the retry. */
    Ticker(String name, Duration period, Runnable action) {
        thread = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread daemon = new Thread(task, name);
            daemon.setDaemon(true);
            return daemon;
        });
        repeating = thread.scheduleWithFixedDelay(
                () -> tick(action), period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
    }

    private static void tick(Runnable action) {
        try {
            action.run();
        } catch (UncheckedIOException e) {
            System.err.println("warning: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        repeating.cancel(false);
        thread.shutdown();
    }
}
