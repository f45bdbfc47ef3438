package caresweep.report;

import caresweep.results.BatchReader;
import caresweep.results.Migration;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the second pass of a report makes of the plans and traces. Those of several batches add up. */
record Details(
        Convergence convergence,
        Anytime anytime,
        SplitVisits splitVisits,
        ClientCounts clients,
        List<ResultRow> planRows)
        implements Serializable {
    private static final List<String> RUN_COLUMNS = Stream.of(
                    CellName.COLUMNS,
                    NameClashes.COLUMNS,
                    Plans.RUN_COLUMNS,
                    Convergence.RUN_COLUMNS,
                    Migration.LIMIT_COLUMNS,
                    SplitVisits.RUN_COLUMNS,
                    ClientCounts.RUN_COLUMNS)
            .flatMap(List::stream)
            .toList();

    /**
     * What the first pass has settled.
     *
     * @param longest the seconds of the longest run
     * @param solver whose split visits are described
     * @param shown the runs whose plan or message is on the page
     */
    record Wanted(
            NameClashes names,
            Sample sample,
            double longest,
            Anytime.References references,
            String solver,
            Set<Long> shown)
            implements Serializable {
        Details none() {
            return new Details(
                    new Convergence(longest),
                    new Anytime(),
                    new SplitVisits(solver, sample),
                    new ClientCounts(),
                    new ArrayList<>());
        }

        Details read(BatchReader batch) {
            Details details = none();
            Map<CellName, CellName> cells = new HashMap<>();
            Set<Long> plans = new HashSet<>();
            boolean wantsAll = !references.values().isEmpty();
            batch.readRuns(id -> wantsAll || sample.has(id) || shown.contains(id), RUN_COLUMNS, run -> {
                CellName cell = cells.computeIfAbsent(CellName.of(names.relabel(run)), Function.identity());
                details.anytime.addRun(cell, Migration.withTimeLimit(run), references);
                if (sample.has(run.runId())) {
                    details.convergence.addRun(cell, run);
                    details.splitVisits.addRun(cell, run);
                    details.clients.addRun(cell, run);
                }
                if (shown.contains(run.runId())) {
                    plans.add(run.runId());
                    details.planRows.add(run);
                }
            });
            details.readTraces(batch);
            details.splitVisits.readPlans(batch);
            details.clients.readPlans(batch);
            batch.readOf(plans, Map.of(ResultTable.VISITS, Plans.VISIT_COLUMNS), details.planRows::add);
            return details;
        }
    }

    private void readTraces(BatchReader batch) {
        Set<Long> runs = new HashSet<>(convergence.runIds());
        runs.addAll(anytime.runIds());
        batch.readOf(runs, Map.of(ResultTable.TRACE, Anytime.TRACE_COLUMNS), point -> {
            convergence.addPoint(point);
            anytime.addPoint(point);
        });
        anytime.finish();
    }

    /** The figures of each cell go straight into {@code problems}. */
    void add(Details other, Problems problems) {
        other.anytime.addTo(problems);
        other.clients.addTo(problems);
        convergence.add(other.convergence);
        splitVisits.add(other.splitVisits);
        planRows.addAll(other.planRows);
    }
}
