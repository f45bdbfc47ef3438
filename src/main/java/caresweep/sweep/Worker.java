package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.solve.Status;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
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
        String sparkVersion,
        boolean afterCrash)
        implements VoidFunction<Bundle> {

    /** A file that the driver writes, which an executor can see only if it shares the folder. */
    static Location beacon(ResultFolder folder, String round) {
        return folder.journal().child(round).child("_beacon");
    }

    /** What keeps this executor from doing runs, if anything. */
    Optional<String> obstacle() {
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

    private String unreachable(String cause) {
        return "the executor on %s cannot use the result folder %s: %s; give --out a folder that all machines share and may write to, such as hdfs://, s3a:// or a common mount"
                .formatted(Machine.HOST, results, cause);
    }

    private ResultFolder folder() {
        return new ResultFolder(Location.of(results, hadoop.value().value()));
    }

    @Override
    public void call(Bundle bundle) {
        ResultFolder folder = folder();
        if (!beacon(folder, round).exists()) {
            throw new IllegalStateException(obstacle().orElse("the result folder was out of reach"));
        }
        TaskContext task = TaskContext.get();
        boolean retried = task.attemptNumber() > 0;
        Strikes strikes = new Strikes(folder, retried || afterCrash);
        Runner runner = new Runner(new Parcels(folder), task);
        try (TaskJournal journal = new TaskJournal(folder, round, task.partitionId())) {
            Set<String> stored = retried ? journal.stored() : Set.of();
            for (int index : bundle.runs) {
                Grid.Run run = grid.value().run(index);
                if (stored.contains(run.id())) {
                    continue;
                }
                if (strikes.against(run.id()) > 0) {
                    journal.flush();
                }
                ObjectNode line = strikes.against(run.id()) < Strikes.MOST
                        ? strikes.watch(run.id(), () -> runner.solve(run))
                        : RunLine.failed(
                                run, Status.ERROR, "the JVM died " + Strikes.MOST + " times while it solved this run");
                if (runner.isKilled()) {
                    throw new TaskKilledException("cancelled in the middle of a run, which is not stored");
                }
                journal.add(line.put("spark_version", sparkVersion));
            }
        }
    }
}
