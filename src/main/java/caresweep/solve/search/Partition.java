package caresweep.solve.search;

import caresweep.solve.anneal.Rng;
import caresweep.solve.data.Excerpt;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Divides a complete plan into regions of near routes that can be searched without a look at each other. A visit that
 * is tied to another region stays whole or split as it is, and the two share the slack of their dependency.
 */
final class Partition {
    private static final int MIXED = -1;

    private final WorkingSolution solution;
    private final ProblemData problem;
    private final TemporalNetwork network;
    private final Rng rng;
    /** By row, its window in its region. */
    private final long[] opens;

    private final long[] closes;
    private final int[] regionOfRoute;
    /** The regions, each as its routes that are in use. */
    private final List<List<Integer>> regions = new ArrayList<>();

    Partition(SearchContext context) {
        solution = context.solution();
        problem = solution.problem;
        network = solution.network;
        rng = context.rng();
        opens = new long[problem.size];
        closes = new long[problem.size];
        regionOfRoute = new int[network.routeCount];
    }

    /** At most so many regions, along new borders each time. They hold until the next call. */
    List<Region> draw(int count) {
        solution.cost();
        regions.clear();
        bisect(
                IntStream.range(0, network.routeCount)
                        .filter(route -> !network.isEmpty(route))
                        .boxed()
                        .toList(),
                count);
        dealOutRoutes();
        long[] start = solution.startTimes();
        decouple(start);
        List<IntStream.Builder> rows = Stream.generate(() -> IntStream.builder().add(0))
                .limit(regions.size())
                .toList();
        for (int original : problem.originals) {
            dealOutRows(original, rows);
        }
        return IntStream.range(0, regions.size())
                .mapToObj(region -> new Region(
                        new Excerpt(
                                rows.get(region).add(problem.home).build().toArray(),
                                caregivers(region),
                                opens,
                                closes,
                                new boolean[problem.size]),
                        new IndexedPlan(
                                regions.get(region).stream()
                                        .map(solution::route)
                                        .toList(),
                                start),
                        rng.seed()))
                .toList();
    }

    /** Days have no coordinates, so routes are sorted by how much nearer they are to one random visit than to another. */
    private void bisect(List<Integer> routes, int count) {
        if (count == 1 || routes.size() == 1) {
            regions.add(routes);
            return;
        }
        long[] one = problem.travel[network.first(routes.get(rng.below(routes.size())))];
        long[] other = problem.travel[network.first(routes.get(rng.below(routes.size())))];
        double[] side = new double[network.routeCount];
        for (int route : routes) {
            for (int visit = network.first(route); network.isVisit(visit); visit = network.next[visit]) {
                side[route] += (double) (one[visit] - other[visit]) / solution.measures.visitCount[route];
            }
        }
        List<Integer> sorted = routes.stream()
                .sorted(Comparator.comparingDouble(route -> side[route]))
                .toList();
        int border = Math.max(1, sorted.size() * (count / 2) / count);
        bisect(sorted.subList(0, border), count / 2);
        bisect(sorted.subList(border, sorted.size()), count - count / 2);
    }

    private void dealOutRoutes() {
        int turn = rng.below(regions.size());
        for (int route = 0; route < network.routeCount; route++) {
            regionOfRoute[route] = network.isEmpty(route) ? turn++ % regions.size() : MIXED;
        }
        for (int region = 0; region < regions.size(); region++) {
            for (int route : regions.get(region)) {
                regionOfRoute[route] = region;
            }
        }
    }

    private int[] caregivers(int region) {
        int[] byClass = new int[problem.classes.size()];
        for (int route = 0; route < network.routeCount; route++) {
            byClass[network.classOf[route]] += regionOfRoute[route] == region ? 1 : 0;
        }
        return byClass;
    }

    private void decouple(long[] start) {
        System.arraycopy(problem.opens, 0, opens, 0, problem.size);
        System.arraycopy(problem.closes, 0, closes, 0, problem.size);
        for (int arc = 0; arc < network.target.length; arc++) {
            int visit = network.source(arc);
            int partner = network.target[arc];
            if (network.isPlaced(visit) && network.isPlaced(partner) && regionOfRow(visit) != regionOfRow(partner)) {
                shareSlack(visit, partner, network.lag[arc], start);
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

    private void dealOutRows(int original, List<IntStream.Builder> rows) {
        boolean tied = isTied(original);
        for (int row = original; row <= problem.lastRowOf(original); row++) {
            if (!tied) {
                rows.get(regionOfVisit(original)).add(row);
            } else if (network.isPlaced(row)) {
                rows.get(regionOfRow(row)).add(row);
            }
        }
    }

    private boolean isTied(int original) {
        int region = regionOfVisit(original);
        for (int row = original; row <= problem.lastRowOf(original); row++) {
            for (int arc : network.arcsOf[row]) {
                if (regionOfVisit(problem.originalOf[network.target[arc]]) != region) {
                    return true;
                }
            }
        }
        return region == MIXED;
    }

    private int regionOfVisit(int original) {
        if (network.isPlaced(original)) {
            return regionOfRow(original);
        }
        int region = regionOfRow(problem.firstPart(original));
        return region == regionOfRow(problem.secondPart(original)) ? region : MIXED;
    }

    private int regionOfRow(int row) {
        return regionOfRoute[network.routeOf[row]];
    }
}
