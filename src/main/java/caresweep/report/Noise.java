package caresweep.report;

/**
 * How far other seeds alone would move a mean change: half the width of its 95% interval, for these very days. It comes
 * from the spread between the seeds on each side of each pair, and takes the sides as independent.
 */
final class Noise {
    private final Measure measure;
    /** The variance that a single run adds to its pair's change. */
    private final Mean ofOneRun = new Mean();

    private double variance;
    private double perDegreeOfFreedom;
    private int loneRuns;
    private int pairs;

    Noise(Measure measure) {
        this.measure = measure;
    }

    void add(Pair pair) {
        double change = measure.change(pair.cell(), pair.base());
        if (Double.isNaN(change)) {
            return;
        }
        pairs++;
        // How much the change moves with the mean of each side.
        double slope = measure.isShare() ? 100 : 100 / pair.base().mean(measure.figure);
        addSide(pair.problem(), pair.cell(), slope);
        addSide(pair.baseProblem(), pair.base(), measure.isShare() ? slope : slope * (1 + change / 100));
    }

    private void addSide(Problem problem, Cell cell, double slope) {
        int seeds = cell.count(measure.figure);
        if (measure == Measure.VALUE && problem.isProvenBy(cell)) {
            return;
        }
        if (seeds < 2) {
            loneRuns++;
            return;
        }
        double single = slope * slope * cell.variance(measure.figure);
        ofOneRun.add(single);
        variance += single / seeds;
        perDegreeOfFreedom += Math.pow(single / seeds, 2) / (seeds - 1);
    }

    /** A lone run is taken to vary as the others do. NaN if there are no others to tell. */
    double value() {
        double total = variance + (loneRuns == 0 ? 0 : loneRuns * ofOneRun.value());
        if (pairs == 0 || Double.isNaN(total)) {
            return Double.NaN;
        }
        // Welch and Satterthwaite's degrees of freedom.
        return perDegreeOfFreedom == 0
                ? 0
                : Statistics.student(variance * variance / perDegreeOfFreedom) * Math.sqrt(total) / pairs;
    }
}
