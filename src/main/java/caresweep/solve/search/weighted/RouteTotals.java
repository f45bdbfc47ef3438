package caresweep.solve.search.weighted;

/** One route's amounts at its earliest starts. Its waiting is the least that leaving later can bring it to. */
final class RouteTotals {
    long travel;
    /** Care and travel. */
    long load;
    /** The length of its lunch, or 0. */
    long rest;

    long waiting;
    /** The part of the waiting that comes before a lunch which opens the route. */
    long firstWait;

    long returns;
    long lateness;
    long maxLateness;
    double mismatch;
    boolean missesLunch;

    /** The time from leaving to returning, without waiting. */
    long work() {
        return load + rest;
    }
}
