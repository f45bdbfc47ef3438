package caresweep.solve.ortools;

import caresweep.solve.Problem;
import caresweep.solve.Tie;

/** Which visit can follow which on a route of a crew. Row 0 is the route's start, and the last row its end. */
final class Arcs {
    private Arcs() {}

    static boolean exists(Problem problem, int crew, int from, int to) {
        boolean ends =
                (from == 0 || problem.able[crew][from]) && (to == problem.home ? from != 0 : problem.able[crew][to]);
        return ends
                && problem.canBothBePerformed(from, to)
                && earliest(problem, crew, from) + problem.gap(from, to) <= latest(problem, crew, to)
                && tiesAllow(problem, from, to, problem.gap(from, to));
    }

    /** Whether one caregiver may start the second visit so long after the first, or longer. */
    static boolean tiesAllow(Problem problem, int first, int second, long lag) {
        for (int index : problem.tiesOf[first]) {
            Tie tie = problem.ties.get(index);
            if (tie.other(first) == second
                    && (tie.apart()
                            || tie.ranges().stream()
                                    .allMatch(range -> (first == tie.first() ? range.max() : -range.min()) < lag))) {
                return false;
            }
        }
        return true;
    }

    static long earliest(Problem problem, int crew, int row) {
        return Math.max(problem.opens[row], problem.crews.get(crew).leaves());
    }

    static long latest(Problem problem, int crew, int row) {
        return Math.min(problem.closes[row], problem.crews.get(crew).returns() - problem.duration[row]);
    }
}
