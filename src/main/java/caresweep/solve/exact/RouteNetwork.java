package caresweep.solve.exact;

import caresweep.model.CostTerm;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.FeasibleArcs;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.IntegerScaling;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The day in ticks, as column generation sees it. A <em>task</em> is a visit without parts, or a part. */
final class RouteNetwork {
    private static final int STEPS_A_VISIT = 150;

    final ProblemData problem;
    final IntegerScaling scaling;
    final int size;
    final int home;
    final int classes;
    final long[] duration;
    final List<TemporalDependency> dependencies;
    final int tasks;

    /** Starts nearer than this are not told apart by cuts or branches, or decimal times would be halved for ever. */
    final long resolution;

    /** By row. A whole visit covers the tasks of both its parts. */
    final int[][] tasksOf;

    /** Whether the first row can come anywhere before the second on one route. */
    final boolean[][] canPrecede;

    /** By row: the rows with which {@link #canPrecede} fails in some order. */
    final int[][] clashes;

    final List<Skip> skips;

    /** No route costs more. */
    final double dearestRoute;

    /** By class, in the order of {@link Tariff#leavesFrom}. */
    final List<List<Tariff>> tariffs;

    private final long[][] gap;

    /** By task and row. */
    private final boolean[][] covers;

    /** By class and row: the price of going against a preference. */
    private final double[][] visitCost;

    private final Goal goal;
    private final double travelRate;

    RouteNetwork(ProblemData problem, Goal goal) {
        this.problem = problem;
        this.goal = goal;
        scaling = new IntegerScaling(problem);

        size = problem.size;
        home = problem.home;
        classes = problem.classes.size();
        duration = Arrays.stream(problem.duration).map(scaling::capped).toArray();
        gap = new long[size][size];
        canPrecede = new boolean[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                gap[from][to] = scaling.capped(problem.gap(from, to));
                canPrecede[from][to] = problem.canBothBePerformed(from, to)
                        && FeasibleArcs.dependenciesAllow(problem, from, to, problem.duration[from]);
            }
        }
        resolution = Math.max(1, usualGap() / STEPS_A_VISIT);
        clashes = new int[size][];
        Arrays.setAll(
                clashes,
                row -> IntStream.range(1, home)
                        .filter(other -> !canPrecede[row][other] || !canPrecede[other][row])
                        .toArray());
        dependencies = problem.dependencies.stream().map(this::inTicks).toList();
        tasksOf = new int[size][0];
        tasks = numberTasks();
        covers = new boolean[tasks][size];
        IntStream.range(0, size).forEach(row -> Arrays.stream(tasksOf[row]).forEach(task -> covers[task][row] = true));
        travelRate = goal == Goal.COST ? scaling.rate(CostTerm.TRAVEL) : 0;
        visitCost = new double[classes][size];
        IntStream.range(0, classes)
                .forEach(c -> Arrays.setAll(
                        visitCost[c], row -> problem.able[c][row] ? price(problem.prices.ofAssigning(row, c)) : 0));
        tariffs = IntStream.range(0, classes).mapToObj(this::findTariffs).toList();
        skips = Arrays.stream(problem.originals)
                .filter(original ->
                        problem.prices.isOptional(original) && problem.prices.groupOf(original)[0] == original)
                .mapToObj(original -> skip(problem.prices.groupOf(original)))
                .toList();
        double wage =
                tariffs.stream().flatMap(List::stream).mapToDouble(Tariff::wage).reduce(0, Math::max);
        double visit = Arrays.stream(visitCost).flatMapToDouble(Arrays::stream).reduce(0, Math::max);
        dearestRoute = 1 + (wage + travelRate) * scaling.horizon + size * visit;
    }

    private List<Tariff> findTariffs(int index) {
        CaregiverClass caregiverClass = problem.classes.get(index);
        double wage = goal == Goal.COST ? scaling.wageRate(caregiverClass) : 0;
        double premium = goal == Goal.COST ? scaling.premiumRate(caregiverClass) : 0;
        long from = scaling.of(caregiverClass.overtimeFrom());
        return premium == 0 || caregiverClass.overtimeFrom() >= caregiverClass.returns()
                ? List.of(Tariff.flat(index, 0, wage))
                : List.of(new Tariff(index, 0, wage, premium, from), Tariff.flat(index, from, wage + premium));
    }

    private Skip skip(int[] group) {
        return new Skip(
                tasksOf(Arrays.stream(group)),
                Arrays.stream(group)
                        .mapToDouble(row -> price(problem.prices.ofSkipping(row)))
                        .sum());
    }

    private BitSet tasksOf(IntStream rows) {
        return rows.flatMap(row -> Arrays.stream(tasksOf[row])).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private double price(double cost) {
        return goal == Goal.COST ? scaling.price(cost) : 0;
    }

    /** The day's length is no measure, since its end may be open. */
    private long usualGap() {
        long[] gaps = Arrays.stream(gap)
                .flatMapToLong(Arrays::stream)
                .filter(ticks -> ticks > 0 && ticks <= scaling.horizon)
                .sorted()
                .toArray();
        return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
    }

    private TemporalDependency inTicks(TemporalDependency dependency) {
        List<TemporalDependency.Range> ranges = dependency.ranges().stream()
                .map(range -> new TemporalDependency.Range(scaling.capped(range.min()), scaling.capped(range.max())))
                .toList();
        return new TemporalDependency(dependency.first(), dependency.second(), ranges, ranges, dependency.apart());
    }

    private int numberTasks() {
        int count = 0;
        for (int original : problem.originals) {
            if (problem.canSplit(original)) {
                tasksOf[problem.firstPart(original)] = new int[] {count};
                tasksOf[problem.secondPart(original)] = new int[] {count + 1};
                tasksOf[original] = new int[] {count++, count++};
            } else {
                tasksOf[original] = new int[] {count++};
            }
        }
        return count;
    }

    boolean covers(int row, int task) {
        return covers[task][row];
    }

    /** Whether the rows are the two parts of one visit. */
    boolean areParts(int one, int other) {
        return problem.originalOf[one] == problem.originalOf[other] && problem.canBothBePerformed(one, other);
    }

    /** An arc's place in a set of arcs. */
    int arc(int caregiverClass, int from, int to) {
        return (caregiverClass * size + from) * size + to;
    }

    /** The least time from one start to the next. Row 0 is where the class starts, and the last row where it ends. */
    long gap(int caregiverClass, int from, int to) {
        return from == 0 || to == home
                ? scaling.capped(problem.gap(problem.classes.get(caregiverClass), from, to))
                : gap[from][to];
    }

    /** The same between two visits, for any class. */
    long gap(int from, int to) {
        return gap[from][to];
    }

    /** What a leg and the visit that it leads to cost beside the paid time. */
    double legCost(int caregiverClass, int from, int to) {
        return goal == Goal.CAREGIVERS && from == 0
                ? 1
                : travelRate * (gap(caregiverClass, from, to) - duration[from]) + visitCost[caregiverClass][to];
    }

    /** The one under which a route is charged. */
    Tariff tariffOf(int caregiverClass, int firstVisit, long start) {
        List<Tariff> all = tariffs.get(caregiverClass);
        Tariff last = all.get(all.size() - 1);
        return start - gap(caregiverClass, 0, firstVisit) >= last.leavesFrom() ? last : all.get(0);
    }

    Tariff tariffOf(RouteColumn column) {
        return tariffOf(column.caregiverClass, column.visits[0], column.starts[0]);
    }

    /** Those that a plan with these routes chooses. */
    List<Skip> skipsOf(List<IndexedPlan.Route> routes) {
        BitSet served = tasksOf(routes.stream().flatMapToInt(route -> Arrays.stream(route.visits)));
        return skips.stream().filter(skip -> !skip.tasks().intersects(served)).toList();
    }

    int caregivers(int caregiverClass) {
        return problem.classes.get(caregiverClass).size();
    }

    /** A cost in ticks as a value of the goal. */
    BigDecimal value(long cost) {
        return goal == Goal.COST ? scaling.value(cost) : BigDecimal.valueOf(cost);
    }

    /** More than any plan costs. */
    long beyondAnyPlan() {
        return 1
                + (goal == Goal.COST
                        ? (long) scaling.maxCost()
                        : IntStream.range(0, classes).map(this::caregivers).sum());
    }

    RouteColumn column(int caregiverClass, int[] visits, long[] starts) {
        int last = visits.length - 1;
        long leaves = starts[0] - gap(caregiverClass, 0, visits[0]);
        long returns = starts[last] + gap(caregiverClass, visits[last], home);
        Tariff tariff = tariffOf(caregiverClass, visits[0], starts[0]);
        double cost = tariff.wage() * (returns - leaves)
                + tariff.premiumUntil(returns)
                + legCost(caregiverClass, visits[last], home);
        for (int i = 0; i <= last; i++) {
            cost += legCost(caregiverClass, i == 0 ? 0 : visits[i - 1], visits[i]);
        }
        return new RouteColumn(caregiverClass, visits, starts, cost);
    }

    List<RouteColumn> columns(IndexedPlan plan) {
        return plan.routes.stream()
                .map(route -> column(
                        route.caregiverClass,
                        route.visits,
                        Arrays.stream(route.visits)
                                .mapToLong(visit -> scaling.of(plan.start[visit]))
                                .toArray()))
                .toList();
    }
}
