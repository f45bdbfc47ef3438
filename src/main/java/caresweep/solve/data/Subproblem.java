package caresweep.solve.data;

import caresweep.solve.Budget;
import java.util.List;
import java.util.Optional;

/** Improves a few routes of a plan while the rest of it stands still. */
@FunctionalInterface
public interface Subproblem {

    /**
     * The same visits, rearranged among the same caregivers; empty if the routes were not accepted as a start.
     *
     * @param plan the whole plan, with its start times
     * @param routes some of its routes, and perhaps an empty one for a caregiver who is at home
     */
    Optional<List<IndexedPlan.Route>> improve(IndexedPlan plan, List<IndexedPlan.Route> routes, Budget budget);
}
