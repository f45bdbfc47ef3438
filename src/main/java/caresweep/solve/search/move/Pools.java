package caresweep.solve.search.move;

import caresweep.model.CostTerm;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The classes in <em>pools</em> of one type, shift and pay, within which they differ in such things as their homes.
 * For each row it lists a pool's nearest classes, when first asked.
 */
public final class Pools {
    private static final int LISTED = 12;

    /** By pool. */
    private final int[][] classes;

    private final int[] poolOf;
    private final ProblemData problem;
    /** By pool, what a moment on the road costs. */
    private final double[] rate;
    /** By pool and row. */
    private final int[][][] nearest;

    private final Shortlist shortlist = new Shortlist(LISTED);
    private final int[] listed = new int[LISTED];

    Pools(ProblemData problem) {
        this.problem = problem;
        Map<List<Long>, List<Integer>> members = new LinkedHashMap<>();
        for (int index = 0; index < problem.classes.size(); index++) {
            CaregiverClass one = problem.classes.get(index);
            members.computeIfAbsent(
                            List.of(
                                    (long) one.type(),
                                    one.leaves(),
                                    one.returns(),
                                    one.wage(),
                                    one.minPaid(),
                                    one.shiftCost()),
                            key -> new ArrayList<>())
                    .add(index);
        }
        classes = members.values().stream()
                .map(pool -> pool.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        poolOf = new int[problem.classes.size()];
        for (int pool = 0; pool < classes.length; pool++) {
            for (int caregiverClass : classes[pool]) {
                poolOf[caregiverClass] = pool;
            }
        }
        rate = Arrays.stream(classes)
                .mapToDouble(pool -> problem.weight(CostTerm.WAGES)
                                * problem.classes.get(pool[0]).wageRate()
                        + problem.weight(CostTerm.TRAVEL))
                .toArray();
        nearest = Arrays.stream(classes)
                .map(pool -> new int[pool.length > 1 ? problem.size : 0][])
                .toArray(int[][][]::new);
    }

    public int count() {
        return classes.length;
    }

    public int of(int caregiverClass) {
        return poolOf[caregiverClass];
    }

    public int[] classesOf(int pool) {
        return classes[pool];
    }

    /** For a pool of several classes: the cheapest of those that are able, by {@link #cost}. */
    int[] nearest(int pool, int row) {
        if (nearest[pool][row] == null) {
            shortlist.reset(LISTED, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            for (int caregiverClass : classes[pool]) {
                double cost = cost(caregiverClass, row);
                if (cost < shortlist.limit()) {
                    listed[shortlist.add(cost)] = caregiverClass;
                }
            }
            nearest[pool][row] = new int[shortlist.size()];
            Arrays.setAll(nearest[pool][row], rank -> listed[shortlist.slot(rank)]);
        }
        return nearest[pool][row];
    }

    /** Whether such a list may lack some of the classes that are able. */
    static boolean isCutOff(int[] list) {
        return list.length == LISTED;
    }

    /** Of a route with this row alone, but for the care; infinite if the class is not able. */
    double cost(int caregiverClass, int row) {
        if (!problem.able[caregiverClass][row]) {
            return Double.POSITIVE_INFINITY;
        }
        CaregiverClass one = problem.classes.get(caregiverClass);
        return rate[poolOf[caregiverClass]] * (problem.travel[one.from()][row] + problem.travel[row][one.to()])
                + problem.prices.ofAssigning(row, caregiverClass);
    }
}
