package caresweep.solve;

import caresweep.model.Api;
import java.util.Locale;

/** How a run is solved. */
@Api
public enum Method {
    /** Local search with its OR-Tools subproblems. */
    SEARCH,
    /** Branch-price-and-cut or CP-SAT, for a proof or a lower bound. */
    EXACT,
    /** OR-Tools routing on the whole problem, as a baseline. */
    ROUTING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
