package caresweep.solve.search.weighted;

import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The visits in the groups that are inserted together: optional ones as the day says, others where they start together. */
final class Groups {
    private Groups() {}

    /** By row, its group. */
    static int[][] of(ProblemData problem) {
        int[][] groups = new int[problem.size][];
        for (int visit : problem.originals) {
            if (groups[visit] == null) {
                int[] group =
                        problem.prices.isOptional(visit) ? problem.prices.groupOf(visit) : startingWith(visit, problem);
                Arrays.stream(group).forEach(member -> groups[member] = group);
            }
        }
        return groups;
    }

    private static int[] startingWith(int visit, ProblemData problem) {
        IntSet found = new IntSet(problem.size);
        found.add(visit);
        for (int i = 0; i < found.size(); i++) {
            Arrays.stream(problem.startsWith[found.get(i)]).forEach(found::add);
        }
        return IntStream.range(0, found.size()).map(found::get).toArray();
    }
}
