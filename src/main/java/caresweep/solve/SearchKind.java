package caresweep.solve;

import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Instance;
import java.util.Set;

/** The two local searches. The day decides which of them runs. */
public enum SearchKind {
    PLAIN("a plain day"),
    WORKDAY("a working day");

    /** Those that the plain search can minimise. */
    public static final Set<CostTerm> PLAIN_TERMS =
            Set.of(CostTerm.WAGES, CostTerm.TRAVEL, CostTerm.TOTAL_LATENESS, CostTerm.MAX_LATENESS);

    private final String day;

    SearchKind(String day) {
        this.day = day;
    }

    public static SearchKind of(Instance day) {
        return Feature.of(day).isEmpty()
                        && day.costFunction().termsBeyond(PLAIN_TERMS).isEmpty()
                ? PLAIN
                : WORKDAY;
    }

    /** As in "a plain day". */
    String day() {
        return day;
    }
}
