package caresweep.solve;

import caresweep.model.Api;
import java.util.Locale;

/** A new best complete plan during a run. */
@Api
public record Improvement(double seconds, long iteration, double value, Source source) {

    /** What found the plan. */
    public enum Source {
        WARM_START,
        CONSTRUCTION,
        SEARCH,
        SUBPROBLEM,

        EXACT,
        ROUTING,
        EXTERNAL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
