package caresweep.solve.search.network;

import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import caresweep.solve.search.move.IntSet;
import java.util.stream.IntStream;

/** How much a day depends on visits that are in reach only by way of others. */
final class Detours {
    /** Up to so many visits, every way round is looked at. */
    private static final int SMALL_DAY = 12;

    private final ProblemData problem;

    /** For each original visit, whether a leg to or from it is blocked. */
    private final boolean[] hemmedIn;

    private final double rate;
    private final double maxRate;

    Detours(ProblemData problem, SearchParameters parameters) {
        maxRate = parameters.get(Parameter.MAX_CHAIN_RATE);
        this.problem = problem;
        hemmedIn = new boolean[problem.size];
        boolean small = problem.originals.length <= SMALL_DAY;
        long tooLong = problem.longestShift() / 2;
        long blocked = 0;
        long[] legsHome = problem.shortestLegsHome();
        for (int from = 0; from < problem.home; from++) {
            long[] legs = from == 0 ? problem.shortestLegsOut() : problem.travel[from];
            for (int to = 1; to <= problem.home; to++) {
                long leg = to == problem.home ? legsHome[from] : legs[to];
                boolean closed =
                        small ? leg > tooLong || hasShortCut(from, to) : leg > tooLong && !arePartners(from, to);
                if (closed && isOfUse(from, to)) {
                    hemmedIn[problem.originalOf[from]] = true;
                    hemmedIn[problem.originalOf[to]] = true;
                    blocked++;
                }
            }
        }
        double usual = small
                ? maxRate
                : parameters.get(Parameter.MIN_CHAIN_RATE) + (double) blocked / problem.size / problem.size;
        rate = blocked == 0 ? 0 : Math.min(maxRate, usual);
    }

    private boolean hasShortCut(int from, int to) {
        return problem.classes.stream()
                .anyMatch(one -> IntStream.range(1, problem.home)
                        .anyMatch(via ->
                                problem.leg(one, from, via) + problem.gap(one, via, to) < problem.leg(one, from, to)));
    }

    /**
     * Whether the rows belong to the two halves of a visit for two caregivers, which days block off from each other.
     */
    private boolean arePartners(int from, int to) {
        for (int dependency : problem.dependenciesOf[problem.originalOf[from]]) {
            TemporalDependency link = problem.dependencies.get(dependency);
            if (link.isSynchronous()
                    && problem.originalOf[link.other(problem.originalOf[from])] == problem.originalOf[to]) {
                return true;
            }
        }
        return false;
    }

    /** Between visits that start together, a huge travel time only says that one caregiver cannot do both. */
    private boolean isOfUse(int from, int to) {
        for (int dependency : problem.dependenciesOf[from]) {
            if (problem.dependencies.get(dependency).other(from) == to
                    && problem.dependencies.get(dependency).isSynchronous()) {
                return false;
            }
        }
        return problem.canBothBePerformed(from, to) && (from != 0 || to != problem.home);
    }

    /** The share of moves that should look for detours, while these visits wait for a place. */
    double rate(IntSet unserved) {
        return unserved.size() > 0 && hemmedIn[unserved.get(0)] ? maxRate : rate;
    }
}
