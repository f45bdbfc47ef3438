package caresweep.solve.exact;

import java.util.Arrays;

/** Open labels, the earliest first and of those the cheapest. */
final class LabelHeap {
    private final LabelPool labels;
    private int[] heap = new int[64];
    private int count;

    LabelHeap(LabelPool labels) {
        this.labels = labels;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(int label) {
        if (count == heap.length) {
            heap = Arrays.copyOf(heap, 2 * count);
        }
        int place = count++;
        while (place > 0 && isBefore(label, heap[(place - 1) / 2])) {
            heap[place] = heap[(place - 1) / 2];
            place = (place - 1) / 2;
        }
        heap[place] = label;
    }

    int remove() {
        int first = heap[0];
        int last = heap[--count];
        int place = 0;
        for (int child = 1; child < count; child = 2 * place + 1) {
            int earlier = child + 1 < count && isBefore(heap[child + 1], heap[child]) ? child + 1 : child;
            if (!isBefore(heap[earlier], last)) {
                break;
            }
            heap[place] = heap[earlier];
            place = earlier;
        }
        heap[place] = last;
        return first;
    }

    private boolean isBefore(int one, int other) {
        long difference = labels.time[one] - labels.time[other];
        return difference < 0 || (difference == 0 && labels.flat[one] < labels.flat[other]);
    }
}
