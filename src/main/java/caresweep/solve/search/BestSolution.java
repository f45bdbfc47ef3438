package caresweep.solve.search;

import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.Costs;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.WorkingSolution;

/** The figures of the best solution so far. The solution itself remembers the plan. */
final class BestSolution {
    int unserved = Integer.MAX_VALUE;
    int caregivers;
    double cost = Double.POSITIVE_INFINITY;

    private long tieBreak;
    private final WorkingSolution solution;
    private final ProblemData problem;
    private final IntSet lost;
    private final boolean countsCaregivers;

    BestSolution(WorkingSolution solution, boolean countsCaregivers) {
        this.solution = solution;
        this.countsCaregivers = countsCaregivers;
        problem = solution.problem;
        lost = new IntSet(problem.size);
    }

    /** Takes the solution if it breaks no rule but cover, and serves more visits, or as many for less. */
    boolean offer(double offeredCost) {
        if (!solution.isSound() || solution.unserved.size() > unserved) {
            return false;
        }
        int leftOut = countLost();
        if (leftOut > unserved || (leftOut == unserved && !isBetter(solution.fleet.usedInAll(), offeredCost))) {
            return false;
        }
        unserved = leftOut;
        caregivers = solution.fleet.usedInAll();
        cost = offeredCost;
        tieBreak = solution.tieBreak();
        solution.remember();
        return true;
    }

    private boolean isBetter(int routes, double offeredCost) {
        if (countsCaregivers && routes != caregivers) {
            return routes < caregivers;
        }
        return Costs.isCheaper(offeredCost, cost)
                || (tieBreak > 0 && !Costs.isCheaper(cost, offeredCost) && solution.tieBreak() < tieBreak);
    }

    /** The unserved visits, and those that are of no use without them: see {@link IndexedPlan#withoutHalves}. */
    private int countLost() {
        lost.clear();
        lost.addAll(solution.unserved);
        for (int i = 0; i < lost.size(); i++) {
            for (int row = lost.get(i); row <= problem.lastRowOf(lost.get(i)); row++) {
                for (int partner : problem.startsWith[row]) {
                    if (solution.isPlaced(partner)) {
                        lost.add(problem.originalOf[partner]);
                    }
                }
            }
        }
        return lost.size();
    }

    boolean exists() {
        return unserved < Integer.MAX_VALUE;
    }

    IndexedPlan indexedPlan() {
        return solution.remembered();
    }
}
