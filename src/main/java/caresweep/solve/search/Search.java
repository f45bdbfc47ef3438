package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.IndexedPlan;
import caresweep.solve.Parameter;
import caresweep.solve.ProblemData;
import caresweep.solve.SearchParameters;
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

    private final ProblemData problem;
    private final Budget budget;
    private final Effort effort;
    private final SearchProgress searchProgress;
    private final SearchParameters parameters;
    private final SearchContext context;
    private final WorkingSolution solution;

    private final Annealer annealer;
    private final BestSolution best;
    private double startTemperature;
    private Optional<SubproblemCalls> calls = Optional.empty();

    /** A plan between two stages, with the least score that it had in the last. */
    private record Member(IndexedPlan plan, double score) {}

    public Search(
            ProblemData problem,
            SearchParameters parameters,
            long seed,
            OptionalLong iterations,
            Budget budget,
            Effort effort) {
        this.problem = problem;
        this.budget = budget;
        this.effort = effort;
        this.parameters = parameters;
        context = SearchContext.of(problem, parameters, seed);
        solution = context.solution();
        annealer = new Annealer(context, RuinOperator.all(context));
        best = new BestSolution(solution.network, problem.costFunction.countsCaregivers());
        searchProgress = new SearchProgress(iterations, budget, effort);
    }

    /** The best plan found, which may leave visits out. Its start times are feasible, but not yet the cheapest. */
    public IndexedPlan run(Optional<IndexedPlan> start, Optional<Subproblem> subproblem) {
        calls = subproblem.map(
                routing -> new SubproblemCalls(routing, context, budget, effort, searchProgress.isCounted()));
        start.ifPresent(solution::require);
        // What route elimination leaves is complete, but was made without a look at the wages.
        boolean isWarm = solution.unserved.size() == 0 && !problem.costFunction.countsCaregivers();
        startTemperature = parameters.get(isWarm ? Parameter.WARM_START_TEMPERATURE : Parameter.START_TEMPERATURE);
        annealer.construct(budget);
        note(Improvement.Source.CONSTRUCTION);
        callSubproblemIfDue();
        int stages = parameters.count(Parameter.STAGES);
        List<Member> population = List.of(anneal(1.0 / stages));
        int founders = founders();
        for (int stage = 1; stage < stages && searchProgress.progress() < 1; stage++) {
            int size = (int) Math.ceil(founders * (1 - (stage - 1.0) / stages));
            population = advance(population, size, (stage + 1.0) / stages);
        }
        effort.countOperators(annealer.counts());
        return best.indexedPlan();
    }

    /** As many plans as the budget can cool down well, judged by the first stage. */
    private int founders() {
        double visits = problem.originals.length;
        double iterations = searchProgress.done() / Math.max(searchProgress.progress(), 1e-9);
        double perPlan = parameters.get(Parameter.ITERATIONS_PER_PLAN) * visits * visits;
        return (int) Math.max(1, Math.min(parameters.get(Parameter.MAX_POPULATION), iterations / perPlan));
    }

    /** Anneals so many offspring of a population, which is sorted best first, until the given progress. */
    private List<Member> advance(List<Member> population, int size, double until) {
        int survivors = Math.min(population.size(), (int) Math.ceil(size * parameters.get(Parameter.SURVIVING_SHARE)));
        List<Member> next = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            IndexedPlan parent = population.get(i % survivors).plan;
            solution.require(solution.fleet.allows(parent.routes.size()) ? parent : best.indexedPlan());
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
            double temperature = temperature(progress);
            for (long i = Math.min(parameters.count(Parameter.PENALTY_PERIOD), searchProgress.iterationsLeft());
                    i > 0;
                    i--) {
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

    private double temperature(double progress) {
        return annealer.scale
                * startTemperature
                * StrictMath.pow(parameters.get(Parameter.END_TEMPERATURE) / startTemperature, progress);
    }

    private void callSubproblemIfDue() {
        if (calls.isPresent() && calls.get().isDue() && calls.get().call(best.cost)) {
            annealer.resume();
            note(Improvement.Source.SUBPROBLEM);
        }
    }

    private void note(Improvement.Source source) {
        if (best.offer(solution, annealer.cost()) && best.unserved == 0) {
            boolean staff = problem.costFunction.countsCaregivers();
            effort.found(staff ? best.caregivers : problem.value(best.cost), source);
            if (staff) {
                solution.fleet.limitTo(best.caregivers);
            }
        }
    }
}
