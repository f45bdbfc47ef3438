package caresweep.solve.search.network;

/** The prices of the preferences that are not met. They depend on the visit and the caregiver alone. */
final class PreferenceCost extends TermCost {
    private final TemporalNetwork network;

    PreferenceCost(TemporalNetwork network) {
        super(network);
        this.network = network;
    }

    @Override
    double routeCost(int route) {
        double sum = 0;
        for (int visit = network.first(route); network.isVisit(visit); visit = network.next[visit]) {
            sum += network.priceOf(visit, route);
        }
        return sum;
    }

    /** Nothing that depends on the position: the scan adds the price once for the route. */
    @Override
    double insertionCost(int after, long detour, long care, long arrival, long departure, long late) {
        return 0;
    }

    @Override
    boolean dependsOnStartTimes() {
        return false;
    }
}
