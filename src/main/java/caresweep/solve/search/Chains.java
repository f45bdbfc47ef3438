package caresweep.solve.search;

import caresweep.solve.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Deals visits out at random, several in a row before the way onward has to fit. Without the triangle inequality
 * there are routes that no visit-by-visit insertion can build, and a small day may hinge on one.
 */
final class Chains {
    private static final int SMALL_DAY = 12;
    private static final int MOST_CHAINS = 4;

    /** Whether this day is small, and has a detour that is quicker than the direct way. */
    final boolean areNeeded;

    private final Solution solution;
    private final Schedule schedule;
    private final Problem problem;
    private final Network network;
    private final Dice dice;
    private final IntSet rows;

    Chains(Solution solution, Dice dice) {
        this.solution = solution;
        this.dice = dice;
        schedule = solution.schedule;
        problem = solution.problem;
        network = solution.network;
        rows = new IntSet(problem.size);
        areNeeded = problem.originals.length <= SMALL_DAY
                && IntStream.range(0, problem.home)
                        .anyMatch(from -> IntStream.rangeClosed(1, problem.home).anyMatch(to -> hasShortCut(from, to)));
    }

    /** Between tied visits a huge travel time only says that one caregiver cannot do both. */
    private boolean hasShortCut(int from, int to) {
        return Arrays.stream(network.arcsOf[from])
                        .noneMatch(arc -> network.target[arc] == to && schedule.rangeLag[2 * (arc ^ 1)] == 0)
                && IntStream.range(1, problem.home)
                        .anyMatch(via -> problem.travel[from][via] + problem.gap(via, to) < problem.travel[from][to]);
    }

    /** Places some of these original visits, whole or split; false if they do not fit as they fall. */
    boolean deal(IntSet originals) {
        rows.clear();
        for (int i = 0; i < originals.size(); i++) {
            int original = originals.get(i);
            boolean split = problem.hasParts(original)
                    && problem.possible[original + 1]
                    && (!problem.possible[original] || dice.chance(0.5));
            rows.add(split ? original + 1 : original);
            rows.add(split ? original + 2 : original);
        }
        for (int chains = 1 + dice.below(MOST_CHAINS); chains > 0; chains--) {
            schedule.mark();
            if (addChain()) {
                schedule.keep();
            } else {
                schedule.undo();
            }
        }
        for (int i = 0; i < originals.size(); i++) {
            int original = originals.get(i);
            if (problem.hasParts(original) && network.isPlaced(original + 1) != network.isPlaced(original + 2)) {
                return false;
            }
        }
        return true;
    }

    private boolean addChain() {
        solution.ledger.price();
        Fleet fleet = solution.ledger.fleet;
        int crew = dice.below(fleet.crewCount());
        int last = network.start(fleet.route(crew, dice.below(fleet.choices(crew))));
        while (network.isVisit(network.next[last]) && dice.chance(0.5)) {
            last = network.next[last];
        }
        schedule.open(last);
        dice.shuffle(rows);
        int wanted = 1 + dice.below(2 * rows.size());
        for (int i = 0; i < rows.size() && wanted > 0; i++) {
            int visit = rows.get(i);
            solution.varyOrders(visit, dice);
            if (!network.isPlaced(visit) && solution.tryInsert(visit, last)) {
                last = visit;
                wanted--;
            }
        }
        return schedule.close(last);
    }
}
