package caresweep.sweep;

import caresweep.runtime.Phase;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.ExceptionFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.jspecify.annotations.Nullable;

/**
 * Says what keeps a sweep from its executors, since Spark's own log is off: that there are none, or that one is unfit.
 */
final class ExecutorWatch extends SparkListener {
    private static final Duration USUAL_WAIT = Duration.ofSeconds(15);

    private final String waiting;
    private final Consumer<String> messages;
    private final Set<Long> tasks = new HashSet<>();
    private final Set<String> said = new HashSet<>();
    private final boolean local;
    private boolean jobUnderWay;
    private @Nullable Phase idle;

    ExecutorWatch(JavaSparkContext spark, Consumer<String> messages) {
        SparkConf settings = spark.getConf();
        local = spark.isLocal();
        this.messages = messages;
        waiting =
                "waiting for an executor with %s cores and %s of memory; the cluster is busy, or has no worker that large"
                        .formatted(
                                settings.get("spark.executor.cores", settings.get("spark.task.cpus", "1")),
                                settings.get("spark.executor.memory", "1g"));
    }

    @Override
    public void onJobStart(SparkListenerJobStart start) {
        jobUnderWay = true;
        update();
    }

    @Override
    public void onJobEnd(SparkListenerJobEnd end) {
        jobUnderWay = false;
        update();
    }

    @Override
    public void onTaskStart(SparkListenerTaskStart start) {
        tasks.add(start.taskInfo().taskId());
        update();
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
        tasks.remove(end.taskInfo().taskId());
        update();
        if (end.reason() instanceof ExceptionFailure failure
                && failure.className().equals(UnfitExecutorException.class.getName())) {
            unfit(failure.description());
        }
    }

    private void unfit(String fault) {
        if (said.add(fault) && !local) {
            messages.accept("warning: " + fault + ". Its runs go to other executors");
        }
    }

    private void update() {
        boolean waits = jobUnderWay && tasks.isEmpty();
        if (waits && idle == null) {
            idle = new Phase(waiting, 0, messages, USUAL_WAIT);
        } else if (!waits && idle != null) {
            idle.close();
            idle = null;
        }
    }
}
