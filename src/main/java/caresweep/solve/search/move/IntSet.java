package caresweep.solve.search.move;

/** A set of small numbers that keeps their order, and is emptied in the time it took to fill. */
public final class IntSet {
    private final int[] items;
    /** 1 or 0, so that adding takes no branch, which the processor could not predict. */
    private final byte[] present;

    private int size;

    public IntSet(int capacity) {
        items = new int[capacity + 1];
        present = new byte[capacity];
    }

    public void add(int item) {
        items[size] = item;
        size += 1 - present[item];
        present[item] = 1;
    }

    public void addAll(IntSet other) {
        for (int i = 0; i < other.size; i++) {
            add(other.items[i]);
        }
    }

    public boolean contains(int item) {
        return present[item] == 1;
    }

    public int get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    public void swap(int one, int other) {
        int item = items[one];
        items[one] = items[other];
        items[other] = item;
    }

    public void clear() {
        while (size > 0) {
            present[items[--size]] = 0;
        }
    }
}
