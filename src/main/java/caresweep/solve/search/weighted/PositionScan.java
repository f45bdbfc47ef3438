package caresweep.solve.search.weighted;

import caresweep.solve.Parameter;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.Shortlist;
import caresweep.solve.search.move.WorkingSolution;
import java.util.stream.Stream;

/** The most promising positions for one visit, by {@link InsertionEstimate}. */
final class PositionScan {
    private final WeightedSolution solution;
    private final SearchContext context;
    private final Rng rng;
    private final double margin;
    private final Nodes nodes;
    private final Routes routes;
    private final InsertionEstimate estimate;
    private final Shortlist shortlist;
    private final Position[] bySlot;
    private final IntSet near;

    /** The nodes after which the visit has been tried in vain. */
    private final IntSet ruledOut;

    private final double blinkRate;
    private final int fewRoutes;
    private final int nearRoutes;
    /** Whether a later window can be better than the first that the visit can reach. */
    private final boolean choosesWindow;

    private int ruledOutBefore;
    private int visit;
    private long lastCloses;
    private double noise;

    /** Where and how to insert a visit. */
    static final class Position {
        int visit;
        int after;
        long release;

        /** What was added to its estimate, and is to its real cost. */
        double noise;

        void copy(Position other) {
            visit = other.visit;
            after = other.after;
            release = other.release;

            noise = other.noise;
        }
    }

    PositionScan(WeightedSolution solution, SearchContext context, Parameter count, double unit) {
        int capacity = context.count(count);
        this.context = context;
        rng = context.rng();
        margin = unit * context.get(count == Parameter.CANDIDATES ? Parameter.MARGIN_ALONE : Parameter.MARGIN_IN_PAIR);
        this.solution = solution;
        nodes = solution.nodes;
        routes = solution.routes;
        estimate = solution.estimate;
        shortlist = new Shortlist(capacity);
        bySlot = Stream.generate(Position::new).limit(capacity).toArray(Position[]::new);
        near = new IntSet(nodes.routes);
        ruledOut = new IntSet(nodes.count);
        blinkRate = context.get(Parameter.BLINK_RATE);
        fewRoutes = context.count(Parameter.FEW_ROUTES);
        nearRoutes = context.count(Parameter.NEAR_ROUTES);
        choosesWindow =
                nodes.softWindows || solution.weights.delayPays || solution.weights.maxIdle > 0 || nodes.hasLunches;
    }

    int size() {
        return shortlist.size();
    }

    Position get(int rank) {
        return bySlot[shortlist.slot(rank)];
    }

    double cost(int rank) {
        return rank < size() ? shortlist.cost(rank) : InsertionEstimate.IMPOSSIBLE;
    }

    /** Those below the ceiling, each with random noise up to the given size. */
    void find(int row, double ceiling, double mostNoise) {
        visit = row;
        lastCloses = Math.min(Nodes.ENDLESS, nodes.problem.visit(row).latest());
        noise = mostNoise;

        ruledOut.clear();
        list(ceiling, margin + mostNoise);
    }

    /** For a listed position that has proven impossible. */
    void ruleOut(int rank) {
        ruledOut.add(get(rank).after);
    }

    /** Lists the next best, however dear, if some of the last list were ruled out. False if there are none. */
    boolean findOthers(double ceiling) {
        if (ruledOut.size() == ruledOutBefore) {
            return false;
        }
        list(ceiling, Double.POSITIVE_INFINITY);
        return size() > 0;
    }

    private void list(double ceiling, double within) {
        ruledOutBefore = ruledOut.size();
        shortlist.reset(bySlot.length, ceiling, within);
        solution.surrogate.total();
        for (Partner partner : nodes.partners[visit]) {
            if (routes.isPlaced(partner.visit)) {
                solution.summaries.consultPartners(routes.routeOf[partner.visit]);
            }
        }
        boolean all = solution.fleet.usedInAll() <= fewRoutes || !findNearRoutes();
        for (int route = 0; route < nodes.routes; route++) {
            if (all || routes.visitCount[route] == 0 || near.contains(route)) {
                scan(route);
            }
        }
    }

    /** Now and then false, so that no route stays out of sight. */
    private boolean findNearRoutes() {
        near.clear();
        int[] neighbours = context.neighbours().of(visit);
        for (int i = 0; i < neighbours.length && near.size() < nearRoutes; i++) {
            int route = routes.routeOf[neighbours[i]];
            if (route != WorkingSolution.NONE && solution.mismatch(visit, route) < InsertionEstimate.IMPOSSIBLE) {
                near.add(route);
            }
        }
        return rng.below(solution.fleet.usedInAll()) >= 2;
    }

    private void scan(int route) {
        double mismatch = solution.mismatch(visit, route) - solution.surrogate.lunchGain(route);
        double least = mismatch + solution.surrogate.leastFor(route, nodes.duration[visit]);
        // Noise also gives short cuts their chance.
        if (mismatch == InsertionEstimate.IMPOSSIBLE || least >= shortlist.limit() + noise) {
            return;
        }
        solution.summaries.consultPartners(route);
        long firstEnd = nodes.opens[visit][0] + nodes.duration[visit];
        double rate = solution.surrogate.travelRate();
        for (int after = nodes.start(route);
                after != nodes.end(route) && !isTooLate(after, least);
                after = routes.next[after]) {
            if (firstEnd <= solution.summaries.latest[routes.next[after]]
                    && estimate.look(visit, after)
                    && least + rate * estimate.detour() < shortlist.limit()) {
                offerWindows(after, mismatch);
            }
        }
    }

    /** Then so are all later positions. */
    private boolean isTooLate(int after, double least) {
        long late = routes.start[after] - lastCloses;
        return late > 0
                && (!nodes.softWindows || least + solution.surrogate.ofLateness(late) >= shortlist.limit() + noise);
    }

    private void offerWindows(int after, double mismatch) {
        long[] opens = nodes.opens[visit];
        if (!choosesWindow) {
            offer(after, opens[0], mismatch);
            return;
        }
        for (int window = nodes.windowAt(visit, estimate.arrival()); window < opens.length; window++) {
            offer(after, opens[window], mismatch);
        }
    }

    private void offer(int after, long release, double mismatch) {
        double cost = mismatch + estimate.cost(release);
        if (cost >= shortlist.limit() || ruledOut.contains(after) || rng.chance(blinkRate)) {
            return;
        }
        double added = noise > 0 ? noise * rng.fraction() : 0;
        if (cost + added < shortlist.limit()) {
            Position position = bySlot[shortlist.add(cost + added)];
            position.visit = visit;
            position.after = after;
            position.release = release;

            position.noise = added;
        }
    }
}
