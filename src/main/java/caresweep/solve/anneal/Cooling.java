package caresweep.solve.anneal;

/** The temperature over a search's progress. It falls geometrically, and in the last share {@code quench} on to 0. */
public record Cooling(double start, double end, double quench) {
    public double at(double progress) {
        return start * StrictMath.pow(end / start, progress) * Math.min(1, Math.max(0, 1 - progress) / quench);
    }
}
