package caresweep.results;

import caresweep.model.BadInputException;
import caresweep.progress.Phase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The runs in a result folder at one moment, each exactly once: the tables and the journal together, also in the
 * middle of a compaction. Reading changes nothing.
 */
public final class StoredRuns {
    private final Consumer<String> messages;
    private final List<StoredFile> files = new ArrayList<>();
    private final Map<StoredFile, JournalFile> oddLines =
            new ConcurrentSkipListMap<>(Comparator.comparingInt(StoredFile::number));
    private final RunIndex index;

    /** The runs of the current job. */
    public static StoredRuns current(ResultFolder folder, Consumer<String> messages) {
        return new StoredRuns(folder, "", JournalFile.Depth.WHOLE, messages);
    }

    /** The same in less time, but it may count a damaged line of the journal as a run. */
    static StoredRuns skimmed(ResultFolder folder, Consumer<String> messages) {
        return new StoredRuns(folder, "", JournalFile.Depth.HEAD, messages);
    }

    /** The runs that earlier jobs have left. */
    public static StoredRuns earlier(ResultFolder folder, Consumer<String> messages) {
        return new StoredRuns(folder, ResultFolder.EARLIER, JournalFile.Depth.WHOLE, messages);
    }

    private StoredRuns(ResultFolder folder, String shelf, JournalFile.Depth depth, Consumer<String> messages) {
        this.messages = messages;
        Swap swap = new Swap(folder);
        for (ResultTable table : ResultTable.values()) {
            swap.parts(shelf + table.folder()).forEach(part -> add(part, Optional.of(table)));
        }
        if (shelf.isEmpty()) {
            folder.journalFiles().stream()
                    .filter(file -> !swap.replaces(file.location()))
                    .forEach(file -> add(file, Optional.empty()));
        }
        Map<Integer, RunIndex.Copies> copies = new ConcurrentSkipListMap<>();
        inParallel(
                "looking through the stored runs",
                Set.of(ResultTable.RUNS),
                file -> copies.put(file.number(), copiesIn(file, depth)));
        index = new RunIndex(List.copyOf(copies.values()));
    }

    private void add(Location.Listed file, Optional<ResultTable> table) {
        files.add(new StoredFile(files.size(), file.location(), file.bytes(), table));
    }

    private RunIndex.Copies copiesIn(StoredFile file, JournalFile.Depth depth) {
        RunIndex.Copies copies = new RunIndex.Copies(file.number(), file.table().isEmpty());
        if (file.table().isPresent()) {
            try (PartReader reader = new PartReader(file.location(), ResultTable.RUNS)) {
                reader.read(RunIndex.COLUMNS, copies::add);
            }
        } else {
            note(file, JournalFile.read(file.location(), depth, (rows, line) -> copies.add(rows.run(), line)));
        }
        return copies;
    }

    private void note(StoredFile file, JournalFile found) {
        if (!found.damage().isEmpty() || !found.unknown().isEmpty()) {
            oddLines.put(file, found);
        }
    }

    public RunIds ids() {
        return index.ids();
    }

    /** Whether a run need not be solved again. A FAILED one must, with {@code retryFailed}. */
    public boolean isFinished(long id, boolean retryFailed) {
        return index.isFinished(id, retryFailed);
    }

    /** The build that made a run, if it is stored. */
    public Optional<Build> build(long id) {
        return index.build(id);
    }

    public Set<Build> builds() {
        return index.builds();
    }

    /** Names the lines of the journal that cannot be read. Their runs count as not stored. */
    public void warnOfDamage() {
        List<String> damage = oddLines.values().stream()
                .flatMap(found -> found.damage().stream())
                .toList();
        if (!damage.isEmpty()) {
            messages.accept(
                    "warning: %s lines of the journal cannot be read, and count as runs still to do; the first is %s"
                            .formatted(damage.size(), damage.get(0)));
        }
    }

    List<Location> damagedFiles() {
        return oddLines.entrySet().stream()
                .filter(odd -> !odd.getValue().damage().isEmpty())
                .map(odd -> odd.getKey().location())
                .toList();
    }

    /** Whether the tables alone hold these runs, each once. */
    public boolean isCompact() {
        return !index.hasRepeats()
                && files.stream().allMatch(file -> file.table().isPresent());
    }

    List<StoredFile> files() {
        return files;
    }

    /** Refuses files that could not be rewritten without loss. */
    public void requireKnownColumns() {
        oddLines.forEach((file, found) -> requireNone(file, found.unknown()));
        for (StoredFile file : files) {
            if (file.table().isPresent()) {
                try (PartReader reader =
                        new PartReader(file.location(), file.table().get())) {
                    requireNone(file, reader.unknownColumns());
                }
            }
        }
    }

    private static void requireNone(StoredFile file, Collection<String> unknown) {
        if (!unknown.isEmpty()) {
            throw new BadInputException(
                    "%s: this release does not know the columns %s, and would lose them; upgrade caresweep, or give --out another folder"
                            .formatted(file.location(), unknown));
        }
    }

    /**
     * Shows the rows of {@code runs} to {@code rows}, in the same order each time. They have at least these columns.
     */
    public void readRuns(String doing, List<String> columns, Consumer<Row> rows) {
        List<StoredFile> holding = holding(Set.of(ResultTable.RUNS));
        Reader reader = new Reader(Map.of(ResultTable.RUNS, columns), Set.of());
        try (Phase phase = new Phase(doing, StoredFile.work(holding), messages)) {
            for (StoredFile file : holding) {
                reader.read(file, rows);
                phase.advance(file.work());
            }
        }
    }

    /**
     * The same for any tables, on several threads at once.
     *
     * @param plansOf if it has any ids, the visits of other runs may be left out
     */
    public void readInParallel(
            String doing, Map<ResultTable, List<String>> columns, Set<Long> plansOf, Consumer<Row> rows) {
        Reader reader = new Reader(columns, plansOf);
        inParallel(doing, columns.keySet(), file -> reader.read(file, rows));
    }

    private void inParallel(String doing, Set<ResultTable> tables, Consumer<StoredFile> work) {
        List<StoredFile> holding = holding(tables);
        try (Phase phase = new Phase(doing, StoredFile.work(holding), messages)) {
            Threads.forEach(holding, file -> {
                work.accept(file);
                phase.advance(file.work());
            });
        }
    }

    private List<StoredFile> holding(Set<ResultTable> tables) {
        return files.stream().filter(file -> file.mayHold(tables)).toList();
    }

    Reader wholeRows() {
        return new Reader(
                Arrays.stream(ResultTable.values()).collect(Collectors.toMap(Function.identity(), ResultTable::names)),
                Set.of());
    }

    /** One reading of the files, in any order and on any threads. It passes over the copies that do not count. */
    final class Reader {
        private final Map<ResultTable, List<String>> columns;
        private final Set<Long> plansOf;
        private final Set<List<@Nullable Object>> seen = ConcurrentHashMap.newKeySet();

        private Reader(Map<ResultTable, List<String>> columns, Set<Long> plansOf) {
            this.plansOf = plansOf;
            this.columns = columns;
        }

        void read(StoredFile file, Consumer<Row> rows) {
            file.table().ifPresentOrElse(table -> readPart(file, table, rows), () -> readJournal(file, rows));
        }

        private void readJournal(StoredFile file, Consumer<Row> rows) {
            JournalFile found = JournalFile.read(file.location(), JournalFile.Depth.WHOLE, (run, line) -> {
                if (index.counts(run.run().runId(), file, line)) {
                    columns.keySet().forEach(table -> run.of(table).forEach(rows));
                }
            });
            note(file, found);
        }

        private void readPart(StoredFile file, ResultTable table, Consumer<Row> rows) {
            try (PartReader reader =
                    new PartReader(file.location(), table, table == ResultTable.VISITS ? plansOf : Set.of())) {
                reader.read(Objects.requireNonNull(columns.get(table)), (row, number) -> {
                    if (table == ResultTable.RUNS ? index.counts(row.runId(), file, number) : countsForItsRun(row)) {
                        rows.accept(row);
                    }
                });
            }
        }

        private boolean countsForItsRun(Row row) {
            long id = row.runId();
            return !index.isFinishedInJournal(id)
                    && (!index.doubled().contains(id) || seen.add(new ArrayList<>(row.values())));
        }
    }
}
