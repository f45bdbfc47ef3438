package caresweep.solve;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** The threads of one run. A single one is the solving thread itself. */
public final class SolverThreads implements AutoCloseable {
    public static final String THREAD_NAME = "caresweep-solver";

    public final int size;

    private final ExecutorService pool;
    private final DoubleAdder cpuSeconds = new DoubleAdder();

    public SolverThreads(int size) {
        this.size = size;
        pool = Executors.newFixedThreadPool(size, task -> new Thread(task, THREAD_NAME));
    }

    /** The tasks' results, in their order. */
    public <T> List<T> run(List<Supplier<T>> tasks) {
        if (size == 1) {
            return tasks.stream().map(Supplier::get).toList();
        }
        List<CompletableFuture<T>> results = tasks.stream()
                .map(task -> CompletableFuture.supplyAsync(() -> timed(task), pool))
                .toList();
        await(CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new)));
        try {
            return results.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }

    public void runAll(List<Runnable> tasks) {
        run(tasks.stream()
                .<Supplier<Runnable>>map(task -> () -> {
                    task.run();
                    return task;
                })
                .toList());
    }

    /** The tasks stop when they see the solving thread's interrupt, which {@code join} would hide while it waits. */
    @SuppressWarnings("FutureReturnValueIgnored") // The caller reads the faults from the tasks.
    private static void await(CompletableFuture<Void> all) {
        Thread caller = Thread.currentThread();
        all.whenComplete((result, fault) -> LockSupport.unpark(caller));
        while (!all.isDone()) {
            LockSupport.park();
        }
    }

    private <T> T timed(Supplier<T> task) {
        long began = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        T result = task.get();
        cpuSeconds.add((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - began) / 1e9);
        return result;
    }

    /** Of the threads other than the solving one. */
    public double cpuSeconds() {
        return cpuSeconds.sum();
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
