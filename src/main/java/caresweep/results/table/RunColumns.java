package caresweep.results.table;

import static caresweep.results.table.ResultColumn.counts;
import static caresweep.results.table.ResultColumn.decimal;
import static caresweep.results.table.ResultColumn.flag;
import static caresweep.results.table.ResultColumn.ids;
import static caresweep.results.table.ResultColumn.int32;
import static caresweep.results.table.ResultColumn.int64;
import static caresweep.results.table.ResultColumn.text;
import static caresweep.results.table.ResultColumn.timestamp;
import static caresweep.results.table.RunGetters.ifPaid;
import static caresweep.results.table.RunGetters.ifSoft;
import static caresweep.results.table.RunGetters.ofEffort;
import static caresweep.results.table.RunGetters.ofPlan;
import static caresweep.results.table.RunGetters.ofSolved;
import static caresweep.results.table.RunGetters.ofSubproblem;
import static caresweep.results.table.RunGetters.ofTrace;
import static caresweep.results.table.RunGetters.ofVerdict;

import caresweep.check.Metrics;
import caresweep.check.Rule;
import caresweep.check.Verdict;
import caresweep.model.CostTerm;
import caresweep.results.table.ResultColumn.Getter;
import caresweep.run.Claims;
import caresweep.run.Lateness;
import caresweep.runtime.Versions;
import caresweep.scenario.Axis;
import caresweep.solve.Effort;
import caresweep.solve.Settings;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The columns of the table {@code runs}. */
final class RunColumns {
    private static final int MAX_MESSAGE_LENGTH = 4_000;
    private static final String MORE_AXES = "More of the scenario. `as-is` stands for the default.";
    private static final String JAVA = Runtime.version().toString();

    static final List<ResultColumn<FinishedRun>> ALL = Stream.of(
                    instance(),
                    axes(1, "The scenario. The first two are always spelt out; the others may be `as-is`."),
                    solver(),
                    values(),
                    cover(),
                    violations(rule -> !isLater(rule)),
                    staff(),
                    effort(),
                    origin(),
                    later(),
                    axes(2, MORE_AXES),
                    workday(),
                    violations(RunColumns::isLater),
                    handovers(),
                    axes(3, MORE_AXES),
                    storage(),
                    fairness(),
                    axes(4, MORE_AXES),
                    PeopleColumns.ALL,
                    axes(5, MORE_AXES),
                    ReplayColumns.ofRuns())
            .flatMap(List::stream)
            .toList();

    private RunColumns() {}

    private static List<ResultColumn<FinishedRun>> instance() {
        return List.of(
                text(
                        "run_id",
                        "A hash of the instance's content, the scenario, the settings and the seed. If a job has the same content or settings under two names, the second gets an id of its own.",
                        FinishedRun::id),
                text(
                        "instance",
                        "The name of the folder, the file (without `.json`) or the public day, with as many parents as make it unique.",
                        FinishedRun::instance),
                text(
                        "instance_hash",
                        "A hash of its content, without names and the spelling of ids and times.",
                        FinishedRun::instanceHash));
    }

    private static List<ResultColumn<FinishedRun>> axes(int batch, String meaning) {
        return ResultTable.axesOfBatch(batch).stream()
                .map(axis -> text(
                                axis.key(),
                                meaning,
                                (FinishedRun run) -> run.scenario().get(axis))
                        .whenAbsent(Axis.AS_IS))
                .toList();
    }

    private static List<ResultColumn<FinishedRun>> solver() {
        return List.of(
                text("solver", "The solver's name in the job.", FinishedRun::solverName),
                text(
                        "method",
                        "What that name stands for. The method of an external solver is `command` or `class`.",
                        run -> run.solver().method()),
                text(
                        "settings",
                        "What that name stands for. The method of an external solver is `command` or `class`.",
                        FinishedRun::settings),
                int64("seed", "The seed.", FinishedRun::seed),
                text("status", "See below.", run -> run.status().name()),
                flag(
                        "feasible",
                        "Whether there is a complete, checked plan.",
                        run -> run.status().hasPlan()),
                text(
                        "message",
                        "The reason for the status, and then any notes on the run, such as parameters without effect.",
                        run -> emptyAsNull(StringUtils.left(run.message(), MAX_MESSAGE_LENGTH))));
    }

    private static List<ResultColumn<FinishedRun>> values() {
        return List.of(
                decimal("value", "The objective's value.", ofPlan(Metrics::value)),
                decimal(
                        "cost",
                        "The wage bill, whatever was minimised. JSON days have none, nor paid time or types.",
                        ifPaid(Metrics::cost)),
                decimal("travel", "The travel time, whatever was minimised.", ofPlan(Metrics::travel)),
                decimal("total_lateness", "For days with soft windows.", ifSoft(Metrics::totalLateness)),
                decimal("max_lateness", "For days with soft windows.", ifSoft(Metrics::largestLateness)),
                decimal(
                        "lower_bound",
                        "From `exact`, and under the objective `staff` from `search` too.",
                        ofSolved(solved -> solved.outcome().lowerBound().orElse(null))),
                decimal(
                        "best_known",
                        "From the job's file, or without one the published value of a public day.",
                        FinishedRun::bestKnown),
                decimal(
                        "gap_pct",
                        "100 x (`value` - `best_known`) / `best_known`.",
                        run -> Percent.gap(ofPlan(Metrics::value).from(run), run.bestKnown())));
    }

    private static List<ResultColumn<FinishedRun>> cover() {
        return List.of(
                int32(
                        "visits",
                        "The visits, before any is split.",
                        ofSolved(solved -> solved.day().originalCount())),
                int32(
                        "unserved_visits",
                        "How many of them the plan of an `UNKNOWN` or `REJECTED` run leaves out.",
                        ofVerdict(verdict -> verdict.unserved().size())),
                ids("unserved_ids", "Which those are.", ofVerdict(Verdict::unserved)));
    }

    private static List<ResultColumn<FinishedRun>> violations(Predicate<Rule> wanted) {
        String meaning = "The checker's counts by [rule](problem.md#rules). An unserved visit counts against cover.";
        return Arrays.stream(Rule.values())
                .filter(wanted)
                .map(rule -> int32(rule + "_violations", meaning, ofVerdict(verdict -> verdict.count(rule))))
                .toList();
    }

    private static boolean isLater(Rule rule) {
        return rule.compareTo(Rule.DEPENDENCY) > 0;
    }

    private static List<ResultColumn<FinishedRun>> workday() {

        return List.of(
                int32(
                        "left_out_visits",
                        "The number of optional visits that the plan does not serve.",
                        ofPlan(metrics -> metrics.leftOut().size())),
                ids("left_out_ids", "The ids of those visits.", ofPlan(Metrics::leftOut)),
                decimal(
                        "left_out_price",
                        "The sum of their prices; in a UHHC day, the number of patients.",
                        amount(CostTerm.LEFT_OUT)),
                decimal(
                        "preference_price",
                        "The same for the preferences that are not met.",
                        amount(CostTerm.UNPREFERRED)),
                decimal("overtime", "The paid time after the shifts.", amount(CostTerm.OVERTIME)),
                decimal("break_time", "The time of the breaks in the plan.", ofPlan(Metrics::breakTime)),
                decimal("missed_breaks", "Those that are due and not taken.", amount(CostTerm.MISSED_BREAKS)),
                decimal(
                        "max_waiting",
                        "UHHC days only: these [terms](working-days.md#uhhc-days), whatever their weights.",
                        ofRoster(CostTerm.MAX_WAITING)),
                decimal(
                        "max_idle",
                        "UHHC days only: these [terms](working-days.md#uhhc-days), whatever their weights.",
                        ofRoster(CostTerm.MAX_IDLE)),
                decimal(
                        "imbalance",
                        "UHHC days only: these [terms](working-days.md#uhhc-days), whatever their weights.",
                        ofRoster(CostTerm.IMBALANCE)));
    }

    private static Getter<FinishedRun, Number> amount(CostTerm term) {
        return ofPlan(metrics -> metrics.amount(term));
    }

    private static Getter<FinishedRun, Number> ofRoster(CostTerm term) {
        return ofPlan(variant -> variant.duty().isRostered(), metrics -> metrics.amount(term));
    }

    private static List<ResultColumn<FinishedRun>> staff() {
        return List.of(
                int32("splits", "The visits that are split, and those that could be.", ofPlan(Metrics::splits)),
                int32(
                        "splittable",
                        "The visits that are split, and those that could be.",
                        ofSolved(solved -> solved.day().splittableCount())),
                int32("caregivers_used", "The routes.", ofPlan(Metrics::caregiversUsed)),
                counts("staff_used_by_type", "The routes of each caregiver type.", ifPaid(RunColumns::routesByType)),
                decimal(
                        "paid_time",
                        "Paid time is care, travel, waiting, breaks and `unused_paid_time`.",
                        ifPaid(Metrics::paidTime)),
                decimal(
                        "care_time",
                        "Paid time is care, travel, waiting, breaks and `unused_paid_time`.",
                        ofPlan(Metrics::careTime)),
                decimal(
                        "waiting_time",
                        "Paid time is care, travel, waiting, breaks and `unused_paid_time`.",
                        ofPlan(Metrics::waitingTime)),
                decimal(
                        "below_level_share",
                        "The share of care time, 0 to 1, on visits that a lower type may perform too.",
                        ifPaid(RunColumns::belowLevelShare)));
    }

    private static List<ResultColumn<FinishedRun>> handovers() {
        return List.of(int32(
                "handovers", "The split visits whose parts have different caregivers.", ofPlan(Metrics::handovers)));
    }

    private static List<ResultColumn<FinishedRun>> storage() {
        return List.of(flag(
                        "plans",
                        "False if the job had `plans: false`, so that `visits` has no rows of this run.",
                        FinishedRun::storesPlan)
                .whenAbsent(true));
    }

    private static List<ResultColumn<FinishedRun>> effort() {
        return List.of(
                int64(
                        "iterations",
                        "Of the local search, or as an external solver has counted its own.",
                        RunColumns::iterations),
                decimal(
                        "seconds",
                        "The time of the run, and to its first and its best complete plan.",
                        ofSolved(solved -> solved.outcome().seconds())),
                decimal(
                        "seconds_to_first_feasible",
                        "The time of the run, and to its first and its best complete plan.",
                        ofTrace(trace -> trace.get(0).seconds())),
                decimal(
                        "seconds_to_best",
                        "The time of the run, and to its first and its best complete plan.",
                        ofTrace(trace -> trace.get(trace.size() - 1).seconds())),
                int32(
                        "subproblem_calls",
                        "The calls of OR-Tools, for the routing subproblem or to select routes.",
                        ofSubproblem(Effort::subproblemCalls)),
                int32(
                        "subproblem_improvements",
                        "Those that improved the plan which the search held at that moment.",
                        ofSubproblem(Effort::subproblemImprovements)),
                int32(
                        "subproblem_rejections",
                        "Those in which OR-Tools would not take the plan as its start, which is rare.",
                        ofSubproblem(Effort::subproblemRejections)),
                decimal("subproblem_seconds", "Their time.", ofSubproblem(Effort::subproblemSeconds)));
    }

    private static @Nullable Long iterations(FinishedRun run) {
        return (run.solver().own().isPresent()
                        ? ofEffort(Settings::searches, Effort::iterations)
                        : claimed(Claims::iterations))
                .from(run);
    }

    private static List<ResultColumn<FinishedRun>> fairness() {
        return List.of(
                decimal("time_limit", "The limit on this day, in seconds.", RunColumns::timeLimit),
                flag(
                        "late",
                        "Whether the run's plan came [well after that limit](your-solver.md#a-fair-comparison).",
                        run -> Lateness.of(
                                ofTrace(trace -> trace.get(trace.size() - 1).seconds())
                                        .from(run),
                                timeLimit(run))),
                decimal(
                        "speed",
                        "The [machine's score](your-solver.md#a-fair-comparison) in a short calibration. Higher is faster.",
                        run -> run.origin().speed()),
                decimal(
                        "claimed_bound",
                        "The highest `lower_bound` that an external solver has [claimed](your-solver.md#claims).",
                        claimed(Claims::lowerBound)),
                flag(
                        "claimed_infeasible",
                        "True if an external solver has claimed that the day has no plan.",
                        claimed(claims -> claims.infeasible() ? true : null)),
                text(
                        "output",
                        "The end of what an external solver printed.",
                        ofSolved(solved -> emptyAsNull(solved.result().output()))));
    }

    private static @Nullable Double timeLimit(FinishedRun run) {
        FinishedRun.Solved solved = run.solved();
        return solved == null
                ? null
                : run.solver()
                        .timeLimit()
                        .map(limit -> limit.on(solved.day().originalCount()).toMillis() / 1e3)
                        .orElse(null);
    }

    private static <T> Getter<FinishedRun, T> claimed(Getter<Claims, T> getter) {
        return ofSolved(solved -> getter.from(solved.result().claims()));
    }

    private static List<ResultColumn<FinishedRun>> origin() {
        return List.of(
                text(
                        "executor",
                        "Where the run was solved.",
                        run -> run.origin().executor()),
                text("host", "Where the run was solved.", run -> run.origin().host()),
                timestamp("finished_at", "When, in UTC.", run -> Instant.now().truncatedTo(ChronoUnit.MICROS)),
                text("cpu", "The processor's model.", run -> run.origin().cpu()),
                text(
                        "caresweep_version",
                        "The versions.",
                        run -> run.origin().build().version()),
                text("java_version", "The versions.", run -> JAVA),
                text("spark_version", "The versions.", run -> run.origin().sparkVersion()),
                text("ortools_version", "The versions.", run -> Versions.of("ortools")),
                int32("schema_version", "The format of the tables: 1.", run -> ResultTable.SCHEMA_VERSION));
    }

    /** Those that have been added since the first release. */
    private static List<ResultColumn<FinishedRun>> later() {
        return List.of(
                flag(
                        "clock_times",
                        "Whether the day was written in clock times. Its times are then minutes from midnight.",
                        run -> run.legend().clock()),
                text(
                        "caresweep_commit",
                        "The git commit, with `-dirty` if it was edited; null outside a checkout.",
                        run -> emptyAsNull(run.origin().build().commit())),
                text(
                        "caresweep_build",
                        "A hash of the compiled code, by which [a sweep knows other builds](cluster.md#another-build).",
                        run -> run.origin().build().code()),
                text(
                        "dataset",
                        "The [public set](data-sets.md), for a day that was named as one of it.",
                        FinishedRun::dataSet),
                decimal(
                        "cpu_seconds",
                        "The processor time: of the run's threads, or of all processes of an external solver. Null for `exact` on several threads.",
                        ofSolved(solved -> solved.result().cpuSeconds())),
                int32(
                        "threads",
                        "The threads that the run was given: `spark.task.cpus`.",
                        run -> run.origin().threads()));
    }

    private static Map<String, Integer> routesByType(Metrics metrics) {
        Map<String, Integer> routes = new LinkedHashMap<>();
        metrics.staffUsed().forEach((type, count) -> routes.put(type.toString(), count));
        return routes;
    }

    private static @Nullable Double belowLevelShare(Metrics metrics) {
        return metrics.careTime().signum() > 0
                ? metrics.belowLevelTime().doubleValue() / metrics.careTime().doubleValue()
                : null;
    }

    private static @Nullable String emptyAsNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
