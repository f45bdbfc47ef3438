package caresweep.solve.exact;

import java.util.Arrays;

/** The settled labels of one visit, cheapest first, with copies of what the scans read. */
final class LabelBucket {
    private static final int FIRST_CAPACITY = 16;

    int count;
    int[] label = new int[FIRST_CAPACITY];
    double[] flat = new double[FIRST_CAPACITY];
    double[] slope = new double[FIRST_CAPACITY];
    long[] memory = new long[FIRST_CAPACITY];
    long[] time = new long[FIRST_CAPACITY];

    void add(LabelPool labels, int added) {
        if (count == label.length) {
            label = Arrays.copyOf(label, 2 * count);
            flat = Arrays.copyOf(flat, 2 * count);
            slope = Arrays.copyOf(slope, 2 * count);
            memory = Arrays.copyOf(memory, 2 * count);
            time = Arrays.copyOf(time, 2 * count);
        }
        int place = countUpTo(labels.flat[added]);
        int moved = count++ - place;
        System.arraycopy(label, place, label, place + 1, moved);
        System.arraycopy(flat, place, flat, place + 1, moved);
        System.arraycopy(slope, place, slope, place + 1, moved);
        System.arraycopy(memory, place, memory, place + 1, moved);
        System.arraycopy(time, place, time, place + 1, moved);
        label[place] = added;
        flat[place] = labels.flat[added];
        slope[place] = labels.slope[added];
        memory[place] = labels.memory[added];
        time[place] = labels.time[added];
    }

    private int countUpTo(double cost) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (flat[middle] <= cost) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
