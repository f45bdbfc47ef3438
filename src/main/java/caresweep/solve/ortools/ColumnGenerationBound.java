package caresweep.solve.ortools;

import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.IndexedPlan;
import caresweep.solve.ProblemData;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A lower bound by column generation over routes. CP-SAT's own relaxation lets cheap staff take more than fits into
 * their days, and stays far below this one once visits can be split.
 */
final class ColumnGenerationBound {
    private static final int ROUTES_PER_PASS = 40;

    /** The master's costs are shares of a plan's; this much of one is taken for rounding. */
    private static final double NOISE = 1e-9;

    private final ProblemData problem;
    private final double unit;
    private final List<RoutePricing> pricing;
    private final Set<IndexedPlan.Route> known = new HashSet<>();
    private double bound;

    /** The visits' duals that gave the bound, and each class's least reduced cost at those, or 0. */
    private double[] bestDuals = new double[0];

    private double[] bestCheapest = new double[0];

    private ColumnGenerationBound(ProblemData problem, double unit) {
        this.problem = problem;
        this.unit = unit;
        pricing = IntStream.range(0, problem.classes.size())
                .mapToObj(caregiverClass -> new RoutePricing(problem, caregiverClass))
                .toList();
    }

    /** Raises the bound for as long as the budget lasts; {@code cost} is that of a plan, in the search's units. */
    static ColumnGenerationBound of(ProblemData problem, double cost, Budget budget) {
        ColumnGenerationBound generation = new ColumnGenerationBound(problem, cost);
        try (MasterLp lp = new MasterLp(problem, 1)) {
            Optional<MasterLp.Duals> duals = lp.solve(budget);
            while (duals.isPresent()
                    && (generation.addRoutes(lp, duals.get(), false, budget)
                            || generation.addRoutes(lp, duals.get(), true, budget))) {
                duals = lp.solve(budget);
            }
        }
        return generation;
    }

    double bound() {
        return bound;
    }

    /**
     * Whether every plan in which a class performs a visit costs more than the plan at hand. A large bonus on the visit
     * makes the pricing find the cheapest route through it. False if the budget runs out first.
     */
    boolean rulesOut(int caregiverClass, int visit, Budget budget) {
        if (bestDuals.length == 0) {
            return false;
        }
        double[] visitDuals = bestDuals.clone();
        visitDuals[visit] += unit;
        return pricing.get(caregiverClass)
                .cheapest(visitDuals, true, 1, budget)
                .filter(columns -> columns.stream()
                        .allMatch(column -> bound - bestCheapest[caregiverClass] + (column.net() + unit) > unit))
                .isPresent();
    }

    /**
     * Adds the routes that would improve the relaxation. An exact pass also yields a bound, which holds whatever the
     * duals are: their sum, plus each caregiver's least reduced cost.
     */
    private boolean addRoutes(MasterLp lp, MasterLp.Duals duals, boolean exact, Budget budget) {
        double[] visitDuals =
                Arrays.stream(duals.ofVisit).map(share -> share * unit).toArray();
        double lagrangian = Arrays.stream(problem.originals)
                .mapToDouble(original -> visitDuals[original])
                .sum();
        boolean added = false;
        double[] cheapest = new double[pricing.size()];
        for (int caregiverClass = 0; caregiverClass < pricing.size(); caregiverClass++) {
            Optional<List<RoutePricing.PricedRoute>> columns =
                    pricing.get(caregiverClass).cheapest(visitDuals, exact, ROUTES_PER_PASS, budget);
            if (columns.isEmpty()) {
                return false;
            }
            cheapest[caregiverClass] = Math.min(
                    0,
                    columns.get().stream()
                            .mapToDouble(RoutePricing.PricedRoute::net)
                            .min()
                            .orElse(0));
            lagrangian += problem.classes.get(caregiverClass).size() * cheapest[caregiverClass];
            for (RoutePricing.PricedRoute column : columns.get()) {
                if (column.net() / unit - duals.ofClass[caregiverClass] < -1e3 * NOISE && known.add(column.route())) {
                    lp.add(
                            column.route(),
                            (column.net()
                                            + Arrays.stream(column.route().visits)
                                                    .mapToDouble(visit -> visitDuals[visit])
                                                    .sum())
                                    / unit);
                    added = true;
                }
            }
        }
        if (exact) {
            double largestTerm = problem.classes.stream()
                    .mapToDouble(caregiverClass -> Math.max(1, problem.weight(CostTerm.WAGES))
                            * caregiverClass.wageRate()
                            * caregiverClass.returns())
                    .max()
                    .orElse(0);
            double safe = lagrangian - NOISE * (unit + largestTerm) * problem.size;
            if (safe > bound) {
                bound = safe;
                bestDuals = visitDuals;
                bestCheapest = cheapest;
            }
        }
        return added;
    }
}
