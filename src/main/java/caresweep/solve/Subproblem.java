package caresweep.solve;

import java.util.List;
import java.util.Optional;

/** Improves a few routes of a plan while the rest of it stands still. */
@FunctionalInterface
public interface Subproblem {

    /**
     * The same visits, rearranged among the same caregivers; empty if the tours were not accepted as a start.
     *
     * @param plan the whole plan, with its start times
     * @param tours some of its tours, and perhaps an empty one for a caregiver who is at home
     */
    Optional<List<Draft.Tour>> improve(Draft plan, List<Draft.Tour> tours, Budget budget);
}
