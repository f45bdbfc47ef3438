package caresweep.results;

import caresweep.results.storage.Location;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The runs in some result folders at one moment, each exactly once in its table set: the tables and the journal together,
 * also in the middle of a swap. They are read batch by batch, by a {@link TaskPool}. Reading changes nothing.
 */
public final class StoredRuns implements Serializable {
    private static final long serialVersionUID = 1;

    private final ArrayList<KnownBatch> known = new ArrayList<>();
    private final NameDefinitions definitions = new NameDefinitions();
    private final ReadWarnings readWarnings = new ReadWarnings();

    /** {@code overlaps} has the numbers of the batches that may share a run with it. */
    private record KnownBatch(Batch batch, int runs, boolean repeats, boolean hasThisLayout, BitSet overlaps)
            implements Serializable {}

    /** Work on the batch of this number. */
    public interface Reading<R extends Serializable> extends Serializable {
        R of(int number, BatchReader batch);
    }

    /** Those of the current jobs. Where two folders hold a result of one run, that of the first counts. */
    public static StoredRuns current(List<ResultFolder> folders, TaskPool pool) {
        return new StoredRuns(
                folders.stream()
                        .flatMap(folder -> batches(folder, List.of(TableSet.CURRENT)).stream())
                        .toList(),
                pool);
    }

    /** Those of the current job and of earlier ones. */
    public static StoredRuns all(ResultFolder folder, TaskPool pool) {
        return new StoredRuns(batches(folder, List.of(TableSet.CURRENT, TableSet.EARLIER)), pool);
    }

    private static List<Batch> batches(ResultFolder folder, List<TableSet> tableSets) {
        Swap swap = new Swap(folder);
        // The journal first: a batch that leaves it meanwhile is then seen in the tables.
        List<Location> journal = folder.journalFolders();
        List<Batch> batches = new ArrayList<>();
        tableSets.forEach(tableSet -> batches.addAll(Batch.inTables(folder, tableSet, swap)));
        Set<String> collected =
                batches.stream().filter(Batch::hasRunsFile).map(Batch::name).collect(Collectors.toSet());
        journal.stream()
                .filter(one -> !collected.contains(one.name()) && !swap.replaces(one))
                .forEach(one -> batches.add(Batch.inJournal(folder, one.name())));
        return batches;
    }

    private StoredRuns(List<Batch> batches, TaskPool pool) {
        Overlaps overlaps = new Overlaps();
        pool.runAll(
                "looking through the stored runs",
                batches.size(),
                batches.stream().mapToDouble(Batch::seconds).sum(),
                number -> again(() -> new BatchSummary(new BatchReader(batches.get(number)))),
                summary -> {
                    overlaps.add(known.size(), summary.cells);
                    definitions.add(summary.definitions);
                    readWarnings.add(summary.readWarnings);
                    known.add(new KnownBatch(
                            batches.get(known.size()),
                            summary.runs,
                            summary.repeats,
                            summary.hasThisLayout,
                            new BitSet()));
                });
        List<BitSet> found = overlaps.ofEach(known.size());
        for (int number = 0; number < known.size(); number++) {
            known.get(number).overlaps.or(found.get(number));
        }
    }

    /** A running sweep may move a batch into the tables while its journal is being read. */
    private static <R> R again(Supplier<R> work) {
        try {
            return work.get();
        } catch (UncheckedIOException e) {
            return work.get();
        }
    }

    /** Shows what {@code reading} makes of each batch to {@code results}, in the same order each time. */
    public <R extends Serializable> void read(String doing, TaskPool pool, Reading<R> reading, Consumer<R> results) {
        read(doing, IntStream.range(0, known.size()).toArray(), pool, reading, results);
    }

    /** The same for the batches of these numbers. */
    public <R extends Serializable> void read(
            String doing, int[] numbers, TaskPool pool, Reading<R> reading, Consumer<R> results) {
        double seconds = Arrays.stream(numbers)
                .mapToDouble(number -> batch(number).seconds())
                .sum();
        pool.runAll(
                doing,
                numbers.length,
                seconds,
                task -> again(() -> reading.of(numbers[task], open(numbers[task]))),
                results);
    }

    public BatchReader open(int number) {
        KnownBatch own = known.get(number);
        BatchReader reader = new BatchReader(own.batch);
        Map<Boolean, List<Batch>> comeFirst = own.overlaps.stream()
                .filter(other -> tableSet(other).equals(tableSet(number)))
                .boxed()
                .collect(Collectors.partitioningBy(
                        other -> other < number, Collectors.mapping(this::batch, Collectors.toList())));
        if (own.repeats || comeFirst.values().stream().anyMatch(rivals -> !rivals.isEmpty())) {
            reader.weigh(comeFirst.getOrDefault(true, List.of()), comeFirst.getOrDefault(false, List.of()));
        }
        return reader;
    }

    /** The batches in other table sets that may share a run with this one. */
    public Stream<BatchReader> neighbours(int number) {
        return known.get(number).overlaps.stream()
                .filter(other -> !tableSet(other).equals(tableSet(number)))
                .mapToObj(this::open);
    }

    Batch batch(int number) {
        return known.get(number).batch;
    }

    public TableSet tableSet(int number) {
        return batch(number).tableSet();
    }

    public ResultFolder folder(int number) {
        return batch(number).folder();
    }

    /** Whether a batch is a file in each table as this release writes them, with no run twice. */
    public boolean isTidy(int number) {
        return known.get(number).hasThisLayout && !known.get(number).repeats;
    }

    public boolean hasJournal() {
        return known.stream().anyMatch(one -> one.batch.inJournal());
    }

    /** Too many, if batches share runs. */
    public long mostRuns() {
        return known.stream().mapToLong(KnownBatch::runs).sum();
    }

    public NameDefinitions definitions() {
        return definitions;
    }

    public ReadWarnings readWarnings() {
        return readWarnings;
    }
}
