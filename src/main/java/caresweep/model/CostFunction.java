package caresweep.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The value of a plan: the sum of weight x amount over the terms, divided by {@code divisor}. Where
 * {@linkplain #countsCaregivers caregivers count}, their number is the value, and that sum decides between equals.
 *
 * @param weights in {@link Millionths}; a term without a weight is no part of it
 */
public record CostFunction(Objective objective, Map<CostTerm, Long> weights, int divisor) implements Serializable {
    public CostFunction {
        // In the enum's order, so that sums of doubles come out alike in every JVM.
        Map<CostTerm, Long> ordered = new EnumMap<>(CostTerm.class);
        ordered.putAll(weights);
        ordered.values().removeAll(Set.of(0L));
        weights = Collections.unmodifiableMap(ordered);
    }

    public Set<CostTerm> terms() {
        return weights.keySet();
    }

    public boolean countsCaregivers() {
        return objective == Objective.STAFF;
    }

    public boolean has(CostTerm term) {
        return weights.containsKey(term);
    }

    /** Exactly; 0 for a term that it lacks. */
    public BigDecimal weight(CostTerm term) {
        return Millionths.decimal(weights.getOrDefault(term, 0L));
    }

    public CostFunction with(CostTerm term, long weight) {
        Map<CostTerm, Long> changed = new HashMap<>(weights);
        changed.put(term, weight);
        return new CostFunction(objective, changed, divisor);
    }

    /** The value that a weighted sum comes to. Only a division rounds. */
    public BigDecimal value(BigDecimal weightedSum, RoundingMode rounding) {
        return divisor == 1
                ? weightedSum
                : weightedSum.divide(BigDecimal.valueOf(divisor), Millionths.DECIMALS, rounding);
    }

    /** Names the terms that are not among these, if there are any. */
    public Optional<String> termsBeyond(Set<CostTerm> known) {
        List<String> others = new ArrayList<>();
        for (CostTerm term : terms()) {
            if (!known.contains(term)) {
                others.add(term.toString());
            }
        }
        return others.isEmpty() ? Optional.empty() : Optional.of(Words.and(others));
    }
}
