package caresweep.solve.search;

import caresweep.solve.Draft;
import caresweep.solve.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The best plan of some stretch of the search. Taking it is two array copies; a draft is made only on demand. */
final class Snapshot {
    private final Network network;
    private final int[] next;
    private final long[] earliest;
    private final IntSet lost;
    int unserved = Integer.MAX_VALUE;
    double price = Double.POSITIVE_INFINITY;

    Snapshot(Network network) {
        this.network = network;
        next = new int[network.nodeCount];
        earliest = new long[network.problem.size];
        lost = new IntSet(network.problem.size);
    }

    /** Takes the solution if it serves more visits, or as many for less. */
    boolean offer(Solution solution, double offeredPrice) {
        int leftOut = solution.unserved.size() > unserved ? Integer.MAX_VALUE : countLost(solution.unserved);
        if (leftOut > unserved || (leftOut == unserved && !isCheaper(offeredPrice, price))) {
            return false;
        }
        unserved = leftOut;
        price = offeredPrice;
        System.arraycopy(network.next, 0, next, 0, next.length);
        System.arraycopy(solution.schedule.earliest, 0, earliest, 0, earliest.length);
        return true;
    }

    /** The unserved visits, and those that are of no use without them: see {@link Draft#withoutHalves}. */
    private int countLost(IntSet leftOut) {
        Problem problem = network.problem;
        lost.clear();
        lost.addAll(leftOut);
        for (int i = 0; i < lost.size(); i++) {
            for (int row = lost.get(i); problem.originalOf[row] == lost.get(i); row++) {
                for (int partner : problem.startsWith[row]) {
                    if (network.isPlaced(partner)) {
                        lost.add(problem.originalOf[partner]);
                    }
                }
            }
        }
        return lost.size();
    }

    /** Cheaper by more than the rounding of a running sum. */
    static boolean isCheaper(double price, double than) {
        return price + 1e-11 * Math.abs(price) + 1e-3 < than;
    }

    Draft draft() {
        List<Draft.Tour> tours = new ArrayList<>();
        for (int route = 0; route < network.routeCount; route++) {
            int[] visits = IntStream.iterate(next[network.start(route)], network::isVisit, node -> next[node])
                    .toArray();
            tours.add(new Draft.Tour(network.crewOf[route], visits));
        }
        return new Draft(tours, earliest.clone());
    }
}
