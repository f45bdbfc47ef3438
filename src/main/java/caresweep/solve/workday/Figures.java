package caresweep.solve.workday;

/** One route's amounts at its earliest starts. Its waiting is the least that leaving later can bring it to. */
final class Figures {
    long travel;
    /** Care and travel. */
    long load;
    /** The length of its break, or 0. */
    long rest;
    /** The part of that which is in the paid time. */
    long paidRest;

    long waiting;
    /** The part of the waiting that comes before a break which opens the route. */
    long firstWait;

    long returns;
    long lateness;
    long maxLateness;
    double mismatch;
    boolean missesBreak;

    /** With so much waiting. */
    long paid(long withWaiting) {
        return load + paidRest + withWaiting;
    }

    /** The time from leaving to returning, without waiting. */
    long work() {
        return load + rest;
    }
}
