package caresweep.solve.search.move;

/** First in, first out, holding each node at most once. */
public final class NodeQueue {
    private final int[] ring;
    private final int mask;
    private final boolean[] queued;
    private int head;
    private int tail;

    public NodeQueue(int nodes) {
        ring = new int[Integer.highestOneBit(nodes) << 1];
        mask = ring.length - 1;
        queued = new boolean[nodes];
    }

    public void add(int node) {
        if (!queued[node]) {
            queued[node] = true;
            ring[tail++ & mask] = node;
        }
    }

    /** The next node, or -1. */
    public int poll() {
        if (head == tail) {
            return -1;
        }
        int node = ring[head++ & mask];
        queued[node] = false;
        return node;
    }

    public void clear() {
        while (head != tail) {
            poll();
        }
    }
}
