package caresweep.solve.search;

import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;

/** Removes a short string of visits from each of a few routes near the seed (Christiaens and Vanden Berghe, 2020). */
final class StringRemoval extends RuinOperator {
    private static final int MAX_PARTNERS = 2;

    private final IntSet string;
    /** The routes that have given their one string. */
    private final IntSet ruined;

    StringRemoval(SearchContext context) {
        super("string removal", context);
        string = new IntSet(problem.size);
        ruined = new IntSet(network.routeCount);
    }

    @Override
    boolean takes(Move move) {
        return true;
    }

    @Override
    boolean ruin(Move move) {
        removeStrings(move, 1);
        return schedule.settle();
    }

    /** With {@code size} times the usual number of visits. It leaves the schedule unsettled. */
    void removeStrings(Move move, double size) {
        int goal = move.removed.size() + 1 + rng.below((int) (2 * size * context.get(Parameter.MEAN_REMOVED)));
        int longest = 1 + rng.below(context.count(Parameter.MAX_STRING_LENGTH));
        int row = solution.performedRow(move.seed, rng);
        double time = network.isPlaced(row) ? solution.midTime(row) : (problem.opens[row] + problem.due[row]) / 2.0;
        boolean byTime = context.chance(Parameter.SAME_TIME_RATE);
        boolean anywhere = context.chance(Parameter.ANY_ROUTE_RATE);
        int[] near = context.neighbours().of(move.seed);
        ruined.clear();
        for (int i = -1; i < near.length && move.removed.size() < goal; i++) {
            int visit = i < 0 ? row : solution.performedRow(anywhere ? context.randomOriginal() : near[i], rng);
            if (network.isPlaced(visit) && !ruined.contains(network.routeOf[visit])) {
                int route = network.routeOf[visit];
                ruined.add(route);
                removeString(move, byTime && i >= 0 ? visitAt(route, time) : visit, 1 + rng.below(longest));
            }
        }
    }

    private int visitAt(int route, double time) {
        int visit = network.next[network.start(route)];
        while (network.isVisit(network.next[visit])
                && solution.midTime(network.next[visit]) - time < time - solution.midTime(visit)) {
            visit = network.next[visit];
        }
        return visit;
    }

    private void removeString(Move move, int around, int length) {
        int first = around;
        for (int back = rng.below(length); back > 0 && network.isVisit(network.previous[first]); back--) {
            first = network.previous[first];
        }
        string.clear();
        for (int visit = first; network.isVisit(visit) && string.size() < length; visit = network.next[visit]) {
            string.add(visit);
        }
        for (int i = 0; i < string.size(); i++) {
            move.remove(problem.originalOf[string.get(i)]);
            if (move.withPartners) {
                removePartners(move, network.arcsOf[string.get(i)]);
            }
        }
    }

    private void removePartners(Move move, int[] arcs) {
        for (int k = 0; k < Math.min(arcs.length, MAX_PARTNERS); k++) {
            int partner = network.target[arcs[arcs.length > MAX_PARTNERS ? rng.below(arcs.length) : k]];
            if (network.isPlaced(partner)) {
                move.remove(problem.originalOf[partner]);
            }
        }
    }
}
