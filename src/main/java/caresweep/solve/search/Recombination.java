package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.RouteSelection;
import caresweep.solve.data.RouteSelection.Column;
import caresweep.solve.data.RouteSelection.Row;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.network.NetworkSolution;
import caresweep.solve.search.network.RoutePool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One attempt to replace the solution's free routes by the cheapest combination from a {@link RoutePool}. The rows of
 * the problem are the classes, the number of routes, and the visits that no other route holds.
 */
final class Recombination {
    private static final int NO_ROW = -1;

    private final NetworkSolution solution;
    private final ProblemData problem;
    private final RoutePool pool;
    private final IntSet freeRoutes;
    private final Set<RoutePool.Entry> current = new LinkedHashSet<>();
    private final List<Row> rows = new ArrayList<>();
    private final int[] rowOfVisit;

    Recombination(NetworkSolution solution, RoutePool pool) {
        this.solution = solution;
        this.pool = pool;
        problem = solution.problem;
        freeRoutes = new IntSet(solution.classOf.length);
        rowOfVisit = new int[problem.size];
        double cost = solution.cost();
        for (int route = 0; route < solution.classOf.length; route++) {
            RoutePool.Entry entry = pool.add(route, cost);
            if (entry != null) {
                freeRoutes.add(route);
                current.add(entry);
            }
        }
        addStaffRows();
        addVisitRows();
    }

    private void addStaffRows() {
        int[] available = IntStream.range(0, problem.classes.size())
                .map(index -> problem.classes.get(index).size() - solution.fleet.used(index))
                .toArray();
        current.forEach(entry -> available[entry.route.caregiverClass]++);
        Arrays.stream(available).forEach(count -> rows.add(new Row(count, false)));
        rows.add(new Row(solution.fleet.mayGrow() ? solution.classOf.length : current.size(), false));
    }

    private void addVisitRows() {
        Arrays.fill(rowOfVisit, NO_ROW);
        for (int visit : problem.originals) {
            boolean optional = problem.prices.isOptional(visit);
            if (solution.isPlaced(visit)
                    ? freeRoutes.contains(solution.routeOf(visit))
                    : optional && !solution.isServed(visit)) {
                rowOfVisit[visit] = rows.size();
                rows.add(new Row(1, !optional));
            }
        }
    }

    /** Looks at {@code most} routes, and says whether the solution is cheaper now. {@code unit} is the cost of a short journey. */
    boolean improve(RouteSelection selection, int most, double unit, Budget budget) {
        List<RoutePool.Entry> entries = Stream.concat(
                        current.stream(),
                        pool.bestFirst().stream()
                                .filter(entry -> !current.contains(entry) && fits(entry))
                                .limit(most))
                .toList();
        List<Column> columns =
                entries.stream().map(entry -> column(entry, unit)).toList();
        return selection
                .cheaper(new RouteSelection.Choice(rows, columns, current.size()), budget)
                .map(chosen -> take(chosen.stream().map(entries::get).toList()))
                .orElse(false);
    }

    private boolean fits(RoutePool.Entry entry) {
        return Arrays.stream(entry.route.visits).allMatch(visit -> rowOfVisit[visit] != NO_ROW);
    }

    private Column column(RoutePool.Entry entry, double unit) {
        int[] visits = entry.route.visits;
        int[] counted = new int[visits.length + 2];
        for (int i = 0; i < visits.length; i++) {
            counted[i] = rowOfVisit[visits[i]];
        }
        counted[visits.length] = entry.route.caregiverClass;
        counted[visits.length + 1] = problem.classes.size();
        return new Column(counted, entry.cost / unit);
    }

    private boolean take(List<RoutePool.Entry> chosen) {
        long[] start = new long[problem.size];
        chosen.forEach(entry -> entry.copyStartsTo(start));
        return solution.replaceIfCheaper(
                freeRoutes, chosen.stream().map(entry -> entry.route).toList(), start);
    }
}
