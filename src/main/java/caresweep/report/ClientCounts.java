package caresweep.report;

import caresweep.model.Continuity;
import caresweep.results.BatchReader;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the plans for the caregivers that each client sees. Clients are labels, which may change after a run is stored. */
final class ClientCounts implements Serializable {
    private static final long serialVersionUID = 1;

    static final List<String> RUN_COLUMNS = List.of("value", "clients", "plans");
    private static final List<String> VISIT_COLUMNS = List.of("route", "staff_row", "caregiver", "client");

    private record Counted(CellName cell, double caregiversPerClient) implements Serializable {}

    private static final class Run {
        private final CellName cell;
        private final Continuity continuity = new Continuity();
        private final Map<Double, List<Double>> routesOfRow = new HashMap<>();

        Run(CellName cell) {
            this.cell = cell;
        }

        /** One person may have two rows, for two shifts, and one row may stand for several people. */
        void add(ResultRow visit, String client) {
            List<Double> routes = routesOfRow.computeIfAbsent(visit.number("staff_row"), row -> new ArrayList<>());
            if (!routes.contains(visit.number("route"))) {
                routes.add(visit.number("route"));
            }
            continuity.add(
                    client,
                    List.of(
                            Objects.requireNonNullElse(visit.get("caregiver"), visit.number("staff_row")),
                            routes.indexOf(visit.number("route"))));
        }
    }

    private final transient Map<Long, Run> runs = new LinkedHashMap<>();
    private final List<Counted> counted = new ArrayList<>();

    void addRun(CellName cell, ResultRow row) {
        if (row.get("value") != null && row.get("clients") != null && Boolean.TRUE.equals(row.get("plans"))) {
            runs.put(row.runId(), new Run(cell));
        }
    }

    /** To be called after the batch's runs. */
    void readPlans(BatchReader batch) {
        batch.readOf(runs.keySet(), Map.of(ResultTable.VISITS, VISIT_COLUMNS), visit -> {
            if (visit.get("route") != null && visit.get("client") instanceof String client) {
                Objects.requireNonNull(runs.get(visit.runId())).add(visit, client);
            }
        });
        runs.values().forEach(run -> counted.add(new Counted(run.cell, run.continuity.caregiversPerClient())));
    }

    void addTo(Problems problems) {
        counted.forEach(run -> run.cell
                .problem(problems)
                .flatMap(problem -> problem.cell(run.cell.solver()))
                .ifPresent(cell -> cell.add(Figure.CAREGIVERS_PER_CLIENT, run.caregiversPerClient)));
    }
}
