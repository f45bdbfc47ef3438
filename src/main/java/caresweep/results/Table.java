package caresweep.results;

import caresweep.check.Rule;
import caresweep.scenario.Axis;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The three result tables and their columns. Columns may be added, but never renamed, retyped or removed. */
public enum Table {
    RUNS("run_id STRING, instance STRING, instance_hash STRING, "
            + columns(Arrays.stream(Axis.values()).map(Axis::key), "%s STRING")
            + """
            solver STRING, method STRING, settings STRING, seed BIGINT,
            status STRING, feasible BOOLEAN, message STRING, value DOUBLE, cost DOUBLE, travel DOUBLE,
            total_lateness DOUBLE, max_lateness DOUBLE, lower_bound DOUBLE, best_known DOUBLE, gap_pct DOUBLE,
            visits INT, unserved_visits INT, unserved_ids ARRAY<INT>,
            """
            + columns(Arrays.stream(Rule.values()).map(Rule::toString), "%s_violations INT")
            + """
            splits INT, splittable INT, caregivers_used INT, staff_used_by_type MAP<STRING, INT>,
            paid_time DOUBLE, care_time DOUBLE, waiting_time DOUBLE, below_level_share DOUBLE,
            iterations BIGINT, seconds DOUBLE, seconds_to_first_feasible DOUBLE, seconds_to_best DOUBLE,
            subproblem_calls INT, subproblem_improvements INT, subproblem_rejections INT, subproblem_seconds DOUBLE,
            executor STRING, host STRING, finished_at TIMESTAMP, cpu STRING, caresweep_version STRING,
            java_version STRING, spark_version STRING, ortools_version STRING, schema_version INT,
            clock_times BOOLEAN"""),
    VISITS("""
            run_id STRING, route INT, staff_row INT, staff_type INT, caregiver STRING, position INT, visit_id INT,
            org_id INT, split_part INT, name STRING, start DOUBLE, `end` DOUBLE, window_start DOUBLE,
            window_end DOUBLE, travel_before DOUBLE, travel_after DOUBLE, tied_to ARRAY<INT>, org_id_text STRING"""),
    TRACE("run_id STRING, seconds DOUBLE, iteration BIGINT, value DOUBLE, source STRING");

    /** The version of the tables and of everything else in a result folder. */
    public static final int SCHEMA_VERSION = 1;

    /** SQL for the {@code org_id_text} of a row that has just the number. The visits of a Udine day have neither. */
    public static final String ORG_ID_DIGITS = "CASE WHEN caregiver IS NULL AND org_id > 0 THEN string(org_id) END";

    private final String definition;

    Table(String definition) {
        this.definition = definition;
    }

    private static String columns(Stream<String> names, String pattern) {
        return names.map(name -> pattern.replace("%s", name) + ", ").collect(Collectors.joining());
    }

    public String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    public StructType schema() {
        return StructType.fromDDL(definition);
    }

    /** The field of a journal line that holds a run's rows of this table. */
    public String journalField() {
        return folder() + "_rows";
    }

    /** A journal line is a row of {@code runs} with the run's rows of the other two tables inside. */
    static StructType journalSchema() {
        return RUNS.schema()
                .add(VISITS.journalField(), DataTypes.createArrayType(VISITS.schema()))
                .add(TRACE.journalField(), DataTypes.createArrayType(TRACE.schema()));
    }

    Column[] columns() {
        return Arrays.stream(schema().fieldNames()).map(functions::col).toArray(Column[]::new);
    }
}
