package caresweep.results;

import caresweep.host.FullDisk;
import caresweep.progress.Phase;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Rewrites a result folder's tables as a few well-sized files. Nothing is deleted until every value of its replacement
 * has been read back. The caller holds the folder's lock.
 */
public final class Compaction {
    /** A batch of files becomes one file per table. The most work gives about 100 MB. */
    private static final long MIN_BATCH_WORK = 64L << 20;

    private static final long MAX_BATCH_WORK = 2L << 30;

    private static final String CURRENT = "";
    private static final String MERGING = "merging %s runs into the tables";

    private final ResultFolder folder;
    private final Runnable requireLock;
    private final Consumer<String> messages;

    /** A file to rewrite. {@code shelves} gives the folder whose tables a row goes to, and may change the row. */
    private record Input(StoredFile file, StoredRuns.Reader reader, Function<Row, String> shelves) {}

    private record Target(String shelf, ResultTable table) {}

    /** Completes whatever compaction a crash has cut short. */
    public Compaction(ResultFolder folder, Runnable requireLock, Consumer<String> messages) {
        this.folder = folder;
        this.requireLock = requireLock;
        this.messages = messages;
        new Swap(folder).finish();
    }

    /** Moves the journal into the tables. */
    public void mergeJournal() {
        StoredRuns skimmed = StoredRuns.skimmed(folder, messages);
        if (!skimmed.isCompact() && !rewrite(MERGING, Map.of(skimmed, row -> CURRENT))) {
            // A damaged line was taken for a run, perhaps in the place of a sound copy.
            requireWhole(rewrite(MERGING, Map.of(StoredRuns.current(folder, messages), row -> CURRENT)));
        }
        requireLock.run();
        folder.journal().delete();
    }

    /**
     * Makes the tables hold just the runs that a job takes, under its labels. The others go to the earlier tables, and
     * those that the job takes come back from there.
     */
    public void alignWith(JobLabels job, StoredRuns current, StoredRuns earlier) {
        // Where a newer build's copy of a run is set aside too, the older one makes room, so that run_id stays a key.
        String displaced = ResultFolder.EARLIER + "displaced-" + Instant.now().toEpochMilli() + "/";
        Function<Row, String> fromEarlier = row -> {
            if (current.ids().slot(row.runId()) < 0) {
                return sort(row, job, earlier);
            }
            return job.takes(row.runId(), current) ? ResultFolder.EARLIER : displaced;
        };
        requireWhole(rewrite(
                "sorting %s stored runs for this job",
                Map.of(current, row -> sort(row, job, current), earlier, fromEarlier)));
    }

    private static void requireWhole(boolean whole) {
        if (!whole) {
            throw new IllegalStateException("the new tables do not hold each stored run once; nothing was deleted");
        }
    }

    private static String sort(Row row, JobLabels job, StoredRuns holder) {
        if (job.takes(row.runId(), holder)) {
            job.relabel(row);
            return CURRENT;
        }
        if (row.table() == ResultTable.RUNS) {
            job.setAside(row);
        }
        return ResultFolder.EARLIER;
    }

    /** Changes nothing, and says false, unless the new tables hold each of the runs. */
    private boolean rewrite(String doing, Map<StoredRuns, Function<Row, String>> shelves) {
        List<Input> inputs = new ArrayList<>();
        shelves.forEach((stored, shelf) -> {
            StoredRuns.Reader reader = stored.wholeRows();
            stored.files().forEach(file -> inputs.add(new Input(file, reader, shelf)));
        });
        long runs = shelves.keySet().stream()
                .mapToLong(stored -> stored.ids().size())
                .sum();
        if (stageOrDiscard(doing.formatted(runs), inputs) != runs) {
            requireLock.run();
            new Swap(folder).finish();
            return false;
        }
        shelves.keySet().forEach(StoredRuns::requireKnownColumns);
        shelves.keySet().forEach(stored -> stored.damagedFiles().forEach(this::keep));
        requireLock.run();
        return Phase.during("putting the new tables in place", messages, () -> {
            new Swap(folder)
                    .commit(inputs.stream().map(input -> input.file.location()).toList());
            new Swap(folder).finish();
            return true;
        });
    }

    /** On a full disk, half-written tables would hold the very space that is wanted. */
    private long stageOrDiscard(String doing, List<Input> inputs) {
        try {
            return stage(doing, inputs);
        } catch (RuntimeException e) {
            if (FullDisk.causeIn(e).isPresent()) {
                requireLock.run();
                new Swap(folder).finish();
            }
            throw e;
        }
    }

    /** Gives the number of runs that were read back. */
    private long stage(String doing, List<Input> inputs) {
        long work = inputs.stream().mapToLong(input -> input.file.work()).sum();
        Map<Target, Long> rows = new ConcurrentHashMap<>();
        try (Phase phase = new Phase(doing, work, messages)) {
            Threads.forEach(
                    batches(inputs, work),
                    batch -> stage(batch, phase)
                            .forEach((target, writer) -> rows.merge(target, writer.verify(), Long::sum)));
        }
        // Readers of Parquet refuse a table without a file.
        Stream.concat(Stream.of(CURRENT), rows.keySet().stream().map(Target::shelf))
                .distinct()
                .flatMap(shelf -> Arrays.stream(ResultTable.values()).map(table -> new Target(shelf, table)))
                .filter(target -> !rows.containsKey(target))
                .forEach(this::stageEmpty);
        return rows.entrySet().stream()
                .filter(count -> count.getKey().table == ResultTable.RUNS)
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    private static List<List<Input>> batches(List<Input> inputs, long work) {
        long room = Math.max(MIN_BATCH_WORK, Math.min(MAX_BATCH_WORK, work / Threads.COUNT + 1));
        List<List<Input>> batches = new ArrayList<>();
        long left = 0;
        for (Input input : inputs) {
            if (left <= 0) {
                batches.add(new ArrayList<>());
                left = room;
            }
            batches.get(batches.size() - 1).add(input);
            left -= input.file.work();
        }
        return batches;
    }

    private Map<Target, PartWriter> stage(List<Input> batch, Phase phase) {
        Map<Target, PartWriter> writers = new HashMap<>();
        try {
            for (Input input : batch) {
                input.reader.read(
                        input.file,
                        row -> writers.computeIfAbsent(new Target(input.shelves.apply(row), row.table()), this::open)
                                .write(row));
                phase.advance(input.file.work());
            }
            writers.values().forEach(PartWriter::close);
        } catch (RuntimeException e) {
            writers.values().forEach(writer -> writer.closeAfter(e));
            throw e;
        }
        return writers;
    }

    private void stageEmpty(Target target) {
        PartWriter writer = open(target);
        writer.close();
        writer.verify();
    }

    private PartWriter open(Target target) {
        return new PartWriter(Swap.newPart(folder, target.shelf + target.table.folder()), target.table);
    }

    /** The lines that could not be read may still be worth something to their owner. */
    private void keep(Location damaged) {
        byte[] bytes = damaged.bytes();
        Location copy = folder.state("damaged").child(damaged.parent().name() + "-" + damaged.name());
        copy.write(out -> out.write(bytes));
        if (!Arrays.equals(copy.bytes(), bytes)) {
            throw copy.failure(new IOException("it does not read back as it was written; nothing was deleted"));
        }
        messages.accept("a file of the journal has lines that cannot be read, and is kept as " + copy);
    }
}
