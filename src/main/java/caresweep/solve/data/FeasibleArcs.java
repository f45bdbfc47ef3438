package caresweep.solve.data;

/** Which visit can follow which on a route of a class. Row 0 is the route's start, and the last row its end. */
public final class FeasibleArcs {
    private FeasibleArcs() {}

    public static boolean exists(ProblemData problem, int caregiverClass, int from, int to) {
        long gap = problem.gap(problem.classes.get(caregiverClass), from, to);
        boolean ends = (from == 0 || problem.able[caregiverClass][from])
                && (to == problem.home ? from != 0 : problem.able[caregiverClass][to]);
        return ends
                && problem.canBothBePerformed(from, to)
                && earliest(problem, caregiverClass, from) + gap <= latest(problem, caregiverClass, to)
                && dependenciesAllow(problem, from, to, gap);
    }

    /** Whether one caregiver may start the second visit so long after the first, or longer. */
    public static boolean dependenciesAllow(ProblemData problem, int first, int second, long lag) {
        for (int index : problem.dependenciesOf[first]) {
            TemporalDependency dependency = problem.dependencies.get(index);
            if (dependency.other(first) == second
                    && (dependency.apart()
                            || dependency.ranges().stream()
                                    .allMatch(range ->
                                            (first == dependency.first() ? range.max() : -range.min()) < lag))) {
                return false;
            }
        }
        return true;
    }

    public static long earliest(ProblemData problem, int caregiverClass, int row) {
        return Math.max(problem.opens[row], problem.classes.get(caregiverClass).leaves());
    }

    public static long latest(ProblemData problem, int caregiverClass, int row) {
        return Math.min(problem.closes[row], problem.classes.get(caregiverClass).returns() - problem.duration[row]);
    }
}
