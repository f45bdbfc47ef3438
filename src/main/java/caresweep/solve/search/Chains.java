package caresweep.solve.search;

import caresweep.solve.Problem;

/**
 * Deals visits out at random, several in a row before the way onward has to fit. Without the triangle inequality
 * there are routes that no visit-by-visit insertion can build, and a small day may hinge on one.
 */
final class Chains {
    private static final double SHARE_DEALT = 0.8;

    private final Solution solution;
    private final Problem problem;
    private final Network network;
    private final Dice dice;
    private final IntSet rows;

    Chains(Solution solution, Dice dice) {
        this.solution = solution;
        this.dice = dice;
        problem = solution.problem;
        network = solution.network;
        rows = new IntSet(problem.size);
    }

    /** Places most of these original visits, whole or split; false if they do not fit as they fall. */
    boolean deal(IntSet originals) {
        rows.clear();
        for (int i = 0; i < originals.size(); i++) {
            int original = originals.get(i);
            boolean split = problem.hasParts(original) && (!problem.possible[original] || dice.chance(0.5));
            if (dice.chance(SHARE_DEALT)) {
                rows.add(split ? original + 1 : original);
                rows.add(split ? original + 2 : original);
            }
        }
        dice.shuffle(rows);
        for (int from = 0; from < rows.size(); ) {
            int to = from + 1 + dice.below(rows.size() - from);
            if (!insertAnywhere(from, to)) {
                return false;
            }
            from = to;
        }
        return true;
    }

    private boolean insertAnywhere(int from, int to) {
        solution.ledger.total();
        Fleet fleet = solution.ledger.fleet;
        int crew = dice.below(fleet.crewCount());
        int last = network.start(fleet.route(crew, dice.below(fleet.choices(crew))));
        while (network.isVisit(network.next[last]) && dice.chance(0.5)) {
            last = network.next[last];
        }
        solution.schedule.open(last);
        for (int i = from; i < to; i++) {
            if (!problem.able[crew][rows.get(i)] || !solution.schedule.insert(rows.get(i), last)) {
                return false;
            }
            last = rows.get(i);
        }
        return solution.schedule.close(last);
    }
}
