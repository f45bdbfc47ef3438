package caresweep.report;

import caresweep.Outcome;
import caresweep.model.Instance;
import caresweep.replay.Replayed;
import caresweep.results.storage.Location;
import caresweep.results.table.ReplayColumns;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.results.table.VisitColumns;
import caresweep.run.RunResult;
import caresweep.runtime.Versions;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.commons.text.StringSubstitutor;
import org.jspecify.annotations.Nullable;

/** The HTML page: one file with its data, styles and chart library inside.  */
public final class Page {
    static final ObjectMapper JSON = new ObjectMapper();

    /** The columns of the visits table that a timeline needs. Stops travel as arrays, to keep the page small. */
    static final List<String> STOP_COLUMNS = List.of(
            "route",
            "position",
            "staff_row",
            "staff_type",
            "caregiver",
            "visit_id",
            "split_part",
            "org_id_text",
            "name",
            "start",
            "end",
            "window_start",
            "window_end",
            "travel_before",
            "travel_after",
            "tied_to",
            "kind",
            "place_x",
            "place_y",
            "start_x",
            "start_y",
            "end_x",
            "end_y",
            "level",
            "client",
            "care",
            "late_share",
            "mean_delay",
            "delay_from");

    private Page() {}

    /** The page of a single run: its timeline. */
    public static String ofRun(
            String name, Instance instance, RunResult result, String solver, long seed, @Nullable Replayed replayed) {
        Outcome outcome = result.outcome();
        ObjectNode data =
                JSON.createObjectNode().put("title", name).put("message", result.status() + ": " + outcome.message());
        data.putArray("varied");
        ArrayNode plans = data.putArray("plans");
        List<ResultRow> visits = VisitColumns.rowsOf("", instance, outcome);
        if (!visits.isEmpty()) {
            ObjectNode plan = plans.addObject()
                    .put("instance", name)
                    .put("status", outcome.status().name())
                    .put("message", outcome.message())
                    .put("objective", instance.objective().toString())
                    .put("value", outcome.value().orElse(null))
                    .put("splits", outcome.verdict().metrics().splits())
                    .put("clock_times", instance.legend().clock())
                    .put("solver", solver)
                    .put("seed", Long.toString(seed));
            ArrayNode stops = plan.putArray("stops");
            visits.forEach(visit -> stops.add(stop(ReplayColumns.fill(visit, replayed))));
            ResultRow run = ReplayColumns.fill(new ResultRow(ResultTable.RUNS), replayed);
            Plans.REPLAY_COLUMNS.forEach(column -> plan.set(column, JSON.valueToTree(run.get(column))));
        }
        return render(data);
    }

    static boolean isOwn(Location file) {
        return !file.isFolder() && file.read().orElse("").contains("\"stop_columns\":");
    }

    /** Leaves out a figure that does not exist. */
    static void putFigure(ObjectNode row, String key, double figure) {
        if (!Double.isNaN(figure)) {
            row.put(key, figure);
        }
    }

    /** Without the nulls at its end. */
    static ArrayNode stop(ResultRow visit) {
        ArrayNode values = JSON.createArrayNode();
        STOP_COLUMNS.forEach(column -> values.add(JSON.<JsonNode>valueToTree(visit.get(column))));
        while (values.get(values.size() - 1).isNull()) {
            values.remove(values.size() - 1);
        }
        return values;
    }

    /** Users' text is in the data alone, where no "<" is left to end the script element or start a comment. */
    static String render(ObjectNode data) {
        data.set("stop_columns", JSON.valueToTree(STOP_COLUMNS));
        StringSubstitutor parts = new StringSubstitutor(name -> switch (name) {
            case "data" -> data.toString().replace("<", "\\u003c");
            case "echarts" ->
                resource("/META-INF/resources/webjars/echarts/" + Versions.of("echarts") + "/dist/echarts.min.js");
            default -> resource(name);
        });
        return parts.setVariablePrefix("@@")
                .setVariableSuffix("@@")
                .setDisableSubstitutionInValues(true)
                .replace(resource("page.html"));
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
