package caresweep.solve.search.network;

/** What the order of a route's visits decides, whatever their start times. */
final class RouteLengths {
    /** For each node, the time from its route's start without any waiting. */
    final long[] head;

    final long[] travel;
    final int[] visitCount;

    private final TemporalNetwork network;

    RouteLengths(TemporalNetwork network) {
        this.network = network;
        head = new long[network.nodeCount];
        travel = new long[network.routeCount];
        visitCount = new int[network.routeCount];
    }

    void measure(int route) {
        long length = 0;
        long care = 0;
        int count = -1;
        for (int node = network.start(route); node != network.end(route); node = network.next[node]) {
            head[node] = length;
            length += network.gapAfter[node];
            care += network.duration[node];
            count++;
        }
        head[network.end(route)] = length;
        travel[route] = length - care;
        visitCount[route] = count;
    }
}
