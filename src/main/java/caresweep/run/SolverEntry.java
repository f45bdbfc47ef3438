package caresweep.run;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A solver as a job file describes it. */
public interface SolverEntry {
    /** Its keys with the defaults filled in, and each path replaced by what {@code resolve} makes of it. */
    Map<String, Object> keys(UnaryOperator<String> resolve);

    SolverEntry withTimeLimit(TimeLimit limit);

    /** The files and folders that it needs, as written. */
    List<String> paths();

    /** Reads the files that it needs, or throws a {@link BadInputException}. */
    JobSolver load(SolverFiles files, Consumer<String> warnings);
}
