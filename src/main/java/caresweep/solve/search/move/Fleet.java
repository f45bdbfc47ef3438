package caresweep.solve.search.move;

import caresweep.model.CostTerm;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which caregivers have a route and which are idle. The idle ones of a class are alike, so one stands for all. A <em>pool</em>
 * is the classes with one type, shift and wage, which differ in such things as their homes.
 */
public final class Fleet {
    /** By pool, its classes. */
    public final int[][] pools;

    private final ProblemData problem;
    private final int[] classOf;
    private final int[] poolOf;
    private final int[] idleInPool;
    /** By class, what a moment on the road costs. */
    private final double[] rate;

    /** The routes of each class in turn, the used ones first. */
    private final int[] order;

    private final int[] position;
    private final int[] first;
    private final int[] used;
    private int usedInAll;
    private int limit = Integer.MAX_VALUE;

    Fleet(ProblemData problem, int[] classOf) {
        this.problem = problem;
        this.classOf = classOf;
        order = IntStream.range(0, classOf.length).toArray();
        position = order.clone();
        used = new int[problem.classes.size()];
        first = new int[used.length + 1];
        for (int caregiverClass = 0; caregiverClass < used.length; caregiverClass++) {
            first[caregiverClass + 1] =
                    first[caregiverClass] + problem.classes.get(caregiverClass).size();
        }
        Map<List<Long>, List<Integer>> members = new LinkedHashMap<>();
        for (int index = 0; index < used.length; index++) {
            CaregiverClass one = problem.classes.get(index);
            members.computeIfAbsent(
                            List.of((long) one.type(), one.leaves(), one.returns(), one.wage()),
                            key -> new ArrayList<>())
                    .add(index);
        }
        pools = members.values().stream()
                .map(pool -> pool.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        poolOf = new int[used.length];
        idleInPool = new int[pools.length];
        for (int pool = 0; pool < pools.length; pool++) {
            for (int caregiverClass : pools[pool]) {
                poolOf[caregiverClass] = pool;
                idleInPool[pool] += problem.classes.get(caregiverClass).size();
            }
        }
        double wages = problem.weight(CostTerm.WAGES);
        double travel = problem.weight(CostTerm.TRAVEL);
        rate = problem.classes.stream()
                .mapToDouble(one -> wages * one.wageRate() + travel)
                .toArray();
    }

    public void setUsed(int route, boolean isUsed) {
        int caregiverClass = classOf[route];
        if (isUsed == position[route] < first[caregiverClass] + used[caregiverClass]) {
            return;
        }
        int border = first[caregiverClass] + (isUsed ? used[caregiverClass]++ : --used[caregiverClass]);
        usedInAll += isUsed ? 1 : -1;
        idleInPool[poolOf[caregiverClass]] -= isUsed ? 1 : -1;
        int other = order[border];
        order[position[route]] = other;
        position[other] = position[route];
        order[border] = route;
        position[route] = border;
    }

    public int classCount() {
        return used.length;
    }

    public int usedInAll() {
        return usedInAll;
    }

    /** From now on, no move may leave more routes than this. */
    public void limitTo(int routes) {
        limit = routes;
    }

    public boolean allows(int routes) {
        return routes <= limit;
    }

    public boolean isWithinLimit() {
        return allows(usedInAll);
    }

    public boolean mayGrow() {
        return allows(usedInAll + 1);
    }

    public int used(int caregiverClass) {
        return used[caregiverClass];
    }

    /** How many of a class's routes differ: the used ones, and an idle one if there is one. */
    public int choices(int caregiverClass) {
        return Math.min(used[caregiverClass] + 1, first[caregiverClass + 1] - first[caregiverClass]);
    }

    public int route(int caregiverClass, int index) {
        return order[first[caregiverClass] + index];
    }

    /** One of those that {@linkplain #choices differ}. */
    public int randomRoute(int caregiverClass, Rng rng) {
        return route(caregiverClass, rng.below(choices(caregiverClass)));
    }

    /** A route of the class that is not used, or {@link TemporalNetwork#NONE}. */
    public int idle(int caregiverClass) {
        return choices(caregiverClass) > used[caregiverClass]
                ? route(caregiverClass, used[caregiverClass])
                : WorkingSolution.NONE;
    }

    /** Another unused route of the same class as this unused one, or {@link TemporalNetwork#NONE}. */
    public int idleBeside(int route) {
        int caregiverClass = classOf[route];
        int index = first[caregiverClass] + used[caregiverClass] + (idle(caregiverClass) == route ? 1 : 0);
        return index < first[caregiverClass + 1] ? order[index] : WorkingSolution.NONE;
    }

    boolean hasIdleInPoolOf(int caregiverClass) {
        return idleInPool[poolOf[caregiverClass]] > 0;
    }

    public int[] poolOf(int caregiverClass) {
        return pools[poolOf[caregiverClass]];
    }

    /** An idle route of the class, or where its pool has others the one of the pool that is nearest to a row; or none. */
    public int idleNear(int caregiverClass, int row) {
        int[] pool = poolOf(caregiverClass);
        return pool.length == 1 ? idle(caregiverClass) : nearestIdle(pool, row, WorkingSolution.NONE);
    }

    /** The idle route of a pool, other than {@code taken}, on which a row alone costs the least; or none. */
    public int nearestIdle(int[] pool, int row, int taken) {
        int nearest = WorkingSolution.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int caregiverClass : pool) {
            int route = idle(caregiverClass);
            if (route != WorkingSolution.NONE && route != taken) {
                CaregiverClass one = problem.classes.get(caregiverClass);
                double cost = rate[caregiverClass] * (problem.travel[one.from()][row] + problem.travel[row][one.to()])
                        + problem.prices.ofAssigning(row, caregiverClass);
                if (cost < least && problem.able[caregiverClass][row]) {
                    least = cost;
                    nearest = route;
                }
            }
        }
        return nearest;
    }
}
