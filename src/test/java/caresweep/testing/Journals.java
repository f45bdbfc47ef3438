package caresweep.testing;

import caresweep.results.BatchReader;
import caresweep.results.ResultFolder;
import caresweep.results.Rewriting;
import caresweep.results.StoredRuns;
import caresweep.results.TableSet;
import caresweep.results.ThreadTaskPool;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Result folders written by hand. */
public final class Journals {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Journals() {}

    /** A run with one visit, at the usual scenario; a null value means that it is infeasible. */
    public static ObjectNode run(String instance, String splitting, String solver, int seed, Integer value) {
        String id = String.format("%016x", Objects.hash(instance, splitting, solver, seed) & Integer.MAX_VALUE);
        ObjectNode line = JSON.createObjectNode()
                .put("run_id", id)
                .put("instance", instance)
                .put("solver", solver)
                .put("seed", seed);
        Arrays.stream(Axis.values()).forEach(axis -> line.put(axis.key(), Axis.AS_IS));
        line.put("objective", "cost")
                .put("splitting", splitting)
                .put("seconds", 1)
                .put("finished_at", "2026-01-01T00:00:00Z")
                .put("visits", 1);
        if (value == null) {
            return line.put("status", "INFEASIBLE").put("message", "no way");
        }
        line.putArray("visits_rows")
                .addObject()
                .put("run_id", id)
                .put("route", 1)
                .put("position", 1)
                .put("visit_id", 2);
        line.putArray("trace_rows")
                .addObject()
                .put("run_id", id)
                .put("seconds", 0.5)
                .put("value", value);
        return line.put("status", "FEASIBLE")
                .put("value", value)
                .put("cost", value)
                .put("unserved_visits", 0);
    }

    public static void add(ResultFolder folder, ObjectNode... lines) {
        add(folder, "round", lines);
    }

    /** Into this batch of the journal. */
    public static void add(ResultFolder folder, String batch, ObjectNode... lines) {
        folder.journal()
                .child(batch)
                .child(UUID.randomUUID() + ".json")
                .write(Arrays.stream(lines).map(line -> line + "\n").collect(Collectors.joining()));
    }

    /** Rewrites every batch that is not tidy, as a sweep does whose job takes all the runs. */
    public static void merge(ResultFolder folder, Runnable requireLock, Consumer<String> messages) {
        folder.upgrade();
        ThreadTaskPool pool = new ThreadTaskPool(messages);
        Rewriting rewriting = new Rewriting(folder, requireLock, messages);
        StoredRuns stored = StoredRuns.all(folder, pool);
        List<Integer> stale = new ArrayList<>();
        stored.read(
                "", pool, (number, batch) -> stored.isTidy(number) && batch.yielded() == 0 ? -1 : number, stale::add);
        rewriting.rewrite(
                stored,
                stale.stream()
                        .mapToInt(number -> number)
                        .filter(number -> number >= 0)
                        .toArray(),
                Set.of(TableSet.CURRENT),
                (number, batch, tableSets) ->
                        batch.read(BatchReader.WHOLE, row -> tableSets.accept(TableSet.CURRENT, row)),
                pool);
        rewriting.dropJournal();
    }

    /** The rows that a folder holds in its tables and its journal together. */
    public static List<ResultRow> stored(ResultFolder folder, ResultTable table) {
        ThreadTaskPool pool = new ThreadTaskPool(message -> {});
        List<ResultRow> rows = new ArrayList<>();
        StoredRuns.current(List.of(folder), pool)
                .read(
                        "",
                        pool,
                        (number, batch) -> {
                            Set<Long> runs = new HashSet<>();
                            ArrayList<ResultRow> own = new ArrayList<>();
                            batch.readRuns(List.of(), run -> runs.add(run.runId()));
                            batch.readOf(runs, Map.of(table, table.names()), own::add);
                            return own;
                        },
                        rows::addAll);
        return rows;
    }
}
