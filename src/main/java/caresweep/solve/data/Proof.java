package caresweep.solve.data;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What an exact method found and proved.
 *
 * @param plan one that may beat the plan that it was given
 * @param infeasible whether there is proven to be no plan
 */
public record Proof(Optional<IndexedPlan> plan, BigDecimal lowerBound, boolean infeasible) {}
