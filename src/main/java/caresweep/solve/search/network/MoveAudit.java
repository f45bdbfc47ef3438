package caresweep.solve.search.network;

import caresweep.model.CostTerm;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;

/**
 * The search's assertions, which hold what it predicts and keeps up to date against what is really there. They run
 * under {@code java -ea}, as in the tests. They change nothing, so a run gives the same plan with them and without.
 */
final class MoveAudit {
    private static final double ROUNDING = 1e-9;

    private final NetworkSolution solution;
    private final ProblemData problem;
    private final TemporalNetwork network;
    private final TermCost[] terms;
    /** Wages are worked out from differences of large products, whose rounding stays in the running sums. */
    private final double largestProduct;

    MoveAudit(NetworkSolution solution) {
        this.solution = solution;
        problem = solution.problem;
        network = solution.network;
        terms = solution.costs.terms;
        double largest = 0;
        for (CaregiverClass caregiverClass : problem.classes) {
            largest = Math.max(
                    largest,
                    (caregiverClass.wageRate() + caregiverClass.premiumRate())
                            * (caregiverClass.returns() + caregiverClass.minPaid()));
        }
        largestProduct = problem.weight(CostTerm.WAGES) * largest;
    }

    /** The contract of {@link TermCost#insertionCost}, once a visit and perhaps a second one have been inserted. */
    boolean insertionHolds(int first, int second, boolean reordered, double predicted, double real) {
        double error = real - predicted;
        double tolerance = tolerance(solution.costs.penalisedBound());
        if (!dependsOnStartTimes()) {
            return Math.abs(error) <= tolerance;
        }
        // A break may move to make room, or fall due on another route.
        if (solution.schedule.breaks.exist) {
            return true;
        }
        boolean alone = second == TemporalNetwork.NONE;
        if (reordered || !(alone ? isDetour(first, first) : addsUp(first, second))) {
            return true;
        }
        return error >= -tolerance && (error <= tolerance || !alone || isCoupled(network.routeOf[first]));
    }

    private boolean dependsOnStartTimes() {
        for (TermCost term : terms) {
            if (term.dependsOnStartTimes()) {
                return true;
            }
        }
        return false;
    }

    /** Two positions on one route may fill the same waiting time, and any two may raise the same largest lateness. */
    private boolean addsUp(int first, int second) {
        if (network.next[first] == second) {
            return isDetour(first, second) && isDetour(second, second);
        }
        return network.routeOf[first] != network.routeOf[second]
                && !problem.softWindows
                && isDetour(first, first)
                && isDetour(second, second);
    }

    /** A short cut lets the rest of the route start sooner, which no prediction counts on. */
    private boolean isDetour(int first, int last) {
        long through =
                network.gapBefore[first] + (first == last ? 0 : network.gapAfter[first]) + network.gapAfter[last];
        return through >= network.gap(network.previous[first], network.next[last]);
    }

    private boolean isCoupled(int route) {
        for (int visit = network.next[network.start(route)]; network.isVisit(visit); visit = network.next[visit]) {
            for (int arc : network.arcsOf[visit]) {
                if (network.isPlaced(network.target[arc])) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The contract of a {@link RuinOperator}. */
    boolean ruinHolds(Move move) {
        for (int original : problem.originals) {
            boolean isListed = move.removed.contains(original)
                    || move.resting.contains(original)
                    || problem.prices.isOptional(original);
            if (!isCoveredAtMostOnce(original) || !(isListed || network.isServed(original))) {
                return false;
            }
        }
        return isSettled(move.freedRoutes);
    }

    private boolean isCoveredAtMostOnce(int original) {
        if (!problem.hasParts(original)) {
            return true;
        }
        boolean split = network.isPlaced(problem.firstPart(original));
        return split == network.isPlaced(problem.secondPart(original)) && !(split && network.isPlaced(original));
    }

    private boolean isSettled(IntSet routes) {
        for (int i = 0; i < routes.size(); i++) {
            if (!isSettled(routes.get(i))) {
                return false;
            }
        }
        return true;
    }

    private boolean isSettled(int route) {
        for (int node = network.start(route); node != network.end(route); node = network.next[node]) {
            if (network.gapAfter[node] != network.gap(node, network.next[node])
                    || !solution.schedule.hasExactBounds(node)) {
                return false;
            }
        }
        return solution.schedule.hasExactBounds(network.end(route));
    }

    /** Whether a kept move, whose cost has been updated change by change, costs that when all is worked out anew. */
    boolean costHolds(double cost) {
        double tolerance = tolerance(cost);
        double bound = 0;
        for (int original : problem.originals) {
            bound += network.isServed(original) ? 0 : problem.prices.ofSkipping(original);
        }
        if (Math.abs(bound - network.skipped) > tolerance) {
            return false;
        }
        for (int route = 0; route < network.routeCount; route++) {
            if (!isSettled(route) || !isUpToDate(route, tolerance) || solution.schedule.breaks.isMissing(route)) {
                return false;
            }
        }
        for (TermCost term : terms) {
            bound += term.bound();
            if (!term.isExact(tolerance)) {
                return false;
            }
        }
        return bound <= cost + tolerance;
    }

    private boolean isUpToDate(int route, double tolerance) {
        long travel = solution.lengths.travel[route];
        solution.lengths.measure(route);
        for (TermCost term : terms) {
            if (Math.abs(term.routeCost(route) - term.lastCost(route)) > tolerance) {
                return false;
            }
        }
        return travel == solution.lengths.travel[route];
    }

    boolean areEqual(double cost, double other) {
        return Math.abs(cost - other) <= tolerance(cost);
    }

    private double tolerance(double cost) {
        return 1 + ROUNDING * (Math.abs(cost) + largestProduct);
    }
}
