package caresweep.solve.search;

import caresweep.solve.anneal.IntSet;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The best solution so far. Taking it is two array copies; an {@link IndexedPlan} is made only on demand. */
final class BestSolution {
    private final TemporalNetwork network;
    private final int[] next;
    private final long[] earliest;
    private final IntSet lost;
    private final boolean countsCaregivers;
    int unserved = Integer.MAX_VALUE;
    int caregivers;
    double cost = Double.POSITIVE_INFINITY;

    BestSolution(TemporalNetwork network, boolean countsCaregivers) {
        this.countsCaregivers = countsCaregivers;
        this.network = network;
        next = new int[network.nodeCount];
        earliest = new long[network.problem.size];
        lost = new IntSet(network.problem.size);
    }

    /** Takes the solution if it serves more visits, or as many for less. */
    boolean offer(WorkingSolution solution, double offeredCost) {
        int leftOut = solution.unserved.size() > unserved ? Integer.MAX_VALUE : countLost(solution.unserved);
        if (leftOut > unserved || (leftOut == unserved && !isBetter(solution.fleet.usedInAll(), offeredCost))) {
            return false;
        }
        unserved = leftOut;
        caregivers = solution.fleet.usedInAll();
        cost = offeredCost;
        System.arraycopy(network.next, 0, next, 0, next.length);
        System.arraycopy(solution.schedule.earliest, 0, earliest, 0, earliest.length);
        return true;
    }

    private boolean isBetter(int routes, double offeredCost) {
        return (countsCaregivers && routes != caregivers) ? routes < caregivers : isCheaper(offeredCost, cost);
    }

    /** The unserved visits, and those that are of no use without them: see {@link IndexedPlan#withoutHalves}. */
    private int countLost(IntSet leftOut) {
        ProblemData problem = network.problem;
        lost.clear();
        lost.addAll(leftOut);
        for (int i = 0; i < lost.size(); i++) {
            for (int row = lost.get(i); row <= problem.lastRowOf(lost.get(i)); row++) {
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
    static boolean isCheaper(double cost, double than) {
        return cost + 1e-11 * Math.abs(cost) + 1e-3 < than;
    }

    IndexedPlan indexedPlan() {
        List<IndexedPlan.Route> routes = new ArrayList<>();
        for (int routeIndex = 0; routeIndex < network.routeCount; routeIndex++) {
            int[] visits = IntStream.iterate(next[network.start(routeIndex)], network::isVisit, node -> next[node])
                    .toArray();
            routes.add(new IndexedPlan.Route(network.classOf[routeIndex], visits));
        }
        return new IndexedPlan(routes, earliest.clone());
    }
}
