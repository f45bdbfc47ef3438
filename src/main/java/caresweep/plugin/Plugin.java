package caresweep.plugin;

import caresweep.model.Api;
import caresweep.model.Plan;

/**
 * A solver that a job file names by {@code class} and {@code jar}. The class is public, and has a constructor without
 * arguments. Each run has a JVM of its own.
 */
@Api
public interface Plugin {
    /** Returns a complete plan within {@link Task#seconds}. */
    Plan solve(Task task) throws Exception;
}
