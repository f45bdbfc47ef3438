package caresweep.results;

import caresweep.model.BadInputException;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The Spark that a command runs on: an embedded one, or the cluster that it was submitted or pointed to. */
public final class Cluster implements AutoCloseable {
    private static final String MASTER = "spark.master";

    private final SparkConf settings = new SparkConf();
    private final Configuration hadoop = new Configuration();
    private @Nullable SparkSession session;

    /** Spark itself starts only when it is first needed. */
    public Cluster(String name, Optional<String> master) {
        master.ifPresent(settings::setMaster);
        settings.setIfMissing(MASTER, "local[*]");
        settings.setAppName(name);
        settings.setIfMissing("spark.ui.showConsoleProgress", "false");
        // A run that kills its executor is given up after a few tries of its own; Spark must outlast those.
        settings.setIfMissing("spark.task.maxFailures", "16");
        settings.set("spark.speculation", "false");
        settings.set("spark.sql.session.timeZone", "UTC");
        settings.set("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS");
        // Generating code for the wide rows of a results query takes longer than running it.
        settings.setIfMissing("spark.sql.codegen.wholeStage", "false");
        if (settings.get(MASTER).matches("local(\\[.*)?")) {
            settings.setIfMissing("spark.ui.enabled", "false");
            settings.setIfMissing("spark.driver.host", "127.0.0.1");
            settings.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
            settings.setIfMissing(
                    "spark.sql.shuffle.partitions",
                    Integer.toString(Runtime.getRuntime().availableProcessors()));
            settings.setIfMissing("spark.sql.adaptive.enabled", "false");
        } else if (!isSubmitted()) {
            settings.setIfMissing(
                    "spark.jars",
                    Cluster.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toString());
        }
        for (scala.Tuple2<String, String> setting : settings.getAllWithPrefix("spark.hadoop.")) {
            hadoop.set(setting._1(), setting._2());
        }
    }

    /** Whether spark-submit started this process. */
    public static boolean isSubmitted() {
        return System.getProperty("spark.submit.deployMode") != null;
    }

    public Location location(String path) {
        return Location.of(path, hadoop);
    }

    public SparkSession session() {
        if (session == null) {
            try {
                session = SparkSession.builder().config(settings).getOrCreate();
            } catch (Exception e) {
                // Scala throws checked exceptions without declaring them.
                if (String.valueOf(e.getMessage()).contains("Could not parse Master URL")) {
                    throw new BadInputException(
                            "'%s' is no Spark master; use local[4] or spark://host:7077, or spark-submit for others"
                                    .formatted(settings.get(MASTER)));
                }
                throw e;
            }
        }
        return session;
    }

    @Override
    public void close() {
        if (session != null) {
            session.stop();
        }
    }
}
