package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.SolverThreads;
import caresweep.solve.anneal.Cooling;
import caresweep.solve.anneal.Population;
import caresweep.solve.anneal.SearchProgress;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Subproblem;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The local search: a {@link Population} of plans is annealed by ruin and recreate. A large day is annealed in
 * {@link RegionRounds}.
 */
public final class Search {
    private final ProblemData problem;
    private final Budget budget;
    private final Effort effort;
    private final SearchProgress progress;
    private final SearchContext context;
    private final WorkingSolution solution;
    private final Trajectory trajectory;
    private final Annealer annealer;
    private final BestSolution best;
    private final Optional<SubproblemCalls> calls;

    public Search(
            ProblemData problem,
            SearchParameters parameters,
            long seed,
            OptionalLong iterations,
            Optional<Subproblem> subproblem,
            Budget budget,
            Effort effort) {
        this.problem = problem;
        this.budget = budget;
        this.effort = effort;
        context = SearchContext.of(problem, parameters, seed);
        solution = context.solution();
        trajectory = new Trajectory(context, effort, this::report);
        annealer = trajectory.annealer;
        best = trajectory.best;
        progress = new SearchProgress(iterations, budget, effort);
        calls = subproblem.map(
                routing -> new SubproblemCalls(routing, context, budget, effort, iterations.isPresent()));
    }

    /** The best plan found, which may leave visits out. Its start times are feasible, but not yet the cheapest. */
    public IndexedPlan run(Optional<IndexedPlan> start, int threads) {
        start.ifPresent(solution::require);
        // What route elimination leaves is complete, but was made without a look at the wages.
        boolean isWarm = solution.unserved.size() == 0 && !problem.costFunction.countsCaregivers();
        Cooling cooling = new Cooling(
                annealer.scale * context.get(isWarm ? Parameter.WARM_START_TEMPERATURE : Parameter.START_TEMPERATURE),
                annealer.scale * context.get(Parameter.END_TEMPERATURE),
                context.get(Parameter.QUENCH_SHARE));
        annealer.construct(budget);
        trajectory.note(Improvement.Source.CONSTRUCTION);
        callSubproblemIfDue();
        int useful = RegionRounds.usefulThreads(context, threads);
        if (RegionRounds.regions(context, useful) > 1) {
            annealRegions(cooling, useful);
        } else {
            annealPopulation(cooling);
        }
        effort.countOperators(annealer.counts());
        return best.indexedPlan();
    }

    private void annealRegions(Cooling cooling, int threads) {
        try (SolverThreads crew = new SolverThreads(threads)) {
            RegionRounds rounds = new RegionRounds(trajectory, progress, effort, cooling, crew);
            for (double now = progress.progress(); now < 1; now = progress.progress()) {
                if (solution.unserved.size() > 0) {
                    trajectory.advance(cooling.at(now), progress);
                } else {
                    rounds.run(now);
                }
                callSubproblemIfDue();
            }
            effort.countHelpers(crew.cpuSeconds());
        }
    }

    private void annealPopulation(Cooling cooling) {
        double visits = problem.originals.length;
        new Population<>(context.parameters(), progress, new Walk(cooling))
                .run(context.get(Parameter.ITERATIONS_PER_PLAN) * visits * visits);
    }

    private final class Walk implements Population.Walk<IndexedPlan> {
        private final Cooling cooling;

        Walk(Cooling cooling) {
            this.cooling = cooling;
        }

        @Override
        public void beginStage(double until) {
            annealer.chargeTravel(1 - until);
        }

        @Override
        public void resumeFrom(IndexedPlan parent) {
            solution.require(solution.fleet.allows(parent.routes.size()) ? parent : best.indexedPlan());
            annealer.resume();
        }

        @Override
        public Population.Member<IndexedPlan> anneal(double until) {
            double least = Double.POSITIVE_INFINITY;
            for (double now = progress.progress(); now < until; now = progress.progress()) {
                least = Math.min(least, trajectory.advance(cooling.at(now), progress));
                callSubproblemIfDue();
            }
            return new Population.Member<>(solution.indexedPlan(), least);
        }
    }

    private void callSubproblemIfDue() {
        if (calls.isPresent() && calls.get().isDue() && calls.get().call(best.cost)) {
            trajectory.resume(Improvement.Source.SUBPROBLEM);
        }
    }

    private void report(Improvement.Source source) {
        effort.found(problem.costFunction.countsCaregivers() ? best.caregivers : problem.value(best.cost), source);
    }
}
