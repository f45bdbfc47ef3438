package caresweep.solve.ortools;

import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.solve.Crew;
import caresweep.solve.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;

/** Times and wages as the smallest whole numbers that hold them, which OR-Tools works best with. */
final class Ticks {
    /** CP-SAT reports its bounds as doubles, which are exact up to here. */
    private static final double LARGEST_PRICE = 0x1p53;

    /** No start or end of a good plan lies beyond this tick. */
    final long horizon;

    private final Problem problem;
    private final long step;
    private final long wageStep;

    Ticks(Problem problem) {
        this.problem = problem;
        step = problem.instance.precision();
        long lastReturn = problem.crews.stream().mapToLong(Crew::returns).max().orElse(0);
        horizon = of(
                problem.objective == Objective.LATENESS
                        ? (long) Math.min((double) lastReturn, oneAfterAnother())
                        : lastReturn);
        long common = problem.crews.stream()
                .map(crew -> BigInteger.valueOf(crew.wage()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        wageStep = Math.max(1, common);
    }

    /** The end of a day on which all visits wait for each other. */
    private double oneAfterAnother() {
        double end = Arrays.stream(problem.opens).max().orElse(0);
        for (int visit = 0; visit < problem.home; visit++) {
            end += problem.duration[visit] + (double) problem.instance.travel().longestFrom(visit + 1);
        }
        return end
                + problem.ties.stream()
                        .flatMap(tie -> tie.ranges().stream())
                        .mapToDouble(range -> Math.max(0, range.min()))
                        .sum();
    }

    long of(long time) {
        return time / step;
    }

    long time(long ticks) {
        return ticks * step;
    }

    /** A time that may lie beyond the day, such as a travel time that means "never", cut to just beyond it. */
    long capped(long time) {
        return Math.max(-horizon - 1, Math.min(horizon + 1, of(time)));
    }

    /** What one tick of a crew's day adds to the objective, apart from lateness. */
    long rate(Crew crew) {
        return problem.objective == Objective.COST ? crew.wage() / wageStep : 1;
    }

    /** The most that any plan can cost, in ticks. */
    double mostPrice() {
        double rates = problem.crews.stream()
                .mapToDouble(crew -> (double) rate(crew) * crew.size())
                .sum();
        return (rates + (problem.objective == Objective.LATENESS ? problem.size : 0)) * (horizon + 1);
    }

    boolean pricesAreExact() {
        return mostPrice() < LARGEST_PRICE;
    }

    /** The least whole price in ticks that is not below a price in the search's units. */
    long atLeast(double price) {
        return (long) Math.ceil(
                price / step / (problem.objective == Objective.COST ? (double) wageStep / Millionths.ONE : 1));
    }

    /** A price in ticks as a value of the objective, rounded as the checker rounds it. */
    BigDecimal value(long price) {
        BigDecimal time = BigDecimal.valueOf(price).multiply(Millionths.decimal(step));
        return switch (problem.objective) {
            case COST -> time.multiply(Millionths.decimal(wageStep));
            case TRAVEL -> time;
            case LATENESS -> time.divide(BigDecimal.valueOf(3), Millionths.DECIMALS, RoundingMode.HALF_UP);
        };
    }
}
