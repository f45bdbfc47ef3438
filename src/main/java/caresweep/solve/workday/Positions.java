package caresweep.solve.workday;

import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.anneal.Shortlist;
import java.util.stream.Stream;

/** The most promising positions for one visit, by {@link Estimate}. */
final class Positions {
    private final Workspace space;
    private final Nodes nodes;
    private final Routes routes;
    private final Estimate estimate;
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
    private boolean yields;

    /** Where and how to insert a visit. */
    static final class Position {
        int visit;
        int after;
        long hold;
        boolean yields;
        /** What was added to its estimate, and is to its real cost. */
        double noise;

        void copy(Position other) {
            visit = other.visit;
            after = other.after;
            hold = other.hold;
            yields = other.yields;
            noise = other.noise;
        }
    }

    Positions(Workspace space, int capacity) {
        this.space = space;
        nodes = space.nodes;
        routes = space.routes;
        estimate = space.estimate;
        shortlist = new Shortlist(capacity);
        bySlot = Stream.generate(Position::new).limit(capacity).toArray(Position[]::new);
        near = new IntSet(nodes.routes);
        ruledOut = new IntSet(nodes.count);
        blinkRate = space.get(Parameter.WORKDAY_BLINK_RATE);
        fewRoutes = space.count(Parameter.WORKDAY_ROUTES);
        nearRoutes = space.count(Parameter.NEAR_ROUTES);
        choosesWindow = nodes.softWindows || space.prices.delayPays || space.prices.maxIdle > 0 || nodes.hasBreaks;
    }

    int size() {
        return shortlist.size();
    }

    Position get(int rank) {
        return bySlot[shortlist.slot(rank)];
    }

    double cost(int rank) {
        return rank < size() ? shortlist.cost(rank) : Estimate.IMPOSSIBLE;
    }

    /** Those below the ceiling, each with random noise up to the given size. */
    void find(int row, double ceiling, double mostNoise) {
        visit = row;
        lastCloses = Math.min(Nodes.ENDLESS, nodes.visit(row).latest());
        noise = mostNoise;
        yields = mostNoise > 0 && space.rng.flip();
        ruledOut.clear();
        list(ceiling, space.get(Parameter.WORKDAY_MARGIN) * space.scale + mostNoise);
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

    private void list(double ceiling, double margin) {
        ruledOutBefore = ruledOut.size();
        shortlist.reset(bySlot.length, ceiling, margin);
        space.guide.total();
        if (!consultPartners()) {
            return;
        }
        boolean all = space.guide.used() <= fewRoutes || !findNearRoutes();
        boolean mayOpen = space.guide.used() < space.fleetLimit;
        int idleRow = 0;
        for (int route = 0; route < nodes.routes; route++) {
            int staffRow = nodes.caregivers[route].staffRow();
            if (routes.visitCount[route] > 0) {
                if (all || near.contains(route)) {
                    scan(route);
                }
            } else if (mayOpen && staffRow != idleRow) {
                idleRow = staffRow;
                scan(route);
            }
        }
    }

    /** False if one that is placed rules the visit out. */
    private boolean consultPartners() {
        for (Tie tie : nodes.ties[visit]) {
            if (routes.isPlaced(tie.partner)) {
                if (tie.minLag.length == 0) {
                    return false;
                }
                space.measures.consultPartners(routes.routeOf[tie.partner]);
            }
        }
        return true;
    }

    /** Now and then false, so that no route stays out of sight. */
    private boolean findNearRoutes() {
        near.clear();
        int[] neighbours = space.neighbours.of(space.groups.groupOf[visit]);
        for (int i = 0; i < neighbours.length && near.size() < nearRoutes; i++) {
            int row = space.placedRowOf(neighbours[i]);
            if (row != Nodes.NONE && space.mismatch(visit, routes.routeOf[row]) < Prices.FORBIDDEN) {
                near.add(routes.routeOf[row]);
            }
        }
        return space.rng.below(space.guide.used()) >= 2;
    }

    private void scan(int route) {
        double mismatch = space.mismatch(visit, route) - space.guide.lunchGain(route);
        double least = mismatch + space.guide.leastFor(route, nodes.duration[visit]);
        // Noise also gives short cuts their chance.
        if (mismatch == Prices.FORBIDDEN || least >= shortlist.limit() + noise) {
            return;
        }
        space.measures.consultPartners(route);
        long firstEnd = nodes.opens[visit][0] + nodes.duration[visit];
        double rate = space.guide.travelRate(route);
        for (int after = nodes.start(route);
                after != nodes.end(route) && !isTooLate(after, least);
                after = routes.next[after]) {
            if (firstEnd <= space.measures.latest[routes.next[after]]
                    && estimate.look(visit, after)
                    && least + rate * estimate.detour() < shortlist.limit()) {
                offerWindows(after, mismatch);
            }
        }
    }

    /** Then so are all later positions. */
    private boolean isTooLate(int after, double least) {
        long late = routes.start[after] - lastCloses;
        return late > 0 && (!nodes.softWindows || least + space.guide.ofLateness(late) >= shortlist.limit() + noise);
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

    private void offer(int after, long hold, double mismatch) {
        double cost = mismatch + estimate.cost(hold, yields);
        if (cost >= shortlist.limit() || ruledOut.contains(after) || space.rng.chance(blinkRate)) {
            return;
        }
        double added = noise > 0 ? noise * space.rng.fraction() : 0;
        if (cost + added < shortlist.limit()) {
            Position position = bySlot[shortlist.add(cost + added)];
            position.visit = visit;
            position.after = after;
            position.hold = hold;
            position.yields = yields;
            position.noise = added;
        }
    }
}
