package caresweep.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The linear relaxation of one node, and the bound that it gives. */
final class ColumnGeneration {
    /** The columns that a master hands on, beside its basis. */
    private static final int SPARE_COLUMNS = 400;

    /** By the extensions of exact pricing: from here on it pays to try one heuristic first, and from there on both. */
    private static final int EASY_PRICING = 30_000;

    private static final int COSTLY_PRICING = 300_000;

    /** A shortfall costs this share of a plan at first: a low price keeps the first duals sane. */
    private static final double FIRST_PENALTY = 0.25;

    /** Exact pricing is tried early if it may close this share of a wide gap. */
    private static final double PROMISING = 0.8;

    private static final double WIDE_GAP = 0.02;

    /** The master counts a plan as about so many units. */
    private static final double UNITS = 1e4;

    /** A reduced cost of less than so many units is rounding. */
    private static final double NOISE = 1e-6;

    final Domain domain;

    private final TreeContext context;
    private final RouteNetwork network;
    private Master master;
    private DualPrices prices;
    private double bound;

    /** At the present prices. It is a bound if the last pricing was exact. */
    private double lagrangian;

    private double penalty;
    private int effort;

    ColumnGeneration(TreeContext context, TreeNode node) {
        this.context = context;
        network = context.network();
        bound = node.bound();
        effort = node.effort();
        domain = new Domain(node.domain());
        List<MasterRow> rows =
                node.decision().filter(row -> !row.impose(domain)).stream().toList();
        domain.propagate();
        penalty = FIRST_PENALTY * context.incumbent().cost();
        master = master(node.seed().with(rows));
        prices = new DualPrices(network, rows, new double[0]);
    }

    private Master master(Master.Seed seed) {
        return new Master(
                seed,
                network.skips,
                column -> domain.admits(column) && context.neighbourhoods().allows(column),
                unit(),
                penalty);
    }

    private double unit() {
        return Math.max(1, context.incumbent().cost()) / UNITS;
    }

    /** Adds cuts, and drops what is ruled out or of little use. */
    void rebuild(List<? extends MasterRow> cuts) {
        master = master(master.seed(SPARE_COLUMNS, true).with(cuts));
    }

    /** What is left to do, as a node. Until it is solved, a cut with room may yet be needed. */
    TreeNode node(int depth, boolean solved) {
        return new TreeNode(domain, master.seed(SPARE_COLUMNS, solved), Optional.empty(), bound, depth, effort);
    }

    Master master() {
        return master;
    }

    DualPrices prices() {
        return prices;
    }

    double bound() {
        return bound;
    }

    /** The extensions that the last exact pricing took. */
    int effort() {
        return effort;
    }

    boolean isClosed() {
        return !context.incumbent().mayBeBeatenAbove(bound);
    }

    double gap() {
        return context.incumbent().cost() - bound;
    }

    /** Solves it with no row falling short. False if it closes first, or time, memory or precision runs out. */
    boolean solve() {
        while (generate()) {
            if (!master.fallsShort()) {
                return true;
            }
            if (penalty > context.incumbent().cost() / Master.TOLERANCE) {
                return false;
            }
            penalty *= 10;
            rebuild(List.of());
        }
        return false;
    }

    private boolean generate() {
        while (solveMaster()) {
            OptionalInt added = priceQuickestFirst();
            if (added.isEmpty() || isClosed()) {
                return false;
            }
            if (added.getAsInt() == 0) {
                return true;
            }
        }
        return false;
    }

    private OptionalInt priceQuickestFirst() {
        OptionalInt quick = effort < EASY_PRICING ? OptionalInt.of(0) : price(Pricing.Depth.FEW_ARCS);
        if (quick.isPresent() && quick.getAsInt() == 0 && effort > COSTLY_PRICING) {
            quick = price(Pricing.Depth.ALL_ARCS);
        }
        if (quick.isEmpty() || (quick.getAsInt() > 0 && !promisesBound())) {
            return quick;
        }
        OptionalInt exact = price(Pricing.Depth.EXACT);
        return exact.isPresent() ? OptionalInt.of(quick.getAsInt() + exact.getAsInt()) : exact;
    }

    /** So that a stop before the end finds a bound too, and a node closes as soon as it can. */
    private boolean promisesBound() {
        double most = Math.min((double) context.incumbent().cost(), master.value());
        return most - bound > WIDE_GAP * most
                ? lagrangian - bound > PROMISING * (most - bound)
                : !context.incumbent().mayBeBeatenAbove(lagrangian);
    }

    /** The master's value after a few rounds of quick pricing. Empty if it could not be solved. */
    OptionalDouble estimate(int rounds) {
        for (int round = 0; solveMaster(); round++) {
            if (round == rounds || price(Pricing.Depth.ALL_ARCS).orElse(0) == 0) {
                return context.budget().isOver() ? OptionalDouble.empty() : OptionalDouble.of(master.value());
            }
        }
        return OptionalDouble.empty();
    }

    private boolean solveMaster() {
        if (!master.solve(context.budget())) {
            return false;
        }
        prices = new DualPrices(network, master.rows, master.duals());
        return true;
    }

    /**
     * Counts the routes that it adds. An exact pass also yields a bound, which holds whatever the duals are: their
     * value, plus each caregiver's least reduced cost and each skip's negative one.
     */
    private OptionalInt price(Pricing.Depth depth) {
        double[] duals = master.duals();
        double sum = master.dualValue(duals);
        for (Skip skip : network.skips) {
            sum += Math.min(0, skip.cost() + master.dualCost(skip, duals));
        }
        int added = 0;
        int extensions = 0;
        for (int c = 0; c < network.classes; c++) {
            List<Pricing.Priced> routes = new ArrayList<>();
            for (Tariff tariff : network.tariffs.get(c)) {
                Optional<List<Pricing.Priced>> found = context.pricing().cheapest(problem(tariff), depth);
                if (found.isEmpty()) {
                    return OptionalInt.empty();
                }
                extensions += context.pricing().extensions();
                routes.addAll(found.get());
            }
            sum += network.caregivers(c)
                    * routes.stream().mapToDouble(Pricing.Priced::reducedCost).reduce(0, Math::min);
            for (Pricing.Priced route : routes) {
                assert Math.abs(route.column().cost + master.dualCost(route.column(), duals) - route.reducedCost())
                        < 1e-3 * unit();
                added += route.reducedCost() < -NOISE * unit() && master.add(route.column()) ? 1 : 0;
            }
        }
        lagrangian = sum - roundingError(duals);
        if (depth == Pricing.Depth.EXACT) {
            effort = extensions;
            bound = Math.max(bound, lagrangian);
        }
        return OptionalInt.of(added);
    }

    /** For each visit of a plan: the few sums that extend a label, and the one over the rows that gives its price. */
    private double roundingError(double[] duals) {
        double total = Arrays.stream(duals).map(Math::abs).sum();
        return (network.tasks + 1) * (32 * Math.ulp(total + network.dearestRoute) + duals.length * Math.ulp(total));
    }

    /** For a solved relaxation. A route's reduced cost adds to the bound of every plan that has it. */
    void eliminateArcs() {
        for (List<Tariff> tariffs : network.tariffs) {
            ArcElimination.apply(
                    context.pricing(),
                    problem(tariffs.get(0).withoutPremium()),
                    context.incumbent().cost() - 1 - lagrangian);
        }
        domain.propagate();
    }

    private Pricing.Problem problem(Tariff tariff) {
        return new Pricing.Problem(network, context.neighbourhoods(), domain, prices, tariff);
    }
}
