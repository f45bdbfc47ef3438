package caresweep.solve.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A route with its start times, in ticks. As an ng-route it may come to a visit twice. */
final class RouteColumn implements Master.Variable {
    final int caregiverClass;
    final int[] visits;
    final long[] starts;
    final double cost;

    RouteColumn(int caregiverClass, int[] visits, long[] starts, double cost) {
        this.caregiverClass = caregiverClass;
        this.visits = visits;
        this.starts = starts;
        this.cost = cost;
    }

    /** The row that a leg leaves; there is one leg more than there are visits. */
    int from(int leg) {
        return leg == 0 ? 0 : visits[leg - 1];
    }

    int to(int leg, int home) {
        return leg == visits.length ? home : visits[leg];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RouteColumn column
                && caregiverClass == column.caregiverClass
                && Arrays.equals(visits, column.visits)
                && Arrays.equals(starts, column.starts);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * Arrays.hashCode(visits) + Arrays.hashCode(starts)) + caregiverClass;
    }
}
