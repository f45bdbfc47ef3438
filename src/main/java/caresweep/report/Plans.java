package caresweep.report;

import caresweep.results.Row;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The best plan of each problem, complete or not. The instances take turns, so that a cut leaves some of each. */
final class Plans {
    static final List<String> RUN_COLUMNS =
            List.of("run_id", "status", "message", "value", "splits", "clock_times", "solver", "seed");

    private static final int MAX_PLANS = 1_000;
    /** The room on the page for the stops of the plans. */
    private static final int MAX_STOPS = 30_000;

    private final Map<Long, ObjectNode> plans = new LinkedHashMap<>();

    private record Turn(int number, Problem problem, Problem.Best best) {}

    Plans(Problems problems) {
        List<Turn> turns = new ArrayList<>();
        for (List<Problem> ofInstance : problems.byInstance()) {
            int first = turns.size();
            ofInstance.forEach(problem ->
                    problem.best().ifPresent(best -> turns.add(new Turn(turns.size() - first, problem, best))));
        }
        turns.sort(Comparator.comparingInt(Turn::number));
        long stops = 0;
        for (Turn turn : turns.subList(0, Math.min(MAX_PLANS, turns.size()))) {
            stops += turn.best.stops();
            if (stops <= MAX_STOPS || plans.isEmpty()) {
                ObjectNode plan = turn.problem.toJson().put("problems", turns.size());
                plan.putArray("stops");
                plans.put(turn.best.runId(), plan);
            }
        }
    }

    Set<Long> runIds() {
        return plans.keySet();
    }

    void addRun(Row run) {
        fill(run, plan -> {
            RUN_COLUMNS.forEach(column -> plan.set(column, Page.JSON.valueToTree(run.get(column))));
            // A browser would round a long seed.
            plan.put("seed", run.text("seed")).put("message", Overview.shortMessage(run));
        });
    }

    void addVisit(Row visit) {
        fill(visit, plan -> {
            if (visit.get("org_id_text") == null && visit.get("route") != null) {
                visit.set("org_id_text", visit.orgIdDigits());
            }
            plan.withArrayProperty("stops").add(Page.stop(visit));
        });
    }

    private void fill(Row row, Consumer<ObjectNode> filler) {
        ObjectNode plan = plans.get(row.runId());
        if (plan != null) {
            synchronized (this) {
                filler.accept(plan);
            }
        }
    }

    void addTo(ObjectNode data) {
        data.putArray("plans").addAll(plans.values());
    }
}
