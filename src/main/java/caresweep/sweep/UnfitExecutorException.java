package caresweep.sweep;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The fault is the executor's, and not a run's. It fails the task, so that Spark gives the runs to another executor.
 */
final class UnfitExecutorException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Pattern IN_TEXT =
            Pattern.compile(Pattern.quote(UnfitExecutorException.class.getName()) + ": (.*)");

    UnfitExecutorException(String fault) {
        super(fault);
    }

    /** When no executor is left for a task, Spark passes its last failure on as text alone. */
    static Optional<String> causeIn(Throwable aborted) {
        return IN_TEXT.matcher(String.valueOf(aborted.getMessage()))
                .results()
                .findFirst()
                .map(found -> found.group(1));
    }
}
