package caresweep.solve.search.network;

/** The time of all legs. */
final class TravelCost extends TermCost {
    private final long[] travel;
    private final double weight;

    TravelCost(TemporalNetwork network, RouteLengths lengths, double weight) {
        super(network);
        travel = lengths.travel;
        this.weight = weight;
    }

    @Override
    double routeCost(int route) {
        return weight * travel[route];
    }

    @Override
    double insertionCost(int after, long detour, long care, long arrival, long departure, long late) {
        return weight * detour;
    }

    @Override
    boolean dependsOnStartTimes() {
        return false;
    }
}
