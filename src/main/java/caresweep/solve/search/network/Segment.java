package caresweep.solve.search.network;

/** Nodes in a row, summed up so that two segments can be joined in constant time (Savelsbergh, 1992). It has no break. */
final class Segment {
    int first;
    int last;
    int visits;

    /** From the first start to the last end, without waiting. */
    long length;

    long travel;
    long earliestEnd;
    long latestStart;

    boolean isEmpty() {
        return first == TemporalNetwork.NONE;
    }

    /** Takes the nodes from {@code from} up to, and without, {@code until}. */
    void cover(int from, int until, TemporalNetwork network, SegmentWindows windows) {
        first = from == until ? TemporalNetwork.NONE : from;
        visits = 0;
        length = 0;
        travel = 0;
        earliestEnd = 0;
        latestStart = Long.MAX_VALUE;
        for (int node = from; node != until; node = network.next[node]) {
            long leg = node == from ? 0 : network.gapBefore[node] - network.duration[last];
            latestStart = Math.min(latestStart, windows.closes[node] - leg - length);
            earliestEnd = Math.max(earliestEnd + leg, windows.opens[node]) + windows.care[node];
            length += leg + windows.care[node];
            travel += leg;
            visits += network.isVisit(node) ? 1 : 0;
            last = node;
        }
    }
}
