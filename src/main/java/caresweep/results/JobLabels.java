package caresweep.results;

import static org.apache.spark.sql.functions.expr;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What a job calls its runs and their visits. The rest of a row is fixed by its run's id. */
public record JobLabels(Dataset<Row> runs, Dataset<Row> visits) {
    public static final String OF_RUNS =
            "run_id STRING, instance STRING, solver STRING, best_known DOUBLE, clock_times BOOLEAN";

    /** Needed only for the visits that have a name, or an id that is more than a number. */
    public static final String OF_VISITS = "instance STRING, visit_id INT, own_id STRING, own_name STRING";

    /** The rows of the job's runs, under these labels. */
    Dataset<Row> applyTo(Table table, Dataset<Row> rows) {
        Dataset<Row> labelled =
                switch (table) {
                    case RUNS ->
                        rows.drop("instance", "solver", "best_known", "clock_times")
                                .join(runs, "run_id")
                                .withColumn("gap_pct", expr("100 * (value - best_known) / nullif(best_known, 0)"));
                    case VISITS ->
                        rows.join(runs.select("run_id", "instance"), "run_id")
                                .join(visits, new String[] {"instance", "visit_id"}, "left")
                                .withColumn("org_id_text", expr("coalesce(own_id, " + Table.ORG_ID_DIGITS + ")"))
                                .withColumn("name", expr("CASE WHEN caregiver IS NULL THEN own_name ELSE name END"));
                    case TRACE -> rows.join(runs.select("run_id"), "run_id", "left_semi");
                };
        return labelled.select(table.columns());
    }
}
