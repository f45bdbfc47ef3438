package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.Draft;
import caresweep.solve.Effort;
import caresweep.solve.Problem;
import caresweep.solve.Subproblem;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Hands related routes to the routing subproblem, for a share of the search that follows its success. */
final class SubproblemCalls {
    private static final double LEAST_SHARE = 0.02;
    private static final double MOST_SHARE = 0.2;
    private static final int ENOUGH_VISITS = 16;
    private static final int MOST_ROUTES = 5;

    /** What a call takes, in search iterations per visit: the exchange rate for runs that may not ask the clock. */
    private static final double ITERATIONS_PER_VISIT = 60;

    private final Subproblem subproblem;
    private final Solution solution;
    private final Neighbours neighbours;
    private final Dice dice;
    private final Budget budget;
    private final Effort effort;
    private final boolean counted;
    private final IntSet routes;
    private double share = LEAST_SHARE;
    private double nextCall;

    SubproblemCalls(
            Subproblem subproblem,
            Solution solution,
            Neighbours neighbours,
            Dice dice,
            Budget budget,
            Effort effort,
            boolean counted) {
        this.subproblem = subproblem;
        this.solution = solution;
        this.neighbours = neighbours;
        this.dice = dice;
        this.budget = budget;
        this.effort = effort;
        this.counted = counted;
        routes = new IntSet(solution.network.routeCount);
    }

    private double now() {
        return counted ? effort.iterations() : budget.elapsed();
    }

    boolean isDue() {
        return now() >= nextCall && solution.ledger.fleet.usedInAll() > 0 && !budget.isOver();
    }

    /** Improves the solution in place if it can. {@code record} is the price that makes a call a success. */
    boolean call(double record) {
        double began = budget.elapsed();
        double before = solution.price();
        Draft plan = solution.draft();
        int visits = chooseRoutes();
        List<Draft.Tour> tours = IntStream.range(0, routes.size())
                .mapToObj(i -> solution.tour(routes.get(i)))
                .toList();
        Optional<List<Draft.Tour>> result = subproblem.improve(plan, tours, budget);
        boolean improved =
                result.isPresent() && !tours.containsAll(result.get()) && replace(result.get(), plan.start, before);
        double seconds = budget.elapsed() - began;
        effort.countSubproblem(seconds, improved, result.isEmpty());
        // Any descent improves a plan that annealing has just shaken; only a new best shows that the time was well
        // spent.
        boolean success = improved && solution.unserved.size() == 0 && Snapshot.isCheaper(solution.price(), record);
        share = success ? Math.min(MOST_SHARE, share * 1.5) : Math.max(LEAST_SHARE, share * 0.8);
        nextCall = now() + (counted ? ITERATIONS_PER_VISIT * visits : seconds) * (1 - share) / share;
        return improved;
    }

    /** The routes around a random visit, and a caregiver who is at home. Gives the number of their visits. */
    private int chooseRoutes() {
        Problem problem = solution.problem;
        Fleet fleet = solution.ledger.fleet;
        int seed = dice.below(problem.originals.length);
        while (!solution.network.isServed(problem.originals[seed])) {
            seed = (seed + 1) % problem.originals.length;
        }
        routes.clear();
        int visits = addRoutesOf(problem.originals[seed]);
        for (int near : neighbours.of(problem.originals[seed])) {
            if (routes.size() < 2 || (visits < ENOUGH_VISITS && routes.size() < MOST_ROUTES)) {
                visits += addRoutesOf(near);
            }
        }
        int idle = fleet.idle(dice.below(fleet.crewCount()));
        if (idle != Network.NONE) {
            routes.add(idle);
        }
        return visits;
    }

    private int addRoutesOf(int original) {
        int added = 0;
        for (int visit = original; solution.problem.originalOf[visit] == original; visit++) {
            int route = solution.network.routeOf[visit];
            if (route != Network.NONE && !routes.contains(route)) {
                routes.add(route);
                added += solution.ledger.visitCount[route];
            }
        }
        return added;
    }

    /** OR-Tools prices routes its own way, so what comes back is timed and priced again. */
    private boolean replace(List<Draft.Tour> tours, long[] start, double before) {
        solution.begin();
        for (int i = 0; i < routes.size(); i++) {
            solution.clear(routes.get(i));
        }
        if (solution.schedule.settle() && solution.add(tours, start) && Snapshot.isCheaper(solution.price(), before)) {
            solution.schedule.keep();
            return true;
        }
        solution.undo();
        return false;
    }
}
