package caresweep.testing;

import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.model.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The optimum of a tiny day, by trying every choice of optional visits, split decision, assignment and order. */
public final class Exhaustive {
    private static final Predicate<Plan> ANY = plan -> true;

    private final Instance day;
    private final Predicate<Plan> wanted;
    /** The linear program knows no features, no weighted terms, and no test of a plan. */
    private final boolean onGrid;

    private final List<Integer> rows = new ArrayList<>();
    private final List<List<Integer>> routes = new ArrayList<>();
    /** By the number of routes. */
    private final NavigableMap<Integer, Double> best = new TreeMap<>();

    private Exhaustive(Instance day, Predicate<Plan> wanted) {
        this.day = day;
        this.wanted = wanted;
        onGrid = !wanted.equals(ANY) || !Feature.of(day).isEmpty() || day.objective() == Objective.WEIGHTED;
        for (int row = 1; row <= day.staff().size(); row++) {
            rows.addAll(Collections.nCopies(day.staff().get(row - 1).count(), row));
        }
        rows.forEach(row -> routes.add(new ArrayList<>()));
    }

    /** Infinite if there is no plan. */
    public static double optimum(Instance day) {
        return optimum(day, ANY);
    }

    /** Among the plans that pass a test, on a day of a few whole time units. */
    public static double optimum(Instance day, Predicate<Plan> wanted) {
        return byCaregivers(day, wanted).values().stream().reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** The least weighted sum for each number of caregivers that a plan can have. */
    public static NavigableMap<Integer, Double> byCaregivers(Instance day) {
        return byCaregivers(day, ANY);
    }

    private static NavigableMap<Integer, Double> byCaregivers(Instance day, Predicate<Plan> wanted) {
        Exhaustive search = new Exhaustive(day, wanted);
        search.cover(2);
        return search.best;
    }

    private void cover(int id) {
        if (id == day.visits().size()) {
            cost();
            return;
        }
        if (day.visit(id).terms().isOptional()) {
            cover(id + (day.visit(id).kind() == Visit.Kind.SINGLE ? 1 : 3));
        }
        if (day.visit(id).kind() == Visit.Kind.SINGLE) {
            place(id, () -> cover(id + 1));
        } else {
            if (day.splitting() != Splitting.ALL) {
                place(id, () -> cover(id + 3));
            }
            if (day.splitting() != Splitting.NONE) {
                place(id + 1, () -> place(id + 2, () -> cover(id + 3)));
            }
        }
    }

    private void place(int id, Runnable then) {
        for (int r = 0; r < routes.size(); r++) {
            boolean likeTheIdleOneBefore = r > 0
                    && rows.get(r).equals(rows.get(r - 1))
                    && routes.get(r - 1).isEmpty();
            if (!likeTheIdleOneBefore
                    && (day.costFunction().has(CostTerm.UNQUALIFIED)
                            || day.visit(id)
                                    .qualified()
                                    .contains(day.staff().get(rows.get(r) - 1).type()))) {
                for (int position = 0; position <= routes.get(r).size(); position++) {
                    routes.get(r).add(position, id);
                    then.run();
                    routes.get(r).remove(position);
                }
            }
        }
    }

    private void cost() {
        if (onGrid || day.softWindows() || routes.stream().allMatch(this::keepsWindows)) {
            Plan plan = new Plan(IntStream.range(0, routes.size())
                    .mapToObj(r -> new Plan.Route(
                            rows.get(r),
                            routes.get(r).stream()
                                    .map(id -> new Plan.Stop(id, BigDecimal.ZERO))
                                    .toList()))
                    .toList());
            double value = onGrid ? GridTiming.bestValue(day, plan, wanted) : LinearTiming.bestValue(day, plan);
            if (Double.isFinite(value)) {
                best.merge(
                        (int) routes.stream().filter(route -> !route.isEmpty()).count(), value, Math::min);
            }
        }
    }

    /** Spares the LP solver the routes that fail on their own. */
    private boolean keepsWindows(List<Integer> route) {
        long time = 0;
        int from = 1;
        for (int to : route) {
            time = Math.max(
                    day.visit(to).earliest(),
                    time + day.visit(from).duration() + day.travel().between(from, to));
            if (time > day.visit(to).latest()) {
                return false;
            }
            from = to;
        }
        return true;
    }
}
