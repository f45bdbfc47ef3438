package caresweep.report;

/**
 * How far other seeds alone would move a mean change: half the width of its 95% interval, for these very days. It comes
 * from the spread between the seeds on each side of each pair, and takes the sides as independent.
 */
final class Noise {
    private final Measure measure;
    private final SideVariance scenario = new SideVariance();
    private final SideVariance baseline = new SideVariance();
    private int pairs;

    /** What one side's runs add to the variance of the summed changes. */
    private static final class SideVariance {
        private final Mean ofOneRun = new Mean();
        private double variance;
        private double perDegreeOfFreedom;
        private int loneRuns;

        void add(int seeds, double single) {
            if (seeds < 2) {
                loneRuns++;
                return;
            }
            ofOneRun.add(single);
            variance += single / seeds;
            perDegreeOfFreedom += Math.pow(single / seeds, 2) / (seeds - 1);
        }

        /** A lone run is taken to vary as those of the other days do, if these are the majority; else NaN. */
        double total() {
            if (loneRuns == 0) {
                return variance;
            }
            return loneRuns < ofOneRun.count() ? variance + loneRuns * ofOneRun.value() : Double.NaN;
        }
    }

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
        add(scenario, pair.problem(), pair.cell(), slope);
        add(baseline, pair.baseProblem(), pair.base(), measure.isShare() ? slope : slope * (1 + change / 100));
    }

    private void add(SideVariance side, Problem problem, Cell cell, double slope) {
        if (measure != Measure.VALUE || !problem.isProvenBy(cell)) {
            side.add(cell.count(measure.figure), slope * slope * cell.variance(measure.figure));
        }
    }

    /** NaN if too few seeds have a plan to tell. */
    double value() {
        double total = scenario.total() + baseline.total();
        if (pairs == 0 || Double.isNaN(total)) {
            return Double.NaN;
        }
        // Welch and Satterthwaite's degrees of freedom.
        double shares = scenario.perDegreeOfFreedom + baseline.perDegreeOfFreedom;
        double degrees = Math.pow(scenario.variance + baseline.variance, 2) / shares;
        return shares == 0 ? 0 : Statistics.student(degrees) * Math.sqrt(total) / pairs;
    }
}
