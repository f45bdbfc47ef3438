package caresweep.solve.search;

import caresweep.model.Window;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.Excerpt;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Divides a complete plan into regions of near routes that can be searched without a look at each other. A visit that
 * has a dependency with another region is <em>pinned</em>: it stays whole, split or left out as it is, and the two
 * visits share the slack of their dependency.
 */
final class Partition {
    private static final int MIXED = -1;

    private final SearchContext context;
    private final WorkingSolution solution;
    private final ProblemData problem;
    private final Rng rng;
    /** By row, its window in its region. */
    private final long[] opens;

    private final long[] closes;
    private final boolean[] pinned;
    /** By original visit. */
    private final int[] regionOfVisit;

    private final int[] regionOfRoute;
    private final int[][] visitsOf;
    /** The regions, each as its routes that are in use. */
    private final List<List<Integer>> regions = new ArrayList<>();

    Partition(SearchContext context) {
        this.context = context;
        solution = context.solution();
        problem = solution.problem;
        rng = context.rng();
        opens = new long[problem.size];
        closes = new long[problem.size];
        pinned = new boolean[problem.size];
        regionOfVisit = new int[problem.size];
        regionOfRoute = new int[solution.classOf.length];
        visitsOf = new int[regionOfRoute.length][];
    }

    /** At most so many regions, along new borders each time. They hold until the next call. */
    List<Region> draw(int count) {
        IndexedPlan plan = solution.indexedPlan();
        Arrays.setAll(visitsOf, solution::visitsOf);
        List<Integer> used = IntStream.range(0, visitsOf.length)
                .filter(route -> visitsOf[route].length > 0)
                .boxed()
                .toList();
        regions.clear();
        bisect(used, count);
        dealOutRoutes(used);
        decouple(plan.start);
        List<IntStream.Builder> rows = dealOutRows();
        IndexedPlan.Route[] byIndex = new IndexedPlan.Route[visitsOf.length];
        plan.routes.forEach(route -> byIndex[solution.routeOf(route.visits[0])] = route);
        return IntStream.range(0, regions.size())
                .mapToObj(region -> new Region(
                        new Excerpt(
                                rows.get(region).add(problem.home).build().toArray(),
                                caregivers(region),
                                opens,
                                closes,
                                pinned),
                        new IndexedPlan(
                                regions.get(region).stream()
                                        .map(route -> byIndex[route])
                                        .toList(),
                                plan.start),
                        rng.seed()))
                .toList();
    }

    /** Days have no coordinates, so routes are sorted by how much nearer they are to one random visit than to another. */
    private void bisect(List<Integer> routes, int count) {
        if (count == 1 || routes.size() == 1) {
            regions.add(routes);
            return;
        }
        long[] one = problem.travel[visitsOf[routes.get(rng.below(routes.size()))][0]];
        long[] other = problem.travel[visitsOf[routes.get(rng.below(routes.size()))][0]];
        double[] side = new double[visitsOf.length];
        for (int route : routes) {
            for (int visit : visitsOf[route]) {
                side[route] += (double) (one[visit] - other[visit]) / visitsOf[route].length;
            }
        }
        List<Integer> sorted = routes.stream()
                .sorted(Comparator.comparingDouble(route -> side[route]))
                .toList();
        int border = Math.max(1, sorted.size() * (count / 2) / count);
        bisect(sorted.subList(0, border), count / 2);
        bisect(sorted.subList(border, sorted.size()), count - count / 2);
    }

    /** Idle caregivers go to the regions in turn, but one with a home of their own goes where that is. */
    private void dealOutRoutes(List<Integer> used) {
        for (int region = 0; region < regions.size(); region++) {
            for (int route : regions.get(region)) {
                regionOfRoute[route] = region;
            }
        }
        int turn = rng.below(regions.size());
        for (int route = 0; route < visitsOf.length; route++) {
            if (visitsOf[route].length == 0) {
                CaregiverClass idle = problem.classes.get(solution.classOf[route]);
                boolean livesAlone = idle.from() != 0 && idle.size() == 1;
                regionOfRoute[route] = livesAlone ? regionNear(idle.from(), used) : turn++ % regions.size();
            }
        }
    }

    private int regionNear(int place, List<Integer> used) {
        long[] legs = problem.travel[place];
        return regionOfRoute[Collections.min(used, Comparator.comparingLong(route -> legs[visitsOf[route][0]]))];
    }

    private int[] caregivers(int region) {
        int[] byClass = new int[problem.classes.size()];
        for (int route = 0; route < visitsOf.length; route++) {
            byClass[solution.classOf[route]] += regionOfRoute[route] == region ? 1 : 0;
        }
        return byClass;
    }

    private void decouple(long[] start) {
        System.arraycopy(problem.opens, 0, opens, 0, problem.size);
        System.arraycopy(problem.closes, 0, closes, 0, problem.size);
        for (TemporalDependency dependency : problem.dependencies) {
            int first = dependency.first();
            int second = dependency.second();
            if (solution.isPlaced(first) && solution.isPlaced(second) && regionOfRow(first) != regionOfRow(second)) {
                TemporalDependency.Range range =
                        dependency.ranges().get(dependency.rangeOf(start[second] - start[first]));
                shareSlack(first, second, range.min(), start);
                shareSlack(second, first, -range.max(), start);
                if (dependency.bindsNoTimes()
                        && problem.instance.variant().duty().isRostered()) {
                    keepWindow(first, start[first]);
                    keepWindow(second, start[second]);
                }
            }
        }
    }

    /** Narrows two windows until any starts within them keep a lag. The given starts stay within them. */
    private void shareSlack(int visit, int partner, long lag, long[] start) {
        if (closes[visit] + lag > opens[partner]) {
            long from = Math.max(start[visit], opens[partner] - lag);
            long to = Math.min(start[partner] - lag, closes[visit]);
            closes[visit] = from + (long) ((to - from) * rng.fraction());
            opens[partner] = closes[visit] + lag;
        }
    }

    /** By the {@link Conventions}, a patient's services count against the same window. */
    private void keepWindow(int visit, long start) {
        for (Window window : problem.visit(visit).windows()) {
            long opening = window.opens() - problem.horizon.origin();
            if (opening <= start) {
                opens[visit] = Math.max(opens[visit], opening);
            } else {
                closes[visit] = Math.min(closes[visit], opening - 1);
            }
        }
    }

    private List<IntStream.Builder> dealOutRows() {
        Arrays.fill(pinned, false);
        for (int original : problem.originals) {
            regionOfVisit[original] = solution.isServed(original)
                    ? regionOfServed(original)
                    : regionOfLeftOut(problem.prices.groupOf(original)[0]);
        }
        Arrays.stream(problem.originals).filter(this::crossesABorder).forEach(this::pin);
        List<IntStream.Builder> rows = Stream.generate(() -> IntStream.builder().add(0))
                .limit(regions.size())
                .toList();
        for (int row = 1; row < problem.home; row++) {
            if (!pinned[problem.originalOf[row]]) {
                rows.get(regionOfVisit[problem.originalOf[row]]).add(row);
            } else if (solution.isPlaced(row)) {
                rows.get(regionOfRow(row)).add(row);
            }
        }
        return rows;
    }

    private void pin(int original) {
        pinned[original] = true;
        Arrays.stream(problem.prices.groupOf(original)).forEach(member -> pinned[member] = true);
    }

    private boolean crossesABorder(int original) {
        int region = regionOfVisit[original];
        for (int row = original; row <= problem.lastRowOf(original); row++) {
            for (int dependency : problem.dependenciesOf[row]) {
                if (regionOfVisit[
                                problem.originalOf[
                                        problem.dependencies.get(dependency).other(row)]]
                        != region) {
                    return true;
                }
            }
        }
        return region == MIXED
                || Arrays.stream(problem.prices.groupOf(original)).anyMatch(member -> regionOfVisit[member] != region);
    }

    private int regionOfServed(int original) {
        if (solution.isPlaced(original)) {
            return regionOfRow(original);
        }
        int region = regionOfRow(problem.firstPart(original));
        return region == regionOfRow(problem.secondPart(original)) ? region : MIXED;
    }

    /** That of its nearest visit that is performed whole. */
    private int regionOfLeftOut(int original) {
        return Arrays.stream(context.neighbours().of(original))
                .filter(solution::isPlaced)
                .map(this::regionOfRow)
                .findFirst()
                .orElse(original % regions.size());
    }

    private int regionOfRow(int row) {
        return regionOfRoute[solution.routeOf(row)];
    }
}
