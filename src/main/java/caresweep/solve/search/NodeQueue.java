package caresweep.solve.search;

/** First in, first out, holding each node at most once. */
final class NodeQueue {
    private final int[] ring;
    private final int mask;
    private final boolean[] queued;
    private int head;
    private int tail;

    NodeQueue(int nodes) {
        ring = new int[Integer.highestOneBit(nodes) << 1];
        mask = ring.length - 1;
        queued = new boolean[nodes];
    }

    void add(int node) {
        if (!queued[node]) {
            queued[node] = true;
            ring[tail++ & mask] = node;
        }
    }

    /** The next node, or {@link TemporalNetwork#NONE}. */
    int poll() {
        if (head == tail) {
            return TemporalNetwork.NONE;
        }
        int node = ring[head++ & mask];
        queued[node] = false;
        return node;
    }

    void clear() {
        while (head != tail) {
            poll();
        }
    }
}
