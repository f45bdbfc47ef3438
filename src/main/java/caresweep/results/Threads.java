package caresweep.results;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Shares the work on a result folder's files among a few threads of the driver. */
final class Threads {
    private static final long HEAP_PER_THREAD = 200L << 20;

    /** Two even on one core, since on a remote file system they mostly wait. */
    static final int COUNT = (int) Math.max(
            1,
            Math.min(
                    Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors())),
                    Runtime.getRuntime().maxMemory() / HEAP_PER_THREAD));

    private Threads() {}

    /** After a failure no more is begun, and it is thrown once all threads have stopped. */
    static <T> void forEach(List<T> items, Consumer<T> work) {
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int item = next.getAndIncrement(); item < items.size(); item = next.getAndIncrement()) {
                    work.accept(items.get(item));
                }
            } finally {
                next.set(items.size());
            }
        };
        try {
            CompletableFuture.allOf(IntStream.range(0, Math.min(COUNT, items.size()))
                            .mapToObj(thread -> CompletableFuture.runAsync(
                                    worker, task -> new Thread(task, "caresweep files " + thread).start()))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
