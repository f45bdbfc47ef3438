package caresweep.solve.search;

import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Improvement;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.network.NetworkSolution;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Fleet minimisation after Christiaens and Vanden Berghe (2020): whenever the plan is complete, a route is dissolved,
 * and ruin and recreate must find room for its visits on no more routes than are left.
 */
public final class RouteElimination {
    private static final long TRAVEL_WEIGHT = 2 * Millionths.ONE;

    private final ProblemData problem;
    private final SearchContext context;
    private final NetworkSolution solution;
    private final Annealer annealer;
    private final BestSolution best;
    private final Budget budget;
    private final Effort effort;

    public RouteElimination(ProblemData problem, SearchParameters parameters, long seed, Budget budget, Effort effort) {
        this.budget = budget;
        this.effort = effort;
        this.problem = problem;
        solution =
                new NetworkSolution(Presolve.of(steeredByTime(problem.instance)).problem());
        context = new SearchContext(solution, parameters, seed);
        annealer = new Annealer(context);
        best = new BestSolution(solution, true);
    }

    /**
     * Time is what runs short, and travel wastes it for good, where waiting may yet be filled. The real wages would pull the
     * work to the cheap caregivers, who can do the least, and prices do not count yet.
     */
    private static Instance steeredByTime(Instance instance) {
        return instance.withStaff(instance.staff().stream()
                        .map(row -> new StaffRow(
                                row.type(),
                                row.count(),
                                row.shiftStart(),
                                row.endOfOvertime(),
                                Millionths.ONE,
                                withoutOvertime(row.terms())))
                        .toList())
                .withCostFunction(Objective.WEIGHTED
                        .costFunction()
                        .with(CostTerm.WAGES, Millionths.ONE)
                        .with(CostTerm.TRAVEL, TRAVEL_WEIGHT));
    }

    private static StaffTerms withoutOvertime(StaffTerms terms) {
        return new StaffTerms(terms.startPoint(), terms.endPoint(), terms.breakRule(), 0, Millionths.ONE);
    }

    /** The plan with the fewest routes, found within its share of the budget. It stops at {@code bound} routes. */
    public IndexedPlan run(Optional<IndexedPlan> start, int bound, OptionalLong iterations) {
        // One wage may merge classes, so plans cross over by their staff rows.
        start.ifPresent(plan -> solution.require(IndexedPlan.of(plan.toPlan(problem), solution.problem)));
        annealer.construct(budget);
        note(Improvement.Source.CONSTRUCTION);
        double share = context.get(Parameter.ELIMINATION_SHARE);
        SearchProgress progress = new SearchProgress(
                iterations.stream().map(all -> (long) (share * all)).findFirst(), budget.share(share), effort);
        while (progress.progress() < 1 && (best.unserved > 0 || best.caregivers > bound)) {
            if (solution.unserved.size() == 0) {
                dissolve(leastBusyRoute());
            }
            makeRoom(Math.min(context.count(Parameter.PENALTY_PERIOD), progress.iterationsLeft()));
        }
        effort.countOperators(annealer.counts());
        return IndexedPlan.of(best.indexedPlan().toPlan(solution.problem), problem);
    }

    private void makeRoom(long iterations) {
        double temperature = annealer.scale * context.get(Parameter.ELIMINATION_TEMPERATURE);
        for (long i = 0; i < iterations && solution.unserved.size() > 0; i++) {
            effort.countIteration();
            if (annealer.step(temperature)) {
                note(Improvement.Source.SEARCH);
            }
        }
        annealer.ageUnserved();
    }

    private void note(Improvement.Source source) {
        if (best.offer(annealer.cost()) && best.unserved == 0) {
            effort.found(best.caregivers, source);
        }
    }

    private int leastBusyRoute() {
        int[] visits = IntStream.range(0, solution.classOf.length)
                .map(route -> solution.visitsOf(route).length)
                .toArray();
        return IntStream.range(0, visits.length)
                .filter(route -> visits[route] > 0)
                .reduce((least, route) -> visits[route] < visits[least] ? route : least)
                .orElseThrow();
    }

    /** Without the triangle inequality, other routes may not hold together once the parts of its visits are gone. */
    private void dissolve(int route) {
        solution.fleet.limitTo(solution.fleet.usedInAll() - 1);
        Move move = new Move(context);
        solution.begin();
        if (!solution.dissolve(route, move)) {
            solution.undo();
            solution.require(new IndexedPlan(List.of(), new long[problem.size]));
        } else {
            solution.cost();
            solution.keep();
            IntStream.range(0, move.removed.size())
                    .map(move.removed::get)
                    .filter(visit -> !solution.problem.prices.isOptional(visit))
                    .forEach(solution.unserved::add);
        }
        annealer.resume();
    }
}
