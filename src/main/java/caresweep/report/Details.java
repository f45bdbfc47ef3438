package caresweep.report;

import caresweep.results.BatchReader;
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
record Details(Convergence convergence, SplitVisits splitVisits, List<ResultRow> planRows) implements Serializable {
    private static final List<String> RUN_COLUMNS = Stream.of(
                    CellName.COLUMNS,
                    NameClashes.COLUMNS,
                    Plans.RUN_COLUMNS,
                    Convergence.RUN_COLUMNS,
                    SplitVisits.RUN_COLUMNS)
            .flatMap(List::stream)
            .toList();

    /**
     * What the first pass has settled.
     *
     * @param longest the seconds of the longest run
     * @param solver whose split visits are described
     * @param shown the runs whose plan or message is on the page
     */
    record Wanted(NameClashes names, Sample sample, double longest, String solver, Set<Long> shown)
            implements Serializable {
        Details none() {
            return new Details(new Convergence(longest), new SplitVisits(solver, sample), new ArrayList<>());
        }

        Details read(BatchReader batch) {
            Details details = none();
            Map<CellName, CellName> cells = new HashMap<>();
            Set<Long> plans = new HashSet<>();
            batch.readRuns(id -> sample.has(id) || shown.contains(id), RUN_COLUMNS, run -> {
                names.relabel(run);
                if (sample.has(run.runId())) {
                    CellName cell = cells.computeIfAbsent(CellName.of(run), Function.identity());
                    details.convergence.addRun(cell, run);
                    details.splitVisits.addRun(cell, run);
                }
                if (shown.contains(run.runId())) {
                    plans.add(run.runId());
                    details.planRows.add(run);
                }
            });
            details.convergence.readTraces(batch);
            details.splitVisits.readPlans(batch);
            batch.readOf(plans, Map.of(ResultTable.VISITS, Plans.VISIT_COLUMNS), details.planRows::add);
            return details;
        }
    }

    void add(Details other) {
        convergence.add(other.convergence);
        splitVisits.add(other.splitVisits);
        planRows.addAll(other.planRows);
    }
}
