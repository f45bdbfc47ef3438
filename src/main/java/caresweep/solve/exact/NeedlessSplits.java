package caresweep.solve.exact;

import caresweep.solve.data.ProblemData;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds where one caregiver would perform both parts of a visit in a row, and the whole could always take their place.
 * Some best plan does without those arcs, and with them every such plan would have a twin in the tree.
 */
final class NeedlessSplits {
    private NeedlessSplits() {}

    static BitSet arcs(RouteNetwork network) {
        ProblemData problem = network.problem;
        BitSet arcs = new BitSet();
        for (int whole : problem.originals) {
            for (int first = whole + 1; problem.canSplit(whole) && first <= problem.secondPart(whole); first++) {
                int second = problem.firstPart(whole) + problem.secondPart(whole) - first;
                if (standsIn(problem, whole, first, second)) {
                    for (int c = 0; c < network.classes; c++) {
                        arcs.set(
                                network.arc(c, first, second),
                                problem.able[c][whole]
                                        && problem.prices.ofAssigning(whole, c)
                                                <= Math.max(
                                                        problem.prices.ofAssigning(first, c),
                                                        problem.prices.ofAssigning(second, c)));
                    }
                }
            }
        }
        return arcs;
    }

    /** Whether it can start when the first does, is done no later, and is no farther from anywhere. */
    private static boolean standsIn(ProblemData problem, int whole, int first, int second) {
        long gap = problem.gap(first, second);
        return problem.dependenciesOf[whole].length == 0
                && problem.opens[whole] <= problem.opens[first]
                && problem.closes[whole] >= Math.min(problem.closes[first], problem.closes[second] - gap)
                && problem.duration[whole] <= gap + problem.duration[second]
                && IntStream.range(0, problem.travel.length)
                        .filter(place -> place < whole || place > problem.secondPart(whole))
                        .allMatch(place -> problem.travel[place][whole] <= problem.travel[place][first]
                                && problem.travel[whole][place] <= problem.travel[second][place]);
    }
}
