package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.ProblemData;
import caresweep.solve.SearchParameters;
import java.util.Arrays;

/** For each original visit, the others that are nearest in place and time. A list is made when first asked for. */
final class Neighbours {

    private static final int INDEX_BITS = 16;

    private final ProblemData problem;
    private final int length;
    private final double timeWeight;
    private final int[][] lists;

    Neighbours(ProblemData problem, SearchParameters parameters) {
        length = parameters.count(Parameter.NEIGHBOURS);
        timeWeight = parameters.get(Parameter.NEIGHBOUR_TIME_WEIGHT);
        this.problem = problem;
        lists = new int[problem.size][];
    }

    int[] of(int original) {
        if (lists[original] == null) {
            // The bits of a float that is not negative sort as the number does.
            lists[original] = Arrays.stream(problem.originals)
                    .filter(other -> other != original)
                    .mapToLong(other -> (long) Float.floatToIntBits(distance(original, other)) << INDEX_BITS | other)
                    .sorted()
                    .limit(length)
                    .mapToInt(key -> (int) (key & ((1 << INDEX_BITS) - 1)))
                    .toArray();
        }
        return lists[original];
    }

    private float distance(int one, int other) {
        long apart = Math.abs(middle(one) - middle(other));
        return (float) (problem.travel[one][other] + timeWeight * apart);
    }

    private long middle(int visit) {
        return (problem.opens[visit] + problem.due[visit] + problem.duration[visit]) / 2;
    }
}
