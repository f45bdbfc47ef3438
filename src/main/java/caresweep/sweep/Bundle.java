package caresweep.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * The runs of one Spark task, by their numbers in the {@link Grid}.
 *
 * @param rows about how many they add to the tables
 */
record Bundle(RoaringBitmap runs, double seconds, long rows) implements Serializable {
    /** Long enough to hide the cost of a task, short enough for a lively progress bar. */
    static final double USUAL_SECONDS = 3;

    private static final double MIN_SECONDS = 0.2;
    /** The driver keeps state for every task. */
    private static final int MAX_TASKS = 20_000;

    /**
     * Long runs first and short ones together. Bundles shrink towards the end, so that all cores finish together. The
     * time that this takes follows the cells and the bundles.
     */
    static List<Bundle> pack(Grid grid, RoaringBitmap runs, int cores, double usualSeconds) {
        int seeds = grid.seeds().size();
        int[] cells = IntStream.range(0, grid.size() / seeds)
                .map(cell -> cell * seeds)
                .filter(first -> runs.intersects(first, (long) first + seeds))
                .mapToLong(first -> (long) -Float.floatToIntBits((float) grid.seconds(first)) << Integer.SIZE | first)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        Packer packer = new Packer(grid, runs, cores, usualSeconds);
        Arrays.stream(cells).forEach(first -> packer.add(first, first + seeds));
        return packer.finish();
    }

    private static final class Packer {
        private final Grid grid;
        private final RoaringBitmap runs;
        private final int cores;
        private final double usual;
        private final List<Bundle> bundles = new ArrayList<>();
        private RoaringBitmap ranges = new RoaringBitmap();
        private double left;
        private double seconds;
        private long rows;

        Packer(Grid grid, RoaringBitmap runs, int cores, double usualSeconds) {
            this.grid = grid;
            this.runs = runs;
            this.cores = cores;
            left = grid.seconds(runs);
            usual = Math.max(usualSeconds, left / Math.max(MAX_TASKS, 20.0 * cores));
        }

        /** Adds the runs of one cell. */
        void add(int first, int end) {
            double each = grid.seconds(first);
            int from = first;
            for (long count = runs.rangeCardinality(first, end); count > 0; ) {
                double room = Math.min(usual, Math.max(MIN_SECONDS, left / (3.0 * cores)));
                long fit = Math.min(count, Math.max(ranges.isEmpty() ? 1 : 0, (long) ((room - seconds) / each)));
                int to = fit == count ? end : after(from, end, count, fit);
                ranges.add((long) from, to);
                seconds += fit * each;
                rows += fit * grid.rows(first);
                count -= fit;
                from = to;
                if (count > 0) {
                    close();
                }
            }
        }

        /** The number that follows the first {@code fit} of the {@code count} runs in a range. */
        private int after(int from, int end, long count, long fit) {
            return count == end - from ? from + (int) fit : runs.select((int) (runs.rangeCardinality(0, from) + fit));
        }

        private void close() {
            ranges.and(runs);
            ranges.runOptimize();
            bundles.add(new Bundle(ranges, seconds, rows));
            left -= seconds;
            ranges = new RoaringBitmap();
            seconds = 0;
            rows = 0;
        }

        List<Bundle> finish() {
            close();
            return bundles;
        }
    }
}
