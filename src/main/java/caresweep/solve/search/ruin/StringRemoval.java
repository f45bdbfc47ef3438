package caresweep.solve.search.ruin;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;

/**
 * Removes a short string of visits from each of a few routes near the seed (Christiaens and Vanden Berghe, 2020). The
 * near optional visits that are out get another chance.
 */
public final class StringRemoval extends RuinOperator {
    private static final int NONE = WorkingSolution.NONE;
    private static final int MAX_PARTNERS = 2;

    private final IntSet string;
    /** The routes that have given their one string. */
    private final IntSet ruined;

    public StringRemoval(SearchContext context) {
        super("string removal", context);
        string = new IntSet(problem.size);
        ruined = new IntSet(solution.classOf.length);
    }

    @Override
    public boolean takes(Move move) {
        return true;
    }

    @Override
    public boolean ruin(Move move) {
        removeStrings(move, 1);
        return solution.settle();
    }

    /** With {@code size} times the usual number of visits. It leaves the solution unsettled. */
    void removeStrings(Move move, double size) {
        int goal = move.removed.size() + 1 + rng.below((int) (2 * size * context.get(Parameter.MEAN_REMOVED)));
        int longest = 1 + rng.below(context.count(Parameter.MAX_STRING_LENGTH));
        int row = solution.performedRow(move.seed, rng);
        double time = solution.isPlaced(row) ? solution.midTime(row) : (problem.opens[row] + problem.due[row]) / 2.0;
        boolean byTime = context.chance(Parameter.SAME_TIME_RATE);
        boolean anywhere = context.chance(Parameter.ANY_ROUTE_RATE);
        int[] near = context.neighbours().of(move.seed);
        ruined.clear();
        for (int i = -1; i < near.length && move.removed.size() < goal; i++) {
            int visit = i < 0 ? row : solution.performedRow(anywhere ? context.randomOriginal() : near[i], rng);
            int route = solution.routeOf(visit);
            if (route == NONE && problem.prices.isOptional(problem.originalOf[visit])) {
                move.remove(problem.originalOf[visit]);
                goal += i < 0 ? move.removed.size() : 0;
            } else if (route != NONE && !ruined.contains(route)) {
                ruined.add(route);
                removeString(move, route, byTime && i >= 0 ? visitAt(route, time) : visit, 1 + rng.below(longest));
            }
        }
    }

    private int visitAt(int route, double time) {
        int visit = solution.next(route, NONE);
        int next = solution.next(route, visit);
        while (next != NONE && solution.midTime(next) - time < time - solution.midTime(visit)) {
            visit = next;
            next = solution.next(route, visit);
        }
        return visit;
    }

    private void removeString(Move move, int route, int around, int length) {
        int first = around;
        for (int back = rng.below(length); back > 0 && solution.previous(route, first) != NONE; back--) {
            first = solution.previous(route, first);
        }
        string.clear();
        for (int visit = first; visit != NONE && string.size() < length; visit = solution.next(route, visit)) {
            string.add(visit);
        }
        for (int i = 0; i < string.size(); i++) {
            move.remove(problem.originalOf[string.get(i)]);
            if (move.withPartners) {
                removePartners(move, string.get(i));
            }
        }
    }

    private void removePartners(Move move, int visit) {
        int[] dependencies = problem.dependenciesOf[visit];
        for (int k = 0; k < Math.min(dependencies.length, MAX_PARTNERS); k++) {
            int dependency = dependencies[dependencies.length > MAX_PARTNERS ? rng.below(dependencies.length) : k];
            int partner = problem.dependencies.get(dependency).other(visit);
            if (solution.isPlaced(partner)) {
                move.remove(problem.originalOf[partner]);
            }
        }
    }
}
