package caresweep.solve.search;

import caresweep.solve.ProblemData;
import java.util.Arrays;

/** For each original visit, the others that are nearest in place and time. A list is made when first asked for. */
final class Neighbours {
    private static final int MAX_SIZE = 50;
    private static final double TIME_WEIGHT = 0.05;

    private static final int INDEX_BITS = 16;

    private final ProblemData problem;
    private final int[][] lists;

    Neighbours(ProblemData problem) {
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
                    .limit(MAX_SIZE)
                    .mapToInt(key -> (int) (key & ((1 << INDEX_BITS) - 1)))
                    .toArray();
        }
        return lists[original];
    }

    private float distance(int one, int other) {
        long apart = Math.abs(middle(one) - middle(other));
        return (float) (problem.travel[one][other] + TIME_WEIGHT * apart);
    }

    private long middle(int visit) {
        return (problem.opens[visit] + problem.due[visit] + problem.duration[visit]) / 2;
    }
}
