package caresweep.sweep;

import caresweep.Outcome;
import caresweep.check.Metrics;
import caresweep.check.Rule;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Timetable;
import caresweep.model.Versions;
import caresweep.results.Table;
import caresweep.scenario.Axis;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkEnv;

/** A finished run as a line of the journal, with the columns of {@link Table}. What does not apply is left out. */
final class RunLine {
    private static final ObjectMapper JSON =
            new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    private static final Pattern LEADING_ID = Pattern.compile("\\{\"run_id\":\"(\\w+)\"");
    private static final int LONGEST_MESSAGE = 4_000;

    private final Grid.Run run;
    private final ObjectNode row = JSON.createObjectNode();

    private RunLine(Grid.Run run, Status status, String message) {
        this.run = run;
        row.put("run_id", run.id())
                .put("instance", run.day().name())
                .put("instance_hash", run.day().hash())
                .put("clock_times", run.day().legend().clock());
        Arrays.stream(Axis.values())
                .forEach(axis -> row.put(axis.key(), run.scenario().get(axis)));
        row.put("solver", run.solver().name())
                .put("method", run.solver().settings().method().toString())
                .put("settings", run.solver().settings().toString())
                .put("seed", run.seed())
                .put("status", status.name())
                .put("feasible", status.hasPlan())
                .put(
                        "message",
                        message.isEmpty() ? null : message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)))
                .put("best_known", run.bestKnown())
                .put("executor", SparkEnv.get().executorId())
                .put("host", Machine.HOST)
                .put("finished_at", Instant.now().truncatedTo(ChronoUnit.MICROS).toString())
                .put("cpu", Machine.CPU)
                .put("caresweep_version", Versions.of("caresweep"))
                .put("java_version", Runtime.version().toString())
                .put("ortools_version", Versions.of("ortools"))
                .put("schema_version", Table.SCHEMA_VERSION);
    }

    static ObjectNode failed(Grid.Run run, Status status, String message) {
        return new RunLine(run, status, message).row;
    }

    static ObjectNode solved(Grid.Run run, Instance instance, Outcome outcome) {
        RunLine line = new RunLine(run, outcome.status(), outcome.message());
        line.row.put("visits", instance.originalCount()).put("splittable", instance.splittableCount());
        line.addEffort(outcome);
        outcome.lowerBound().ifPresent(bound -> line.row.put("lower_bound", bound));
        if (outcome.status() != Status.INFEASIBLE) {
            line.addVerdict(outcome.verdict());
            ArrayNode visits = line.row.putArray(Table.VISITS.journalField());
            Timetable.of(instance, outcome.plan())
                    .forEach(entry ->
                            visits.add(JSON.<ObjectNode>valueToTree(entry).put("run_id", line.id())));
        }
        if (outcome.status().hasPlan()) {
            line.addMetrics(instance, outcome.verdict().metrics());
        }
        return line.row;
    }

    /** The id in a stored line, which comes first. */
    static String idOf(String line) {
        Matcher id = LEADING_ID.matcher(line);
        return id.lookingAt() ? id.group(1) : "";
    }

    private String id() {
        return row.get("run_id").asText();
    }

    private void addEffort(Outcome outcome) {
        Effort effort = outcome.effort();
        Settings settings = run.solver().settings();
        row.put("seconds", outcome.seconds());
        if (settings.searches()) {
            row.put("iterations", effort.iterations());
        }
        if (settings.searches() && settings.subproblem()) {
            row.put("subproblem_calls", effort.subproblemCalls())
                    .put("subproblem_improvements", effort.subproblemImprovements())
                    .put("subproblem_rejections", effort.subproblemRejections())
                    .put("subproblem_seconds", effort.subproblemSeconds());
        }
        ArrayNode points = row.putArray(Table.TRACE.journalField());
        for (Improvement point : effort.trace()) {
            points.addObject()
                    .put("run_id", id())
                    .put("seconds", point.seconds())
                    .put("iteration", settings.searches() ? Long.valueOf(point.iteration()) : null)
                    .put("value", point.value())
                    .put("source", point.source().toString());
            row.putIfAbsent("seconds_to_first_feasible", row.numberNode(point.seconds()));
            row.put("seconds_to_best", point.seconds());
        }
    }

    private void addVerdict(Verdict verdict) {
        row.put("unserved_visits", verdict.unserved().size()).set("unserved_ids", JSON.valueToTree(verdict.unserved()));
        Arrays.stream(Rule.values()).forEach(rule -> row.put(rule + "_violations", verdict.count(rule)));
    }

    private void addMetrics(Instance instance, Metrics metrics) {
        double value = metrics.value().doubleValue();
        Double best = run.bestKnown();
        row.put("value", metrics.value())
                .put("gap_pct", best == null || best == 0 ? null : Double.valueOf(100 * (value - best) / best))
                .put("travel", metrics.travel())
                .put("splits", metrics.splits())
                .put("caregivers_used", metrics.caregiversUsed())
                .put("care_time", metrics.careTime())
                .put("waiting_time", metrics.waitingTime());
        if (instance.softWindows()) {
            row.put("total_lateness", metrics.totalLateness()).put("max_lateness", metrics.largestLateness());
            return;
        }
        row.put("cost", metrics.cost())
                .put("paid_time", metrics.paidTime())
                .set("staff_used_by_type", JSON.valueToTree(metrics.staffUsed()));
        if (metrics.careTime().signum() > 0) {
            row.put(
                    "below_level_share",
                    metrics.belowLevelTime().doubleValue() / metrics.careTime().doubleValue());
        }
    }
}
