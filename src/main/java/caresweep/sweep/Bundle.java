package caresweep.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The runs of one Spark task, by their numbers in the {@link Grid}. */
final class Bundle implements Serializable {
    private static final long serialVersionUID = 1;

    /** Long enough to hide the cost of a task, short enough for a lively progress bar. */
    private static final double USUAL_SECONDS = 3;

    private static final double MIN_SECONDS = 0.2;

    /** The driver keeps state for every task. */
    private static final int MAX_TASKS = 20_000;

    final int[] runs;
    final double seconds;

    private Bundle(int[] runs, double seconds) {
        this.runs = runs;
        this.seconds = seconds;
    }

    /** Long runs first and short ones together. Bundles shrink towards the end, so that all cores finish together. */
    static List<Bundle> pack(Grid grid, int[] runs, int cores) {
        int[] order = Arrays.stream(runs)
                .mapToLong(run -> (long) -Float.floatToIntBits((float) grid.seconds(run)) << Integer.SIZE | run)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        double left = Arrays.stream(order).mapToDouble(grid::seconds).sum();
        double usual = Math.max(USUAL_SECONDS, left / Math.max(MAX_TASKS, 20.0 * cores));
        List<Bundle> bundles = new ArrayList<>();
        for (int from = 0; from < order.length; ) {
            double room = Math.min(usual, Math.max(MIN_SECONDS, left / (3.0 * cores)));
            double seconds = grid.seconds(order[from]);
            int to = from + 1;
            while (to < order.length && seconds + grid.seconds(order[to]) <= room) {
                seconds += grid.seconds(order[to++]);
            }
            bundles.add(new Bundle(Arrays.copyOfRange(order, from, to), seconds));
            left -= seconds;
            from = to;
        }
        return bundles;
    }
}
