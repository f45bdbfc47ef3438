package caresweep.solve.search.network;

import caresweep.model.CostTerm;
import caresweep.solve.Parameter;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;

/**
 * Two routes trade segments so that the seed and a near visit come to follow each other: their tails or heads as in
 * 2-opt*, or short pieces as in CROSS exchange (Taillard and others, 1997). Most trades are ruled out in constant
 * time, and only one that promises to be kept is carried out.
 */
final class SegmentExchange extends RuinOperator {
    private final NetworkSolution plan;
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final SegmentWindows windows;
    private final RoutePieces one;
    private final RoutePieces other;
    private final IntSet moved;
    private final IntSet holes;
    private final CareCosts care;
    private final long[] head;
    private final double travelWeight;
    private final int maxLength;
    private final boolean priced;
    private double allowance;

    SegmentExchange(SearchContext context, NetworkSolution plan) {
        super("segment exchange", context);
        this.plan = plan;
        schedule = plan.schedule;
        network = plan.network;
        windows = new SegmentWindows(schedule);
        one = new RoutePieces(plan, windows);
        other = new RoutePieces(plan, windows);
        moved = new IntSet(problem.size);
        holes = new IntSet(network.nodeCount);
        care = plan.care;
        head = plan.lengths.head;
        travelWeight = problem.weight(CostTerm.TRAVEL);
        priced = problem.costFunction.has(CostTerm.UNPREFERRED);
        maxLength = context.count(Parameter.MAX_SEGMENT_LENGTH);
    }

    @Override
    public boolean takes(Move move) {
        return context.chance(Parameter.EXCHANGE_RATE) && network.isServed(move.seed);
    }

    @Override
    public boolean ruin(Move move) {
        allowance = move.allowance;
        int visit = solution.performedRow(move.seed, rng);
        int[] near = context.neighbours().of(move.seed);
        for (int left = near.length, i = rng.below(left); left > 0; left--, i = i == 0 ? near.length - 1 : i - 1) {
            int neighbour = solution.performedRow(near[i], rng);
            if (network.isPlaced(neighbour)
                    && network.routeOf[neighbour] != network.routeOf[visit]
                    && (findTrade(visit, neighbour) || findTrade(neighbour, visit))) {
                return trade(move);
            }
        }
        return false;
    }

    private boolean trade(Move move) {
        move.freedRoutes.add(one.route);
        move.freedRoutes.add(other.route);
        moved.clear();
        holes.clear();
        take(one);
        take(other);
        schedule.breaks.lift(other.route);
        plan.lift(one.route, moved);
        schedule.settleAround(holes);
        return fill(one.hole(), one.piece.visits, moved.size()) && fill(other.hole(), 0, one.piece.visits);
    }

    private void take(RoutePieces pieces) {
        holes.add(pieces.hole());
        for (int i = 0, visit = pieces.piece.first; i < pieces.piece.visits; i++, visit = network.next[visit]) {
            moved.add(visit);
        }
    }

    private boolean fill(int hole, int from, int until) {
        int last = hole;
        for (int i = from; i < until; i++) {
            if (!schedule.insert(moved.get(i), last)) {
                return false;
            }
            last = moved.get(i);
        }
        return schedule.close(last);
    }

    /** Looks for a trade in which one visit comes to be followed by the other, and leaves it in {@link #one} and {@link #other}. */
    private boolean findTrade(int leader, int follower) {
        if (!mayFollow(leader, follower)) {
            return false;
        }
        int from = network.next[leader];
        return (mayFollow(network.previous[follower], from) && findEnds(from, follower)) || findPieces(from, follower);
    }

    /** Between caregivers who are alike, trading the heads is the same as trading the tails. */
    private boolean findEnds(int from, int otherFrom) {
        int route = network.routeOf[from];
        int otherRoute = network.routeOf[otherFrom];
        return pays(from, network.end(route), otherFrom, network.end(otherRoute))
                || (network.classOf[route] != network.classOf[otherRoute]
                        && pays(network.first(route), from, network.first(otherRoute), otherFrom));
    }

    private boolean findPieces(int from, int otherFrom) {
        boolean[] able = problem.able[network.classOf[network.routeOf[from]]];
        int otherLast = otherFrom;
        for (int i = 0; i < maxLength && network.isVisit(otherLast) && able[otherLast]; i++) {
            if (findPiece(from, otherFrom, otherLast)) {
                return true;
            }
            otherLast = network.next[otherLast];
        }
        return false;
    }

    /** What to give for a piece of the other route: nothing, or the next few visits. */
    private boolean findPiece(int from, int otherFrom, int otherLast) {
        int otherUntil = network.next[otherLast];
        int until = from;
        int last = network.previous[otherFrom];
        for (int i = 0; i <= maxLength; i++) {
            if (!mayFollow(last, otherUntil)) {
                return false;
            }
            if (mayFollow(otherLast, until) && pays(from, until, otherFrom, otherUntil)) {
                return true;
            }
            if (!network.isVisit(until) || (i == 0 && !mayFollow(last, from))) {
                return false;
            }
            last = until;
            until = network.next[until];
        }
        return false;
    }

    private boolean mayFollow(int node, int next) {
        long free = schedule.earliest[node] + network.duration[node];
        long latest = windows.latest(next);
        return free <= latest && schedule.earliest[node] + network.gap(node, next) <= latest;
    }

    private boolean pays(int from, int until, int otherFrom, int otherUntil) {
        if (leastAdded(from, until, otherFrom, otherUntil) + leastAdded(otherFrom, otherUntil, from, until) > allowance
                || !isAble(network.routeOf[from], otherFrom, otherUntil)
                || !isAble(network.routeOf[otherFrom], from, until)) {
            return false;
        }
        windows.takeSlack(network.routeOf[from]);
        windows.takeSlack(network.routeOf[otherFrom]);
        one.make(from, until);
        other.make(otherFrom, otherUntil);
        double cost = one.costWith(other.piece) + other.costWith(one.piece);
        if (priced) {
            cost += one.pricesOf(other.piece)
                    + other.pricesOf(one.piece)
                    - one.pricesOf(one.piece)
                    - other.pricesOf(other.piece);
        }
        return cost - one.costWith(one.piece) - other.costWith(other.piece) < allowance;
    }

    /**
     * What it adds to a route to have a guest in place of a piece, if all its waiting goes. Care counts as travel here,
     * which cancels out between the two routes.
     */
    private double leastAdded(int from, int until, int guest, int guestUntil) {
        int before = network.previous[from];
        int last = network.previous[guestUntil];
        long length = guest == guestUntil
                ? network.gap(before, until)
                : network.gap(before, guest) + head[last] - head[guest] + network.gap(last, until);
        int route = network.routeOf[from];
        return (care.rate(route) + travelWeight) * (length - head[until] + head[before]) - care.waiting(route);
    }

    private boolean isAble(int route, int from, int until) {
        boolean[] able = problem.able[network.classOf[route]];
        int visit = from;
        while (visit != until && able[visit]) {
            visit = network.next[visit];
        }
        return visit == until;
    }
}
