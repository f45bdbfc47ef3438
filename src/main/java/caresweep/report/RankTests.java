package caresweep.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** The tests by which solvers are compared, with the choices that R 4.2 makes by default. */
final class RankTests {
    static final double LEVEL = 0.05;

    /** Differences in the last digits of a sum must not break a tie. */
    private static final int DECIMALS = 8;

    private static final int LEAST_APPROXIMATED = 50;

    private RankTests() {}

    private static double[] rounded(double[] figures) {
        return Arrays.stream(figures)
                .map(figure -> NumberText.rounded(figure, DECIMALS))
                .toArray();
    }

    /**
     * Wilcoxon's two-sided signed-rank test.
     *
     * @param lean the sign of the sum of the signed ranks
     */
    record Wilcoxon(int positive, int negative, int lean, double p) {
        /** Zeros are dropped. With those, with ties or on many days, p is approximated with a continuity correction. */
        static Wilcoxon of(double[] differences) {
            double[] signed =
                    Arrays.stream(rounded(differences)).filter(one -> one != 0).toArray();
            int days = signed.length;
            if (days == 0) {
                return new Wilcoxon(0, 0, 0, 1);
            }
            boolean isExact = days < LEAST_APPROXIMATED
                    && Arrays.stream(signed).map(Math::abs).distinct().count() == differences.length;
            WilcoxonSignedRankTest.Result result = WilcoxonSignedRankTest.withDefaults()
                    .with(isExact ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                    .test(signed);
            int positive = (int) Arrays.stream(signed).filter(one -> one > 0).count();
            int lean = (int) Math.signum(result.getStatistic() - days * (days + 1.0) / 4);
            return new Wilcoxon(positive, days - positive, lean, lean == 0 ? 1 : Math.min(1, result.getPValue()));
        }
    }

    /** Friedman's test with the correction for ties, one day at a time. */
    static final class Friedman {
        private final double[] rankSums;
        private double squaredDeviations;
        private int days;

        Friedman(int solvers) {
            rankSums = new double[solvers];
        }

        void add(double[] scores) {
            double[] ranks = new NaturalRanking().apply(rounded(scores));
            for (int solver = 0; solver < ranks.length; solver++) {
                rankSums[solver] += ranks[solver];
                squaredDeviations += Math.pow(ranks[solver] - middle(), 2);
            }
            days++;
        }

        private double middle() {
            return (rankSums.length + 1) / 2.0;
        }

        int days() {
            return days;
        }

        double meanRank(int solver) {
            return rankSums[solver] / days;
        }

        /** 1 where every day is a tie of all. */
        double p() {
            if (squaredDeviations == 0) {
                return 1;
            }
            double spread = Arrays.stream(rankSums)
                    .map(sum -> Math.pow(sum - days * middle(), 2))
                    .sum();
            int degrees = rankSums.length - 1;
            return ChiSquaredDistribution.of(degrees).survivalProbability(degrees * spread / squaredDeviations);
        }
    }

    /** Holm's correction, where these are some of so many {@code tests}. */
    static double[] holm(double[] p, long tests) {
        double[] corrected = new double[p.length];
        double most = 0;
        long left = tests;
        for (int test : IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList()) {
            most = Math.max(most, Math.min(1, left-- * p[test]));
            corrected[test] = most;
        }
        return corrected;
    }
}
