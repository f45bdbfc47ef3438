package caresweep.sweep;

import caresweep.results.JournalWriter;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.results.table.Build;
import caresweep.results.table.FinishedRun;
import caresweep.results.table.RunRows;
import caresweep.run.RunStatus;
import caresweep.solve.ortools.Natives;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/**
 * What an executor does with a bundle of runs.
 *
 * @param afterCrash whether a JVM has died before this round, so that runs must be watched from the start
 */
record Worker(Broadcast<Shared> shared, boolean afterCrash) implements Function<Round.Assignment, Boolean> {
    private static final Set<String> PROBED = ConcurrentHashMap.newKeySet();

    /**
     * What all tasks of a sweep have in common.
     *
     * @param token the driver's file, which an executor can see only if it shares the folder
     */
    record Shared(Grid grid, ResultFolder folder, Location token, Build build, String sparkVersion)
            implements Serializable {}

    static Location probes(ResultFolder folder) {
        return folder.state("probes");
    }

    /** What keeps this executor from storing runs, if anything. */
    Optional<String> probe() {
        Location token = shared.value().token;
        try {
            if (!PROBED.contains(token.name())) {
                if (!token.exists()) {
                    return Optional.of(unreachable("it does not see the files that the driver wrote there"));
                }
                probes(shared.value().folder).child("_" + UUID.randomUUID()).overwrite("");
                PROBED.add(token.name());
            }
            return Optional.empty();
        } catch (UncheckedIOException e) {
            return Optional.of(unreachable(String.valueOf(e.getMessage())));
        }
    }

    /** Executors may join at any time, so each task checks its own. */
    private void requireFit(Bundle bundle) {
        Shared sweep = shared.value();
        probe().ifPresent(fault -> {
            throw new UnfitExecutorException(fault);
        });
        // A mount that has gone leaves a local folder behind, where runs would be stored for nobody.
        if (!sweep.token.isInObjectStore() && !sweep.token.exists()) {
            throw new UnfitExecutorException(unreachable("it no longer sees the driver's files there"));
        }
        boolean needsOrTools = bundle.runs().stream().anyMatch(sweep.grid::needsOrTools);
        (needsOrTools ? Natives.fault() : Optional.<String>empty())
                .or(JournalWriter::fault)
                .ifPresent(fault -> {
                    throw new UnfitExecutorException("on " + Machine.HOST + ", " + fault);
                });
    }

    private String unreachable(String cause) {
        return "the executor on %s cannot use the result folder %s: %s; give --out a folder that all machines share and may write to, such as hdfs://, s3a:// or a common mount"
                .formatted(Machine.HOST, shared.value().folder.root().uri(), cause);
    }

    @Override
    public Boolean call(Round.Assignment order) {
        requireFit(order.bundle());
        Shared sweep = shared.value();
        TaskContext task = TaskContext.get();
        boolean retried = task.attemptNumber() > 0;
        CrashTracker crashes = new CrashTracker(sweep.folder, retried || afterCrash);
        FinishedRun.Origin origin = new FinishedRun.Origin(
                SparkEnv.get().executorId(),
                Machine.HOST,
                Machine.CPU,
                Speed.ofThisMachine(),
                task.cpus(),
                sweep.sparkVersion,
                sweep.build);
        Grid.Cursor runs = sweep.grid.new Cursor();
        try (TaskJournal journal = new TaskJournal(sweep.folder, order.batch(), task.partitionId());
                Runner runner = new Runner(new InstanceStore(sweep.folder), task, origin, sweep.grid.replay())) {
            Set<Long> stored = retried ? journal.stored() : Set.of();
            order.bundle().runs().stream()
                    .mapToObj(runs::run)
                    .filter(run -> !stored.contains(run.hash()))
                    .forEach(run -> solve(run, runner, crashes, journal));
        }
        return true;
    }

    private static void solve(RunSpec run, Runner runner, CrashTracker crashes, TaskJournal journal) {
        String id = run.id();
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
