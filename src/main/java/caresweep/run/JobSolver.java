package caresweep.run;

import caresweep.model.Instance;
import caresweep.solve.Settings;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** A solver that is ready to be sent to an executor. Its text stands for it in run ids, and so must never change. */
public interface JobSolver extends Serializable {
    /** For the column of that name. */
    String method();

    /** Empty for an external solver. */
    Optional<Settings> own();

    /** Empty for a search with an iteration budget alone. */
    Optional<TimeLimit> timeLimit();

    /** Returns soon after {@code cancelled} is true, or its thread is interrupted. */
    RunResult solve(Instance instance, long seed, int threads, BooleanSupplier cancelled);
}
