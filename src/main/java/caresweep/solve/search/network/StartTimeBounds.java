package caresweep.solve.search.network;

import static caresweep.solve.search.network.DependencyArcs.reverse;

import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.NodeQueue;

/**
 * The longest path to every node of the network: its earliest start. The same class, run over the reversed arcs,
 * holds minus the latest start. Updates visit only the nodes whose bound changes.
 */
final class StartTimeBounds {
    final long[] value;

    private final TemporalNetwork network;
    private final long[] floor;
    private final int[] onward;
    private final int[] back;
    private final long[] gapOnward;
    private final long[] gapBack;

    private final boolean forward;
    private final Trail trail = new Trail();
    private final IntSet unsupported;
    private final NodeQueue queue;

    /** {@code floor} is each node's bound before any arc counts. */
    StartTimeBounds(TemporalNetwork network, long[] floor, boolean forward) {
        this.network = network;
        this.floor = floor;
        value = floor.clone();
        onward = forward ? network.next : network.previous;
        back = forward ? network.previous : network.next;
        gapOnward = forward ? network.gapAfter : network.gapBefore;
        gapBack = forward ? network.gapBefore : network.gapAfter;
        this.forward = forward;
        unsupported = new IntSet(network.nodeCount);
        queue = new NodeQueue(network.nodeCount);
    }

    /** What a node's bound adds to that of the target of an arc that leaves it. */
    private long lagOnward(int arc) {
        return network.lag[forward ? arc : reverse(arc)];
    }

    /** What the target's bound adds to the node's. */
    private long lagBack(int arc) {
        return network.lag[forward ? reverse(arc) : arc];
    }

    /** The bound that the arcs into a node give it. */
    long implied(int node) {
        long bound = floor[node];
        if (back[node] != TemporalNetwork.NONE) {
            bound = Math.max(bound, value[back[node]] + gapBack[node]);
        }
        for (int arc : network.arcsOf[node]) {
            if (network.isPlaced(network.target[arc])) {
                bound = Math.max(bound, value[network.target[arc]] + lagBack(arc));
            }
        }
        return bound;
    }

    void set(int node, long bound) {
        trail.push(node, value[node]);
        value[node] = bound;
        network.touch(node);
    }

    /** For a node that is not placed, or whose bound the caller sees to. On the trail, a floor has a negative key. */
    void setFloor(int node, long bound) {
        trail.push(~node, floor[node]);
        floor[node] = bound;
    }

    /** Raises a placed node's floor to this, if it is lower. It fails as {@link #pushFrom} does. */
    boolean tighten(int node, long bound, long[] opposite) {
        setFloor(node, Math.max(floor[node], bound));
        if (bound <= value[node]) {
            return true;
        }
        set(node, bound);
        return bound + opposite[node] <= 0 && pushFrom(node, opposite);
    }

    /** Lowers a placed node's floor. The bounds are stale until {@link #relax}. */
    void loosen(int node, long bound) {
        if (value[node] == floor[node]) {
            unsupported.add(node);
        }
        setFloor(node, bound);
    }

    /**
     * Passes a node's bound on. It fails if a node would pass the limit that {@code opposite} holds for it, or if the
     * push comes round to the node itself, which means that visits wait for each other in a circle.
     */
    boolean pushFrom(int origin, long[] opposite) {
        for (int node = origin; node != TemporalNetwork.NONE; node = queue.poll()) {
            if (!passOn(node, origin, opposite)) {
                queue.clear();
                return false;
            }
        }
        return true;
    }

    private boolean passOn(int node, int origin, long[] opposite) {
        long bound = value[node];
        if (onward[node] != TemporalNetwork.NONE && !raise(onward[node], bound + gapOnward[node], origin, opposite)) {
            return false;
        }
        for (int arc : network.arcsOf[node]) {
            int partner = network.target[arc];
            if (network.isPlaced(partner) && !raise(partner, bound + lagOnward(arc), origin, opposite)) {
                return false;
            }
        }
        return true;
    }

    private boolean raise(int node, long bound, int origin, long[] opposite) {
        if (bound <= value[node]) {
            return true;
        }
        if (node == origin || bound + opposite[node] > 0) {
            return false;
        }
        set(node, bound);
        queue.add(node);
        return true;
    }

    /** Notes the nodes whose bound rests on this one, before its arcs go or shorten. */
    void withdraw(int node) {
        long bound = value[node];
        if (onward[node] != TemporalNetwork.NONE) {
            doubt(onward[node], bound + gapOnward[node]);
        }
        for (int arc : network.arcsOf[node]) {
            if (network.isPlaced(network.target[arc])) {
                doubt(network.target[arc], bound + lagOnward(arc));
            }
        }
    }

    private void doubt(int node, long support) {
        if (value[node] == support && support > floor[node]) {
            unsupported.add(node);
        }
    }

    /** Drops every bound that rested on something withdrawn to its floor, and builds it up from what is left. */
    void relax(long[] opposite) {
        for (int i = 0; i < unsupported.size(); i++) {
            if (network.isPlaced(unsupported.get(i))) {
                withdraw(unsupported.get(i));
            }
        }
        for (int i = 0; i < unsupported.size(); i++) {
            set(unsupported.get(i), floor[unsupported.get(i)]);
        }
        for (int i = 0; i < unsupported.size(); i++) {
            int node = unsupported.get(i);
            if (network.isPlaced(node)) {
                value[node] = implied(node);
                queue.add(node);
            }
        }
        unsupported.clear();
        for (int node = queue.poll(); node != TemporalNetwork.NONE; node = queue.poll()) {
            passOn(node, TemporalNetwork.NONE, opposite);
        }
    }

    void mark() {
        trail.mark();
    }

    void keep() {
        trail.dropMark();
    }

    void undo() {
        unsupported.clear();
        while (trail.pop()) {
            if (trail.key() < 0) {
                floor[~trail.key()] = trail.value();
            } else {
                value[trail.key()] = trail.value();
                network.touch(trail.key());
            }
        }
        trail.dropMark();
    }
}
