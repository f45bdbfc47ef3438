package caresweep.solve.search.move;

import caresweep.solve.data.ProblemData;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Which caregivers have a route and which are idle. The idle ones of a class are alike, so one stands for all. A <em>pool</em>
 * is the classes with one type, shift and wage, which differ in such things as their homes.
 */
public final class Fleet {
    public final Pools pools;

    private final int[] classOf;

    private final int[] idleInPool;

    /** The routes of each class in turn, the used ones first. */
    private final int[] order;

    private final int[] position;
    private final int[] first;
    private final int[] used;
    private int usedInAll;
    private long changes;
    private int limit = Integer.MAX_VALUE;

    Fleet(ProblemData problem, int[] classOf) {

        this.classOf = classOf;
        order = IntStream.range(0, classOf.length).toArray();
        position = order.clone();
        used = new int[problem.classes.size()];
        first = new int[used.length + 1];
        for (int caregiverClass = 0; caregiverClass < used.length; caregiverClass++) {
            first[caregiverClass + 1] =
                    first[caregiverClass] + problem.classes.get(caregiverClass).size();
        }
        pools = new Pools(problem);
        idleInPool = new int[pools.count()];
        Arrays.stream(classOf).forEach(caregiverClass -> idleInPool[pools.of(caregiverClass)]++);
    }

    public void setUsed(int route, boolean isUsed) {
        int caregiverClass = classOf[route];
        if (isUsed == position[route] < first[caregiverClass] + used[caregiverClass]) {
            return;
        }
        changes++;
        int border = first[caregiverClass] + (isUsed ? used[caregiverClass]++ : --used[caregiverClass]);
        usedInAll += isUsed ? 1 : -1;
        idleInPool[pools.of(caregiverClass)] -= isUsed ? 1 : -1;
        int other = order[border];
        order[position[route]] = other;
        position[other] = position[route];
        order[border] = route;
        position[route] = border;
    }

    /** It stays the same for as long as the used and the idle routes and the limit do. */
    public long changes() {
        return changes;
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
        changes++;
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
        return idleInPool[pools.of(caregiverClass)] > 0;
    }

    /** An idle route of the class, or where its pool has others the one of the pool that is nearest to a row; or none. */
    public int idleNear(int caregiverClass, int row) {
        int pool = pools.of(caregiverClass);
        return pools.classesOf(pool).length == 1 ? idle(caregiverClass) : nearestIdle(pool, row, WorkingSolution.NONE);
    }

    /** The idle route of a pool of several classes, other than {@code taken}, on which a row alone costs the least; or none. */
    public int nearestIdle(int pool, int row, int taken) {
        if (idleInPool[pool] == 0) {
            return WorkingSolution.NONE;
        }
        int[] nearest = pools.nearest(pool, row);
        for (int caregiverClass : nearest) {
            int route = idle(caregiverClass);
            if (route != WorkingSolution.NONE && route != taken) {
                return route;
            }
        }
        return Pools.isCutOff(nearest) ? anyIdle(pool, row, taken) : WorkingSolution.NONE;
    }

    private int anyIdle(int pool, int row, int taken) {
        int best = WorkingSolution.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int caregiverClass : pools.classesOf(pool)) {
            int route = idle(caregiverClass);
            if (route != WorkingSolution.NONE && route != taken && pools.cost(caregiverClass, row) < least) {
                least = pools.cost(caregiverClass, row);
                best = route;
            }
        }
        return best;
    }
}
