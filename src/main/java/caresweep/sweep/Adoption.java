package caresweep.sweep;

import caresweep.model.Legend;
import caresweep.results.Compaction;
import caresweep.results.JobLabels;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.results.StoredRuns;
import caresweep.results.Table;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Gives a result folder to a job. If the job has changed, the stored runs are sorted, so that no stale row is left. */
final class Adoption {
    private final SparkSession spark;
    private final ResultFolder folder;
    private final Broadcast<Grid> grid;

    Adoption(SparkSession spark, ResultFolder folder, Broadcast<Grid> grid) {
        this.spark = spark;
        this.folder = folder;
        this.grid = grid;
    }

    /** {@code resolved} is the text of the {@link ResolvedJob}. */
    void adopt(String resolved, Compaction compaction, Consumer<String> messages) {
        String fingerprint = ResolvedJob.fingerprint(resolved, grid.value());
        Location adopted = folder.state("job");
        if (adopted.read().equals(Optional.of(fingerprint))) {
            return;
        }
        adopted.delete();
        long aside = compaction.alignWith(() -> new JobLabels(runLabels(grid), visitLabels(grid)));
        if (aside > 0) {
            explain(aside, messages);
            folder.resolvedJob()
                    .read()
                    .ifPresent(old -> folder.earlier()
                            .child("job-" + Hashes.hex(Hashes.of(old)) + ".yaml")
                            .write(old));
        }
        folder.resolvedJob().write(resolved);
        folder.expect(grid.value().size());
        adopted.write(fingerprint);
    }

    private void explain(long aside, Consumer<String> messages) {
        long rounded = new StoredRuns(() -> spark, folder, true)
                .table(Table.RUNS)
                .where("caresweep_version = '0.1.0' AND contains(travel_factor, '.')")
                .count();
        if (rounded > 0) {
            messages.accept(
                    "%s stored runs are from version 0.1.0, whose travel_factor rounded each leg up; they are kept apart in %s, and never reused"
                            .formatted(rounded, folder.earlier()));
        }
        if (aside > rounded) {
            messages.accept(
                    "%s stored runs are not part of this job; they are kept apart in %s, and return when a job asks for them"
                            .formatted(aside - rounded, folder.earlier()));
        }
    }

    // The grid is a parameter, so that the functions which go to the executors do not take this object along.
    private Dataset<Row> runLabels(Broadcast<Grid> shared) {
        JavaRDD<Row> rows = spark.range(shared.value().size()).javaRDD().map(index -> {
            Grid.Run run = shared.value().run(index.intValue());
            return RowFactory.create(
                    run.id(),
                    run.day().name(),
                    run.solver().name(),
                    run.bestKnown(),
                    run.day().legend().clock());
        });
        return spark.createDataFrame(rows, StructType.fromDDL(JobLabels.OF_RUNS));
    }

    private Dataset<Row> visitLabels(Broadcast<Grid> shared) {
        JavaRDD<Row> rows = spark.range(shared.value().days().size())
                .javaRDD()
                .flatMap(index -> visitLabels(shared.value().days().get(index.intValue())));
        return spark.createDataFrame(rows, StructType.fromDDL(JobLabels.OF_VISITS));
    }

    private static Iterator<Row> visitLabels(Day day) {
        Legend legend = day.legend();
        return Stream.concat(legend.orgIds().keySet().stream(), legend.names().keySet().stream())
                .distinct()
                .map(id -> RowFactory.create(
                        day.name(), id, legend.orgIds().get(id), legend.names().get(id)))
                .iterator();
    }
}
