package caresweep.results;

import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A run's row, and the rows of its plan. */
public record StoredPlan(ResultRow run, ArrayList<ResultRow> visits) implements Serializable {
    private static final List<String> VISIT_COLUMNS =
            List.of("route", "position", "staff_row", "kind", "visit_id", "place_id", "start");

    /** Those of the {@code wanted} runs that a batch holds. */
    public static ArrayList<StoredPlan> in(BatchReader batch, Set<Long> wanted) {
        Map<Long, StoredPlan> plans = new HashMap<>();
        batch.readRuns(
                wanted::contains,
                ResultTable.RUNS.names(),
                run -> plans.put(run.runId(), new StoredPlan(Migration.withTimeLimit(run), new ArrayList<>())));
        batch.readOf(
                plans.keySet(),
                Map.of(ResultTable.VISITS, VISIT_COLUMNS),
                visit -> Objects.requireNonNull(plans.get(visit.runId())).visits.add(visit));
        return new ArrayList<>(plans.values());
    }

    public String instance() {
        return run.text("instance");
    }

    public Scenario scenario() {
        Scenario scenario = Scenario.AS_IS;
        for (Axis axis : Axis.values()) {
            scenario = scenario.with(axis, run.text(axis.key()));
        }
        return scenario;
    }

    public Plan plan(Instance day) {
        Map<Double, List<ResultRow>> routes = visits.stream()
                .filter(row -> row.get("route") != null)
                .sorted(Comparator.comparingDouble(row -> row.number("position")))
                .collect(Collectors.groupingBy(row -> row.number("route"), TreeMap::new, Collectors.toList()));
        return new Plan(routes.values().stream().map(rows -> route(rows, day)).toList()).rounded();
    }

    private static Plan.Route route(List<ResultRow> rows, Instance day) {
        List<Plan.Stop> stops = new ArrayList<>();
        List<Plan.Break> breaks = new ArrayList<>();
        for (ResultRow row : rows) {
            BigDecimal start = BigDecimal.valueOf(row.number("start"));
            if (row.get("visit_id") instanceof Integer id) {
                stops.add(new Plan.Stop(id, start));
            } else {
                int place = (int) row.number("place_id");
                boolean atVisit =
                        place >= Instance.FIRST_VISIT_ID && place < day.visits().size();
                breaks.add(new Plan.Break(atVisit ? place : Plan.Break.AT_START, start));
            }
        }
        return new Plan.Route((int) rows.get(0).number("staff_row"), stops, breaks);
    }
}
