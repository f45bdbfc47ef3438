package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.results.Build;
import caresweep.results.FinishedRun;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.results.RunRows;
import caresweep.run.RunStatus;
import caresweep.solve.ortools.Natives;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/**
 * What an executor does with a bundle of runs.
 *
 * @param round names this pass over the missing runs in the journal
 * @param afterCrash whether a JVM has died before this round, so that runs must be watched from the start
 */
record Worker(
        Broadcast<Grid> grid,
        Broadcast<SerializableConfiguration> hadoop,
        String results,
        String round,
        Build build,
        String sparkVersion,
        boolean afterCrash)
        implements VoidFunction<Bundle> {
    private static final Set<String> PROBED = ConcurrentHashMap.newKeySet();

    /** A file that the driver writes, which an executor can see only if it shares the folder. */
    static Location beacon(ResultFolder folder, String round) {
        return folder.journal().child(round).child("_beacon");
    }

    /** What keeps this executor from storing runs, if anything. */
    Optional<String> probe() {
        try {
            if (!beacon(folder(), round).exists()) {
                return Optional.of(unreachable("it does not see the files that the driver wrote there"));
            }
            folder().journal().child(round).child("_" + UUID.randomUUID()).overwrite("");
            return Optional.empty();
        } catch (UncheckedIOException | BadInputException e) {
            return Optional.of(unreachable(String.valueOf(e.getMessage())));
        }
    }

    /** Executors may join at any time, so each task checks its own. */
    private void requireFit(Bundle bundle) {
        if (!PROBED.contains(round)) {
            probe().ifPresent(fault -> {
                throw new UnfitExecutorException(fault);
            });
            PROBED.add(round);
        }
        if (Arrays.stream(bundle.runs).anyMatch(grid.value()::needsOrTools)) {
            Natives.fault().ifPresent(fault -> {
                throw new UnfitExecutorException("on " + Machine.HOST + ", " + fault);
            });
        }
    }

    private String unreachable(String cause) {
        return "the executor on %s cannot use the result folder %s: %s; give --out a folder that all machines share and may write to, such as hdfs://, s3a:// or a common mount"
                .formatted(Machine.HOST, results, cause);
    }

    private ResultFolder folder() {
        return new ResultFolder(Location.of(results, () -> hadoop.value().value()));
    }

    @Override
    public void call(Bundle bundle) {
        requireFit(bundle);
        ResultFolder folder = folder();
        // A mount that has gone leaves a local folder behind, where runs would be stored for nobody.
        if (!beacon(folder, round).exists()) {
            throw new UnfitExecutorException(unreachable("it no longer sees the driver's files there"));
        }
        TaskContext task = TaskContext.get();
        boolean retried = task.attemptNumber() > 0;
        CrashTracker crashes = new CrashTracker(folder, retried || afterCrash);
        FinishedRun.Origin origin = new FinishedRun.Origin(
                SparkEnv.get().executorId(), Machine.HOST, Machine.CPU, task.cpus(), sparkVersion, build);
        Runner runner = new Runner(new InstanceStore(folder), task, origin);
        try (TaskJournal journal = new TaskJournal(folder, round, task.partitionId())) {
            Set<Long> stored = retried ? journal.stored() : Set.of();
            for (int index : bundle.runs) {
                RunSpec run = grid.value().run(index);
                String id = run.id();
                if (stored.contains(run.hash())) {
                    continue;
                }
                if (crashes.against(id) > 0) {
                    journal.flush();
                }
                RunRows rows = crashes.against(id) < CrashTracker.MAX_CRASHES
                        ? crashes.watch(id, () -> runner.solve(run))
                        : runner.failed(
                                run,
                                RunStatus.ERROR,
                                "the JVM died " + CrashTracker.MAX_CRASHES + " times while it solved this run");
                if (runner.isKilled()) {
                    throw new TaskKilledException("cancelled in the middle of a run, which is not stored");
                }

                journal.add(rows);
            }
        }
    }
}
