package caresweep.solve.search.network;

import java.util.Arrays;

/** The old values of what was changed, with marks to return to. It grows to the longest move and then stays. */
final class Trail {
    private int[] keys = new int[1024];
    private long[] values = new long[1024];
    private int[] marks = new int[8];
    private int size;
    private int depth;

    void push(int key, long value) {
        if (depth == 0) {
            return;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        keys[size] = key;
        values[size++] = value;
    }

    void mark() {
        if (depth == marks.length) {
            marks = Arrays.copyOf(marks, 2 * depth);
        }
        marks[depth++] = size;
    }

    /** Drops the last mark; what came after it now belongs to the mark before. */
    void dropMark() {
        if (--depth == 0) {
            size = 0;
        }
    }

    /** Steps back one entry, for {@link #key} and {@link #value} to read; false at the last mark. */
    boolean pop() {
        if (size == marks[depth - 1]) {
            return false;
        }
        size--;
        return true;
    }

    int key() {
        return keys[size];
    }

    long value() {
        return values[size];
    }
}
