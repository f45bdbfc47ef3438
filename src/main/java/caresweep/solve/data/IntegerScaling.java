package caresweep.solve.data;

import caresweep.model.CostTerm;
import caresweep.model.Millionths;
import caresweep.model.VisitTerms;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times and cost rates as the smallest whole numbers that hold them, in <em>ticks</em>, which OR-Tools works best with.
 */
public final class IntegerScaling {
    /** The terms that have a rate here. */
    public static final Set<CostTerm> TERMS =
            Set.of(CostTerm.WAGES, CostTerm.TRAVEL, CostTerm.TOTAL_LATENESS, CostTerm.MAX_LATENESS);

    /** The decimals of a weight times a wage times an overtime factor. */
    private static final int RATE_DECIMALS = 3 * Millionths.DECIMALS;
    /** The exact methods hold costs and bounds in doubles, which are exact up to here. */
    private static final double MAX_COST = 0x1p53;

    /** No start or end of a good plan lies beyond this tick. */
    public final long horizon;

    private final ProblemData problem;
    private final long step;
    /** The greatest common divisor of all costs per unit of time, and of all prices per tick. */
    private final BigDecimal rateStep;

    public IntegerScaling(ProblemData problem) {
        this.problem = problem;
        step = problem.instance.precision();
        long lastReturn = problem.classes.stream()
                .mapToLong(CaregiverClass::returns)
                .max()
                .orElse(0);
        horizon = of(problem.softWindows ? (long) Math.min((double) lastReturn, oneAfterAnother()) : lastReturn);
        BigInteger common = Stream.of(
                        problem.classes.stream().map(this::weightedWage),
                        problem.classes.stream().map(this::weightedPremium),
                        TERMS.stream().filter(term -> term != CostTerm.WAGES).map(problem.costFunction::weight),
                        weightedPrices().map(price -> price.divide(Millionths.decimal(step))))
                .flatMap(rates -> rates)
                .map(rate -> rate.movePointRight(RATE_DECIMALS).toBigIntegerExact())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        rateStep = common.signum() == 0 ? BigDecimal.ONE : Millionths.tidy(new BigDecimal(common, RATE_DECIMALS));
    }

    private BigDecimal weightedWage(CaregiverClass caregiverClass) {
        return problem.costFunction.weight(CostTerm.WAGES).multiply(Millionths.decimal(caregiverClass.wage()));
    }

    private BigDecimal weightedPremium(CaregiverClass caregiverClass) {
        CaregiverClass.Overtime overtime = caregiverClass.overtime();
        return weightedWage(caregiverClass)
                .multiply(Millionths.decimal(overtime == null ? 0 : overtime.factor() - Millionths.ONE));
    }

    /** Every price that a plan can be charged, for leaving a visit out or for going against a preference. */
    private Stream<BigDecimal> weightedPrices() {
        return IntStream.range(1, problem.home)
                .mapToObj(row -> problem.visit(row).terms())
                .flatMap(terms -> Stream.concat(
                        weighted(CostTerm.LEFT_OUT, terms.skipPrice()),
                        weighted(CostTerm.UNPREFERRED, terms.preferencePrice())));
    }

    private Stream<BigDecimal> weighted(CostTerm term, long price) {
        return price == VisitTerms.BINDING
                ? Stream.empty()
                : Stream.of(problem.costFunction.weight(term).multiply(Millionths.decimal(price)));
    }

    /** The end of a day on which all visits wait for each other. */
    private double oneAfterAnother() {
        double end = Arrays.stream(problem.opens).max().orElse(0);
        for (int visit = 0; visit < problem.home; visit++) {
            end += problem.duration[visit] + (double) problem.instance.travel().longestFrom(ProblemData.idOf(visit));
        }
        return end
                + problem.dependencies.stream()
                        .flatMap(dependency -> dependency.ranges().stream())
                        .mapToDouble(range -> Math.max(0, range.min()))
                        .sum();
    }

    public long of(long time) {
        return time / step;
    }

    public long time(long scaling) {
        return scaling * step;
    }

    /** A time that may lie beyond the day, such as a travel time that means "never", cut to just beyond it. */
    public long capped(long time) {
        return Math.max(-horizon - 1, Math.min(horizon + 1, of(time)));
    }

    /** What a tick of a class's paid time costs: a whole number, and exact if {@link #costsAreExact}. */
    public double wageRate(CaregiverClass caregiverClass) {
        return weightedWage(caregiverClass).divideToIntegralValue(rateStep).doubleValue();
    }

    /** What a tick of overtime costs on top of that. */
    public double premiumRate(CaregiverClass caregiverClass) {
        return weightedPremium(caregiverClass).divideToIntegralValue(rateStep).doubleValue();
    }

    /** One of the {@link VisitPrices}, in ticks of cost. */
    public double price(double cost) {
        return cost == 0
                ? 0
                : new BigDecimal(cost)
                        .divide(rateStep.multiply(BigDecimal.valueOf(step)), 0, RoundingMode.HALF_UP)
                        .doubleValue();
    }

    /** What a tick of any other of the {@link #TERMS} costs. */
    public double rate(CostTerm term) {
        return problem.costFunction.weight(term).divideToIntegralValue(rateStep).doubleValue();
    }

    /** The most that any plan can cost, in ticks. */
    public double maxCost() {
        double travel = rate(CostTerm.TRAVEL);
        double routes = problem.classes.stream()
                .mapToDouble(caregiverClass ->
                        (wageRate(caregiverClass) + premiumRate(caregiverClass) + travel) * caregiverClass.size())
                .sum();
        double lateness = problem.size * Math.max(rate(CostTerm.TOTAL_LATENESS), rate(CostTerm.MAX_LATENESS));
        double prices = weightedPrices()
                .mapToDouble(
                        price -> price(price.movePointRight(Millionths.DECIMALS).doubleValue()))
                .sum();
        return (routes + lateness) * (horizon + 1) + prices;
    }

    public boolean costsAreExact() {
        return maxCost() < MAX_COST;
    }

    /** A cost in ticks as a value of the objective, rounded as the checker rounds it. */
    public BigDecimal value(long cost) {
        BigDecimal sum =
                BigDecimal.valueOf(cost).multiply(Millionths.decimal(step)).multiply(rateStep);
        return problem.costFunction.value(sum, RoundingMode.HALF_UP);
    }
}
