package caresweep.sweep;

import caresweep.results.Collector;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Has the executors move solved batches into the tables, each in a Spark job of its own beside the solving. */
final class Collecting {
    private final JavaSparkContext spark;
    private final Broadcast<Worker.Shared> shared;
    private final List<CompletableFuture<Void>> jobs = new CopyOnWriteArrayList<>();

    Collecting(JavaSparkContext spark, Broadcast<Worker.Shared> shared) {
        this.spark = spark;
        this.shared = shared;
    }

    /** Returns at once, since Spark's scheduler calls it on its own thread. */
    void start(Round.SolvedBatch batch) {
        jobs.add(SparkTaskPool.inBackground("collecting", () -> collect(batch.batch(), batch.runs())));
    }

    private void collect(String batch, long runs) {
        // With fewer tasks under way than the solving, this pool gets the next free core.
        spark.setLocalProperty("spark.scheduler.pool", "caresweep-tables");
        spark.setJobDescription("write " + runs + " runs into the tables");
        Broadcast<Worker.Shared> sweep = shared;
        spark.parallelize(List.of(batch), 1)
                .foreach(name -> new Collector(
                                sweep.value().folder(),
                                name,
                                runs,
                                sweep.value().token())
                        .collect());
    }

    /** Waits for all, and gives a failure if there was one. A batch that has failed is still in the journal. */
    Optional<Throwable> await() {
        return SparkTaskPool.failureOf(CompletableFuture.allOf(jobs.toArray(CompletableFuture<?>[]::new)));
    }
}
