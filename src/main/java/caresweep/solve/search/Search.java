package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.SolverThreads;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.RouteSelection;
import caresweep.solve.data.Subproblem;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import caresweep.solve.search.network.NetworkSolution;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The local search, for every day: a {@link Population} of plans is annealed by ruin and recreate. A large day is
 * annealed in {@link RegionRounds}.
 */
public final class Search {
    /** In short journeys. Beyond it, hardly any more moves are kept, so more heat would only take time. */
    private static final double HOTTEST_MELT = 40;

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
    private final Optional<SelectionCalls> selections;

    /** What the search hands to OR-Tools. */
    public record Subproblems(Subproblem routing, RouteSelection selection) {}

    public Search(
            ProblemData problem,
            SearchParameters parameters,
            long seed,
            OptionalLong iterations,
            Optional<Subproblems> subproblems,
            Budget budget,
            Effort effort) {
        this.problem = problem;
        this.budget = budget;
        this.effort = effort;
        trajectory = new Trajectory(problem, parameters, seed, effort, this::report);
        context = trajectory.context;
        solution = trajectory.solution;
        annealer = trajectory.annealer;
        best = trajectory.best;
        progress = new SearchProgress(iterations, budget, effort);
        if (solution instanceof NetworkSolution network) {
            calls = subproblems.map(solvers ->
                    new SubproblemCalls(solvers.routing, context, network, budget, effort, iterations.isPresent()));
            selections = subproblems.map(
                    solvers -> new SelectionCalls(solvers.selection, trajectory, network, progress, budget, effort));
        } else {
            calls = Optional.empty();
            selections = Optional.empty();
        }
    }

    /**
     * The best plan found, which may leave visits out; empty if every plan broke another rule. Its start times are
     * feasible, but may not be the cheapest.
     */
    public Optional<IndexedPlan> run(Optional<IndexedPlan> start, int threads) {
        start.ifPresent(solution::require);
        // What route elimination leaves is complete, but was made without a look at the wages.
        boolean isWarm = start.isPresent() && solution.unserved.size() == 0 && !problem.costFunction.countsCaregivers();
        if (solution.unserved.size() == 0) {
            // Where caregivers count, this limits their number before an optional visit can get one more.
            trajectory.resume(Improvement.Source.CONSTRUCTION);
        }
        annealer.construct(budget);
        trajectory.note(Improvement.Source.CONSTRUCTION);
        if (problem.originals.length > 0 && solution.classOf.length > 0) {
            anneal(cooling(isWarm), threads);
        }
        effort.countOperators(annealer.counts());
        return best.exists() ? Optional.of(best.indexedPlan()) : Optional.empty();
    }

    private Cooling cooling(boolean isWarm) {
        double heat = isWarm ? 0 : context.get(Parameter.MELT_HEAT);
        return new Cooling(
                heat > 0 ? heat * Math.min(MeltingPoint.of(context), HOTTEST_MELT * annealer.scale) : 0,
                annealer.scale * context.get(isWarm ? Parameter.WARM_START_TEMPERATURE : Parameter.START_TEMPERATURE),
                annealer.scale * context.get(Parameter.END_TEMPERATURE),
                context.get(Parameter.QUENCH_SHARE));
    }

    private void anneal(Cooling cooling, int threads) {
        callSubproblemIfDue();
        int useful = RegionRounds.usefulThreads(context, threads);
        if (solution.splitsIntoRegions() && RegionRounds.regions(context, useful) > 1) {
            annealRegions(cooling, useful);
        } else {
            double visits = problem.originals.length;
            new Population(context.parameters(), progress, new Walk(cooling))
                    .run(context.get(Parameter.ITERATIONS_PER_PLAN) * visits * visits);
        }
    }

    private void annealRegions(Cooling cooling, int count) {
        try (SolverThreads threads = new SolverThreads(count)) {
            RegionRounds rounds = new RegionRounds(trajectory, progress, effort, cooling, threads);
            for (double now = progress.progress(); now < 1; now = progress.progress()) {
                if (!solution.isComplete() || solution.fleet.usedInAll() == 0) {
                    trajectory.advance(cooling.at(now), progress);
                } else {
                    rounds.run(now);
                }
                callSubproblemIfDue();
            }
            effort.countHelpers(threads.cpuSeconds());
        }
    }

    private final class Walk implements Population.Walk {
        private final Cooling cooling;

        Walk(Cooling cooling) {
            this.cooling = cooling;
        }

        @Override
        public void beginStage(double until) {
            annealer.fade(1 - until);
        }

        @Override
        public Population.Member anneal(double until) {
            double least = Double.POSITIVE_INFINITY;
            for (double now = progress.progress(); now < until; now = progress.progress()) {
                least = Math.min(least, trajectory.advance(cooling.at(now), progress));
                selections.ifPresent(SelectionCalls::gather);
                callSubproblemIfDue();
            }
            return member(least);
        }

        @Override
        public Optional<Population.Member> recombine() {
            return selections.filter(SelectionCalls::callIfDue).map(called -> member(annealer.score()));
        }

        private Population.Member member(double score) {
            Runnable plan = solution.snapshot();
            return new Population.Member(
                    () -> {
                        plan.run();
                        annealer.resume();
                    },
                    score);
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
