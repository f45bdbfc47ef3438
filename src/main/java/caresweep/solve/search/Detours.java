package caresweep.solve.search;

import caresweep.solve.Problem;
import caresweep.solve.Tie;
import java.util.stream.IntStream;

/** How much a day depends on visits that are in reach only by way of others. */
final class Detours {
    /** Up to so many visits, every way round is looked at. */
    private static final int SMALL_DAY = 12;

    private static final double LEAST_SHARE = 0.01;
    private static final double MOST_SHARE = 0.3;

    private final Problem problem;

    /** For each original visit, whether a leg to or from it is blocked. */
    private final boolean[] hemmedIn;

    private final double share;

    Detours(Problem problem) {
        this.problem = problem;
        hemmedIn = new boolean[problem.size];
        boolean small = problem.originals.length <= SMALL_DAY;
        long tooLong = problem.longestShift() / 2;
        long blocked = 0;
        for (int from = 0; from < problem.home; from++) {
            long[] legs = problem.travel[from];
            for (int to = 1; to <= problem.home; to++) {
                boolean closed = small
                        ? legs[to] > tooLong || hasShortCut(from, to)
                        : legs[to] > tooLong && !arePartners(from, to);
                if (closed && isOfUse(from, to)) {
                    hemmedIn[problem.originalOf[from]] = true;
                    hemmedIn[problem.originalOf[to]] = true;
                    blocked++;
                }
            }
        }
        double usual = small ? MOST_SHARE : LEAST_SHARE + (double) blocked / problem.size / problem.size;
        share = blocked == 0 ? 0 : Math.min(MOST_SHARE, usual);
    }

    private boolean hasShortCut(int from, int to) {
        return IntStream.range(1, problem.home)
                .anyMatch(via -> problem.travel[from][via] + problem.gap(via, to) < problem.travel[from][to]);
    }

    /** Whether the rows belong to the two halves of a visit for two caregivers, which days block off from each other. */
    private boolean arePartners(int from, int to) {
        for (int tie : problem.tiesOf[problem.originalOf[from]]) {
            Tie link = problem.ties.get(tie);
            if (link.isSynchronous()
                    && problem.originalOf[link.other(problem.originalOf[from])] == problem.originalOf[to]) {
                return true;
            }
        }
        return false;
    }

    /** Between visits that start together, a huge travel time only says that one caregiver cannot do both. */
    private boolean isOfUse(int from, int to) {
        for (int tie : problem.tiesOf[from]) {
            if (problem.ties.get(tie).other(from) == to && problem.ties.get(tie).isSynchronous()) {
                return false;
            }
        }
        return problem.canBothBePerformed(from, to) && (from != 0 || to != problem.home);
    }

    /** The share of moves that should look for detours, while these visits wait for a place. */
    double share(IntSet unserved) {
        return unserved.size() > 0 && hemmedIn[unserved.get(0)] ? MOST_SHARE : share;
    }
}
