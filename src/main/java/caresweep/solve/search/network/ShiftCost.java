package caresweep.solve.search.network;

import java.util.stream.IntStream;

/** What each caregiver who works costs on top of the wages. */
final class ShiftCost extends TermCost {
    private final TemporalNetwork network;
    private final double[] ofShift;

    ShiftCost(TemporalNetwork network) {
        super(network);
        this.network = network;
        ofShift = IntStream.range(0, network.routeCount)
                .mapToDouble(route -> network.caregivers(route).shiftCost())
                .toArray();
    }

    @Override
    double routeCost(int route) {
        return network.isEmpty(route) ? 0 : ofShift[route];
    }

    @Override
    double insertionCost(int after, long detour, long care, long arrival, long departure, long late) {
        int route = network.routeOf[after];
        return ofShift[route] - lastCost(route);
    }

    @Override
    boolean dependsOnStartTimes() {
        return false;
    }
}
