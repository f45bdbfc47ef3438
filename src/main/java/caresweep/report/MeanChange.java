package caresweep.report;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * The mean change over some days, with the two doubts about it. NaN stands for a figure that cannot be given.
 *
 * @param low with {@code high}, the 95% interval for the mean of other days like these
 * @param noise {@linkplain Noise that of the search}
 */
record MeanChange(int days, double mean, double low, double high, double noise) {
    static final MeanChange NONE = new MeanChange(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Collects the pairs, source by source. Days of one source count as one observation in the interval. */
    static final class Builder {
        private final Measure measure;
        private final Noise noise;
        private final Mean all = new Mean();
        private Mean source = new Mean();
        private int sources;
        // Over the sources: their sums squared, sums times sizes, and sizes squared.
        private double sumsSquared;
        private double sumsBySizes;
        private double sizesSquared;

        Builder(Measure measure) {
            this.measure = measure;
            noise = new Noise(measure);
        }

        void add(Pair pair) {
            double change = measure.change(pair.cell(), pair.base());
            all.add(change);
            source.add(change);
            noise.add(pair);
        }

        void endSource() {
            if (source.count() > 0) {
                double size = source.count();
                double sum = source.value() * size;
                sources++;
                sumsSquared += sum * sum;
                sumsBySizes += sum * size;
                sizesSquared += size * size;
                source = new Mean();
            }
        }

        int sources() {
            return sources;
        }

        MeanChange build() {
            double mean = all.value();
            double half = sources < 2 ? Double.NaN : Statistics.student(sources - 1.0) * standardError(mean);
            return new MeanChange(
                    all.count(), mean, measure.possible(mean - half), measure.possible(mean + half), noise.value());
        }

        /** The clustered one, which for sources of one day each is the usual one. */
        private double standardError(double mean) {
            double residuals = Math.max(0, sumsSquared - 2 * mean * sumsBySizes + mean * mean * sizesSquared);
            return Math.sqrt(residuals * sources / (sources - 1)) / all.count();
        }
    }

    boolean hasInterval() {
        return !Double.isNaN(low);
    }

    void addTo(ObjectNode node) {
        Page.putFigure(node.put("n", days), "mean", mean);
        Page.putFigure(node, "low", low);
        Page.putFigure(node, "high", high);
        Page.putFigure(node, "noise", noise);
    }
}
