package caresweep.report;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;

import caresweep.model.BadInputException;
import caresweep.results.ResultFolder;
import caresweep.results.StoredRuns;
import caresweep.results.Table;
import caresweep.solve.Status;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Builds report.html and summary.csv from a result folder. */
public final class Report {
    private static final int MOST_PLANS = 1_000;

    /** The room on the page for the rows of the results table, and for the stops of the plans. */
    private static final int CELL_BYTES = 2_500_000;

    private static final int MOST_STOPS = 30_000;

    /** A gap in percent beyond the rounding of published values. */
    private static final double RECORD = -0.0005;

    private final ResultFolder folder;
    private final StoredRuns stored;
    private final Queries queries;
    private final ObjectNode data = Page.JSON.createObjectNode();
    private final Map<String, NavigableSet<String>> varied = new LinkedHashMap<>();

    /**
     * What the terminal shows of a report.
     *
     * @param failed the number of INVALID and ERROR runs
     */
    public record Summary(long runs, long failed, String table) {}

    private Report(SparkSession spark, ResultFolder folder, StoredRuns stored) {
        this.folder = folder;
        this.stored = stored;
        queries = new Queries(spark);
    }

    public static Summary write(Supplier<SparkSession> spark, ResultFolder folder) {
        folder.requireReadable();
        StoredRuns stored = new StoredRuns(spark, folder, false);
        if (stored.isEmpty()) {
            throw new BadInputException(
                    folder.root() + ": no runs are stored here; name the folder that a sweep wrote, with runs/ in it");
        }
        try {
            return new Report(spark.get(), folder, stored).write();
        } finally {
            spark.get().catalog().clearCache();
        }
    }

    private Summary write() {
        stored.table(Table.RUNS).createOrReplaceTempView("runs");
        stored.table(Table.TRACE).createOrReplaceTempView("trace");
        queries.query("scored").cache().createOrReplaceTempView("scored");
        Dataset<Row> cells = queries.query("cells").cache();
        cells.createOrReplaceTempView("cells");
        addOverview();
        boolean severalSolvers =
                Set.copyOf(data.get("overview").findValuesAsText("solver")).size() > 1;
        ArrayNode effects = Effects.of(queries, varied, folder.listedAxes());
        data.put("effects_cut", effects.size() == Effects.MOST).set("effects", effects);
        Contest.addTo(data, queries, severalSolvers);
        addPlans();
        writeSummary(cells);
        folder.report().write(Page.render(data));
        return new Summary(
                runs(Status.values()),
                runs(Status.INVALID, Status.ERROR),
                ScenarioTable.of(queries, varied.keySet(), severalSolvers));
    }

    private void addOverview() {
        queries.define("RECORD", RECORD);
        queries.define(
                "LEVELS", "struct(" + Queries.list(Queries.AXES, axis -> "collect_set(" + axis + ") AS " + axis) + ")");
        ArrayNode overview = queries.rows("overview");
        data.put("title", folder.root().name()).set("overview", overview);
        data.put("unfinished", runs(Status.values()) < folder.expectedRuns());
        ObjectNode fixed = data.putObject("fixed");
        for (String axis : Queries.AXES) {
            NavigableSet<String> levels = new TreeSet<>();
            overview.forEach(row -> row.get("levels").get(axis).forEach(level -> levels.add(level.asText())));
            if (levels.size() > 1) {
                varied.put(axis, levels);
            } else {
                levels.forEach(level -> fixed.put(axis, level));
            }
        }
        overview.forEach(row -> ((ObjectNode) row).remove("levels"));
        data.set("varied", Page.JSON.valueToTree(varied.keySet()));
        addIf(runs(Status.INVALID, Status.ERROR) > 0, "failures");
        addIf(runs(Status.INFEASIBLE, Status.UNKNOWN) > 0, "reasons");
        addIf(overview.findValues("records").stream().anyMatch(count -> count.asLong() > 0), "records");
    }

    private long runs(Status... statuses) {
        return data.get("overview")
                .valueStream()
                .filter(row -> List.of(statuses)
                        .contains(Status.valueOf(row.get("status").asText())))
                .mapToLong(row -> row.get("runs").asLong())
                .sum();
    }

    private void addIf(boolean needed, String query) {
        data.set(query, needed ? queries.rows(query) : Page.JSON.createArrayNode());
    }

    private void addPlans() {
        queries.define("MOST_PLANS", MOST_PLANS);
        ArrayNode plans = data.putArray("plans");
        Map<String, ArrayNode> stopsByRun = new HashMap<>();
        long stops = 0;
        for (JsonNode plan : queries.rows("plans")) {
            stops += plan.get("visits").asLong() + plan.path("splits").asLong();
            if (stops <= MOST_STOPS || plans.isEmpty()) {
                plans.add(plan);
                stopsByRun.put(plan.get("run_id").asText(), ((ObjectNode) plan).putArray("stops"));
            }
        }
        if (!plans.isEmpty()) {
            Dataset<Row> visits = stored.table(Table.VISITS)
                    .where(col("run_id").isin(stopsByRun.keySet().toArray()))
                    .withColumn("org_id_text", coalesce(col("org_id_text"), expr(Table.ORG_ID_DIGITS)));
            for (Row row : Queries.asJson(visits).collectAsList()) {
                ObjectNode visit = Queries.parse(row);
                Objects.requireNonNull(stopsByRun.get(visit.get("run_id").asText()))
                        .add(Page.stop(visit));
            }
        }
    }

    private void writeSummary(Dataset<Row> cells) {
        ArrayNode shown = data.putArray("cells");
        long[] bytes = {0};
        Column[] order = Stream.of(List.of("instance"), Queries.AXES, List.of("solver"))
                .flatMap(List::stream)
                .map(name -> col(name))
                .toArray(Column[]::new);
        SummaryFile.write(folder.summary(), cells.orderBy(order), row -> {
            data.put("cell_count", data.path("cell_count").asLong() + 1);
            if (bytes[0] < CELL_BYTES) {
                shown.add(row.without(Queries.AXES.stream()
                        .filter(axis -> !varied.containsKey(axis))
                        .toList()));
                bytes[0] += row.toString().getBytes(StandardCharsets.UTF_8).length;
            }
        });
    }
}
