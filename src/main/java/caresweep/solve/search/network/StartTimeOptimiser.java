package caresweep.solve.search.network;

import caresweep.model.Objective;
import caresweep.model.Window;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.RouteBreak;
import caresweep.solve.data.TemporalDependency;
import caresweep.solve.search.move.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cheapest start times for given routes, by branch and bound. It releases the choices that the search makes, and
 * branches on one that the cheapest times then break: the order of a dependency, the reading of overtime, a visit's
 * window, or the position of a break.
 */
public final class StartTimeOptimiser {
    /** Bounds the branching by its work, which grows with the day, so that timing never holds up a run. */
    private static final int WORK = 1_000_000;

    private final NetworkSolution solution;
    private final ProblemData problem;
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final int[] eitherOrder;
    private final int[] usedRoutes;
    private final Optional<OvertimePremium> overtime;
    private int branchesLeft;
    private double bestCost;
    private long[] bestTimes;

    public record Timed(IndexedPlan plan, boolean proven) {}

    private StartTimeOptimiser(NetworkSolution solution) {
        this.solution = solution;
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        List<TemporalDependency> dependencies = problem.dependencies;
        eitherOrder = IntStream.range(0, dependencies.size())
                .filter(dependency -> dependencies.get(dependency).ranges().size() == 2)
                .filter(dependency ->
                        network.isPlaced(dependencies.get(dependency).first())
                                && network.isPlaced(dependencies.get(dependency).second()))
                .toArray();
        usedRoutes = IntStream.range(0, network.routeCount)
                .filter(route -> !network.isEmpty(route))
                .toArray();
        overtime = Arrays.stream(solution.costs.terms)
                .flatMap(term -> term instanceof WageCost wages ? Stream.of(wages.evaluator.overtime) : Stream.empty())
                .filter(premium -> premium.exists)
                .findFirst();
        bestCost = solution.costs.exact();
        bestTimes = solution.startTimes();
    }

    /**
     * The plan's routes at the start times with the least wage bill, or with soft windows the earliest. Empty if
     * the routes cannot be timed with the windows and the orders of dependencies that the plan's own times show.
     */
    public static Optional<IndexedPlan> cheapest(ProblemData problem, IndexedPlan plan) {
        return time(problem, plan).map(Timed::plan);
    }

    /** The same, and whether every choice was ruled out or tried. */
    public static Optional<Timed> time(ProblemData problem, IndexedPlan plan) {
        NetworkSolution solution = new NetworkSolution(
                problem, problem.softWindows ? problem.costFunction : Objective.COST.costFunction());
        if (!solution.load(plan)) {
            return Optional.empty();
        }
        StartTimeOptimiser optimiser = new StartTimeOptimiser(solution);
        Arrays.stream(optimiser.eitherOrder).forEach(solution.schedule::release);
        optimiser.search(WORK);
        // A second round, since on a large day so many more choices would use up the work of the first.
        if (optimiser.releaseWindowsAndBreaks()) {
            optimiser.search(WORK / 10);
        }
        return Optional.of(new Timed(plan.retimed(problem, optimiser.bestTimes), optimiser.branchesLeft >= 0));
    }

    private boolean releaseWindowsAndBreaks() {
        Arrays.stream(usedRoutes).forEach(schedule.breaks::lift);
        schedule.relax();
        int[] visits = IntStream.range(1, problem.home)
                .filter(row -> network.isPlaced(row) && problem.windows[row].length > 1)
                .toArray();
        Arrays.stream(visits).forEach(schedule::releaseWindows);
        return schedule.breaks.exist || visits.length > 0;
    }

    private void search(int work) {
        overtime.ifPresent(premium -> Arrays.stream(usedRoutes)
                .forEach(route -> premium.impose(
                        route,
                        premium.isAmbiguous(route)
                                ? OvertimePremium.Reading.NONE
                                : OvertimePremium.Reading.AFTER_THE_SHIFT)));
        branchesLeft = work / (network.nodeCount + problem.dependencies.size());
        branch();
    }

    private void branch() {
        double cost = solution.costs.exact();
        if (!Costs.isCheaper(cost, bestCost) || branchesLeft-- <= 0) {
            return;
        }
        long[] times = solution.startTimes();
        if (!branchesOnOrder(times)
                && !branchesOnWindow(times)
                && !branchesOnBreak(times)
                && !branchesOnOvertime(times)) {
            bestCost = cost;
            bestTimes = times;
        }
    }

    /** Tries each of so many ways to bind a choice. */
    private void tryEach(int count, IntPredicate bind) {
        for (int way = 0; way < count; way++) {
            schedule.mark();
            if (bind.test(way)) {
                branch();
            }
            schedule.undo();
        }
    }

    private boolean branchesOnOrder(long[] times) {
        for (int index : eitherOrder) {
            TemporalDependency dependency = problem.dependencies.get(index);
            if (dependency.rangeOf(times[dependency.second()] - times[dependency.first()]) < 0) {
                tryEach(2, range -> schedule.bind(index, range));
                return true;
            }
        }
        return false;
    }

    private boolean branchesOnWindow(long[] times) {
        for (int row = 1; row < problem.home; row++) {
            Window[] windows = problem.windows[row];
            int visit = row;
            if (network.isPlaced(row) && times[row] < windows[problem.windowFrom(row, times[row])].opens()) {
                tryEach(windows.length, window -> schedule.bindWindow(visit, windows[window]));
                return true;
            }
        }
        return false;
    }

    private boolean branchesOnBreak(long[] times) {
        for (int route : usedRoutes) {
            if (schedule.breaks.isMissing(route)) {
                int[] visits = solution.visitsOf(route);
                IndexedPlan.Route given = new IndexedPlan.Route(network.classOf[route], visits);
                RouteBreak rest = RouteBreak.cheapest(problem, given, times);
                if (rest == null || rest.extraPay(problem, given, times) > 0) {
                    // Before and after each visit, and then before the start and after the end.
                    tryEach(
                            2 * visits.length + 2,
                            way -> schedule.breaks.bind(
                                    route,
                                    way < 2 * visits.length
                                            ? Breaks.position(visits[way / 2], way % 2 == 1)
                                            : Breaks.position(network.start(route) + way % 2, way % 2 == 1)));
                    return true;
                }
            }
        }
        return false;
    }

    private boolean branchesOnOvertime(long[] times) {
        for (int i = 0; overtime.isPresent() && i < usedRoutes.length; i++) {
            OvertimePremium premium = overtime.get();
            int route = usedRoutes[i];
            if (premium.premium(route) > 0
                    && premium.reading(route) == OvertimePremium.Reading.NONE
                    && mayEndLate(route, times)) {
                tryEach(2, way -> {
                    premium.impose(
                            route,
                            way == 0 ? OvertimePremium.Reading.AFTER_THE_SHIFT : OvertimePremium.Reading.ALL_PAID_TIME);
                    return true;
                });
                premium.impose(route, OvertimePremium.Reading.NONE);
                return true;
            }
        }
        return false;
    }

    private boolean mayEndLate(int route, long[] times) {
        int end = network.end(route);
        int last = network.previous[end];
        return Math.max(schedule.earliest[end], times[last] + network.gapAfter[last])
                > network.caregivers(route).overtimeFrom();
    }
}
