package caresweep.solve.search;

/** The temperature over a search's progress. It falls geometrically, and in the last share {@code quench} on to 0. */
record Cooling(double start, double end, double quench) {
    double at(double progress) {
        return start * StrictMath.pow(end / start, progress) * Math.min(1, Math.max(0, 1 - progress) / quench);
    }
}
