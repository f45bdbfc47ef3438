package caresweep.solve.search.network;

import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.solve.Parameter;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import caresweep.solve.search.move.CostScale;
import caresweep.solve.search.move.Costs;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.Recreate;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The evaluator for plain and working days: a {@link Schedule} with exact bounds, and the costs of its routes. A day
 * pays only for the features that it has.
 */
public final class NetworkSolution extends WorkingSolution {
    final Schedule schedule;
    final TemporalNetwork network;
    final RouteLengths lengths;
    final CareCosts care;
    final RouteCosts costs;
    final BreakPlacement breakPlacement;
    final MoveAudit audit;
    final NetworkPlans plans;

    private long fingerprintBefore;
    private double boundBefore;

    public NetworkSolution(ProblemData problem) {
        this(problem, problem.costFunction);
    }

    NetworkSolution(ProblemData problem, CostFunction function) {
        this(problem, (schedule, lengths) -> TermCost.of(function, schedule, lengths));
    }

    NetworkSolution(ProblemData problem, BiFunction<Schedule, RouteLengths, TermCost[]> terms) {
        super(problem);
        schedule = new Schedule(problem, classOf);
        network = schedule.network;
        lengths = new RouteLengths(network);
        care = new CareCosts(schedule, lengths);
        costs = new RouteCosts(terms.apply(schedule, lengths), network, lengths, fleet, surcharges);
        breakPlacement = new BreakPlacement(schedule, costs, lengths, care.wages);
        audit = new MoveAudit(this);
        plans = new NetworkPlans(this);
    }

    @Override
    public int routeOf(int row) {
        return network.routeOf[row];
    }

    @Override
    public int next(int route, int visit) {
        int node = network.next[visit == NONE ? network.start(route) : visit];
        return network.isVisit(node) ? node : NONE;
    }

    @Override
    public int previous(int route, int visit) {
        int node = network.previous[visit == NONE ? network.end(route) : visit];
        return network.isVisit(node) ? node : NONE;
    }

    @Override
    public double midTime(int visit) {
        long latest = problem.softWindows ? schedule.earliest[visit] : schedule.latest(visit);
        return (schedule.earliest[visit] + latest + problem.duration[visit]) / 2.0;
    }

    @Override
    protected void remove(int row, Move move) {
        int from = network.previous[row];
        int to = network.next[row];
        schedule.remove(row);
        // Without the triangle inequality, the next visit may have been in reach only by way of this one.
        if (network.isVisit(from)
                && network.isVisit(to)
                && problem.opens[from] + problem.gap(from, to) > problem.closes[to]) {
            move.remove(problem.originalOf[to]);
        }
    }

    @Override
    public void lift(int route, IntSet visits) {
        schedule.breaks.lift(route);
        for (int i = 0; i < visits.size(); i++) {
            preferOrderOf(schedule.earliest, visits.get(i));
            schedule.remove(visits.get(i));
        }
    }

    @Override
    public boolean settle() {
        return schedule.settle();
    }

    @Override
    public boolean tryInsert(int visit, int route, int after) {
        schedule.mark();
        if (problem.able[classOf[route]][visit]
                && schedule.insert(visit, after == NONE ? network.start(route) : after)) {
            schedule.keep();
            return true;
        }
        schedule.undo();
        return false;
    }

    /** Draws anew in which order a visit would like to start with its partners, where they have the choice. */
    void varyOrders(int visit, Rng rng) {
        for (int dependency : problem.dependenciesOf[visit]) {
            if (schedule.rangeCount[dependency] == 2) {
                schedule.preferredRange[dependency] = rng.below(2);
            }
        }
    }

    void preferOrderOf(long[] start, int visit) {
        for (int index : problem.dependenciesOf[visit]) {
            TemporalDependency dependency = problem.dependencies.get(index);
            schedule.preferredRange[index] =
                    Math.max(0, dependency.rangeOf(start[dependency.second()] - start[dependency.first()]));
        }
    }

    void empty(int route, Move move) {
        while (!network.isEmpty(route)) {
            move.remove(problem.originalOf[network.first(route)]);
        }
    }

    /** Within a move: takes out the visits of a route. False if the other routes do not hold together without them. */
    public boolean dissolve(int route, Move move) {
        empty(route, move);
        return schedule.settle() && breakPlacement.placeAll(null);
    }

    /** Puts other routes, with start times as a guide, in place of some, if they fit and lower the cost. */
    public boolean replaceIfCheaper(IntSet routes, List<IndexedPlan.Route> others, long[] start) {
        double before = cost();
        begin();
        if (replace(routes, others, start) && Costs.isCheaper(cost(), before) && fleet.isWithinLimit()) {
            keep();
            return true;
        }
        undo();
        return false;
    }

    private boolean replace(IntSet routes, List<IndexedPlan.Route> others, long[] start) {
        for (int i = 0; i < routes.size(); i++) {
            while (!network.isEmpty(routes.get(i))) {
                schedule.remove(network.first(routes.get(i)));
            }
        }
        return schedule.settle() && plans.add(others, start) && breakPlacement.placeAll(null);
    }

    @Override
    public void begin() {
        fingerprintBefore = network.fingerprint;
        boundBefore = costs.bound();
        schedule.breaks.unbound.clear();
        costs.beginMove();
        schedule.mark();
    }

    @Override
    public boolean hasChanged() {
        return network.fingerprint != fingerprintBefore;
    }

    @Override
    public void keep() {
        schedule.keep();
    }

    @Override
    public void undo() {
        schedule.undo();
        costs.undoMove();
    }

    @Override
    public double cost() {
        return costs.exact() + network.skipped;
    }

    @Override
    public double freshCost() {
        cost();
        costs.resum();
        network.resumSkipped();
        return cost();
    }

    /** Guaranteed hours give many plans one cost. Of those, the one with the least work and the fewest parts is best. */
    @Override
    public long tieBreak() {
        long work = 0;
        for (int route = 0; care.hasGuarantees && route < network.routeCount; route++) {
            work += lengths.head[network.end(route)] + lengths.visitCount[route];
        }
        return work;
    }

    @Override
    public boolean isSound() {
        return true;
    }

    @Override
    public double surcharge() {
        return surcharges.total();
    }

    @Override
    public void fade(double share, SearchContext context, CostScale scale) {
        surcharges.chargeTravel(share * context.get(Parameter.TRAVEL_SURCHARGE));
    }

    @Override
    public void adjust(double dearestPenalty, SearchContext context, CostScale scale) {
        double unit = scale.unit();
        surcharges.adjustPerRoute(unit / problem.originals.length, context.get(Parameter.MAX_ROUTE_PENALTY) * unit);
    }

    @Override
    public Rates otherRates(SearchContext context) {
        double premium = problem.classes.stream()
                .mapToDouble(CaregiverClass::premiumRate)
                .max()
                .orElse(0);
        return new Rates(0, problem.weight(CostTerm.WAGES) * premium);
    }

    @Override
    public boolean splitsIntoRegions() {
        return true;
    }

    @Override
    public List<RuinOperator> operators(SearchContext context) {
        return List.of(
                new RandomChainInsertion(context, this), new Ejection(context), new SegmentExchange(context, this));
    }

    @Override
    public Recreate recreate(SearchContext context, Move move, CostScale scale) {
        return new NetworkRecreate(context, this, move, scale.unit());
    }

    @Override
    public boolean passesAudit(boolean kept, double cost) {
        return kept ? audit.costHolds(cost) : audit.areEqual(boundBefore, costs.bound());
    }

    @Override
    public boolean load(IndexedPlan plan) {
        cost();
        begin();
        IntSet all = new IntSet(network.routeCount);
        IntStream.range(0, network.routeCount).forEach(all::add);
        if (!replace(all, plan.routes, plan.start)) {
            undo();
            return false;
        }
        cost();
        keep();
        findUnserved();
        return true;
    }

    @Override
    public IndexedPlan indexedPlan() {
        cost();
        return plans.of(network.next, network.choice, startTimes());
    }

    /** By row, as of the last {@link #cost}. */
    long[] startTimes() {
        return Arrays.copyOf(costs.startTimes(schedule.earliest), problem.size);
    }

    @Override
    public Runnable snapshot() {
        IndexedPlan plan = indexedPlan();
        return () -> require(fleet.allows(plan.routes.size()) ? plan : remembered());
    }

    @Override
    public void remember() {
        plans.remember();
    }

    @Override
    public IndexedPlan remembered() {
        return plans.remembered();
    }
}
