package caresweep.sweep;

import caresweep.model.Instance;
import caresweep.replay.Replay;
import caresweep.replay.Replayed;
import caresweep.results.BatchReader;
import caresweep.results.ResultFolder;
import caresweep.results.Rewriting;
import caresweep.results.StoredPlan;
import caresweep.results.StoredRuns;
import caresweep.results.TableSet;
import caresweep.results.table.ReplayColumns;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.run.ScenarioDay;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** What the tasks of a {@link StoredReplay} do, on any machine: replay a slice, or give a batch's rows their figures. */
record Replaying(ResultFolder folder, Grid grid, StoredRuns stored, ArrayList<ReplaySlice> slices)
        implements Rewriting.Sorting {

    private ReplayFile fileOf(ReplaySlice slice) {
        return new ReplayFile(StoredReplay.folder(folder).child(slice.name()), Objects.requireNonNull(grid.replay()));
    }

    /** Says whether there was anything left to do. */
    Boolean replay(int number) {
        ReplaySlice slice = slices.get(number);
        ReplayFile file = fileOf(slice);
        if (file.isWhole()) {
            return false;
        }
        Map<Long, Replayed> byRun = new HashMap<>();
        slice.plans(stored.open(slice.batch()), grid).stream()
                .collect(Collectors.groupingBy(plan -> List.of(plan.instance(), plan.scenario())))
                .values()
                .forEach(alike -> {
                    ScenarioDay day = dayOf(alike.get(0));
                    Replay replay = day.replay(file.settings());
                    alike.forEach(plan -> byRun.put(plan.run().runId(), replay.of(plan.plan(day.planned()))));
                });
        file.write(byRun);
        return true;
    }

    private ScenarioDay dayOf(StoredPlan plan) {
        InstanceInfo day = grid.days().stream()
                .filter(one -> one.name().equals(plan.instance()))
                .findFirst()
                .orElseThrow();
        Instance files = new InstanceStore(folder).receive(Objects.requireNonNull(day.hash()));
        return new ScenarioDay(files.withLegend(day.legend()), plan.scenario());
    }

    @Override
    public void sort(int number, BatchReader batch, BiConsumer<TableSet, ResultRow> tableSets) {
        Merger merger = new Merger(number);
        batch.read(BatchReader.WHOLE, row -> tableSets.accept(TableSet.CURRENT, merger.fill(row)));
    }

    /** Lets go of the figures of slices where memory is short, since a batch may have millions of visits. */
    private final class Merger {
        private final NavigableMap<Integer, ReplaySlice> byPlace = new TreeMap<>();
        private final Map<Long, ReplaySlice> due = new HashMap<>();
        private final Map<String, SoftReference<Map<Long, Replayed>>> held = new HashMap<>();
        private int place;

        Merger(int batch) {
            slices.stream().filter(slice -> slice.batch() == batch).forEach(slice -> byPlace.put(slice.from(), slice));
        }

        ResultRow fill(ResultRow row) {
            if (row.table() == ResultTable.RUNS) {
                if (ReplaySlice.isDue(row, grid)) {
                    due.put(
                            row.runId(),
                            Objects.requireNonNull(byPlace.floorEntry(place)).getValue());
                }
                place++;
            }
            ReplaySlice slice = row.table() == ResultTable.TRACE ? null : due.get(row.runId());
            if (slice == null) {
                return row;
            }
            return ReplayColumns.fill(
                    row,
                    grid.replay() == null
                            ? null
                            : Objects.requireNonNull(figuresOf(slice).get(row.runId())));
        }

        private Map<Long, Replayed> figuresOf(ReplaySlice slice) {
            SoftReference<Map<Long, Replayed>> known = held.get(slice.name());
            Map<Long, Replayed> figures = known == null ? null : known.get();
            if (figures == null) {
                figures = fileOf(slice).read();
                held.put(slice.name(), new SoftReference<>(figures));
            }
            return figures;
        }
    }
}
