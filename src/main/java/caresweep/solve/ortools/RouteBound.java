package caresweep.solve.ortools;

import caresweep.model.Millionths;
import caresweep.solve.Budget;
import caresweep.solve.Draft;
import caresweep.solve.Problem;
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
final class RouteBound {
    private static final int ROUTES_PER_PASS = 40;

    /** Prices are shares of a plan's price; this much of one is taken for rounding. */
    private static final double NOISE = 1e-9;

    private final Problem problem;
    private final double unit;
    private final List<RoutePricing> pricing;
    private final Set<Draft.Tour> known = new HashSet<>();
    private double bound;

    /** The prices of the visits that gave the bound, and each crew's cheapest route at those prices, or 0. */
    private double[] bestEarnings = new double[0];

    private double[] bestCheapest = new double[0];

    private RouteBound(Problem problem, double unit) {
        this.problem = problem;
        this.unit = unit;
        pricing = IntStream.range(0, problem.crews.size())
                .mapToObj(crew -> new RoutePricing(problem, crew))
                .toList();
    }

    /** Raises the bound for as long as the budget lasts; {@code price} is that of a plan, in the search's units. */
    static RouteBound of(Problem problem, double price, Budget budget) {
        RouteBound generation = new RouteBound(problem, price);
        try (CoverLp lp = new CoverLp(problem, 1)) {
            Optional<CoverLp.Prices> prices = lp.solve(budget);
            while (prices.isPresent()
                    && (generation.addRoutes(lp, prices.get(), false, budget)
                            || generation.addRoutes(lp, prices.get(), true, budget))) {
                prices = lp.solve(budget);
            }
        }
        return generation;
    }

    double bound() {
        return bound;
    }

    /**
     * Whether every plan in which a crew performs a visit costs more than the plan at hand. A large bonus on the visit
     * makes the pricing find the cheapest route through it. False if the budget runs out first.
     */
    boolean rulesOut(int crew, int visit, Budget budget) {
        if (bestEarnings.length == 0) {
            return false;
        }
        double[] earnings = bestEarnings.clone();
        earnings[visit] += unit;
        return pricing.get(crew)
                .cheapest(earnings, true, 1, budget)
                .filter(routes ->
                        routes.stream().allMatch(route -> bound - bestCheapest[crew] + (route.net() + unit) > unit))
                .isPresent();
    }

    /**
     * Adds the routes that would improve the relaxation. An exact pass also yields a bound, which holds whatever the
     * prices are: their sum, plus each caregiver's cheapest route at those prices.
     */
    private boolean addRoutes(CoverLp lp, CoverLp.Prices prices, boolean exact, Budget budget) {
        double[] earnings =
                Arrays.stream(prices.ofVisit).map(share -> share * unit).toArray();
        double lagrangian = Arrays.stream(problem.originals)
                .mapToDouble(original -> earnings[original])
                .sum();
        boolean added = false;
        double[] cheapest = new double[pricing.size()];
        for (int crew = 0; crew < pricing.size(); crew++) {
            Optional<List<RoutePricing.Route>> routes =
                    pricing.get(crew).cheapest(earnings, exact, ROUTES_PER_PASS, budget);
            if (routes.isEmpty()) {
                return false;
            }
            cheapest[crew] = Math.min(
                    0,
                    routes.get().stream()
                            .mapToDouble(RoutePricing.Route::net)
                            .min()
                            .orElse(0));
            lagrangian += problem.crews.get(crew).size() * cheapest[crew];
            for (RoutePricing.Route route : routes.get()) {
                if (route.net() / unit - prices.ofCrew[crew] < -1e3 * NOISE && known.add(route.tour())) {
                    lp.add(
                            route.tour(),
                            (route.net()
                                            + Arrays.stream(route.tour().visits)
                                                    .mapToDouble(visit -> earnings[visit])
                                                    .sum())
                                    / unit);
                    added = true;
                }
            }
        }
        if (exact) {
            double largestTerm = problem.crews.stream()
                    .mapToDouble(crew -> (double) crew.wage() / Millionths.ONE * crew.returns())
                    .max()
                    .orElse(0);
            double safe = lagrangian - NOISE * (unit + largestTerm) * problem.size;
            if (safe > bound) {
                bound = safe;
                bestEarnings = earnings;
                bestCheapest = cheapest;
            }
        }
        return added;
    }
}
