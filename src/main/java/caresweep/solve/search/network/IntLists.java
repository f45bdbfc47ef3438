package caresweep.solve.search.network;

import java.util.Arrays;

/** A short, unordered list of numbers for each of many owners. */
final class IntLists {
    private final int[][] items;
    private final int[] sizes;

    IntLists(int owners) {
        items = new int[owners][4];
        sizes = new int[owners];
    }

    int size(int owner) {
        return sizes[owner];
    }

    int get(int owner, int index) {
        return items[owner][index];
    }

    void add(int owner, int item) {
        if (sizes[owner] == items[owner].length) {
            items[owner] = Arrays.copyOf(items[owner], 2 * sizes[owner]);
        }
        items[owner][sizes[owner]++] = item;
    }

    /** Removes an item that is there. */
    void remove(int owner, int item) {
        int[] list = items[owner];
        int index = 0;
        while (list[index] != item) {
            index++;
        }
        list[index] = list[--sizes[owner]];
    }

    void clear(int owner) {
        sizes[owner] = 0;
    }
}
