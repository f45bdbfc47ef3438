package caresweep.results;

import caresweep.results.storage.Location;
import caresweep.results.table.ResultTable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some runs that are stored together: first as a folder of the journal, and then as one file in each table, all under
 * the batch's name. The table files of format 1, whose names say nothing, count as one batch without a name.
 *
 * @param files of the tables, those of {@code runs} first; a folder of the journal is listed by whoever reads it
 * @param seconds a guess at how long it takes to read
 */
record Batch(
        ResultFolder folder, TableSet tableSet, String name, boolean inJournal, List<BatchFile> files, double seconds)
        implements Serializable {
    private static final double SECONDS_PER_FILE = 0.01;
    private static final double SECONDS_PER_BYTE = 1e-7;
    private static final double SECONDS_PER_JOURNAL = 1;
    private static final String PREFIX = ResultFolder.PART_PREFIX + "batch-";
    private static final String ENDING = ".snappy.parquet";

    /** {@code table} is null for a file of the journal. */
    record BatchFile(Location location, @Nullable ResultTable table) implements Serializable {}

    static String fileName(String batch) {
        return PREFIX + batch + ENDING;
    }

    private static String nameOf(Location file) {
        String name = file.name();
        return name.startsWith(PREFIX) && name.endsWith(ENDING)
                ? name.substring(PREFIX.length(), name.length() - ENDING.length())
                : "";
    }

    static Batch inJournal(ResultFolder folder, String name) {
        return new Batch(folder, TableSet.CURRENT, name, true, List.of(), SECONDS_PER_JOURNAL);
    }

    /** Those in a table set, as they are once a committed swap is complete. */
    static List<Batch> inTables(ResultFolder folder, TableSet tableSet, Swap swap) {
        Map<String, List<BatchFile>> files = new TreeMap<>();
        Map<String, Double> seconds = new HashMap<>();
        for (ResultTable table : ResultTable.values()) {
            for (Location.Listed part : swap.parts(tableSet.path(table))) {
                String name = nameOf(part.location());
                files.computeIfAbsent(name, key -> new ArrayList<>()).add(new BatchFile(part.location(), table));
                seconds.merge(name, SECONDS_PER_FILE + SECONDS_PER_BYTE * part.bytes(), Double::sum);
            }
        }
        List<Batch> batches = new ArrayList<>();
        files.forEach((name, own) ->
                batches.add(new Batch(folder, tableSet, name, false, own, seconds.getOrDefault(name, 0.0))));
        return batches;
    }

    Location journal() {
        return folder.journal().child(name);
    }

    Location part(ResultTable table) {
        return folder.root().child(tableSet.path(table)).child(fileName(name));
    }

    /** The file of {@code runs} comes last, and the others mean nothing without it. */
    boolean hasRunsFile() {
        return files.stream().anyMatch(file -> file.table == ResultTable.RUNS);
    }

    /** With the files that it has now. A running sweep may have moved it from the journal into the tables. */
    Batch listed() {
        if (!inJournal) {
            return this;
        }
        folder.requireInReach();
        List<BatchFile> found = journal().listing().stream()
                .map(Location.Listed::location)
                .filter(JournalFile::isOne)
                .map(file -> new BatchFile(file, null))
                .toList();
        return isCollected() ? collected() : new Batch(folder, tableSet, name, true, found, seconds);
    }

    boolean isCollected() {
        return part(ResultTable.RUNS).exists();
    }

    private Batch collected() {
        List<BatchFile> parts = Arrays.stream(ResultTable.values())
                .map(table -> new BatchFile(part(table), table))
                .toList();
        return new Batch(folder, tableSet, name, false, parts, seconds);
    }

    /** What has to be deleted when it is replaced. */
    List<Location> remains() {
        // Also what a crash has left of it, or an executor that has outlived its sweep is adding to it.
        Stream<Location> own = name.isEmpty() || !tableSet.equals(TableSet.CURRENT) || !(inJournal || hasRunsFile())
                ? Stream.empty()
                : Stream.concat(Arrays.stream(ResultTable.values()).map(this::part), Stream.of(journal()));
        return Stream.concat(files.stream().map(BatchFile::location), own).toList();
    }

    /** A file that the others of the batch need, and that is not there. */
    Optional<Location> lostFile() {
        return Arrays.stream(ResultTable.values())
                .filter(table ->
                        !name.isEmpty() && hasRunsFile() && files.stream().noneMatch(file -> file.table == table))
                .map(this::part)
                .findFirst();
    }
}
