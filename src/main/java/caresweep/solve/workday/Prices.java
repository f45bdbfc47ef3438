package caresweep.solve.workday;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.VisitTerms;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What each amount costs the search, in millionths of the day's value. Weights are per millionth of time. */
final class Prices {
    static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    /** How much dearer than all others a term is that must be 0. */
    private static final double HARD_FACTOR = 100;

    final double travel;
    final double lateness;
    final double maxLateness;
    final double waiting;
    final double maxWaiting;
    final double maxIdle;
    final double workingTime;
    final double imbalance;
    /** By route, as are the next. */
    final double[] wage;

    final double[] overtime;
    /** By row and staff row, for a caregiver who is not the right one. Like rows share an array. */
    final double[][] mismatch;
    /** By group; 0 for one that is not optional. */
    final double[] leavingOut;

    /** By row, the least that its care comes to. */
    final double[] care;
    /** Whether an insertion can lower the cost, by filling idle time. */
    final boolean rewardsWork;

    final double missedBreak;
    /** Whether a route costs less for leaving later. */
    final boolean delayPays;

    private final Instance day;
    private final CostFunction function;

    private record Need(Set<Integer> qualified, boolean allowed, VisitTerms who) {}

    Prices(Nodes nodes, Groups groups) {
        day = nodes.day;
        function = day.costFunction();
        travel = weight(CostTerm.TRAVEL);
        lateness = weight(CostTerm.TOTAL_LATENESS);
        maxLateness = weight(CostTerm.MAX_LATENESS);
        waiting = weight(CostTerm.TOTAL_WAITING);
        maxWaiting = weight(CostTerm.MAX_WAITING);
        maxIdle = weight(CostTerm.MAX_IDLE);
        workingTime = weight(CostTerm.WORKING_TIME);
        imbalance = weight(CostTerm.IMBALANCE);
        wage = Arrays.stream(nodes.caregivers)
                .mapToDouble(one -> wageOf(one.row()))
                .toArray();
        overtime = Arrays.stream(nodes.caregivers)
                .mapToDouble(one -> overtimeOf(one.row()))
                .toArray();
        Map<Need, double[]> byNeed = new HashMap<>();
        mismatch = day.visits().stream()
                .map(row -> new Need(
                        row.qualified(),
                        day.splitting().allows(row.kind()),
                        row.terms().ofPart()))
                .map(need -> byNeed.computeIfAbsent(need, this::byStaffRow))
                .toArray(double[][]::new);
        leavingOut = IntStream.range(0, groups.count)
                .mapToDouble(group -> groups.optional[group] ? skipPrice(groups.members[group]) : 0)
                .toArray();
        IdentityHashMap<double[], Double> leastWage = new IdentityHashMap<>();
        care = IntStream.range(0, nodes.rows)
                .mapToDouble(row ->
                        nodes.duration[row] * (workingTime + leastWage.computeIfAbsent(mismatch[row], this::leastWage)))
                .toArray();
        rewardsWork = waiting + maxWaiting + maxIdle + imbalance > 0;
        missedBreak = function.weight(CostTerm.MISSED_BREAKS).doubleValue() * Millionths.ONE;
        delayPays = !nodes.leavesAtShiftStart && (function.has(CostTerm.WAGES) || waiting + maxWaiting > 0);
    }

    /** The highest price of leaving a group out, of a wrong caregiver or of a missed break. */
    double dearestChoice() {
        DoubleStream mismatches = Arrays.stream(mismatch).distinct().flatMapToDouble(Arrays::stream);
        return DoubleStream.concat(Arrays.stream(leavingOut), mismatches)
                .filter(price -> price < FORBIDDEN)
                .reduce(missedBreak, Math::max);
    }

    /** The most that one more moment on a route can cost. */
    double topRate() {
        double pay = Arrays.stream(wage).max().orElse(0)
                + Arrays.stream(overtime).max().orElse(0);
        return pay + travel + lateness + maxLateness + waiting + maxWaiting + maxIdle + workingTime + imbalance;
    }

    boolean isHard(CostTerm term) {
        return day.variant().hardTerms().contains(term);
    }

    private double weight(CostTerm term) {
        if (!isHard(term)) {
            return function.weight(term).doubleValue();
        }
        return HARD_FACTOR
                * function.terms().stream()
                        .mapToDouble(other -> function.weight(other).doubleValue())
                        .reduce(1, Math::max);
    }

    private double wageOf(StaffRow row) {
        return weight(CostTerm.WAGES) * row.wage() / Millionths.ONE;
    }

    private double overtimeOf(StaffRow row) {
        return weight(CostTerm.OVERTIME)
                + wageOf(row) * (row.terms().overtimeFactor() - Millionths.ONE) / Millionths.ONE;
    }

    private double leastWage(double[] byStaffRow) {
        return IntStream.range(1, byStaffRow.length)
                .filter(row -> byStaffRow[row] < FORBIDDEN)
                .mapToDouble(row -> wageOf(day.staff().get(row - 1)))
                .min()
                .orElse(0);
    }

    private double skipPrice(int[] wholes) {
        return weight(CostTerm.LEFT_OUT)
                * Arrays.stream(wholes)
                        .mapToDouble(row -> day.visit(row + 1).terms().skipPrice())
                        .sum();
    }

    /** Indexed from 1. */
    private double[] byStaffRow(Need need) {
        return IntStream.rangeClosed(0, day.staff().size())
                .mapToDouble(staffRow -> staffRow > 0 && need.allowed ? mismatch(need, staffRow) : FORBIDDEN)
                .toArray();
    }

    private double mismatch(Need need, int staffRow) {
        VisitTerms who = need.who;
        double unpreferred = who.preferencePrice() == VisitTerms.BINDING
                ? FORBIDDEN
                : weight(CostTerm.UNPREFERRED) * who.preferencePrice();
        return (need.qualified.contains(day.staff().get(staffRow - 1).type()) ? 0 : each(CostTerm.UNQUALIFIED))
                + (who.excluded().contains(staffRow) ? each(CostTerm.EXCLUDED) : 0)
                + (who.prefersOtherThan(staffRow) ? unpreferred : 0);
    }

    private double each(CostTerm term) {
        return function.has(term) ? weight(term) * Millionths.ONE : FORBIDDEN;
    }
}
