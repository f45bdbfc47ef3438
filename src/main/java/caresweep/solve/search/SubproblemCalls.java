package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.Subproblem;
import caresweep.solve.search.move.Costs;
import caresweep.solve.search.move.Fleet;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Neighbours;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import caresweep.solve.search.network.NetworkSolution;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hands related routes to the routing subproblem, for a share of the search that follows its success. */
final class SubproblemCalls {
    // What a success and a failure do to the share.
    private static final double GROWTH = 1.5;
    private static final double DECAY = 0.8;

    private final Subproblem subproblem;
    private final SearchParameters parameters;
    private final NetworkSolution solution;
    private final Neighbours neighbours;
    private final Rng rng;
    private final Budget budget;
    private final Effort effort;
    private final boolean counted;
    private final IntSet chosen;
    private double share;
    private double nextCall;

    SubproblemCalls(
            Subproblem subproblem,
            SearchContext context,
            NetworkSolution solution,
            Budget budget,
            Effort effort,
            boolean counted) {
        this.subproblem = subproblem;
        parameters = context.parameters();
        this.solution = solution;
        neighbours = context.neighbours();
        rng = context.rng();
        share = parameters.get(Parameter.MIN_SUBPROBLEM_SHARE);
        this.budget = budget;
        this.effort = effort;
        this.counted = counted;
        chosen = new IntSet(solution.classOf.length);
    }

    private double now() {
        return counted ? effort.iterations() : budget.elapsed();
    }

    boolean isDue() {
        return now() >= nextCall && solution.fleet.usedInAll() > 0 && !budget.isOver();
    }

    /** Improves the solution in place if it can. {@code record} is the cost that makes a call a success. */
    boolean call(double record) {
        double began = budget.elapsed();
        IndexedPlan plan = solution.indexedPlan();
        int visits = chooseRoutes();
        List<IndexedPlan.Route> routes = IntStream.range(0, chosen.size())
                .mapToObj(i -> new IndexedPlan.Route(solution.classOf[chosen.get(i)], solution.visitsOf(chosen.get(i))))
                .toList();
        Optional<List<IndexedPlan.Route>> result = subproblem.improve(plan, routes, budget);
        // OR-Tools has its own costs, so what comes back is timed and evaluated again.
        boolean improved = result.isPresent()
                && !routes.containsAll(result.get())
                && solution.replaceIfCheaper(chosen, result.get(), plan.start);
        double seconds = budget.elapsed() - began;
        effort.countSubproblem(seconds, improved, result.isEmpty());
        // Any descent improves a plan that annealing has just shaken; only a new best shows that the time was well
        // spent.
        boolean success = improved && solution.unserved.size() == 0 && Costs.isCheaper(solution.cost(), record);
        share = success
                ? Math.min(parameters.get(Parameter.MAX_SUBPROBLEM_SHARE), share * GROWTH)
                : Math.max(parameters.get(Parameter.MIN_SUBPROBLEM_SHARE), share * DECAY);
        double spent = counted ? parameters.get(Parameter.SUBPROBLEM_ITERATIONS_PER_VISIT) * visits : seconds;
        nextCall = now() + spent * (1 - share) / share;
        return improved;
    }

    /** The routes around a random visit, and a caregiver who is at home. Gives the number of their visits. */
    private int chooseRoutes() {
        ProblemData problem = solution.problem;
        Fleet fleet = solution.fleet;
        int seed = rng.below(problem.originals.length);
        while (!solution.isServed(problem.originals[seed])) {
            seed = (seed + 1) % problem.originals.length;
        }
        chosen.clear();
        int visits = addRoutesOf(problem.originals[seed]);
        for (int near : neighbours.of(problem.originals[seed])) {
            if (chosen.size() < 2
                    || (visits < parameters.count(Parameter.SUBPROBLEM_VISITS)
                            && chosen.size() < parameters.count(Parameter.MAX_SUBPROBLEM_ROUTES))) {
                visits += addRoutesOf(near);
            }
        }
        int idle = fleet.idleNear(rng.below(fleet.classCount()), problem.originals[seed]);
        if (idle != WorkingSolution.NONE && fleet.mayGrow()) {
            chosen.add(idle);
        }
        return visits;
    }

    private int addRoutesOf(int original) {
        int added = 0;
        for (int visit = original; visit <= solution.problem.lastRowOf(original); visit++) {
            int route = solution.routeOf(visit);
            if (route != WorkingSolution.NONE && !chosen.contains(route)) {
                chosen.add(route);
                added += solution.visitsOf(route).length;
            }
        }
        return added;
    }
}
