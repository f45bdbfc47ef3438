package caresweep.solve.search.weighted;

import caresweep.solve.Parameter;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.Recreate;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.SearchContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Puts the removed groups back in random order by {@link GroupInsertion}, and the lunches before or after them. */
final class WeightedRecreate implements Recreate {
    private final SearchContext context;
    private final WeightedSolution solution;
    private final ProblemData problem;
    private final Routes routes;
    private final SurrogateCost surrogate;
    private final Move move;
    private final Rng rng;
    private final GroupInsertion insertion;
    /** The groups to insert, each by its first member. */
    private final IntSet pending;

    WeightedRecreate(SearchContext context, WeightedSolution solution, Move move, double unit) {
        this.context = context;
        this.solution = solution;
        this.move = move;
        problem = solution.problem;
        routes = solution.routes;
        surrogate = solution.surrogate;
        rng = context.rng();
        insertion = new GroupInsertion(solution, context, unit);
        pending = new IntSet(problem.size);
    }

    /** The earliest visits first. */
    @Override
    public void construct(BooleanSupplier stop) {
        for (int visit : Arrays.stream(problem.originals)
                .boxed()
                .sorted(Comparator.comparingLong(row -> problem.opens[row]))
                .toList()) {
            if (solution.groups[visit][0] == visit && !routes.isPlaced(visit) && !stop.getAsBoolean()) {
                insertion.insert(solution.groups[visit], ceiling(visit), 0);
                routes.log.forget();
            }
        }
        IntStream.range(0, solution.nodes.routes).forEach(solution.lunches::insertBest);
        solution.findUnserved();
    }

    @Override
    public boolean run(double noise, double[] penalty, double limit) {
        boolean forced = context.chance(Parameter.FORCED_RATE);
        // A lunch that goes back first may stand in the only place for a visit.
        boolean lunchesLast = solution.nodes.hasLunches
                && (solution.weights.rewardsWork || forced || solution.unserved.size() > 0)
                && rng.flip();
        if (!loosenFreedRoutes()) {
            return false;
        }
        if (!lunchesLast) {
            insertLunches();
        }
        findPending();
        // Noise and forcing are there to get past such estimates.
        boolean givesUp = !solution.weights.rewardsWork && noise == 0 && !forced && !lunchesLast;
        double room = limit - (solution.skipped() - move.pricesAtStake());
        if (!insertPending(
                        noise,
                        penalty,
                        givesUp ? room + solution.surrogateLessCost() : Double.POSITIVE_INFINITY,
                        forced)
                || !dropLastLunches()) {
            return false;
        }
        insertLunches();
        return solution.bound() <= limit;
    }

    /** A lunch and the release times were chosen for the route as it was. */
    private boolean loosenFreedRoutes() {
        for (int i = 0; i < move.freedRoutes.size(); i++) {
            int route = move.freedRoutes.get(i);
            if (routes.visitCount[route] == 0 || context.chance(Parameter.BREAK_REMOVAL_RATE)) {
                routes.dropLunch(route);
                routes.releaseEarly(route);
            }
        }
        return solution.settle();
    }

    private void findPending() {
        pending.clear();
        for (int i = 0; i < move.removed.size(); i++) {
            if (!routes.isPlaced(move.removed.get(i))) {
                pending.add(solution.groups[move.removed.get(i)][0]);
            }
        }
        rng.shuffle(pending);
    }

    /** False once the surrogate cost and the penalties can no longer stay below {@code most}. */
    private boolean insertPending(double noise, double[] penalty, double most, boolean forced) {
        double room = most;
        for (int i = 0; i < pending.size() && most < Double.POSITIVE_INFINITY; i++) {
            room -= expected(pending.get(i), penalty);
        }
        for (int i = 0; i < pending.size(); i++) {
            int[] group = solution.groups[pending.get(i)];
            room += most < Double.POSITIVE_INFINITY ? expected(group[0], penalty) : 0;
            if (!insertion.insert(
                    group,
                    Math.min(room - surrogate.total(), forced ? surrogate.breach / 2 : ceiling(group[0])),
                    noise)) {
                room -= leaveOut(group, penalty);
                if (room < surrogate.total()) {
                    return false;
                }
            }
        }
        return true;
    }

    private double leaveOut(int[] group, double[] penalty) {
        double sum = 0;
        for (int member : group) {
            move.leaveOut(member);
            sum += move.removed.contains(member) ? penalty[member] : 0;
        }
        return sum;
    }

    private double expected(int first, double[] penalty) {
        double sum = 0;
        for (int member : solution.groups[first]) {
            sum += Math.min(insertion.expected(member), penalty[member]);
        }
        return sum;
    }

    private double ceiling(int first) {
        double prices = 0;
        for (int member : problem.prices.groupOf(first)) {
            prices += problem.prices.ofSkipping(member);
        }
        return problem.prices.isOptional(first) ? prices : surrogate.breach / 2;
    }

    /** A lunch needs a patient after it, so a route that has lost or gained visits may have lost or gained its chance. */
    private boolean dropLastLunches() {
        for (int i = 0; i < pending.size(); i++) {
            for (int visit : solution.groups[pending.get(i)]) {
                if (routes.isPlaced(visit)) {
                    move.freedRoutes.add(routes.routeOf[visit]);
                }
            }
        }
        for (int i = 0; i < move.freedRoutes.size(); i++) {
            if (routes.endsWithLunch(move.freedRoutes.get(i))) {
                routes.dropLunch(move.freedRoutes.get(i));
            }
        }
        return solution.settle();
    }

    private void insertLunches() {
        for (int i = 0; i < move.freedRoutes.size() && solution.nodes.hasLunches; i++) {
            if (context.chance(Parameter.NOISE_RATE)) {
                solution.lunches.insertAnywhere(move.freedRoutes.get(i), rng);
            } else {
                solution.lunches.insertBest(move.freedRoutes.get(i));
            }
        }
    }
}
