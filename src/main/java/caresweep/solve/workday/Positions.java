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
    private final double blinkRate;
    private final int fewRoutes;
    /** Whether a later window can be better than the first that the visit can reach. */
    private final boolean choosesWindow;

    private int visit;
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
        blinkRate = space.get(Parameter.WORKDAY_BLINK_RATE);
        fewRoutes = space.count(Parameter.WORKDAY_ROUTES);
        choosesWindow = nodes.softWindows || space.prices.delayPays || space.prices.maxIdle > 0;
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
        noise = mostNoise;
        yields = mostNoise > 0 && space.rng.flip();
        shortlist.reset(bySlot.length, ceiling, Double.POSITIVE_INFINITY);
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
        for (int neighbour : space.neighbours.of(space.groups.groupOf[visit])) {
            int row = space.placedRowOf(neighbour);
            if (row != Nodes.NONE) {
                near.add(routes.routeOf[row]);
            }
        }
        return !space.chance(Parameter.ANY_ROUTE_RATE);
    }

    private void scan(int route) {
        double mismatch = space.mismatch(visit, route);
        if (mismatch == Prices.FORBIDDEN) {
            return;
        }
        space.measures.consultPartners(route);
        long[] closes = nodes.closes[visit];
        long lastCloses = Math.max(closes[0], closes[closes.length - 1]);
        long firstEnd = nodes.opens[visit][0] + nodes.duration[visit];
        for (int after = nodes.start(route); after != nodes.end(route); after = routes.next[after]) {
            if (!nodes.softWindows && closes.length < 3 && routes.start[after] > lastCloses) {
                return;
            }
            if (firstEnd <= space.measures.latest[routes.next[after]] && estimate.look(visit, after)) {
                offerWindows(after, mismatch);
            }
        }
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
        if (cost >= shortlist.limit() || space.rng.chance(blinkRate)) {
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
