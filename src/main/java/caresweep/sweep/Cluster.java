package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.results.TaskPool;
import caresweep.results.ThreadTaskPool;
import caresweep.results.storage.Location;
import caresweep.runtime.Jvm;
import caresweep.runtime.Phase;
import java.io.Serializable;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;

/** The Spark that a command runs on: an embedded one, or the cluster that it was submitted or pointed to. */
public final class Cluster implements TaskPool, AutoCloseable {
    private static final String MASTER = "spark.master";
    private static final String DEPLOY_MODE = "spark.submit.deployMode";
    private static final String TASK_CPUS = "spark.task.cpus";
    private static final String MAX_FAILURES = "spark.task.maxFailures";
    /** A run that kills its executor is given up after a few tries of its own; Spark must outlast those. */
    private static final int MIN_TRIES = 16;

    private static final Duration USUAL_START = Duration.ofSeconds(20);

    /** Work of one core that is done sooner than a cluster's executors have started. */
    private static final double SECONDS_WORTH_EXECUTORS = 20;
    /** What to reckon with where executors are added without a limit. */
    private static final int MANY_CORES = 4_000;

    private final String name;
    private final Optional<String> master;
    private final Consumer<String> messages;
    private @Nullable Configuration hadoop;
    private @Nullable JavaSparkContext context;

    /** Spark itself starts only when it is first needed. */
    public Cluster(String name, Optional<String> master, Consumer<String> messages) {
        this.name = name;
        this.master = master;
        this.messages = messages;
        // YARN fails an application whose driver has not started Spark within 100 seconds, or ends without it.
        if ("yarn".equals(System.getProperty(MASTER)) && "cluster".equals(System.getProperty(DEPLOY_MODE))) {
            context();
        }
    }

    private SparkConf settings() {
        SparkConf settings = new SparkConf().setAppName(name);
        master.ifPresent(settings::setMaster);
        settings.setIfMissing(MASTER, "local[*]");
        settings.setIfMissing("spark.ui.showConsoleProgress", "false");
        settings.set(MAX_FAILURES, Integer.toString(Math.max(MIN_TRIES, settings.getInt(MAX_FAILURES, 0))));
        settings.set("spark.speculation", "false");
        // Kryo cannot read records, and a sweep sends too little to gain from it.
        settings.set("spark.serializer", JavaSerializer.class.getName());
        // A batch is collected as soon as it is solved, and not after all the runs.
        settings.set("spark.scheduler.mode", "FAIR");
        // The limit is for the sum of a job's results, which the driver does not keep.
        settings.set("spark.driver.maxResultSize", "0");
        if (isEmbedded()) {
            settings.setIfMissing("spark.ui.enabled", "false");
            settings.setIfMissing("spark.driver.host", "127.0.0.1");
            settings.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        } else {
            avoidUnfitExecutors(settings);
            if (System.getProperty(DEPLOY_MODE) == null) {
                settings.setIfMissing("spark.jars", Jvm.home().toUri().toString());
            }
        }
        return settings;
    }

    /**
     * An executor without OR-Tools or the result folder fails its tasks, and Spark then gives them to others. Whole
     * machines are not written off, since a run that crashes its executors would count against them too.
     */
    private static void avoidUnfitExecutors(SparkConf settings) {
        settings.set("spark.excludeOnFailure.enabled", "true");
        settings.setIfMissing("spark.excludeOnFailure.task.maxTaskAttemptsPerNode", Integer.toString(MIN_TRIES / 2));
        settings.setIfMissing(
                "spark.excludeOnFailure.stage.maxFailedExecutorsPerNode", Integer.toString(Integer.MAX_VALUE));
        settings.setIfMissing(
                "spark.excludeOnFailure.application.maxFailedExecutorsPerNode", Integer.toString(Integer.MAX_VALUE));
    }

    boolean isEmbedded() {
        return master.orElse(System.getProperty(MASTER, "local")).matches("local(\\[.*)?");
    }

    /** On a cluster's executors if they are there, or worth asking for; else on this process's threads. */
    @Override
    public <R extends Serializable> void runAll(
            String doing, int tasks, double seconds, NumberedTask<R> task, Consumer<R> results) {
        boolean isMuch = seconds > SECONDS_WORTH_EXECUTORS;
        // Embedded executors are threads too, of which there may be more.
        boolean onExecutors = isEmbedded() ? context != null && isMuch : context != null || isMuch;
        TaskPool pool = onExecutors ? new SparkTaskPool(context(), messages) : new ThreadTaskPool(messages);
        pool.runAll(doing, tasks, seconds, task, results);
    }

    /** How many runs may be under way at once. Under dynamic allocation, the cores that are there now say nothing. */
    static int slots(SparkConf settings, int coresNow) {
        long cores = coresNow;
        if (settings.getBoolean("spark.dynamicAllocation.enabled", false)) {
            long most = (long) settings.getInt("spark.dynamicAllocation.maxExecutors", MANY_CORES)
                    * settings.getInt("spark.executor.cores", 1);
            cores = Math.max(cores, Math.min(MANY_CORES, most));
        }
        return (int) Math.max(1, cores / threadsPerRun());
    }

    /** Known without starting Spark, which takes its settings from the same properties. */
    static int threadsPerRun() {
        String setting = System.getProperty(TASK_CPUS, "1");
        int threads = NumberUtils.toInt(setting.trim());
        if (threads < 1) {
            throw new BadInputException("%s is '%s'; use a whole number from 1".formatted(TASK_CPUS, setting));
        }
        return threads;
    }

    public Location location(String path) {
        return Location.of(path, this::hadoop);
    }

    /** As Spark makes it for the executors, with what it takes from the environment. */
    Configuration hadoop() {
        if (hadoop == null) {
            hadoop = SparkHadoopUtil.get().newConfiguration(settings());
        }
        return hadoop;
    }

    JavaSparkContext context() {
        if (context == null) {
            Phase waiting = new Phase("waiting for Spark to start", 0, messages, USUAL_START);
            try (waiting) {
                context = start(settings());
            }
            context.sc().addSparkListener(new ExecutorWatch(context, messages));
        }
        return context;
    }

    private static JavaSparkContext start(SparkConf settings) {
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            if (String.valueOf(e.getMessage()).contains("Could not parse Master URL")) {
                throw new BadInputException(
                        "'%s' is no Spark master; use local[4] or spark://host:7077, or spark-submit for others"
                                .formatted(settings.get(MASTER)));
            }
            if (String.valueOf(e.getMessage()).contains("the number of cpus per task")) {
                throw new BadInputException("%s is %s, more than an executor has cores; lower it, or give Spark more"
                        .formatted(TASK_CPUS, threadsPerRun()));
            }
            if (e instanceof UnsupportedOperationException
                    && String.valueOf(e.getMessage()).contains("getSubject")) {
                throw new BadInputException(
                        "this Spark's Hadoop does not run on Java %s; use Java 17 or 21, or Hadoop 3.4.3 or later"
                                .formatted(Runtime.version().feature()));
            }
            throw e;
        }
    }

    /** Gives the executors back. The result folder can still be used. */
    public void release() {
        if (context != null) {
            context.stop();
        }
    }

    @Override
    public void close() {
        release();
    }
}
