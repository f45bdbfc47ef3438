package caresweep.sweep;

import caresweep.model.Legend;
import caresweep.results.BatchReader;
import caresweep.results.Migration;
import caresweep.results.Rewriting;
import caresweep.results.RunIds;
import caresweep.results.Shelf;
import caresweep.results.StoredRuns;
import caresweep.results.table.Build;
import caresweep.results.table.ResultTable;
import caresweep.results.table.Row;
import caresweep.run.RunStatus;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides, batch by batch and on any machine, which stored runs a job takes, and where the others go. */
final class BatchSorter implements Rewriting.Sorting {
    private static final long serialVersionUID = 1;
    private static final List<String> COLUMNS = Stream.of(
                    GridIndex.COLUMNS, GridLabels.COLUMNS, Build.COLUMNS, List.of("status", "seconds", "plans"))
            .flatMap(List::stream)
            .toList();

    private final Grid grid;
    private final StoredRuns stored;
    private final Sweep.Redo redo;
    private final boolean bringsBack;
    private final HashSet<String> relabelledDays;
    private final Shelf displaced = Shelf.displaced();
    private transient @Nullable GridIndex index;

    /**
     * @param bringsBack whether earlier runs may return to the job's tables
     * @param relabelledDays the keys of the days whose stored visits may have other labels than the job's
     */
    BatchSorter(Grid grid, StoredRuns stored, Sweep.Redo redo, boolean bringsBack, Set<String> relabelledDays) {
        this.grid = grid;
        this.stored = stored;
        this.redo = redo;
        this.bringsBack = bringsBack;
        this.relabelledDays = new HashSet<>(relabelledDays);
    }

    Set<Shelf> shelves() {
        return Set.of(Shelf.CURRENT, Shelf.EARLIER, displaced);
    }

    private synchronized GridIndex.Cursor cursor() {
        if (index == null) {
            index = new GridIndex(grid);
        }
        return index.new Cursor();
    }

    /**
     * What becomes of a run.
     *
     * @param shelf null for a failure that makes way for another try
     * @param taken the job's run, if the row goes to the job's tables
     */
    private record Fate(@Nullable Shelf shelf, GridIndex.@Nullable Found taken) {}

    private final class Judge {
        private final GridIndex.Cursor cursor = cursor();
        private final boolean isCurrent;
        /** For an earlier run that the job's tables hold too, whether the job takes that copy. */
        private final Map<Long, Boolean> copiesTaken = new HashMap<>();

        Judge(int number, BatchReader batch) {
            isCurrent = stored.shelf(number).equals(Shelf.CURRENT);
            if (!isCurrent) {
                LongStream.Builder ids = LongStream.builder();
                batch.readRuns(List.of(), run -> ids.add(run.runId()));
                RunIds own = new RunIds(ids.build());
                stored.neighbours(number)
                        .forEach(current -> current.readRuns(COLUMNS, run -> {
                            if (own.slot(run.runId()) >= 0) {
                                copiesTaken.put(run.runId(), taken(run).isPresent());
                            }
                        }));
            }
        }

        private Optional<GridIndex.Found> taken(Row run) {
            boolean redone = redo.otherBuilds() && (!Build.of(run).isRunning() || lacksPlan(run));
            return redone ? Optional.empty() : cursor.find(run, RunSpec::hash);
        }

        Fate fate(Row run) {
            Boolean copyTaken = copiesTaken.get(run.runId());
            if (copyTaken != null) {
                // Where the newer copy is set aside too, the older one makes room, so that run_id stays a key.
                return new Fate(copyTaken ? Shelf.EARLIER : displaced, null);
            }
            Optional<GridIndex.Found> taken = isCurrent || bringsBack ? taken(run) : Optional.empty();
            if (taken.isEmpty()) {
                return new Fate(Shelf.EARLIER, null);
            }
            return isTriedAgain(run) ? new Fate(null, null) : new Fate(Shelf.CURRENT, taken.get());
        }

        Stock.Reason whyAside(Row run) {
            if (Migration.hasRoundedTravel(run)) {
                return Stock.Reason.ROUNDED;
            } else if (cursor.find(run, RunSpec::hash).isPresent()) {
                return Build.of(run).isRunning() ? Stock.Reason.NO_PLAN : Stock.Reason.OTHER_BUILD;
            }
            return cursor.find(run, Grid::formerId).isPresent() ? Stock.Reason.CORRECTED : Stock.Reason.OTHER_JOB;
        }
    }

    private boolean lacksPlan(Row run) {
        return grid.plans() && Boolean.FALSE.equals(run.get("plans"));
    }

    /** A FAILED run has no time if its solver could not be started or watched, and so never had its turn. */
    private boolean isTriedAgain(Row run) {
        return run.status() == RunStatus.ERROR
                || (run.status() == RunStatus.FAILED && (redo.failed() || run.get("seconds") == null));
    }

    /** Reads the table {@code runs} alone, and changes nothing. */
    Stock takeStock(int number, BatchReader batch) {
        Stock stock = new Stock();
        Judge judge = new Judge(number, batch);
        if (!stored.isTidy(number) || batch.yielded() > 0) {
            stock.stale.add(number);
        }
        batch.readRuns(COLUMNS, run -> {
            Fate fate = judge.fate(run);
            if (fate.taken != null) {
                stock.reuse(fate.taken.number(), Build.of(run), lacksPlan(run));
            } else if (judge.isCurrent && fate.shelf != null) {
                stock.setAside(judge.whyAside(run));
            }
            if (!stored.shelf(number).equals(fate.shelf) || (fate.taken != null && !hasLabels(run, fate.taken.run()))) {
                stock.stale.add(number);
            }
        });
        stock.finished.runOptimize();
        return stock;
    }

    private boolean hasLabels(Row row, RunSpec run) {
        return GridLabels.fit(row, run) && !relabelledDays.contains(run.day().key());
    }

    /** Where a run's other rows go, and the legend that they get, if any. */
    private record Following(Shelf shelf, @Nullable Legend legend) {}

    @Override
    public void sort(int number, BatchReader batch, BiConsumer<Shelf, Row> shelves) {
        Judge judge = new Judge(number, batch);
        Map<Long, Following> following = new HashMap<>();
        batch.read(BatchReader.WHOLE, row -> {
            if (row.table() == ResultTable.RUNS) {
                Fate fate = judge.fate(row);
                if (fate.shelf != null) {
                    RunSpec run = fate.taken == null ? null : fate.taken.run();
                    following.put(row.runId(), new Following(fate.shelf, run == null ? null : run.legend()));
                    shelves.accept(fate.shelf, run == null ? row : GridLabels.relabelRun(row, run));
                }
            } else {
                follow(row, following.get(row.runId()), shelves);
            }
        });
    }

    /** {@code run} is null if the row's run is not kept. */
    private static void follow(Row row, @Nullable Following run, BiConsumer<Shelf, Row> shelves) {
        if (run != null) {
            if (run.legend != null && row.table() == ResultTable.VISITS) {
                GridLabels.relabelVisit(row, run.legend);
            }
            shelves.accept(run.shelf, row);
        }
    }
}
