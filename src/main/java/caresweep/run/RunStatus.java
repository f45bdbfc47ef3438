package caresweep.run;

/** The status of a stored run. It has two values more than {@link Status}, which programs switch over and so cannot grow. */
public enum RunStatus {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN,
    /** An external solver's plan breaks a rule, or states a wrong value. */
    REJECTED,
    /** An external solver crashed, was stopped, or wrote no readable plan. */
    FAILED,
    INVALID,
    ERROR;

    public boolean hasPlan() {
        return this == OPTIMAL || this == FEASIBLE;
    }

    /** Whether the solver had its chance. Other runs say nothing about it, and take no part in comparisons. */
    public boolean wasTried() {
        return this != INVALID && this != ERROR;
    }

    /** Whether something went wrong that the user must look into. */
    public boolean isFault() {
        return this == REJECTED || this == FAILED || !wasTried();
    }
}
