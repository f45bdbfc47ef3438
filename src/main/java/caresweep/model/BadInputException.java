package caresweep.model;

/** Input that cannot be used. Each fault names its place, its cause and, where there is one, the cure. */
@Api
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String faults) {
        super(faults);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
