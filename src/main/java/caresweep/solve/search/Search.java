package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.IndexedPlan;
import caresweep.solve.ProblemData;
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
    /** Temperatures, in units of {@link CostScale}. */
    private static final double HOT = 1;

    /** Where a complete warm start begins, so that it is improved and not melted down. */
    private static final double WARM = 0.25;

    private static final double COLD = 0.06;
    private static final int STAGES = 25;

    /** The iterations that one plan needs to cool down well, per visit squared. */
    private static final double ITERATIONS_PER_PLAN = 10;

    /** How far the first plan may overrun a time limit: without it, the run has nothing to show. */
    private static final double GRACE_SECONDS = 0.05;

    private static final int MAX_POPULATION = 64;
    private static final double SURVIVING_SHARE = 0.85;

    /** Iterations between two looks at the clock. */
    private static final int BATCH = 32;

    private final ProblemData problem;
    private final Budget budget;
    private final Effort effort;
    private final SearchProgress searchProgress;
    private final Rng rng;
    private final WorkingSolution solution;
    private final Neighbours neighbours;
    private final Annealer annealer;
    private final BestSolution best;
    private double hot = HOT;
    private Optional<SubproblemCalls> calls = Optional.empty();

    /** A plan between two stages, with the least score that it had in the last. */
    private record Member(IndexedPlan plan, double score) {}

    public Search(ProblemData problem, long seed, OptionalLong iterations, Budget budget, Effort effort) {
        this.problem = problem;
        this.budget = budget;
        this.effort = effort;
        rng = new Rng(seed);
        solution = new WorkingSolution(problem, problem.objective);
        neighbours = new Neighbours(problem);
        annealer = new Annealer(solution, neighbours, rng);
        best = new BestSolution(solution.network);
        searchProgress = new SearchProgress(iterations, budget, effort);
    }

    /** The best plan found, which may leave visits out. Its start times are feasible, but not yet the cheapest. */
    public IndexedPlan run(Optional<IndexedPlan> start, Optional<Subproblem> subproblem) {
        calls = subproblem.map(routing ->
                new SubproblemCalls(routing, solution, neighbours, rng, budget, effort, searchProgress.isCounted()));
        start.ifPresent(this::load);
        hot = solution.unserved.size() == 0 ? WARM : HOT;
        annealer.construct(() -> budget.isCancelled() || budget.overrun() > GRACE_SECONDS);
        note(Improvement.Source.CONSTRUCTION);
        callSubproblemIfDue();
        List<Member> population = List.of(anneal(1.0 / STAGES));
        int founders = founders();
        for (int stage = 1; stage < STAGES && searchProgress.progress() < 1; stage++) {
            int size = (int) Math.ceil(founders * (1 - (stage - 1.0) / STAGES));
            population = advance(population, size, (stage + 1.0) / STAGES);
        }
        return best.indexedPlan();
    }

    private void load(IndexedPlan plan) {
        if (!solution.load(plan)) {
            throw new IllegalStateException("the search cannot take up a plan that it was to continue from");
        }
    }

    /** As many plans as the budget can cool down well, judged by the first stage. */
    private int founders() {
        double visits = problem.originals.length;
        double iterations = effort.iterations() / Math.max(searchProgress.progress(), 1e-9);
        return (int) Math.max(1, Math.min(MAX_POPULATION, iterations / (ITERATIONS_PER_PLAN * visits * visits)));
    }

    /** Anneals so many offspring of a population, which is sorted best first, until the given progress. */
    private List<Member> advance(List<Member> population, int size, double until) {
        int survivors = Math.min(population.size(), (int) Math.ceil(size * SURVIVING_SHARE));
        List<Member> next = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            load(population.get(i % survivors).plan);
            annealer.resume();
            double now = searchProgress.progress();
            next.add(anneal(now + (until - now) / (size - i)));
        }
        next.sort(Comparator.comparingDouble(Member::score));
        return next;
    }

    private Member anneal(double until) {
        double least = Double.POSITIVE_INFINITY;
        for (double progress = searchProgress.progress(); progress < until; progress = searchProgress.progress()) {
            double temperature = annealer.scale * hot * StrictMath.pow(COLD / hot, progress);
            for (long i = Math.min(BATCH, searchProgress.iterationsLeft()); i > 0; i--) {
                effort.countIteration();
                if (annealer.step(temperature)) {
                    note(Improvement.Source.SEARCH);
                }
                least = Math.min(least, annealer.score());
            }
            annealer.adjustPenalties();
            callSubproblemIfDue();
        }
        return new Member(solution.indexedPlan(), least);
    }

    private void callSubproblemIfDue() {
        if (calls.isPresent() && calls.get().isDue() && calls.get().call(best.cost)) {
            annealer.resume();
            note(Improvement.Source.SUBPROBLEM);
        }
    }

    private void note(Improvement.Source source) {
        if (best.offer(solution, annealer.cost()) && best.unserved == 0) {
            effort.found(problem.value(best.cost), source);
        }
    }
}
