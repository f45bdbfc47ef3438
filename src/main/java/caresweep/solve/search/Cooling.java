package caresweep.solve.search;

/**
 * The temperature over a search's progress. It falls geometrically from {@code start} to {@code end}, and in the last
 * share {@code quench} on to 0. If {@code melt} is above the start, it first falls from there.
 */
record Cooling(double melt, double start, double end, double quench) {
    /** Above the start, only the coarse shape of a plan is settled, so the temperature falls so many times as fast. */
    private static final double HASTE = 2;

    double at(double progress) {
        double melting = meltingShare();
        double geometric = progress < melting
                ? melt * StrictMath.pow(start / melt, progress / melting)
                : start * StrictMath.pow(end / start, (progress - melting) / (1 - melting));
        return geometric * Math.min(1, Math.max(0, 1 - progress) / quench);
    }

    private double meltingShare() {
        if (melt <= start) {
            return 0;
        }
        double above = StrictMath.log(melt / start) / HASTE;
        return above / (above + Math.max(1, StrictMath.log(start / end)));
    }
}
