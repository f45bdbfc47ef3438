package caresweep.solve.search;

import caresweep.solve.anneal.Rng;
import java.util.stream.IntStream;

/** Which caregivers have a route and which are idle. The idle ones of a class are alike, so one stands for all. */
final class Fleet {
    private final TemporalNetwork network;

    /** The routes of each class in turn, the used ones first. */
    private final int[] order;

    private final int[] position;
    private final int[] first;
    private final int[] used;
    private int usedInAll;
    private int limit = Integer.MAX_VALUE;

    Fleet(TemporalNetwork network) {
        this.network = network;
        order = IntStream.range(0, network.routeCount).toArray();
        position = order.clone();
        used = new int[network.problem.classes.size()];
        first = new int[used.length + 1];
        for (int caregiverClass = 0; caregiverClass < used.length; caregiverClass++) {
            first[caregiverClass + 1] = first[caregiverClass]
                    + network.problem.classes.get(caregiverClass).size();
        }
    }

    void setUsed(int route, boolean isUsed) {
        int caregiverClass = network.classOf[route];
        if (isUsed == position[route] < first[caregiverClass] + used[caregiverClass]) {
            return;
        }
        int border = first[caregiverClass] + (isUsed ? used[caregiverClass]++ : --used[caregiverClass]);
        usedInAll += isUsed ? 1 : -1;
        int other = order[border];
        order[position[route]] = other;
        position[other] = position[route];
        order[border] = route;
        position[route] = border;
    }

    int classCount() {
        return used.length;
    }

    int usedInAll() {
        return usedInAll;
    }

    /** From now on, no move may leave more routes than this. */
    void limitTo(int routes) {
        limit = routes;
    }

    boolean allows(int routes) {
        return routes <= limit;
    }

    boolean isWithinLimit() {
        return allows(usedInAll);
    }

    boolean mayGrow() {
        return allows(usedInAll + 1);
    }

    int used(int caregiverClass) {
        return used[caregiverClass];
    }

    /** How many of a class's routes differ: the used ones, and an idle one if there is one. */
    int choices(int caregiverClass) {
        return Math.min(used[caregiverClass] + 1, first[caregiverClass + 1] - first[caregiverClass]);
    }

    int route(int caregiverClass, int index) {
        return order[first[caregiverClass] + index];
    }

    /** One of those that {@linkplain #choices differ}. */
    int randomRoute(int caregiverClass, Rng rng) {
        return route(caregiverClass, rng.below(choices(caregiverClass)));
    }

    /** A route of the class that is not used, or {@link TemporalNetwork#NONE}. */
    int idle(int caregiverClass) {
        return choices(caregiverClass) > used[caregiverClass]
                ? route(caregiverClass, used[caregiverClass])
                : TemporalNetwork.NONE;
    }

    /** Another unused route of the same class as this unused one, or {@link TemporalNetwork#NONE}. */
    int idleBeside(int route) {
        int caregiverClass = network.classOf[route];
        int index = first[caregiverClass] + used[caregiverClass] + (idle(caregiverClass) == route ? 1 : 0);
        return index < first[caregiverClass + 1] ? order[index] : TemporalNetwork.NONE;
    }
}
