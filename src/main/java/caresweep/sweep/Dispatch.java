package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.results.Collector;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.results.table.Build;
import caresweep.runtime.FullDisk;
import caresweep.runtime.Phase;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.roaringbitmap.RoaringBitmap;

/** Hands runs to the executors. The solves are an RDD without a shuffle, with one action. */
final class Dispatch {
    /** A round can fail without storing a run while the crashes of a run that kills its JVM are counted. */
    private static final int MAX_IDLE_ROUNDS = CrashTracker.MAX_CRASHES + 2;

    private static final int MAX_PROBES_READ = 20;

    private final JavaSparkContext spark;
    private final Broadcast<Worker.Shared> shared;
    private final Grid grid;
    private final ResultFolder folder;
    private final FolderLock lock;
    private final PrintWriter messages;

    Dispatch(JavaSparkContext spark, Grid grid, ResultFolder folder, FolderLock lock, PrintWriter messages) {
        this.spark = spark;
        this.grid = grid;
        this.folder = folder;
        this.lock = lock;
        this.messages = messages;
        shared = spark.broadcast(new Worker.Shared(grid, folder, lock.token(), Build.running(), spark.version()));
    }

    /** Fails at once if executors cannot store results, and not after the solving. */
    void probe() {
        spark.setJobDescription("check that executors reach the result folder");
        int tasks = spark.defaultParallelism();
        Worker worker = new Worker(shared, false);
        Worker.probes(folder).makeFolder();
        List<String> faults = spark.parallelize(Collections.nCopies(tasks, 0), tasks)
                .flatMap(ignored -> worker.probe().stream().iterator())
                .collect();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.get(0));
        }
        requireReadable(Worker.probes(folder));
    }

    /** The executors may work under another account. */
    private static void requireReadable(Location probes) {
        try {
            for (Location file : probes.list().stream().limit(MAX_PROBES_READ).toList()) {
                file.read();
                file.delete();
            }
        } catch (UncheckedIOException e) {
            throw new BadInputException("the driver cannot read or remove what the executors write: " + e.getMessage()
                    + "; run them under the driver's account, or under its group with umask 002");
        }
    }

    /**
     * Spark retries tasks; when it gives up on one all the same, what is still missing gets another round.
     *
     * @param send puts the instances of some runs where the executors find them
     * @param recover moves what a failed round has left in the journal into the tables, and gives the missing runs
     */
    void solve(
            RoaringBitmap runs,
            Sweep.Surroundings surroundings,
            Consumer<RoaringBitmap> send,
            Supplier<RoaringBitmap> recover) {
        RoaringBitmap missing = runs;
        int idleRounds = 0;
        for (int round = 0; !missing.isEmpty(); round++) {
            send.accept(missing);
            Optional<Throwable> failure =
                    round(missing, round > 0 || surroundings.isRestart(), surroundings.isTerminal());
            if (failure.isEmpty()) {
                return;
            }
            requireHope(failure.get());
            RoaringBitmap left = recover.get();
            idleRounds = left.getCardinality() < missing.getCardinality() ? 0 : idleRounds + 1;
            Optional<String> unfit = UnfitExecutorException.causeIn(failure.get());
            if (idleRounds > 0 && unfit.isPresent()) {
                throw new BadInputException("no executor can do the remaining runs: " + unfit.get());
            } else if (idleRounds > MAX_IDLE_ROUNDS) {
                throw ExceptionUtils.asRuntimeException(failure.get());
            }
            messages.println("warning: " + SparkTaskPool.firstLine(failure.get()) + "; trying what is missing again");
            missing = left;
        }
    }

    private void requireHope(Throwable failure) {
        lock.require();
        boolean isFull = UnfitExecutorException.causeIn(failure).isEmpty()
                && FullDisk.causeIn(failure).isPresent();
        if (spark.sc().isStopped() || isFull) {
            throw ExceptionUtils.asRuntimeException(failure);
        } else if (SparkTaskPool.wasCancelled(failure)) {
            throw SparkTaskPool.cancelled();
        }
    }

    private Optional<Throwable> round(RoaringBitmap runs, boolean afterCrash, boolean terminal) {
        int slots = Cluster.slots(spark.getConf(), spark.defaultParallelism());
        // On an object store a task fills a file of the journal; elsewhere it adds to one for as long as it lasts.
        boolean isRemote = folder.root().isInObjectStore();
        double period = TaskJournal.period(folder).toSeconds();
        List<Bundle> bundles = Bundle.pack(grid, runs, slots, isRemote ? period : Bundle.USUAL_SECONDS);
        Round round = new Round(bundles, isRemote ? period : Double.POSITIVE_INFINITY);
        prepare(round);
        spark.setJobDescription("solve " + runs.getCardinality() + " runs");
        int coresNow = Math.max(1, spark.defaultParallelism() / Cluster.threadsPerRun());
        Collecting collecting = new Collecting(spark, shared);
        Optional<Throwable> failure = Optional.empty();
        try (Progress progress = new Progress(bundles, coresNow, messages, terminal)) {
            SparkTaskPool.runEach(spark, round.orders(), new Worker(shared, afterCrash), (done, task) -> {
                progress.finish(task);
                round.finish(task).ifPresent(collecting::start);
            });
        } catch (Exception e) {
            // Scala throws its checked SparkException without declaring it.
            failure = Optional.of(e);
        }
        Optional<Throwable> uncollected =
                Phase.during("writing the last runs into the tables", messages::println, collecting::await);
        return failure.or(() -> uncollected);
    }

    /** The driver makes the folders, so that it may empty them whichever account the executors have. */
    private void prepare(Round round) {
        round.batches().forEach(batch -> folder.journal().child(batch).makeFolder());
        CrashTracker.folder(folder).makeFolder();
        Worker.probes(folder).makeFolder();
        Collector.prepare(folder);
    }
}
