package caresweep.solve.exact;

import caresweep.solve.Budget;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/** The nodes that are yet to be solved, the least bound first. Threads share it. */
final class Frontier {

    private static final long WAIT_MILLIS = 10;

    private final Queue<TreeNode> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(TreeNode::bound).thenComparing(node -> -node.depth()));
    private final Deque<TreeNode> dive = new ArrayDeque<>();
    private final int mostWaiting;
    private int taken;

    /** The least bound of the nodes that could be neither closed nor branched on. */
    private double givenUp = Double.POSITIVE_INFINITY;

    /** Beyond so many waiting nodes, subtrees are finished depth first, so that a long run needs no more memory. */
    Frontier(TreeNode root, int mostWaiting) {
        this.mostWaiting = mostWaiting;
        waiting.add(root);
    }

    /** Waits while other threads may yet add one. Empty if none is left, or the budget is over. */
    synchronized Optional<TreeNode> take(Budget budget) {
        try {
            while (isEmpty() && taken > 0 && !budget.isOver()) {
                wait(WAIT_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (isEmpty() || budget.isOver()) {
            return Optional.empty();
        }
        taken++;
        return Optional.of(dive.isEmpty() ? waiting.remove() : dive.pop());
    }

    /** Ends a node that was taken. */
    synchronized void replace(List<TreeNode> children) {
        children.forEach(waiting.size() < mostWaiting ? waiting::add : dive::push);
        taken--;
        notifyAll();
    }

    /** Ends a node that was taken, and keeps its bound. */
    synchronized void giveUp(double bound) {
        givenUp = Math.min(givenUp, bound);
        replace(List.of());
    }

    synchronized boolean isEmpty() {
        return waiting.isEmpty() && dive.isEmpty();
    }

    /** While no node is taken. Infinite if all are closed. */
    synchronized double bound() {
        return Stream.concat(waiting.stream(), dive.stream())
                .mapToDouble(TreeNode::bound)
                .reduce(givenUp, Math::min);
    }
}
