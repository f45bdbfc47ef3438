package caresweep.external;

/** A solver could not be started, or was lost from sight. That says nothing about the solver, and is worth another try. */
public final class NotRunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NotRunException(String cause) {
        super(cause);
    }
}
