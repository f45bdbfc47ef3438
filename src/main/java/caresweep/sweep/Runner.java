package caresweep.sweep;

import caresweep.external.NotRunException;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.replay.ReplaySettings;
import caresweep.results.table.FinishedRun;
import caresweep.results.table.ReplayColumns;
import caresweep.results.table.RunRows;
import caresweep.run.RunResult;
import caresweep.run.RunStatus;
import caresweep.run.ScenarioDay;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;

/** Solves the runs of one task, and turns whatever goes wrong with one into its row. */
final class Runner implements AutoCloseable {
    private static final int MAX_CAUSE_LENGTH = 1_000;
    private static final Set<List<StackTraceElement>> LOGGED = ConcurrentHashMap.newKeySet();

    private final InstanceStore store;
    private final TaskContext task;
    private final FinishedRun.Origin origin;
    private final @Nullable ReplaySettings replay;
    private final String usualName = Thread.currentThread().getName();
    private String preparedFor = "";
    private @Nullable ScenarioDay prepared;

    Runner(InstanceStore store, TaskContext task, FinishedRun.Origin origin, @Nullable ReplaySettings replay) {
        this.origin = origin;
        this.replay = replay;
        this.store = store;
        this.task = task;
    }

    boolean isKilled() {
        return task.isInterrupted() || Thread.currentThread().isInterrupted();
    }

    RunRows solve(RunSpec run) {
        String hash = run.day().hash();
        if (hash == null) {
            return failed(run, RunStatus.INVALID, run.day().fault());
        }
        // Shows in thread dumps, in Spark's UI and in the JVM's crash log.
        Thread.currentThread().setName(usualName + ": " + run);
        try {
            ScenarioDay day = prepare(hash, run);
            Instance instance = day.planned();
            RunResult result = run.solver().solver().solve(instance, run.seed(), task.cpus(), task::isInterrupted);
            RunRows rows = run.finished(
                            result.status(),
                            result.outcome().message(),
                            new FinishedRun.Solved(instance, result),
                            origin)
                    .rows();
            return replay != null && ReplayColumns.isOutOfDate(rows.run(), replay)
                    ? rows.with(day.replay(replay).of(result.outcome().plan()))
                    : rows;
        } catch (InstanceStore.NotReceivedException e) {
            // It says nothing about the run, and Spark tries the task again.
            throw e;
        } catch (NotRunException e) {
            return failed(run, RunStatus.FAILED, String.valueOf(e.getMessage()));
        } catch (BadInputException e) {
            return failed(run, RunStatus.INVALID, e.getMessage());
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            return failed(run, RunStatus.ERROR, explain(run, e));
        }
    }

    @Override
    public void close() {
        Thread.currentThread().setName(usualName);
    }

    RunRows failed(RunSpec run, RunStatus status, String message) {
        return run.finished(status, message, null, origin).rows();
    }

    /** The causes come first, since a row's message is cut short. Each kind of failure is logged once per JVM. */
    static String explain(RunSpec run, Throwable failure) {
        List<Throwable> chain = ExceptionUtils.getThrowableList(failure);
        List<StackTraceElement> stack = List.of(chain.get(chain.size() - 1).getStackTrace());
        if (LOGGED.add(stack)) {
            System.err.println("warning: the run " + run + " failed: " + ExceptionUtils.getStackTrace(failure));
        }
        return chain.stream()
                        .map(cause -> StringUtils.abbreviate(cause.toString(), MAX_CAUSE_LENGTH))
                        .collect(Collectors.joining("\ncaused by "))
                + stack.stream()
                        .takeWhile(frame -> !frame.getClassName().equals(Runner.class.getName()))
                        .map(frame -> "\n  at " + frame)
                        .collect(Collectors.joining());
    }

    /** The runs of a bundle mostly differ in the seed alone. */
    private ScenarioDay prepare(String hash, RunSpec run) {
        String key = run.day().key() + run.scenarioText();
        if (prepared == null || !key.equals(preparedFor)) {
            prepared = new ScenarioDay(store.receive(hash).withLegend(run.day().legend()), run.scenario());
            preparedFor = key;
        }
        return prepared;
    }
}
