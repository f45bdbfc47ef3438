package caresweep.solve.exact;

/** A constraint of the master that every plan of a node keeps. No coefficient is negative. */
interface MasterRow {
    default double lower() {
        return Double.NEGATIVE_INFINITY;
    }

    double upper();

    int coefficient(RouteColumn column);

    /** Whether the coefficient is 1, and not 0. */
    default boolean counts(Skip skip) {
        return false;
    }

    /** Tells the pricing that each unit of the coefficient costs so much. */
    void charge(DualPrices prices, double price);

    /** Narrows the domain by it. True if no route that is left can break it. */
    default boolean impose(Domain domain) {
        return false;
    }

    /** Whether it is dropped when it has no price, and so much room. */
    default boolean isSpare(double room) {
        return false;
    }
}
