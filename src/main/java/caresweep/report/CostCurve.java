package caresweep.report;

import java.util.List;

/** What each level of punctuality costs, by the plans of some buffers. It has one point at least. */
record CostCurve(List<Spot> spots) {
    /** One buffer's plans. {@code onTime} is in percent. */
    record Spot(double onTime, double cost) {}

    double leastOnTime() {
        return spots.stream().mapToDouble(Spot::onTime).min().orElseThrow();
    }

    double mostOnTime() {
        return spots.stream().mapToDouble(Spot::onTime).max().orElseThrow();
    }

    /**
     * The least cost of being at least so punctual, with one buffer or with two on a share of the days each. That is the
     * lower convex hull, so a buffer whose plans are dear by chance does not count against its side.
     */
    double costAt(double onTime) {
        double least = Double.POSITIVE_INFINITY;
        for (Spot above : spots) {
            for (Spot below : spots) {
                least = above.onTime < onTime ? least : Math.min(least, mixed(below, above, onTime));
            }
        }
        return least;
    }

    private static double mixed(Spot below, Spot above, double onTime) {
        return below.onTime >= onTime
                ? above.cost
                : below.cost + (above.cost - below.cost) * (onTime - below.onTime) / (above.onTime - below.onTime);
    }
}
