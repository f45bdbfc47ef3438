package caresweep.solve.search;

/**
 * A factor on the penalties of all unserved visits. Their usual size follows from ordinary costs, and would let a
 * search leave a visit out for good to save a high price or a long wait. So the factor doubles for as long as the plan
 * stays incomplete, until no cost outweighs a visit. If even that does not help, it starts over, since only low
 * penalties let a search take a complete route apart.
 */
final class Urgency {
    /** In periods of the penalties. A shorter absence is a way to get from one plan to another. */
    private static final int PATIENCE = 16;

    private static final double DECAY = 0.98;

    private final double least;
    private final double most;
    private double factor;
    private int incompleteFor;

    Urgency(double least, double most) {
        this.least = least;
        this.most = Math.max(least, most);
        factor = least;
    }

    double factor() {
        return factor;
    }

    /** After each period. Gives the factor's new value over its old one. */
    double adjust(boolean isComplete) {
        double before = factor;
        incompleteFor = isComplete ? 0 : incompleteFor + 1;
        if (isComplete) {
            factor = Math.max(least, DECAY * factor);
        } else if (factor == most && incompleteFor > 2 * PATIENCE) {
            factor = least;
            incompleteFor = 0;
        } else if (incompleteFor > PATIENCE) {
            factor = Math.min(most, 2 * factor);
        }
        return factor / before;
    }
}
