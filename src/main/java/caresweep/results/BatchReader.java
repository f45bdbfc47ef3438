package caresweep.results;

import caresweep.results.parquet.PartReader;
import caresweep.results.storage.Location;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one batch, and passes over the copies of runs that do not count. It changes nothing. */
public final class BatchReader {
    /** Every column of every table. */
    public static final Map<ResultTable, List<String>> WHOLE = Arrays.stream(ResultTable.values())
            .collect(Collectors.toUnmodifiableMap(table -> table, ResultTable::names));

    private final Batch batch;
    private @Nullable RunIndex index;
    private long yielded;
    private long yieldedToOtherFolders;

    /** Hears of a run's row, with a number that stands for its place in the batch. */
    private interface Copy {
        boolean counts(ResultRow run, long place);
    }

    /** Which runs are read. {@code all} has their ids, or none if they are not known. */
    private record RunFilter(LongPredicate wanted, Set<Long> all) {
        static final RunFilter ALL = new RunFilter(id -> true, Set.of());
    }

    BatchReader(Batch batch) {
        this.batch = batch.listed();
    }

    /** Finds out which copies count. Without this, the first copy in a journal does, and all in a table. */
    void weigh(List<Batch> before, List<Batch> after) {
        RunIndex.Copies copies = new RunIndex.Copies();
        eachCopy(RunIndex.COLUMNS, copies::add);
        RunIndex weighed = new RunIndex(copies);
        before.forEach(rival -> weigh(weighed, rival, true));
        after.forEach(rival -> weigh(weighed, rival, false));
        index = weighed;
    }

    private void weigh(RunIndex own, Batch rival, boolean comesFirst) {
        boolean elsewhere =
                !rival.folder().root().uri().equals(batch.folder().root().uri());
        new BatchReader(rival).eachCopy(RunIndex.COLUMNS, (run, place) -> {
            if (own.yieldTo(run, comesFirst)) {
                yielded++;
                yieldedToOtherFolders += elsewhere ? 1 : 0;
            }
        });
    }

    /** The number of its runs for which a copy in another batch counts. */
    public long yielded() {
        return yielded;
    }

    public long yieldedToOtherFolders() {
        return yieldedToOtherFolders;
    }

    /** Shows every copy of a run, whether it counts or not. */
    ReadWarnings eachCopy(List<String> columns, ObjLongConsumer<ResultRow> copies) {
        Copy each = (run, place) -> {
            copies.accept(run, place);
            return false;
        };
        return read(Map.of(ResultTable.RUNS, columns), RunFilter.ALL, each, row -> {});
    }

    /** Shows the rows of {@code runs} to {@code rows}. They have at least these columns. */
    public void readRuns(List<String> columns, Consumer<ResultRow> rows) {
        read(Map.of(ResultTable.RUNS, columns), rows);
    }

    /** The same, for those whose ids are {@code wanted}. */
    public void readRuns(LongPredicate wanted, List<String> columns, Consumer<ResultRow> rows) {
        read(Map.of(ResultTable.RUNS, columns), new RunFilter(wanted, Set.of()), counting(), rows);
    }

    /** The same for any tables. A run's own row comes before its others, but not always right before. */
    public ReadWarnings read(Map<ResultTable, List<String>> columns, Consumer<ResultRow> rows) {
        return read(columns, RunFilter.ALL, counting(), rows);
    }

    /** The same, for these runs alone. */
    public void readOf(Set<Long> runs, Map<ResultTable, List<String>> columns, Consumer<ResultRow> rows) {
        if (!runs.isEmpty()) {
            read(columns, new RunFilter(runs::contains, runs), counting(), rows);
        }
    }

    private Copy counting() {
        RunIndex weighed = index;
        if (weighed != null) {
            return (run, place) -> weighed.counts(run.runId(), place);
        }
        Set<Long> seen = new HashSet<>();
        return (run, place) -> !batch.inJournal() || seen.add(run.runId());
    }

    private ReadWarnings read(
            Map<ResultTable, List<String>> columns, RunFilter choice, Copy copy, Consumer<ResultRow> rows) {
        ReadWarnings found = new ReadWarnings();
        Predicate<ResultRow> ofItsRun = countsForItsRun();
        for (int number = 0; number < batch.files().size(); number++) {
            Location file = batch.files().get(number).location();
            ResultTable table = batch.files().get(number).table();
            long[] place = {(long) number << Integer.SIZE};
            Predicate<ResultRow> counts = run -> copy.counts(run, place[0]++) && choice.wanted.test(run.runId());
            List<String> wanted = table == null ? null : columns.get(table);
            if (table == null) {
                found.add(readJournal(file, columns.keySet(), counts, rows));
            } else if (wanted != null && table == ResultTable.RUNS) {
                // A copy is known by its place, so none may be left out if it matters which counts.
                readPart(file, table, wanted, index == null ? choice : RunFilter.ALL, counts, rows);
            } else if (wanted != null) {
                readPart(file, table, wanted, choice, ofItsRun, rows);
            }
        }
        return found;
    }

    private static ReadWarnings readJournal(
            Location file, Set<ResultTable> tables, Predicate<ResultRow> counts, Consumer<ResultRow> rows) {
        List<ResultTable> inOrder = tables.stream().sorted().toList();
        return JournalFile.read(file, run -> {
            if (counts.test(run.run())) {
                inOrder.forEach(table -> run.of(table).forEach(rows));
            }
        });
    }

    private static void readPart(
            Location file,
            ResultTable table,
            List<String> columns,
            RunFilter choice,
            Predicate<ResultRow> counts,
            Consumer<ResultRow> rows) {
        try (PartReader reader = new PartReader(file, table, table == ResultTable.VISITS ? choice.all : Set.of())) {
            reader.read(columns, choice.wanted, row -> {
                if (counts.test(row)) {
                    rows.accept(row);
                }
            });
        }
    }

    private Predicate<ResultRow> countsForItsRun() {
        RunIndex weighed = index;
        if (weighed == null) {
            // Without it, these are what a crash has left of a batch that is still in the journal.
            boolean hasRuns = batch.hasRunsFile();
            return row -> hasRuns;
        }
        Predicate<ResultRow> once = Migration.withoutCopies(weighed::isDoubled);
        return row -> weighed.holds(row.runId()) && once.test(row);
    }

    /** Whether it is one file in each table, with just this release's columns. Faults are noted in {@code found}. */
    boolean hasThisLayout(ReadWarnings found) {
        batch.lostFile().ifPresent(found::addLost);
        boolean alike = !batch.inJournal() && !batch.name().isEmpty() && batch.hasRunsFile();
        for (Batch.BatchFile file : batch.files()) {
            ResultTable table = file.table();
            if (table != null) {
                try (PartReader reader = new PartReader(file.location(), table)) {
                    List<String> stored = reader.columns();
                    found.addUnknown(
                            file.location(),
                            stored.stream()
                                    .filter(name -> table.place(name) < 0)
                                    .toList());
                    alike &= stored.equals(table.names());
                }
            }
        }
        return alike;
    }
}
