package caresweep.solve.search.move;

import caresweep.model.CostTerm;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The sizes of costs on this day, from which temperatures and penalties follow. */
public final class CostScale {
    private static final int SAMPLES = 50;
    private static final int NEAREST = 8;

    private final ProblemData problem;
    private final SearchParameters parameters;
    private final boolean paid;
    /** What a unit of time on the road costs, on average and at most. */
    private final double meanRate;

    private final double topRate;
    private final double journey;
    private final double stay;
    private final double dearestPrice;

    public CostScale(SearchContext context) {
        problem = context.solution().problem;
        parameters = context.parameters();
        paid = problem.costFunction.has(CostTerm.WAGES);
        DoubleSummaryStatistics wages = problem.classes.stream()
                .flatMapToDouble(caregiverClass ->
                        DoubleStream.generate(caregiverClass::wageRate).limit(caregiverClass.size()))
                .summaryStatistics();
        WorkingSolution.Rates others = context.solution().otherRates(context);
        meanRate = rate(wages.getAverage(), others.typical());
        topRate = rate(Math.max(0, wages.getMax()), others.top());
        dearestPrice = problem.prices.dearest();
        int count = problem.originals.length;
        int samples = Math.min(count, SAMPLES);
        long day = problem.longestShift();
        // The median, because a huge travel time only means "never".
        long[] journeys = IntStream.range(0, samples)
                .map(i -> problem.originals[i * count / samples])
                .mapToObj(visit -> Arrays.stream(context.neighbours().of(visit))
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

    private double rate(double wage, double others) {
        double rate = problem.weight(CostTerm.WAGES) * wage + problem.weight(CostTerm.TRAVEL) + others;
        return rate > 0 ? rate : 1;
    }

    /** The cost of a typical short journey. */
    public double unit() {
        // Where travel is next to nothing, what is left to decide is who does which stay.
        boolean staysMatter = paid || problem.softWindows || journey == 0;
        double least = staysMatter ? parameters.get(Parameter.MIN_JOURNEY_SHARE) * stay : 0;
        double heat = paid ? 1 : parameters.get(Parameter.HEAT_WITHOUT_WAGES);
        return Math.max(1, heat * meanRate * Math.max(journey, least));
    }

    /** The most that a visit can add to one route, as by a long wait, a far address or the optional visits that must go. */
    public double ofLongestRoute() {
        return topRate * problem.longestShift() + problem.dearestCallOut() + dearestPrice * problem.size;
    }

    /** About the most that serving a visit adds on a day that is not tight. It ranks above any optional visit. */
    public double ofServing(int visit) {
        return topRate * (2 * journey + (paid ? problem.duration[visit] : 0)) + 2 * dearestPrice;
    }

    /** The time of a typical short journey. */
    public double journey() {
        return unit() / meanRate;
    }
}
