package caresweep.solve.exact;

import java.util.Arrays;

/**
 * Routes from the source up to the start of a visit, as arrays. To be there at time t, from {@code time} on, costs
 * max({@code flat}, {@code slope} + wage x t): a route can leave later for free until a window stops it, and then has
 * to wait on paid time.
 */
final class LabelPool {
    private static final int FIRST_CAPACITY = 1024;

    int count;
    int[] visit = new int[FIRST_CAPACITY];
    int[] parent = new int[FIRST_CAPACITY];

    /** The arc out of the parent's visit, and the step of this visit's price. */
    int[] arc = new int[FIRST_CAPACITY];

    int[] step = new int[FIRST_CAPACITY];

    long[] time = new long[FIRST_CAPACITY];
    double[] flat = new double[FIRST_CAPACITY];
    double[] slope = new double[FIRST_CAPACITY];
    long[] memory = new long[FIRST_CAPACITY];

    /** The states of {@link PairPrices}. */
    long[] unpaired = new long[0];

    /** Keeps a copy, and gives its number. */
    int copy(int label, int words) {
        reserve(words);
        visit[count] = visit[label];
        parent[count] = parent[label];
        arc[count] = arc[label];
        memory[count] = memory[label];
        System.arraycopy(unpaired, label * words, unpaired, count * words, words);
        return count++;
    }

    /** Makes room for one more, which is written at {@link #count} and kept by raising that. */
    void reserve(int words) {
        if (count == visit.length) {
            int capacity = 2 * count;
            visit = Arrays.copyOf(visit, capacity);
            parent = Arrays.copyOf(parent, capacity);
            arc = Arrays.copyOf(arc, capacity);
            step = Arrays.copyOf(step, capacity);

            time = Arrays.copyOf(time, capacity);
            flat = Arrays.copyOf(flat, capacity);
            slope = Arrays.copyOf(slope, capacity);
            memory = Arrays.copyOf(memory, capacity);
        }
        if (unpaired.length < visit.length * words) {
            unpaired = Arrays.copyOf(unpaired, visit.length * words);
        }
    }
}
