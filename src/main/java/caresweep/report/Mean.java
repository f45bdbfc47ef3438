package caresweep.report;

/** The mean of the figures that exist. Throughout the report, NaN stands for one that does not. */
final class Mean {
    private double sum;
    private int count;

    void add(double figure) {
        if (!Double.isNaN(figure)) {
            sum += figure;
            count++;
        }
    }

    int count() {
        return count;
    }

    double value() {
        return count == 0 ? Double.NaN : sum / count;
    }
}
