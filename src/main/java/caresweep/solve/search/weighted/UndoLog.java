package caresweep.solve.search.weighted;

import caresweep.solve.search.move.IntSet;
import java.util.Arrays;

/** Writes into arrays so that the writing can be undone, back to a mark. Marks nest. */
final class UndoLog {
    private int[][] intArrays = new int[256][];
    private long[][] longArrays = new long[256][];
    private int[] indices = new int[256];
    private long[] values = new long[256];
    private boolean[] isLong = new boolean[256];
    private int size;

    void set(int[] array, int index, int value) {
        if (array[index] != value) {
            note(index, array[index], false);
            intArrays[size++] = array;
            array[index] = value;
        }
    }

    void set(long[] array, int index, long value) {
        if (array[index] != value) {
            note(index, array[index], true);
            longArrays[size++] = array;
            array[index] = value;
        }
    }

    private void note(int index, long old, boolean ofLongs) {
        if (size == indices.length) {
            intArrays = Arrays.copyOf(intArrays, 2 * size);
            longArrays = Arrays.copyOf(longArrays, 2 * size);
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            isLong = Arrays.copyOf(isLong, 2 * size);
        }
        indices[size] = index;
        values[size] = old;
        isLong[size] = ofLongs;
    }

    int mark() {
        return size;
    }

    /** Adds to {@code noted} each index that it restores in {@code watched}. */
    void undo(int mark, int[] watched, IntSet noted) {
        while (size > mark) {
            size--;
            if (isLong[size]) {
                longArrays[size][indices[size]] = values[size];
            } else {
                intArrays[size][indices[size]] = (int) values[size];
                if (intArrays[size] == watched) {
                    noted.add(indices[size]);
                }
            }
        }
    }

    /** What has been written stays. */
    void forget() {
        size = 0;
    }
}
