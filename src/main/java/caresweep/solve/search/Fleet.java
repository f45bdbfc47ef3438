package caresweep.solve.search;

import java.util.stream.IntStream;

/** Which caregivers are out and which are at home. Those at home in one crew are alike, so one stands for all. */
final class Fleet {
    private final Network network;

    /** The routes of each crew in turn, the used ones first. */
    private final int[] order;

    private final int[] position;
    private final int[] first;
    private final int[] used;
    private final double[] toll;
    private int usedInAll;

    Fleet(Network network) {
        this.network = network;
        order = IntStream.range(0, network.routeCount).toArray();
        position = order.clone();
        used = new int[network.problem.crews.size()];
        toll = new double[used.length];
        first = new int[used.length + 1];
        for (int crew = 0; crew < used.length; crew++) {
            first[crew + 1] = first[crew] + network.problem.crews.get(crew).size();
        }
    }

    void setUsed(int route, boolean isUsed) {
        int crew = network.crewOf[route];
        if (isUsed == position[route] < first[crew] + used[crew]) {
            return;
        }
        int border = first[crew] + (isUsed ? used[crew]++ : --used[crew]);
        usedInAll += isUsed ? 1 : -1;
        int other = order[border];
        order[position[route]] = other;
        position[other] = position[route];
        order[border] = route;
        position[route] = border;
    }

    /** What the search charges itself for sending out one more caregiver of this route's crew. */
    double toll(int route) {
        return toll[network.crewOf[route]];
    }

    double tolls() {
        double sum = 0;
        for (int crew = 0; crew < used.length; crew++) {
            sum += toll[crew] * used[crew];
        }
        return sum;
    }

    /**
     * A caregiver who is freed in one corner of the map should go where one is needed most, and not to the first
     * small gain. So a crew's toll rises while all of it is out, and falls while some are at home.
     */
    void adjustTolls(double step, double most) {
        for (int crew = 0; crew < used.length; crew++) {
            toll[crew] =
                    idle(crew) == Network.NONE ? Math.min(most, toll[crew] + step) : Math.max(0, toll[crew] - 2 * step);
        }
    }

    int crewCount() {
        return used.length;
    }

    int usedInAll() {
        return usedInAll;
    }

    /** How many of a crew's routes differ: the used ones, and one at home if there is one. */
    int choices(int crew) {
        return Math.min(used[crew] + 1, first[crew + 1] - first[crew]);
    }

    int route(int crew, int index) {
        return order[first[crew] + index];
    }

    /** A route of the crew that is not used, or {@link Network#NONE}. */
    int idle(int crew) {
        return choices(crew) > used[crew] ? route(crew, used[crew]) : Network.NONE;
    }

    /** Another unused route of the same crew as this unused one, or {@link Network#NONE}. */
    int idleBeside(int route) {
        int crew = network.crewOf[route];
        int index = first[crew] + used[crew] + (idle(crew) == route ? 1 : 0);
        return index < first[crew + 1] ? order[index] : Network.NONE;
    }
}
