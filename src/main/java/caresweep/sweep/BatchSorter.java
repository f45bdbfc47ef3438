package caresweep.sweep;

import caresweep.model.Legend;
import caresweep.results.BatchReader;
import caresweep.results.Migration;
import caresweep.results.Rewriting;
import caresweep.results.RunIds;
import caresweep.results.StoredRuns;
import caresweep.results.TableSet;
import caresweep.results.table.Build;
import caresweep.results.table.ReplayColumns;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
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
                    GridIndex.COLUMNS,
                    GridLabels.COLUMNS,
                    Build.COLUMNS,
                    ReplayColumns.STATE,
                    List.of("seconds", "plans"))
            .flatMap(List::stream)
            .toList();

    private final Grid grid;
    private final StoredRuns stored;
    private final Sweep.Redo redo;
    private final boolean bringsBack;
    private final HashSet<String> relabelledDays;
    private final TableSet displaced = TableSet.displaced();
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

    Set<TableSet> tableSets() {
        return Set.of(TableSet.CURRENT, TableSet.EARLIER, displaced);
    }

    private synchronized GridIndex.Lookup lookup() {
        if (index == null) {
            index = new GridIndex(grid);
        }
        return index.new Lookup();
    }

    /**
     * What becomes of a run.
     *
     * @param tableSet null for a failure that makes way for another try
     * @param taken the job's run, if the row goes to the job's tables
     */
    private record Destination(@Nullable TableSet tableSet, GridIndex.@Nullable Found taken) {}

    private final class RunSorter {
        private final GridIndex.Lookup lookup = lookup();
        private final boolean isCurrent;
        /** For an earlier run that the job's tables hold too, whether the job takes that copy. */
        private final Map<Long, Boolean> copiesTaken = new HashMap<>();

        RunSorter(int number, BatchReader batch) {
            isCurrent = stored.tableSet(number).equals(TableSet.CURRENT);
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

        private Optional<GridIndex.Found> taken(ResultRow run) {
            boolean redone =
                    mayBeValidNow(run) || (redo.otherBuilds() && (!Build.of(run).isRunning() || lacksPlan(run)));
            return redone ? Optional.empty() : lookup.find(run);
        }

        Destination destination(ResultRow run) {
            Boolean copyTaken = copiesTaken.get(run.runId());
            if (copyTaken != null) {
                // Where the newer copy is set aside too, the older one makes room, so that run_id stays a key.
                return new Destination(copyTaken ? TableSet.EARLIER : displaced, null);
            }
            Optional<GridIndex.Found> taken = isCurrent || bringsBack ? taken(run) : Optional.empty();
            if (taken.isEmpty()) {
                return new Destination(TableSet.EARLIER, null);
            }
            return isTriedAgain(run) ? new Destination(null, null) : new Destination(TableSet.CURRENT, taken.get());
        }

        Inventory.Reason whyAside(ResultRow run) {
            if (Migration.hasRoundedTravel(run)) {
                return Inventory.Reason.ROUNDED;
            } else if (lookup.find(run).isPresent()) {
                if (mayBeValidNow(run)) {
                    return Inventory.Reason.REFUSED;
                }
                return Build.of(run).isRunning() ? Inventory.Reason.NO_PLAN : Inventory.Reason.OTHER_BUILD;
            }
            return lookup.findCorrected(run)
                    .map(found -> IdSuffix.hasAnotherTeam(found.run().idSuffix())
                            ? Inventory.Reason.OTHER_TEAM
                            : Inventory.Reason.CORRECTED)
                    .orElse(Inventory.Reason.OTHER_JOB);
        }
    }

    /** This build may take a day, a scenario or a method that another one refused. */
    private static boolean mayBeValidNow(ResultRow run) {
        return run.status() == RunStatus.INVALID && !Build.of(run).isRunning();
    }

    private boolean lacksPlan(ResultRow run) {
        return !hasStoredPlan(run) && (grid.plans() || lacksReplay(run));
    }

    private boolean lacksReplay(ResultRow run) {
        return grid.replay() != null && ReplayColumns.isOutOfDate(run, grid.replay());
    }

    static boolean hasStoredPlan(ResultRow run) {
        return !Boolean.FALSE.equals(run.get("plans"));
    }

    private void reuse(ResultRow run, GridIndex.Found taken, Inventory inventory) {
        inventory.reuse(taken.number(), Build.of(run), grid.plans() && !hasStoredPlan(run));
        if (hasStoredPlan(run) && ReplayColumns.isOutOfDate(run, grid.replay())) {
            inventory.replay(grid.replaySeconds(taken.run().day().visits()));
        } else if (lacksReplay(run)) {
            inventory.cannotReplay();
        }
    }

    /** A FAILED run has no time if its solver could not be started or watched, and so never had its turn. */
    private boolean isTriedAgain(ResultRow run) {
        return run.status() == RunStatus.ERROR
                || (run.status() == RunStatus.FAILED && (redo.failed() || run.get("seconds") == null));
    }

    /** Reads the table {@code runs} alone, and changes nothing. */
    Inventory inventoryOf(int number, BatchReader batch) {
        Inventory inventory = new Inventory();
        RunSorter sorter = new RunSorter(number, batch);
        if (!stored.isTidy(number) || batch.yielded() > 0) {
            inventory.stale.add(number);
        }
        batch.readRuns(COLUMNS, run -> {
            Destination destination = sorter.destination(run);
            if (destination.taken != null) {
                reuse(run, destination.taken, inventory);
            } else if (sorter.isCurrent && destination.tableSet != null) {
                inventory.setAside(sorter.whyAside(run));
            }
            if (!stored.tableSet(number).equals(destination.tableSet)
                    || (destination.taken != null && !hasLabels(run, destination.taken.run()))) {
                inventory.stale.add(number);
            }
        });
        inventory.finished.runOptimize();
        return inventory;
    }

    private boolean hasLabels(ResultRow row, RunSpec run) {
        return GridLabels.fit(row, run) && !relabelledDays.contains(run.day().key());
    }

    /** Where a run's other rows go, and the legend that they get, if any. */
    private record Following(TableSet tableSet, @Nullable Legend legend) {}

    @Override
    public void sort(int number, BatchReader batch, BiConsumer<TableSet, ResultRow> tableSets) {
        RunSorter sorter = new RunSorter(number, batch);
        Map<Long, Following> following = new HashMap<>();
        batch.read(BatchReader.WHOLE, row -> {
            if (row.table() == ResultTable.RUNS) {
                Destination destination = sorter.destination(row);
                if (destination.tableSet != null) {
                    RunSpec run = destination.taken == null ? null : destination.taken.run();
                    following.put(row.runId(), new Following(destination.tableSet, run == null ? null : run.legend()));
                    tableSets.accept(destination.tableSet, run == null ? row : GridLabels.relabelRun(row, run));
                }
            } else {
                follow(row, following.get(row.runId()), tableSets);
            }
        });
    }

    /** {@code run} is null if the row's run is not kept. */
    private static void follow(ResultRow row, @Nullable Following run, BiConsumer<TableSet, ResultRow> tableSets) {
        if (run != null) {
            if (run.legend != null && row.table() == ResultTable.VISITS) {
                GridLabels.relabelVisit(row, run.legend);
            }
            tableSets.accept(run.tableSet, row);
        }
    }
}
