package caresweep.sweep;

import caresweep.model.BadInputException;
import caresweep.results.ResultFolder;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** One pass over the missing runs on the executors. The solves are an RDD without a shuffle, with one action. */
final class Dispatch {
    private final JavaSparkContext spark;
    private final Grid grid;
    private final Worker worker;

    Dispatch(JavaSparkContext spark, Broadcast<Grid> grid, ResultFolder folder, boolean afterCrash) {
        this.spark = spark;
        this.grid = grid.value();
        String round = UUID.randomUUID().toString().substring(0, 13);
        Worker.beacon(folder, round).overwrite("");
        Broadcast<SerializableConfiguration> hadoop =
                spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
        worker = new Worker(grid, hadoop, folder.root().uri(), round, spark.version(), afterCrash);
    }

    /** Fails at once if executors cannot store results, and not after the solving. */
    void probe() {
        spark.setJobDescription("check that executors reach the result folder");
        int tasks = spark.defaultParallelism();
        Worker probing = worker;
        List<String> obstacles = spark.parallelize(Collections.nCopies(tasks, 0), tasks)
                .flatMap(ignored -> probing.obstacle().stream().iterator())
                .collect();
        if (!obstacles.isEmpty()) {
            throw new BadInputException(obstacles.get(0));
        }
    }

    void solve(int[] runs, PrintWriter messages, boolean terminal) {
        int cores = Math.max(1, spark.defaultParallelism() / spark.getConf().getInt("spark.task.cpus", 1));
        List<Bundle> bundles = Bundle.pack(grid, runs, cores);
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
