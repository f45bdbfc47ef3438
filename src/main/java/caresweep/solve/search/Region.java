package caresweep.solve.search;

import caresweep.solve.data.Excerpt;
import caresweep.solve.data.IndexedPlan;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A part of a day, and the way between its numbering and the day's.
 *
 * @param plan its routes, in the day's numbering
 * @param seed for its search
 */
record Region(Excerpt excerpt, IndexedPlan plan, long seed) {
    /** The same routes in its own numbering. */
    IndexedPlan ownPlan() {
        int[] classes = excerpt.classes();
        return new IndexedPlan(
                renumbered(plan, caregiverClass -> Arrays.binarySearch(classes, caregiverClass), excerpt::indexOf),
                Arrays.stream(excerpt.rows()).mapToLong(row -> plan.start[row]).toArray());
    }

    /** Adds a plan in its own numbering to the routes and start times of the day. */
    void addTo(List<IndexedPlan.Route> routes, long[] start, IndexedPlan own) {
        int[] classes = excerpt.classes();
        int[] rows = excerpt.rows();
        routes.addAll(renumbered(own, caregiverClass -> classes[caregiverClass], row -> rows[row]));
        for (int row = 0; row < rows.length; row++) {
            start[rows[row]] = own.start[row];
        }
    }

    private static List<IndexedPlan.Route> renumbered(
            IndexedPlan plan, IntUnaryOperator classes, IntUnaryOperator rows) {
        return plan.routes.stream()
                .map(route -> new IndexedPlan.Route(
                        classes.applyAsInt(route.caregiverClass),
                        Arrays.stream(route.visits).map(rows).toArray(),
                        route.rest))
                .toList();
    }
}
