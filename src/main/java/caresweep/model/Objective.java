package caresweep.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The name by which users ask for a {@link CostFunction}. */
public enum Objective {
    COST,
    TRAVEL,
    LATENESS,
    /** The fewest caregivers, and among those plans the least cost. */
    STAFF,
    /** The terms and weights that the day's own file gives. */
    WEIGHTED;

    public CostFunction costFunction() {
        return switch (this) {
            case COST, STAFF -> unweighted(1, CostTerm.WAGES);
            case WEIGHTED -> unweighted(1);
            case TRAVEL -> unweighted(1, CostTerm.TRAVEL);
            case LATENESS -> unweighted(3, CostTerm.TRAVEL, CostTerm.TOTAL_LATENESS, CostTerm.MAX_LATENESS);
        };
    }

    private CostFunction unweighted(int divisor, CostTerm... terms) {
        Map<CostTerm, Long> weights = new EnumMap<>(CostTerm.class);
        for (CostTerm term : terms) {
            weights.put(term, Millionths.ONE);
        }
        return new CostFunction(this, weights, divisor);
    }

    /** As in "cost or travel". */
    public static String either(List<Objective> objectives) {
        return objectives.stream().map(Objective::toString).collect(Collectors.joining(" or "));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
