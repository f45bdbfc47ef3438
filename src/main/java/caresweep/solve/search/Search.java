package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Draft;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Problem;
import caresweep.solve.Subproblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The local search: a population of plans is annealed by ruin and recreate, stage by stage, and after each stage the
 * worse plans make way for the better. A short budget or a large day has a population of one.
 */
public final class Search {
    /** Temperatures, in units of {@link PriceScale}. */
    private static final double HOT = 1;

    /** Where a complete warm start begins, so that it is improved and not melted down. */
    private static final double WARM = 0.25;

    private static final double COLD = 0.06;
    private static final int STAGES = 25;

    /** The iterations that one plan needs to cool down well, per visit squared. */
    private static final double ITERATIONS_PER_PLAN = 10;

    /** How far the first plan may overrun a time limit: without it, the run has nothing to show. */
    private static final double GRACE_SECONDS = 0.05;

    private static final int LARGEST_POPULATION = 64;
    private static final double SURVIVING_SHARE = 0.85;

    /** Iterations between two looks at the clock. */
    private static final int BATCH = 32;

    private final Problem problem;
    private final Budget budget;
    private final Effort effort;
    private final Pace pace;
    private final Dice dice;
    private final Solution solution;
    private final Neighbours neighbours;
    private final Annealer annealer;
    private final Snapshot best;
    private double hot = HOT;
    private Optional<SubproblemCalls> calls = Optional.empty();

    /** A plan between two stages, with the least score that it had in the last. */
    private record Member(Draft plan, double score) {}

    public Search(Problem problem, long seed, OptionalLong iterations, Budget budget, Effort effort) {
        this.problem = problem;
        this.budget = budget;
        this.effort = effort;
        dice = new Dice(seed);
        solution = new Solution(problem, problem.objective);
        neighbours = new Neighbours(problem);
        annealer = new Annealer(solution, neighbours, dice);
        best = new Snapshot(solution.network);
        pace = new Pace(iterations, budget, effort);
    }

    /** The best plan found, which may leave visits out. Its start times are feasible, but not yet the cheapest. */
    public Draft run(Optional<Draft> start, Optional<Subproblem> subproblem) {
        calls = subproblem.map(
                routing -> new SubproblemCalls(routing, solution, neighbours, dice, budget, effort, pace.isCounted()));
        start.ifPresent(this::load);
        hot = solution.unserved.size() == 0 ? WARM : HOT;
        annealer.construct(() -> budget.isCancelled() || budget.overrun() > GRACE_SECONDS);
        note(Improvement.Source.CONSTRUCTION);
        callSubproblemIfDue();
        List<Member> population = List.of(anneal(1.0 / STAGES));
        int founders = founders();
        for (int stage = 1; stage < STAGES && pace.progress() < 1; stage++) {
            int size = (int) Math.ceil(founders * (1 - (stage - 1.0) / STAGES));
            population = advance(population, size, (stage + 1.0) / STAGES);
        }
        return best.draft();
    }

    private void load(Draft plan) {
        if (!solution.load(plan)) {
            throw new IllegalStateException("the search cannot take up a plan that it was to continue from");
        }
    }

    /** As many plans as the budget can cool down well, judged by the first stage. */
    private int founders() {
        double visits = problem.originals.length;
        double iterations = effort.iterations() / Math.max(pace.progress(), 1e-9);
        return (int) Math.max(1, Math.min(LARGEST_POPULATION, iterations / (ITERATIONS_PER_PLAN * visits * visits)));
    }

    /** Anneals so many offspring of a population, which is sorted best first, until the given progress. */
    private List<Member> advance(List<Member> population, int size, double until) {
        int survivors = Math.min(population.size(), (int) Math.ceil(size * SURVIVING_SHARE));
        List<Member> next = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            load(population.get(i % survivors).plan);
            annealer.resume();
            double now = pace.progress();
            next.add(anneal(now + (until - now) / (size - i)));
        }
        next.sort(Comparator.comparingDouble(Member::score));
        return next;
    }

    private Member anneal(double until) {
        double least = Double.POSITIVE_INFINITY;
        for (double progress = pace.progress(); progress < until; progress = pace.progress()) {
            double temperature = annealer.scale * hot * StrictMath.pow(COLD / hot, progress);
            for (long i = Math.min(BATCH, pace.iterationsLeft()); i > 0; i--) {
                effort.countIteration();
                if (annealer.step(temperature)) {
                    note(Improvement.Source.SEARCH);
                }
                least = Math.min(least, annealer.score());
            }
            annealer.adjustCharges();
            callSubproblemIfDue();
        }
        return new Member(solution.draft(), least);
    }

    private void callSubproblemIfDue() {
        if (calls.isPresent() && calls.get().isDue() && calls.get().call(best.price)) {
            annealer.resume();
            note(Improvement.Source.SUBPROBLEM);
        }
    }

    private void note(Improvement.Source source) {
        if (best.offer(solution, annealer.price()) && best.unserved == 0) {
            effort.found(problem.value(best.price), source);
        }
    }
}
