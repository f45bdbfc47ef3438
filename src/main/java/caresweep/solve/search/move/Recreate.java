package caresweep.solve.search.move;

import java.util.function.BooleanSupplier;

/** The second half of a move, which each evaluator does in its own way. */
public interface Recreate {
    /** Fills up the plan greedily, until told to stop. */
    void construct(BooleanSupplier stop);

    /**
     * Inserts the move's removed visits. Gives up, with false, once the plan's cost and surcharges and the penalties of
     * the removed visits that stay out come to more than {@code limit}.
     *
     * @param noise the most that is added to the cost of a position, at random
     * @param penalty by original visit; for an optional one, its price
     */
    boolean run(double noise, double[] penalty, double limit);
}
