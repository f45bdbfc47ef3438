package caresweep.report;

import caresweep.results.Migration;
import caresweep.results.table.ReplayColumns;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The best plan of each problem, complete or not, and why it has no complete one. The instances take turns, so that a
 * cut leaves some of each.
 */
final class Plans {
    static final List<String> REPLAY_COLUMNS = List.of(ReplayColumns.SETTINGS, "replay_on_time");
    static final List<String> RUN_COLUMNS = Stream.concat(
                    Stream.of(
                            "run_id",
                            "status",
                            "message",
                            "value",
                            "splits",
                            "unserved_visits",
                            "clock_times",
                            "solver",
                            "seed"),
                    REPLAY_COLUMNS.stream())
            .toList();

    static final List<String> VISIT_COLUMNS =
            Stream.concat(Page.STOP_COLUMNS.stream(), Stream.of("org_id")).toList();
    private static final int MAX_PLANS = 1_000;
    private static final int MAX_REASONS = 1_000;
    /** The room on the page for the stops of the plans. */
    private static final int MAX_STOPS = 30_000;

    private final Map<Long, ObjectNode> plans = new LinkedHashMap<>();

    /** By the run that gives the reason. */
    private final Map<Long, ObjectNode> reasons = new LinkedHashMap<>();

    private final long notStored;
    private int plansLeftOut;
    private boolean reasonsCut;

    private record Turn(int number, Problem problem) {}

    Plans(Problems problems) {
        notStored = problems.all()
                .flatMap(one -> one.best().stream())
                .filter(best -> !best.isStored())
                .count();
        long stops = 0;
        for (Problem problem : inTurns(
                problems, one -> one.best().filter(Problem.Best::isStored).isPresent())) {
            Problem.Best best = problem.best().orElseThrow();
            stops += best.stops();
            if (plans.isEmpty() || (stops <= MAX_STOPS && plans.size() < MAX_PLANS)) {
                ObjectNode plan = problem.toJson();
                plan.putArray("stops");
                plans.put(best.runId(), plan);
                // A partial plan must not be shown without the proof that there is no complete one.
                addReason(problem);
            } else {
                plansLeftOut++;
            }
        }
        List<Problem> without = inTurns(problems, one -> one.whyNoPlan().isPresent());
        without.stream().limit(MAX_REASONS).forEach(this::addReason);
        reasonsCut = reasons.size() < without.size();
    }

    private static List<Problem> inTurns(Problems problems, Predicate<Problem> wanted) {
        List<Turn> turns = new ArrayList<>();
        for (List<Problem> ofInstance : problems.byInstance()) {
            int first = turns.size();
            ofInstance.stream().filter(wanted).forEach(problem -> turns.add(new Turn(turns.size() - first, problem)));
        }
        turns.sort(Comparator.comparingInt(Turn::number));
        return turns.stream().map(Turn::problem).toList();
    }

    private void addReason(Problem problem) {
        problem.whyNoPlan().ifPresent(run -> reasons.putIfAbsent(run, problem.toJson()));
    }

    /** The runs whose rows it must be shown. */
    Set<Long> runIds() {
        return Stream.concat(plans.keySet().stream(), reasons.keySet().stream()).collect(Collectors.toSet());
    }

    void add(ResultRow row) {
        if (row.table() == ResultTable.RUNS) {
            fill(plans, row, plan -> describe(row, plan));
            fill(reasons, row, reason -> describe(row, reason));
        } else {
            addVisit(row);
        }
    }

    private static void describe(ResultRow run, ObjectNode problem) {
        RUN_COLUMNS.forEach(column -> problem.set(column, Page.JSON.valueToTree(run.get(column))));
        // A browser would round a long seed.
        problem.put("seed", run.text("seed")).put("message", Overview.shortMessage(run));
    }

    private void addVisit(ResultRow visit) {
        fill(plans, visit, plan -> {
            if (visit.get("org_id_text") == null && visit.get("route") != null) {
                visit.set("org_id_text", Migration.orgIdDigits(visit));
            }
            plan.withArrayProperty("stops").add(Page.stop(visit));
        });
    }

    private static void fill(Map<Long, ObjectNode> byRun, ResultRow row, Consumer<ObjectNode> filler) {
        ObjectNode problem = byRun.get(row.runId());
        if (problem != null) {
            filler.accept(problem);
        }
    }

    void addTo(ObjectNode data) {
        data.put("plans_left_out", plansLeftOut)
                .put("plans_not_stored", notStored)
                .putArray("plans")
                .addAll(plans.values());
        data.put("without_plan_cut", reasonsCut).putArray("without_plan").addAll(reasons.values());
    }
}
