package caresweep.sweep;

import caresweep.Outcome;
import caresweep.check.Metrics;
import caresweep.check.Rule;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Timetable;
import caresweep.results.ResultTable;
import caresweep.results.Row;
import caresweep.results.RunRows;
import caresweep.scenario.Axis;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.version.Versions;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.SparkEnv;

/** A finished run as rows of the {@link ResultTable}s. */
final class RunLine {
    private static final int MAX_MESSAGE_LENGTH = 4_000;
    private static final String JAVA = Runtime.version().toString();

    private static final Map<Axis, String> AXES =
            Arrays.stream(Axis.values()).collect(Collectors.toMap(axis -> axis, Axis::key));
    private static final Map<Rule, String> VIOLATIONS =
            Arrays.stream(Rule.values()).collect(Collectors.toMap(rule -> rule, rule -> rule + "_violations"));

    private final RunSpec run;
    private final String id;
    private final Row row = new Row(ResultTable.RUNS);

    private RunLine(RunSpec run, Status status, String message) {
        this.run = run;
        id = run.id();
        AXES.forEach((axis, column) -> row.set(column, run.scenario().get(axis)));
        row.set("run_id", id)
                .set("instance", run.day().name())
                .set("instance_hash", run.day().hash())
                .set("clock_times", run.day().legend().clock())
                .set("solver", run.solver().name())
                .set("method", run.solver().settings().method().toString())
                .set("settings", run.solver().settings().toString())
                .set("seed", run.seed())
                .set("status", status.name())
                .set("feasible", status.hasPlan())
                .set("message", message.isEmpty() ? null : StringUtils.left(message, MAX_MESSAGE_LENGTH))
                .set("best_known", run.bestKnown())
                .set("executor", SparkEnv.get().executorId())
                .set("host", Machine.HOST)
                .set("finished_at", Instant.now().truncatedTo(ChronoUnit.MICROS))
                .set("cpu", Machine.CPU)
                .set("java_version", JAVA)
                .set("ortools_version", Versions.of("ortools"))
                .set("schema_version", ResultTable.SCHEMA_VERSION);
    }

    static RunRows failed(RunSpec run, Status status, String message) {
        return new RunRows(new RunLine(run, status, message).row, List.of(), List.of());
    }

    static RunRows solved(RunSpec run, Instance instance, Outcome outcome) {
        RunLine line = new RunLine(run, outcome.status(), outcome.message());
        line.row
                .set("visits", instance.originalCount())
                .set("splittable", instance.splittableCount())
                .set("lower_bound", outcome.lowerBound().orElse(null));
        line.addEffort(outcome);
        if (outcome.status() != Status.INFEASIBLE) {
            line.addVerdict(outcome.verdict());
        }
        if (outcome.status().hasPlan()) {
            line.addMetrics(instance, outcome.verdict().metrics());
        }
        return new RunRows(
                line.row,
                Timetable.of(instance, outcome.plan()).stream().map(line::visit).toList(),
                outcome.effort().trace().stream().map(line::improvement).toList());
    }

    private Row visit(Timetable.Entry entry) {
        return new Row(ResultTable.VISITS)
                .set("run_id", id)
                .set("route", entry.route())
                .set("staff_row", entry.staffRow())
                .set("staff_type", entry.staffType())
                .set("caregiver", entry.caregiver())
                .set("position", entry.position())
                .set("visit_id", entry.visitId())
                .set("org_id", entry.orgId())
                .set("org_id_text", entry.orgIdText())
                .set("split_part", entry.splitPart())
                .set("name", entry.name())
                .set("start", entry.start())
                .set("end", entry.end())
                .set("window_start", entry.windowStart())
                .set("window_end", entry.windowEnd())
                .set("travel_before", entry.travelBefore())
                .set("travel_after", entry.travelAfter())
                .set("tied_to", entry.tiedTo());
    }

    private Row improvement(Improvement point) {
        return new Row(ResultTable.TRACE)
                .set("run_id", id)
                .set("seconds", point.seconds())
                .set("iteration", run.solver().settings().searches() ? point.iteration() : null)
                .set("value", point.value())
                .set("source", point.source().toString());
    }

    private void addEffort(Outcome outcome) {
        Effort effort = outcome.effort();
        Settings settings = run.solver().settings();
        row.set("seconds", outcome.seconds());
        if (settings.searches()) {
            row.set("iterations", effort.iterations());
        }
        if (settings.searches() && settings.subproblem()) {
            row.set("subproblem_calls", effort.subproblemCalls())
                    .set("subproblem_improvements", effort.subproblemImprovements())
                    .set("subproblem_rejections", effort.subproblemRejections())
                    .set("subproblem_seconds", effort.subproblemSeconds());
        }
        List<Improvement> trace = effort.trace();
        if (!trace.isEmpty()) {
            row.set("seconds_to_first_feasible", trace.get(0).seconds())
                    .set("seconds_to_best", trace.get(trace.size() - 1).seconds());
        }
    }

    private void addVerdict(Verdict verdict) {
        row.set("unserved_visits", verdict.unserved().size()).set("unserved_ids", verdict.unserved());
        VIOLATIONS.forEach((rule, column) -> row.set(column, verdict.count(rule)));
    }

    private void addMetrics(Instance instance, Metrics metrics) {
        row.set("value", metrics.value())
                .set("travel", metrics.travel())
                .set("splits", metrics.splits())
                .set("caregivers_used", metrics.caregiversUsed())
                .set("care_time", metrics.careTime())
                .set("waiting_time", metrics.waitingTime())
                .setBestKnown(run.bestKnown());
        if (instance.softWindows()) {
            row.set("total_lateness", metrics.totalLateness()).set("max_lateness", metrics.largestLateness());
            return;
        }
        Map<String, Integer> staffUsed = new LinkedHashMap<>();
        metrics.staffUsed().forEach((type, routes) -> staffUsed.put(type.toString(), routes));
        row.set("cost", metrics.cost()).set("paid_time", metrics.paidTime()).set("staff_used_by_type", staffUsed);
        if (metrics.careTime().signum() > 0) {
            row.set(
                    "below_level_share",
                    metrics.belowLevelTime().doubleValue() / metrics.careTime().doubleValue());
        }
    }
}
