package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.IndexedPlan;
import caresweep.solve.ProblemData;
import caresweep.solve.Subproblem;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hands related routes to the routing subproblem, for a share of the search that follows its success. */
final class SubproblemCalls {
    private static final double MIN_SHARE = 0.02;
    private static final double MAX_SHARE = 0.2;
    private static final int ENOUGH_VISITS = 16;
    private static final int MAX_ROUTES = 5;

    /** What a call takes, in search iterations per visit: the exchange rate for runs that may not ask the clock. */
    private static final double ITERATIONS_PER_VISIT = 60;

    private final Subproblem subproblem;
    private final WorkingSolution solution;
    private final Neighbours neighbours;
    private final Rng rng;
    private final Budget budget;
    private final Effort effort;
    private final boolean counted;
    private final IntSet chosen;
    private double share = MIN_SHARE;
    private double nextCall;

    SubproblemCalls(
            Subproblem subproblem,
            WorkingSolution solution,
            Neighbours neighbours,
            Rng rng,
            Budget budget,
            Effort effort,
            boolean counted) {
        this.subproblem = subproblem;
        this.solution = solution;
        this.neighbours = neighbours;
        this.rng = rng;
        this.budget = budget;
        this.effort = effort;
        this.counted = counted;
        chosen = new IntSet(solution.network.routeCount);
    }

    private double now() {
        return counted ? effort.iterations() : budget.elapsed();
    }

    boolean isDue() {
        return now() >= nextCall && solution.costs.fleet.usedInAll() > 0 && !budget.isOver();
    }

    /** Improves the solution in place if it can. {@code record} is the cost that makes a call a success. */
    boolean call(double record) {
        double began = budget.elapsed();
        double before = solution.cost();
        IndexedPlan plan = solution.indexedPlan();
        int visits = chooseRoutes();
        List<IndexedPlan.Route> routes = IntStream.range(0, chosen.size())
                .mapToObj(i -> solution.route(chosen.get(i)))
                .toList();
        Optional<List<IndexedPlan.Route>> result = subproblem.improve(plan, routes, budget);
        boolean improved =
                result.isPresent() && !routes.containsAll(result.get()) && replace(result.get(), plan.start, before);
        double seconds = budget.elapsed() - began;
        effort.countSubproblem(seconds, improved, result.isEmpty());
        // Any descent improves a plan that annealing has just shaken; only a new best shows that the time was well
        // spent.
        boolean success = improved && solution.unserved.size() == 0 && BestSolution.isCheaper(solution.cost(), record);
        share = success ? Math.min(MAX_SHARE, share * 1.5) : Math.max(MIN_SHARE, share * 0.8);
        nextCall = now() + (counted ? ITERATIONS_PER_VISIT * visits : seconds) * (1 - share) / share;
        return improved;
    }

    /** The routes around a random visit, and a caregiver who is at home. Gives the number of their visits. */
    private int chooseRoutes() {
        ProblemData problem = solution.problem;
        Fleet fleet = solution.costs.fleet;
        int seed = rng.below(problem.originals.length);
        while (!solution.network.isServed(problem.originals[seed])) {
            seed = (seed + 1) % problem.originals.length;
        }
        chosen.clear();
        int visits = addRoutesOf(problem.originals[seed]);
        for (int near : neighbours.of(problem.originals[seed])) {
            if (chosen.size() < 2 || (visits < ENOUGH_VISITS && chosen.size() < MAX_ROUTES)) {
                visits += addRoutesOf(near);
            }
        }
        int idle = fleet.idle(rng.below(fleet.classCount()));
        if (idle != TemporalNetwork.NONE) {
            chosen.add(idle);
        }
        return visits;
    }

    private int addRoutesOf(int original) {
        int added = 0;
        for (int visit = original; solution.problem.originalOf[visit] == original; visit++) {
            int route = solution.network.routeOf[visit];
            if (route != TemporalNetwork.NONE && !chosen.contains(route)) {
                chosen.add(route);
                added += solution.costs.visitCount[route];
            }
        }
        return added;
    }

    /** OR-Tools costs routes its own way, so what comes back is timed and priced again. */
    private boolean replace(List<IndexedPlan.Route> routes, long[] start, double before) {
        solution.begin();
        for (int i = 0; i < chosen.size(); i++) {
            solution.clear(chosen.get(i));
        }
        if (solution.schedule.settle()
                && solution.add(routes, start)
                && BestSolution.isCheaper(solution.cost(), before)) {
            solution.schedule.keep();
            return true;
        }
        solution.undo();
        return false;
    }
}
