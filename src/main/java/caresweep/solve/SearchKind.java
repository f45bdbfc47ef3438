package caresweep.solve;

import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Instance;
import java.util.Set;

/** The kinds of day that the search tells apart. */
public enum SearchKind {
    PLAIN("a plain day"),
    /** It has a {@link Feature}, and the same evaluator as a plain day. */
    WORKDAY("a working day"),
    /** It has a roster's rules or terms that an insertion can lower, and an evaluator of its own. */
    WEIGHTED("a UHHC day");

    /** Those that the evaluator for plain and working days can minimise. */
    public static final Set<CostTerm> NETWORK_TERMS = Set.of(
            CostTerm.WAGES,
            CostTerm.TRAVEL,
            CostTerm.TOTAL_LATENESS,
            CostTerm.MAX_LATENESS,
            CostTerm.UNPREFERRED,
            CostTerm.LEFT_OUT,
            CostTerm.SHIFT_COST);

    private final String day;

    SearchKind(String day) {
        this.day = day;
    }

    public static SearchKind of(Instance day) {
        if (day.costFunction().termsBeyond(NETWORK_TERMS).isPresent()) {
            return WEIGHTED;
        }
        if (Feature.of(day).isEmpty()) {
            return PLAIN;
        }
        return day.variant().duty().isRostered() || day.softWindows() ? WEIGHTED : WORKDAY;
    }

    /** As in "a plain day". */
    String day() {
        return day;
    }
}
