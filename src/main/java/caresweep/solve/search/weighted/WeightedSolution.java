package caresweep.solve.search.weighted;

import caresweep.model.CostTerm;
import caresweep.solve.Parameter;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.CostScale;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.Recreate;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The evaluator for UHHC days. An insertion can lower terms such as the largest idle time, which no bounds on start times
 * can price. So it keeps only earliest starts, steers by a {@link SurrogateCost}, and tries the best insertions out.
 */
public final class WeightedSolution extends WorkingSolution {
    /** Those that tie each route's cost to all the others. */
    private static final List<CostTerm> OF_ALL_ROUTES =
            List.of(CostTerm.MAX_IDLE, CostTerm.MAX_WAITING, CostTerm.IMBALANCE);

    final Nodes nodes;
    /** By row. */
    final int[][] groups;

    final Weights weights;
    final Routes routes;
    final Timing timing;
    final RouteSummaries summaries;
    final SurrogateCost surrogate;
    final InsertionEstimate estimate;
    final Postponement postponement;
    final LunchInsertion lunches;

    private final Valuation valuation;
    private final WeightedPlans plans;
    private final int[] optional;
    private final Routes.Snapshot empty;
    private Routes.Snapshot remembered;
    private final double longestWait;

    /** The largest idle time is scored as a soft maximum of this width, so that the second largest counts too. */
    private double softness;
    /** How far below the largest idle time an insertion is rewarded. */
    private DoubleSupplier idleMargin = () -> 0;

    /** Without the optional visits, as of the last {@link #cost}. */
    private double lastCost;

    // Of the kept plan.
    private double surrogateLessCost;
    private int keptBreaches;

    public WeightedSolution(ProblemData problem) {
        super(problem);
        nodes = new Nodes(problem, classOf);
        groups = Groups.of(problem);
        weights = new Weights(nodes);
        routes = new Routes(nodes);
        timing = new Timing(routes);
        summaries = new RouteSummaries(routes);
        surrogate = new SurrogateCost(routes, weights, summaries, fleet);
        estimate = new InsertionEstimate(routes, summaries, surrogate, weights);
        postponement = new Postponement(routes, weights);
        valuation = new Valuation(routes, weights, summaries, postponement);
        lunches = new LunchInsertion(this);
        plans = new WeightedPlans(this);
        optional = Arrays.stream(problem.originals)
                .filter(problem.prices::isOptional)
                .toArray();
        empty = routes.snapshot();
        remembered = empty;
        longestWait = weights.topRate() * Math.max(0, problem.instance.lastOpening() - problem.instance.firstClosing());
    }

    @Override
    public int routeOf(int row) {
        return routes.routeOf[row];
    }

    @Override
    public int next(int route, int visit) {
        return visitBeside(visit == NONE ? nodes.start(route) : visit, routes.next);
    }

    @Override
    public int previous(int route, int visit) {
        return visitBeside(visit == NONE ? nodes.end(route) : visit, routes.previous);
    }

    private int visitBeside(int node, int[] links) {
        int beside = routes.isLunch(links[node]) ? links[links[node]] : links[node];
        return nodes.isVisit(beside) ? beside : NONE;
    }

    @Override
    public double midTime(int visit) {
        return routes.start[visit] - problem.horizon.origin() + nodes.duration[visit] / 2.0;
    }

    @Override
    protected void remove(int row, Move move) {
        routes.unlink(row);
        for (int member : groups[row]) {
            move.remove(member);
        }
    }

    @Override
    public void lift(int route, IntSet visits) {
        routes.dropLunch(route);
        for (int i = 0; i < visits.size(); i++) {
            routes.unlink(visits.get(i));
        }
    }

    @Override
    public boolean settle() {
        return timing.settle();
    }

    @Override
    public boolean tryInsert(int visit, int route, int after) {
        int mark = routes.log.mark();
        if (mismatch(visit, route) < InsertionEstimate.IMPOSSIBLE
                && timing.insert(visit, after == NONE ? nodes.start(route) : after, routes.openingOf(visit))) {
            return true;
        }
        routes.undo(mark);
        return false;
    }

    /** The price of giving a visit to a route, whenever it is there. */
    double mismatch(int visit, int route) {
        for (Partner partner : nodes.partners[visit]) {
            if (partner.apart && routes.routeOf[partner.visit] == route) {
                return InsertionEstimate.IMPOSSIBLE;
            }
        }
        return problem.able[classOf[route]][visit]
                ? problem.prices.ofAssigning(visit, classOf[route])
                : InsertionEstimate.IMPOSSIBLE;
    }

    /** By node, the times that the plan gets. The array is used again. */
    long[] starts() {
        return weights.delayPays ? postponement.starts() : routes.start;
    }

    @Override
    public void begin() {
        routes.log.forget();
    }

    @Override
    public boolean hasChanged() {
        return true;
    }

    @Override
    public void keep() {
        routes.log.forget();
        keptBreaches = valuation.breaches;
        surrogate.setMarks(
                valuation.maxIdle - idleMargin.getAsDouble(), (double) valuation.maxLateness, valuation.meanLoad);
        surrogateLessCost = surrogate.total() + valuation.beyondBound() - lastCost - surcharge();
    }

    @Override
    public void undo() {
        routes.undo(0);
    }

    /** What the kept plan's surrogate cost is above its cost and surcharges, the optional visits aside. */
    double surrogateLessCost() {
        return surrogateLessCost;
    }

    double skipped() {
        double sum = 0;
        for (int visit : optional) {
            sum += routes.isPlaced(visit) ? 0 : problem.prices.ofSkipping(visit);
        }
        return sum;
    }

    /** A lower bound on the cost and the surcharge. */
    double bound() {
        surrogate.total();
        return valuation.bound() + skipped() + surcharge();
    }

    @Override
    public double cost() {
        surrogate.total();
        valuation.bound();
        lastCost = valuation.exact();
        return lastCost + skipped();
    }

    @Override
    public double freshCost() {
        double cost = cost();
        keep();
        return cost;
    }

    @Override
    public boolean isSound() {
        return keptBreaches == 0;
    }

    @Override
    public double surcharge() {
        return valuation.breaches * surrogate.breach + valuation.softIdle(softness);
    }

    @Override
    public void fade(double share, SearchContext context, CostScale scale) {
        softness = share * context.get(Parameter.IDLE_SOFTNESS) * scale.journey();
        freshCost();
    }

    @Override
    public void adjust(double dearestPenalty, SearchContext context, CostScale scale) {
        priceBreaches(dearestPenalty);
        freshCost();
    }

    /** A broken rule costs more than any visit's absence, and than the longest wait that a window can force. */
    private void priceBreaches(double dearestPenalty) {
        surrogate.breach = 10 * (dearestPenalty + longestWait + weights.missedLunch);
    }

    @Override
    public Rates otherRates(SearchContext context) {
        double waiting = weights.waiting + weights.maxWaiting + weights.imbalance + weights.lateness / 4;
        double idle = weights.maxIdle / Math.max(1, nodes.routes);
        return new Rates(
                weights.workingTime
                        + context.get(Parameter.WAITING_HEAT) * waiting
                        + context.get(Parameter.IDLE_HEAT) * idle,
                weights.topRate());
    }

    @Override
    public boolean splitsIntoRegions() {
        return OF_ALL_ROUTES.stream().noneMatch(term -> problem.costFunction.has(term) || weights.isHard(term));
    }

    @Override
    public List<RuinOperator> operators(SearchContext context) {
        return List.of(new Retiming(context, this));
    }

    @Override
    public Recreate recreate(SearchContext context, Move move, CostScale scale) {
        priceBreaches(context.get(Parameter.MAX_PENALTY) * scale.ofLongestRoute());
        double most = context.get(Parameter.IDLE_MARGIN) * scale.journey();
        idleMargin = () -> most * context.rng().fraction();
        return new WeightedRecreate(context, this, move, scale.unit());
    }

    @Override
    public boolean passesAudit(boolean kept, double cost) {
        IntStream.range(0, nodes.routes).forEach(summaries::measure);
        return Math.abs(cost() - cost) <= 1 + 1e-9 * cost;
    }

    /** What does not fit is left out, so this never fails. */
    @Override
    public boolean load(IndexedPlan plan) {
        routes.restore(empty);
        plans.add(plan);
        findUnserved();
        freshCost();
        return true;
    }

    @Override
    public IndexedPlan indexedPlan() {
        return plans.plan();
    }

    @Override
    public Runnable snapshot() {
        Routes.Snapshot saved = routes.snapshot();
        return () -> {
            routes.restore(saved);
            findUnserved();
        };
    }

    @Override
    public void remember() {
        remembered = routes.snapshot();
    }

    @Override
    public IndexedPlan remembered() {
        Routes.Snapshot now = routes.snapshot();
        routes.restore(remembered);
        IndexedPlan plan = plans.plan();
        routes.restore(now);
        return plan;
    }
}
