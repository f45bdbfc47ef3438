package caresweep.plugin;

import caresweep.model.Api;
import caresweep.model.Plan;

/**
 * A solver that hands over its plans as it finds them. A job file names it as it does a {@link Plugin}. The best valid
 * plan that came within {@link Task#seconds} is the result.
 */
@Api
public interface StreamingPlugin {
    /** Hears from a solver, on any of its threads. Later releases may add methods, so do not implement it. */
    interface Listener {
        void plan(Plan plan);

        /** Claims that no plan has a lower value. */
        void lowerBound(double bound);

        /** Claims that the day has no plan. */
        void infeasible();

        /** The count so far. */
        void iterations(long count);

        /** Says that the solver is not made for such a day, which then takes no part in its comparisons. */
        void declined(String reason);
    }

    /** May return early, with or without having found a plan. Its JVM is ended soon after the time limit. */
    void solve(Task task, Listener listener) throws Exception;
}
