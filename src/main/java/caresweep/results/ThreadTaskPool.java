package caresweep.results;

import caresweep.runtime.Phase;
import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Runs tasks on a few threads of this process. */
public final class ThreadTaskPool implements TaskPool {
    private static final long HEAP_PER_THREAD = 200L << 20;

    /** Two even on one core, since on a remote file system they mostly wait. */
    private static final int COUNT = (int) Math.max(
            1,
            Math.min(
                    Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors())),
                    Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD));

    private final Consumer<String> messages;

    public ThreadTaskPool(Consumer<String> messages) {
        this.messages = messages;
    }

    @Override
    public <R extends Serializable> void runAll(
            String doing, int tasks, double seconds, NumberedTask<R> task, Consumer<R> results) {
        InOrder<R> inOrder = new InOrder<>(results);
        try (Phase phase = new Phase(doing, tasks, messages)) {
            forEach(tasks, number -> {
                inOrder.add(number, task.run(number));
                phase.advance(1);
            });
        }
    }

    /** After a failure no more is begun, and it is thrown once all threads have stopped. */
    private static void forEach(int items, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int item = next.getAndIncrement(); item < items; item = next.getAndIncrement()) {
                    work.accept(item);
                }
            } finally {
                next.set(items);
            }
        };
        try {
            CompletableFuture.allOf(IntStream.range(0, Math.min(COUNT, items))
                            .mapToObj(thread -> CompletableFuture.runAsync(
                                    worker, task -> new Thread(task, "caresweep files " + thread).start()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
