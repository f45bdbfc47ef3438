package caresweep.solve.ortools;

import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.solve.CaregiverClass;
import caresweep.solve.ProblemData;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;

/** Times and wages as the smallest whole numbers that hold them, which OR-Tools works best with. */
final class IntegerScaling {
    /** CP-SAT reports its bounds as doubles, which are exact up to here. */
    private static final double MAX_COST = 0x1p53;

    /** No start or end of a good plan lies beyond this tick. */
    final long horizon;

    private final ProblemData problem;
    private final long step;
    private final long wageStep;

    IntegerScaling(ProblemData problem) {
        this.problem = problem;
        step = problem.instance.precision();
        long lastReturn = problem.classes.stream()
                .mapToLong(CaregiverClass::returns)
                .max()
                .orElse(0);
        horizon = of(
                problem.objective == Objective.LATENESS
                        ? (long) Math.min((double) lastReturn, oneAfterAnother())
                        : lastReturn);
        long common = problem.classes.stream()
                .map(caregiverClass -> BigInteger.valueOf(caregiverClass.wage()))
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
                + problem.dependencies.stream()
                        .flatMap(dependency -> dependency.ranges().stream())
                        .mapToDouble(range -> Math.max(0, range.min()))
                        .sum();
    }

    long of(long time) {
        return time / step;
    }

    long time(long scaling) {
        return scaling * step;
    }

    /** A time that may lie beyond the day, such as a travel time that means "never", cut to just beyond it. */
    long capped(long time) {
        return Math.max(-horizon - 1, Math.min(horizon + 1, of(time)));
    }

    /** What one tick of a class's day adds to the objective, apart from lateness. */
    long rate(CaregiverClass caregiverClass) {
        return problem.objective == Objective.COST ? caregiverClass.wage() / wageStep : 1;
    }

    /** The most that any plan can cost, in ticks. */
    double maxCost() {
        double rates = problem.classes.stream()
                .mapToDouble(caregiverClass -> (double) rate(caregiverClass) * caregiverClass.size())
                .sum();
        return (rates + (problem.objective == Objective.LATENESS ? problem.size : 0)) * (horizon + 1);
    }

    boolean costsAreExact() {
        return maxCost() < MAX_COST;
    }

    /** The least whole cost in ticks that is not below a cost in the search's units. */
    long atLeast(double cost) {
        return (long)
                Math.ceil(cost / step / (problem.objective == Objective.COST ? (double) wageStep / Millionths.ONE : 1));
    }

    /** A cost in ticks as a value of the objective, rounded as the checker rounds it. */
    BigDecimal value(long cost) {
        BigDecimal time = BigDecimal.valueOf(cost).multiply(Millionths.decimal(step));
        return switch (problem.objective) {
            case COST -> time.multiply(Millionths.decimal(wageStep));
            case TRAVEL -> time;
            case LATENESS -> time.divide(BigDecimal.valueOf(3), Millionths.DECIMALS, RoundingMode.HALF_UP);
        };
    }
}
