package caresweep.results;

import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.scenario.Axis;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What a batch holds, in a size that follows its cells and not its runs. A cell here is what a run's id is made from,
 * but for the seed: two batches can share a run only if their seeds overlap in one.
 */
final class BatchSummary implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int[] CELL = Stream.concat(
                    Stream.of("instance_hash", "settings"),
                    Arrays.stream(Axis.values()).map(Axis::key))
            .mapToInt(ResultTable.RUNS::place)
            .toArray();
    private static final List<String> COLUMNS = Stream.concat(
                    Stream.of("instance", "solver", "seed"),
                    Arrays.stream(CELL).mapToObj(ResultTable.RUNS.names()::get))
            .toList();

    final NameDefinitions definitions = new NameDefinitions();
    final ReadWarnings readWarnings;
    /** For each cell three numbers: a hash of it, and the lowest and the highest seed. */
    final long[] cells;

    final int runs;
    final boolean repeats;
    final boolean hasThisLayout;

    BatchSummary(BatchReader batch) {
        Map<Long, long[]> seeds = new HashMap<>();
        LongStream.Builder ids = LongStream.builder();
        readWarnings = batch.eachCopy(COLUMNS, (run, place) -> {
            ids.add(run.runId());
            definitions.add(run);
            long seed = run.get("seed") instanceof Long number ? number : 0;
            long[] range = seeds.computeIfAbsent(cellOf(run), cell -> new long[] {cell, seed, seed});
            range[1] = Math.min(range[1], seed);
            range[2] = Math.max(range[2], seed);
        });
        cells = seeds.values().stream().flatMapToLong(Arrays::stream).toArray();
        long[] copies = ids.build().toArray();
        runs = new RunIds(Arrays.stream(copies)).size();
        repeats = runs < copies.length;
        hasThisLayout = batch.hasThisLayout(readWarnings);
    }

    /** Two cells with one hash only cost a needless look. */
    private static long cellOf(ResultRow run) {
        long hash = 0;
        for (int place : CELL) {
            hash = (Long.rotateLeft(hash, 23) + Objects.hashCode(run.get(place))) * 0x9E3779B97F4A7C15L;
        }
        return hash;
    }
}
