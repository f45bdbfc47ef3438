package caresweep.solve.search.move;

import java.util.stream.IntStream;

/** The few cheapest of many offers, in order. It hands out slots, and the caller keeps the details by slot. */
public final class Shortlist {
    private final int[] slots;
    private final double[] costs;
    private int size;
    private int capacity;
    private double limit;
    private double margin;

    public Shortlist(int mostCapacity) {
        slots = IntStream.range(0, mostCapacity).toArray();
        costs = new double[mostCapacity];
    }

    /** From now on it takes only offers below the ceiling, and within the margin of the cheapest. */
    public void reset(int newCapacity, double ceiling, double newMargin) {
        margin = newMargin;
        size = 0;
        capacity = newCapacity;
        limit = ceiling;
    }

    public int size() {
        return size;
    }

    public int slot(int rank) {
        return slots[rank];
    }

    public double cost(int rank) {
        return costs[rank];
    }

    /** The cost that an offer has to beat. */
    public double limit() {
        return limit;
    }

    /** Takes an offer that beats the limit, and gives the slot for its details. */
    public int add(double cost) {
        int rank = size < capacity ? size++ : size - 1;
        int slot = slots[rank];
        for (; rank > 0 && costs[rank - 1] > cost; rank--) {
            slots[rank] = slots[rank - 1];
            costs[rank] = costs[rank - 1];
        }
        slots[rank] = slot;
        costs[rank] = cost;
        limit = Math.min(size < capacity ? limit : costs[size - 1], costs[0] + margin);
        return slot;
    }

    /** Takes the cheapest off the list. The next {@link #add} gets its slot again. */
    public void dropFirst() {
        int slot = slots[0];
        size--;
        for (int rank = 0; rank < size; rank++) {
            slots[rank] = slots[rank + 1];
            costs[rank] = costs[rank + 1];
        }
        slots[size] = slot;
        limit = Double.POSITIVE_INFINITY;
    }
}
