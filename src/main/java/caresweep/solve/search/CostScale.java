package caresweep.solve.search;

import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.solve.ProblemData;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sizes of costs on this day, from which temperatures and penalties follow. */
final class CostScale {
    private static final int SAMPLES = 50;
    private static final int NEAREST = 8;
    private static final double MIN_SHARE_OF_A_STAY = 0.06;

    private final ProblemData problem;
    private final double meanRate;
    private final double topRate;
    private final double journey;
    private final double stay;

    CostScale(ProblemData problem, Neighbours neighbours) {
        this.problem = problem;
        boolean paid = problem.objective == Objective.COST
                && problem.classes.stream().anyMatch(caregiverClass -> caregiverClass.wage() > 0);
        DoubleSummaryStatistics wages = problem.classes.stream()
                .flatMapToDouble(
                        caregiverClass -> DoubleStream.generate(() -> (double) caregiverClass.wage() / Millionths.ONE)
                                .limit(caregiverClass.size()))
                .summaryStatistics();
        meanRate = paid ? wages.getAverage() : 1;
        topRate = paid ? wages.getMax() : 1;
        int count = problem.originals.length;
        int samples = Math.min(count, SAMPLES);
        long day = problem.longestShift();
        // The median, because a huge travel time only means "never".
        long[] journeys = IntStream.range(0, samples)
                .map(i -> problem.originals[i * count / samples])
                .mapToObj(visit -> Arrays.stream(neighbours.of(visit))
                        .limit(NEAREST)
                        .mapToLong(near -> problem.travel[visit][near]))
                .flatMapToLong(times -> times)
                .filter(time -> time > 0 && time <= day)
                .sorted()
                .toArray();
        stay = Arrays.stream(problem.originals)
                .mapToLong(visit -> problem.duration[visit])
                .average()
                .orElse(0);

        journey = journeys.length == 0 ? 0 : journeys[journeys.length / 2];
    }

    double unit() {
        // Where travel is next to nothing, what is left to decide is who does which stay.
        double least = problem.objective == Objective.TRAVEL && journey > 0 ? 0 : MIN_SHARE_OF_A_STAY * stay;
        // Wages weigh waiting too, which narrows the choice; the other objectives do better with more heat.
        return Math.max(1, (problem.objective == Objective.COST ? meanRate : 2) * Math.max(journey, least));
    }

    /** About the most that serving a visit adds on a day that is not tight. */
    double ofServing(int visit) {
        return topRate * (2 * journey + (problem.objective == Objective.COST ? problem.duration[visit] : 0));
    }
}
