package caresweep.solve.search;

/** A set of small numbers that keeps their order, and is emptied in the time it took to fill. */
final class IntSet {
    private final int[] items;
    private final boolean[] present;
    private int size;

    IntSet(int capacity) {
        items = new int[capacity];
        present = new boolean[capacity];
    }

    void add(int item) {
        if (!present[item]) {
            present[item] = true;
            items[size++] = item;
        }
    }

    void addAll(IntSet other) {
        for (int i = 0; i < other.size; i++) {
            add(other.items[i]);
        }
    }

    boolean contains(int item) {
        return present[item];
    }

    int get(int index) {
        return items[index];
    }

    int size() {
        return size;
    }

    void swap(int one, int other) {
        int item = items[one];
        items[one] = items[other];
        items[other] = item;
    }

    void clear() {
        while (size > 0) {
            present[items[--size]] = false;
        }
    }
}
