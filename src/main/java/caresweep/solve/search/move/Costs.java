package caresweep.solve.search.move;

/** Compares costs that are running sums. */
public final class Costs {
    private Costs() {}

    /** Cheaper by more than their rounding. */
    public static boolean isCheaper(double cost, double than) {
        return cost + 1e-11 * Math.abs(cost) + 1e-3 < than;
    }
}
