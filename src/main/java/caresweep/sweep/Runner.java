package caresweep.sweep;

import caresweep.Solver;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.solve.Status;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/** Solves the runs of one task, and turns whatever goes wrong with one into its row. */
final class Runner {
    private final Parcels parcels;
    private final TaskContext task;
    private String preparedFor = "";
    private @Nullable Instance prepared;

    Runner(Parcels parcels, TaskContext task) {
        this.parcels = parcels;
        this.task = task;
    }

    boolean isKilled() {
        return task.isInterrupted() || Thread.currentThread().isInterrupted();
    }

    ObjectNode solve(Grid.Run run) {
        String hash = run.day().hash();
        if (hash == null) {
            return RunLine.failed(run, Status.INVALID, run.day().fault());
        }
        Thread thread = Thread.currentThread();
        String usualName = thread.getName();
        // Shows in thread dumps, in Spark's UI and in the JVM's crash log.
        thread.setName(usualName + ": " + run);
        try {
            Instance instance = prepare(hash, run);
            Solver solver = new Solver(run.solver().settings())
                    .seed(run.seed())
                    .threads(task.cpus())
                    .cancelWhen(task::isInterrupted);
            return RunLine.solved(run, instance, solver.solve(instance));
        } catch (BadInputException e) {
            return RunLine.failed(run, Status.INVALID, e.getMessage());
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            String place = Arrays.stream(e.getStackTrace())
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            return RunLine.failed(run, Status.ERROR, e + place);
        } finally {
            thread.setName(usualName);
        }
    }

    /** The runs of a bundle mostly differ in the seed alone. */
    private Instance prepare(String hash, Grid.Run run) {
        String key = hash + run.scenario();
        if (prepared == null || !key.equals(preparedFor)) {
            prepared = run.scenario().apply(parcels.receive(hash, run.day().usual()));
            preparedFor = key;
        }
        return prepared.withLegend(run.day().legend());
    }
}
