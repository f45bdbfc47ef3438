package caresweep.sweep;

import caresweep.host.FullDisk;
import caresweep.model.BadInputException;
import caresweep.results.Build;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.results.StoredRuns;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** Hands runs to the executors. The solves are an RDD without a shuffle, with one action. */
final class Dispatch {
    /** A pass can fail without storing a run while the crashes of a run that kills its JVM are counted. */
    private static final int MAX_IDLE_PASSES = CrashTracker.MAX_CRASHES + 2;

    private final JavaSparkContext spark;
    private final Broadcast<Grid> grid;
    private final Broadcast<SerializableConfiguration> hadoop;
    private final ResultFolder folder;
    private final PrintWriter messages;

    Dispatch(JavaSparkContext spark, Grid grid, ResultFolder folder, PrintWriter messages) {
        this.spark = spark;
        this.folder = folder;
        this.messages = messages;
        this.grid = spark.broadcast(grid);
        hadoop = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
        spark.sc().addSparkListener(new ExecutorWatch(spark, messages::println));
    }

    private Worker newRound(int tasks, boolean afterCrash) {
        String round = UUID.randomUUID().toString().substring(0, 13);
        TaskJournal.prepare(folder, round, tasks);
        Worker.beacon(folder, round).overwrite("");
        return new Worker(grid, hadoop, folder.root().uri(), round, Build.running(), spark.version(), afterCrash);
    }

    /** Fails at once if executors cannot store results, and not after the solving. */
    void probe() {
        spark.setJobDescription("check that executors reach the result folder");
        int tasks = spark.defaultParallelism();
        Worker worker = newRound(0, false);
        List<String> faults = spark.parallelize(Collections.nCopies(tasks, 0), tasks)
                .flatMap(ignored -> worker.probe().stream().iterator())
                .collect();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.get(0));
        }
        requireReadable(Worker.beacon(folder, worker.round()).parent());
    }

    /** The driver merges what the executors write, and they may work under another account. */
    private static void requireReadable(Location probed) {
        try {
            for (Location file : probed.list()) {
                file.read();
            }
            probed.delete();
        } catch (UncheckedIOException e) {
            throw new BadInputException("the driver cannot read or remove what the executors write: " + e.getMessage()
                    + "; run them under the driver's account, or under its group with umask 002");
        }
    }

    /** Spark retries tasks; when it gives up on one all the same, what is still missing gets another pass. */
    void solve(int[] runs, boolean retryFailed, Sweep.Surroundings surroundings, FolderLock lock) {
        int[] missing = runs;
        int idlePasses = 0;
        for (int pass = 0; missing.length > 0; pass++) {
            try {
                pass(missing, pass > 0 || surroundings.isRestart(), surroundings.isTerminal());
                return;
            } catch (Exception e) {
                // Scala throws its checked SparkException without declaring it.
                lock.require();
                Optional<String> unfit = UnfitExecutorException.causeIn(e);
                if (spark.sc().isStopped()
                        || (unfit.isEmpty() && FullDisk.causeIn(e).isPresent())) {
                    throw e;
                }
                int[] left = unfinished(missing, retryFailed);
                idlePasses = left.length < missing.length ? 0 : idlePasses + 1;
                if (idlePasses > 0 && unfit.isPresent()) {
                    throw new BadInputException("no executor can do the remaining runs: " + unfit.get());
                } else if (idlePasses > MAX_IDLE_PASSES) {
                    throw e;
                }
                messages.println("warning: "
                        + String.valueOf(e.getMessage())
                                .strip()
                                .lines()
                                .findFirst()
                                .orElse("") + "; trying what is missing again");
                missing = left;
            }
        }
    }

    private int[] unfinished(int[] runs, boolean retryFailed) {
        StoredRuns stored = StoredRuns.current(folder, messages::println);
        return Arrays.stream(runs)
                .filter(run -> !stored.isFinished(grid.value().run(run).hash(), retryFailed))
                .toArray();
    }

    private void pass(int[] runs, boolean afterCrash, boolean terminal) {
        int cores = Math.max(1, spark.defaultParallelism() / Cluster.threadsPerRun());
        List<Bundle> bundles = Bundle.pack(grid.value(), runs, cores);
        Worker worker = newRound(bundles.size(), afterCrash);
        spark.setJobDescription("solve " + runs.length + " runs");
        try (Progress progress = new Progress(bundles, cores, messages, terminal)) {
            spark.sc().addSparkListener(progress);
            try {
                spark.parallelize(bundles, bundles.size())
                        .setName("bundles of runs")
                        .foreach(worker);
            } finally {
                spark.sc().removeSparkListener(progress);
            }
        }
    }
}
