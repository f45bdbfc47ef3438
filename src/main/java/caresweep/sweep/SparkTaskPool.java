package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.results.InOrder;
import caresweep.results.TaskPool;
import caresweep.results.ThreadTaskPool;
import caresweep.runtime.Phase;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import scala.reflect.ClassTag$;
import scala.runtime.BoxedUnit;

/** Runs tasks on Spark's executors. What they cannot do, the driver's threads do, and meet any fault in its own form. */
final class SparkTaskPool implements TaskPool {
    private static final Pattern CANCELLED = Pattern.compile("(\\[\\w+] )?Job \\d+ cancelled");

    private final JavaSparkContext spark;
    private final Consumer<String> messages;

    SparkTaskPool(JavaSparkContext spark, Consumer<String> messages) {
        this.spark = spark;
        this.messages = messages;
    }

    /** Scala has no other way to a task that each of its versions can send. */
    private record OnItem<T, R>(Function<T, R> work)
            implements scala.Function2<TaskContext, scala.collection.Iterator<T>, R>, Serializable {
        @Override
        public R apply(TaskContext task, scala.collection.Iterator<T> item) {
            try {
                return work.call(item.next());
            } catch (Exception e) {
                throw ExceptionUtils.asRuntimeException(e);
            }
        }
    }

    /** A Spark task for each item. {@code results} hears of each once, on the scheduler's thread, so it must be quick. */
    static <T, R> void runEach(JavaSparkContext spark, List<T> items, Function<T, R> work, ObjIntConsumer<R> results) {
        JavaRDD<T> tasks = spark.parallelize(items, items.size());
        spark.sc()
                .runJob(
                        tasks.rdd(),
                        new OnItem<>(work),
                        (Object number, R result) -> {
                            results.accept(result, (Integer) number);
                            return BoxedUnit.UNIT;
                        },
                        ClassTag$.MODULE$.<R>apply(Object.class));
    }

    /** Waits for a Spark job on a thread of its own. */
    static CompletableFuture<Void> inBackground(String name, Runnable job) {
        return CompletableFuture.runAsync(job, waiting -> new Thread(waiting, "caresweep " + name).start());
    }

    static Optional<Throwable> failureOf(CompletableFuture<Void> job) {
        try {
            job.join();
            return Optional.empty();
        } catch (CompletionException e) {
            return Optional.ofNullable(e.getCause());
        }
    }

    /** Whether somebody has stopped the job, as with the link in Spark's own page. */
    static boolean wasCancelled(Throwable failure) {
        return CANCELLED.matcher(String.valueOf(failure.getMessage())).lookingAt();
    }

    static BadInputException cancelled() {
        return new BadInputException(
                "the job was cancelled in Spark; finished runs are kept, and the same command resumes");
    }

    static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).strip().lines().findFirst().orElse("");
    }

    @Override
    public <R extends Serializable> void runAll(
            String doing, int tasks, double seconds, NumberedTask<R> task, Consumer<R> results) {
        InOrder<R> inOrder = new InOrder<>(results);
        Optional<Throwable> failure = tasks == 0 ? Optional.empty() : onExecutors(doing, tasks, task, inOrder);
        if (failure.isEmpty()) {
            return;
        }
        if (spark.sc().isStopped()) {
            throw ExceptionUtils.asRuntimeException(failure.get());
        } else if (wasCancelled(failure.get())) {
            throw cancelled();
        }
        int done = inOrder.count();
        new ThreadTaskPool(messages).runAll(doing, tasks - done, seconds, number -> task.run(done + number), results);
        messages.accept("warning: the driver has taken over from the executors in %s: %s"
                .formatted(doing, firstLine(failure.get())));
    }

    private record Done<R>(int number, R result) {}

    /** The results are taken on this thread, while another waits for the job. */
    private <R extends Serializable> Optional<Throwable> onExecutors(
            String doing, int tasks, NumberedTask<R> task, InOrder<R> results) {
        Broadcast<NumberedTask<R>> shared = spark.broadcast(task);
        BlockingQueue<Optional<Done<R>>> done = new LinkedBlockingQueue<>();
        spark.setJobDescription(doing);
        CompletableFuture<Void> job = inBackground(
                        doing,
                        () -> runEach(
                                spark,
                                IntStream.range(0, tasks).boxed().toList(),
                                number -> shared.value().run(number),
                                (result, number) -> done.add(Optional.of(new Done<>(number, result)))))
                .whenComplete((nothing, failure) -> done.add(Optional.empty()));
        try (Phase phase = new Phase(doing, tasks, messages)) {
            for (Optional<Done<R>> next = done.take(); next.isPresent(); next = done.take()) {
                results.add(next.get().number, next.get().result);
                phase.advance(1);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while " + doing, e);
        }
        return failureOf(job);
    }
}
