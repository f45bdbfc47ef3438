package caresweep.solve.search.move;

import caresweep.model.CostTerm;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;

/** What the search charges itself, by class, to steer scarce and cheap caregivers to where they are of most use. */
public final class Surcharges {
    /** The share of the wage that travel is charged where time is guaranteed, since nothing else keeps such routes short. */
    private static final double WITHIN_GUARANTEE = 0.01;

    /** By class. After a change, {@link #resum}. */
    public final double[] perRoute;

    private final Fleet fleet;
    private final int[] classOf;
    /** How much less than the dearest class each is paid. */
    private final double[] saving;

    private final double[] leastPerTravel;
    private final double[] perTravel;
    private final long[] travel;
    private double total;

    Surcharges(ProblemData problem, int[] classOf, Fleet fleet) {
        this.fleet = fleet;
        this.classOf = classOf;
        double top = problem.classes.stream()
                .mapToDouble(CaregiverClass::wageRate)
                .max()
                .orElse(0);
        saving = problem.classes.stream()
                .mapToDouble(caregiverClass -> problem.weight(CostTerm.WAGES) * (top - caregiverClass.wageRate()))
                .toArray();
        perRoute = new double[saving.length];
        leastPerTravel = problem.classes.stream()
                .mapToDouble(one ->
                        one.minPaid() > 0 ? WITHIN_GUARANTEE * problem.weight(CostTerm.WAGES) * one.wageRate() : 0)
                .toArray();
        perTravel = leastPerTravel.clone();
        travel = new long[saving.length];
    }

    public double total() {
        return total;
    }

    /** For sending out one more caregiver of this route's class. */
    public double ofRoute(int route) {
        return perRoute[classOf[route]];
    }

    /** For a unit of time that the route spends on the road. */
    public double ofTravel(int route) {
        return perTravel[classOf[route]];
    }

    /** Takes note of a changed route; {@code addedRoutes} is 1 if it has come into use, and -1 if it has gone out. */
    public void add(int route, long addedTravel, int addedRoutes) {
        travel[classOf[route]] += addedTravel;
        total += ofTravel(route) * addedTravel + ofRoute(route) * addedRoutes;
    }

    /**
     * A caregiver who is freed in one corner of the map should go where one is needed most, and not to the first
     * small gain. So a class's charge per route rises while nobody of its pool is idle, and falls otherwise.
     */
    public void adjustPerRoute(double step, double most) {
        for (int caregiverClass = 0; caregiverClass < perRoute.length; caregiverClass++) {
            perRoute[caregiverClass] = fleet.hasIdleInPoolOf(caregiverClass)
                    ? Math.max(0, perRoute[caregiverClass] - 2 * step)
                    : Math.min(most, perRoute[caregiverClass] + step);
        }
        resum();
    }

    /**
     * A cheap caregiver's time on the road costs more than the wage, since the care that no longer fits goes to a dear
     * one. It is charged this share of the difference, but only while no idle caregiver of its pool could take that care.
     */
    public void chargeTravel(double share) {
        Arrays.setAll(
                perTravel,
                caregiverClass -> leastPerTravel[caregiverClass]
                        + (fleet.hasIdleInPoolOf(caregiverClass) ? 0 : share * saving[caregiverClass]));
        resum();
    }

    public void resum() {
        total = 0;
        for (int caregiverClass = 0; caregiverClass < perRoute.length; caregiverClass++) {
            total += perRoute[caregiverClass] * fleet.used(caregiverClass)
                    + perTravel[caregiverClass] * travel[caregiverClass];
        }
    }
}
