package caresweep.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Which variant of the problem a day poses.
 *
 * @param softWindows whether a visit may start after its window
 * @param hasWages whether the caregiver types are levels with a wage, and not just sets of skills
 * @param hardTerms those whose amount must be 0
 */
public record Variant(
        CostFunction costFunction,
        Splitting splitting,
        boolean softWindows,
        boolean hasWages,
        Duty duty,
        Set<CostTerm> hardTerms)
        implements Serializable {
    /** Of van Montfort, Dullaert and Leitner (2025). */
    public static final Variant TASK_SPLITTING =
            new Variant(Objective.COST.costFunction(), Splitting.OPTIONAL, false, true);
    /** Of Mankowska, Meisel and Bierwirth (2014). */
    public static final Variant MANKOWSKA =
            new Variant(Objective.LATENESS.costFunction(), Splitting.OPTIONAL, true, false);

    public Variant {
        hardTerms = Set.copyOf(hardTerms);
    }

    public Variant(CostFunction costFunction, Splitting splitting, boolean softWindows, boolean hasWages) {
        this(costFunction, splitting, softWindows, hasWages, Duty.ON_CALL, Set.of(CostTerm.MISSED_BREAKS));
    }

    /** The objectives that can be asked of it: lateness must cost something just where it is allowed. */
    public List<Objective> objectives() {
        if (costFunction.objective() == Objective.WEIGHTED) {
            return List.of(Objective.WEIGHTED);
        }
        return Arrays.stream(Objective.values())
                .filter(objective -> objective != Objective.WEIGHTED)
                .filter(objective -> objective.costFunction().has(CostTerm.TOTAL_LATENESS) == softWindows)
                .filter(objective -> hasWages || !objective.costFunction().has(CostTerm.WAGES))
                .toList();
    }

    Variant with(CostFunction function) {
        return new Variant(function, splitting, softWindows, hasWages, duty, hardTerms);
    }

    Variant with(Splitting rule) {
        return new Variant(costFunction, rule, softWindows, hasWages, duty, hardTerms);
    }
}
