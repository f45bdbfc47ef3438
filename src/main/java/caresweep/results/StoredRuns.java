package caresweep.results;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.row_number;

import caresweep.solve.Status;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.expressions.Window;

/**
 * The runs in a result folder at one moment, each exactly once: the tables and the journal together, also in the
 * middle of a compaction. Reading changes nothing.
 */
public final class StoredRuns {
    private static final long JSON_BYTES_PER_PARQUET_BYTE = 20;

    private final Supplier<SparkSession> spark;
    private final Map<Table, List<Location>> parts = new EnumMap<>(Table.class);
    private final List<Location> journal;

    /** The runs of the current job, and if asked for also those that earlier jobs left. */
    public StoredRuns(Supplier<SparkSession> spark, ResultFolder folder, boolean withEarlier) {
        this.spark = spark;
        Swap swap = new Swap(folder);
        for (Table table : Table.values()) {
            List<Location> files = new ArrayList<>(swap.parts(table.folder()));
            if (withEarlier) {
                files.addAll(swap.parts(ResultFolder.EARLIER + "/" + table.folder()));
            }
            parts.put(table, files);
        }
        journal = folder.journalFiles().stream()
                .filter(file -> !swap.replaces(file))
                .toList();
    }

    public boolean isEmpty() {
        return journal.isEmpty() && parts(Table.RUNS).isEmpty();
    }

    boolean hasJournal() {
        return !journal.isEmpty();
    }

    private List<Location> parts(Table table) {
        return Objects.requireNonNull(parts.get(table));
    }

    List<Location> files() {
        return Stream.concat(parts.values().stream().flatMap(List::stream), journal.stream())
                .toList();
    }

    /** About how large a table is as Parquet. */
    long bytes(Table table) {
        long unmerged = journal.isEmpty() ? 0 : journal.get(journal.size() / 2).size() * journal.size();
        return parts(table).stream().mapToLong(Location::size).sum() + unmerged / JSON_BYTES_PER_PARQUET_BYTE;
    }

    /** The ids of the runs that need not be solved again, perhaps more than once. */
    public Dataset<Row> finishedIds() {
        Dataset<Row> stored = parquet(Table.RUNS).select("run_id", "status");
        return (journal.isEmpty() ? stored : stored.union(lines().select("run_id", "status")))
                .where(isFinished())
                .select("run_id");
    }

    public Dataset<Row> table(Table table) {
        if (journal.isEmpty()) {
            return parquet(table);
        }
        Dataset<Row> fresh = freshLines();
        Dataset<Row> added = table == Table.RUNS
                ? fresh.select(table.columns())
                : fresh.select(explode(col(table.journalField())).as("row")).select("row.*");
        if (parts(Table.RUNS).isEmpty()) {
            return added;
        }
        // A fresh line can replace only an ERROR row, and those have no visits or trace.
        return (table == Table.RUNS ? without(parquet(table), fresh) : parquet(table)).union(added);
    }

    /** One line for each run that the tables lack or have as an ERROR. Every query picks the same one. */
    private Dataset<Row> freshLines() {
        Column rank = row_number()
                .over(Window.partitionBy("run_id")
                        .orderBy(isFinished().desc(), col("finished_at"), col("executor"), col("seconds")));
        Dataset<Row> once = lines().withColumn("rank", rank).where("rank = 1");
        return parts(Table.RUNS).isEmpty()
                ? once
                : without(once, parquet(Table.RUNS).where(isFinished()));
    }

    private static Column isFinished() {
        return col("status").notEqual(Status.ERROR.name());
    }

    static Dataset<Row> without(Dataset<Row> rows, Dataset<Row> runs) {
        return rows.join(runs.select("run_id"), "run_id", "left_anti");
    }

    private Dataset<Row> lines() {
        // Folders, because Spark lists them much faster than it checks files one by one.
        String[] folders =
                journal.stream().map(file -> file.parent().glob()).distinct().toArray(String[]::new);
        return spark.get()
                .read()
                .schema(Table.journalSchema())
                .option("mode", "DROPMALFORMED")
                .json(folders);
    }

    private Dataset<Row> parquet(Table table) {
        return parts(table).isEmpty()
                ? spark.get().createDataFrame(List.<Row>of(), table.schema())
                : spark.get()
                        .read()
                        .schema(table.schema())
                        .parquet(parts(table).stream().map(Location::glob).toArray(String[]::new));
    }
}
