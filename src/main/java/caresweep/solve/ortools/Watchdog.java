package caresweep.solve.ortools;

import caresweep.solve.Budget;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Stops a native solve when its budget is over: OR-Tools does not look at thread interrupts. */
final class Watchdog {
    private static final long PERIOD_MILLIS = 10;

    private Watchdog() {}

    /** Runs the solve. {@code stop} is called again and again, since one that comes too early is lost. */
    static <T> T guard(Budget budget, Runnable stop, Supplier<T> solve) {
        CountDownLatch finished = new CountDownLatch(1);
        Object stopping = new Object();
        Thread watcher = new Thread(() -> watch(budget, stop, finished, stopping), "caresweep watchdog");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return solve.get();
        } finally {
            // After this, the caller may free what the stop call touches.
            synchronized (stopping) {
                finished.countDown();
            }
        }
    }

    private static void watch(Budget budget, Runnable stop, CountDownLatch finished, Object stopping) {
        try {
            while (!finished.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
                synchronized (stopping) {
                    if (finished.getCount() > 0 && budget.isOver()) {
                        stop.run();
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
