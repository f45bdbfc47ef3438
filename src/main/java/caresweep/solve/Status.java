package caresweep.solve;

import caresweep.model.Api;

/** How a run ended. */
@Api
public enum Status {
    /** A checked plan, proven to be the best. */
    OPTIMAL,
    /** A checked plan. */
    FEASIBLE,
    /** Proven to have no plan. */
    INFEASIBLE,
    /** No complete plan was found in the budget. */
    UNKNOWN,
    /** Bad input. */
    INVALID,
    /** A failure of the product. */
    ERROR;

    public boolean hasPlan() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
