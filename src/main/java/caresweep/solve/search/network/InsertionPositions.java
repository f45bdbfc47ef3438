package caresweep.solve.search.network;

import static caresweep.solve.search.network.DependencyArcs.dependencyOf;

import caresweep.model.BreakRule;
import caresweep.model.CostTerm;
import caresweep.model.Window;
import caresweep.solve.Parameter;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.Fleet;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.Shortlist;
import java.util.Set;

/** The cheapest positions for one visit. The bounds of its two neighbours reject a position in constant time. */
final class InsertionPositions {
    /** Under these alone, an insertion costs at least its detour and its own lateness. Others, such as wages, can fall. */
    private static final Set<CostTerm> PRUNABLE = Set.of(
            CostTerm.TRAVEL, CostTerm.TOTAL_LATENESS, CostTerm.MAX_LATENESS, CostTerm.UNPREFERRED, CostTerm.LEFT_OUT);

    final Shortlist list;
    /** By slot: the node before the position, the window and the range of starts there, the two legs, and the
     * noise in its cost. A break that comes to follow the visit moves from the leg in to the leg out.
     */
    final int[] after;

    final int[] window;

    final long[] from;
    final long[] to;
    final long[] legIn;
    final long[] legOut;
    final double[] noise;

    /** The nodes after which the visit has been tried in vain. The caller fills it, and empties it again. */
    final IntSet ruledOut;

    int visit;

    /** The visit's window, as its placed partners narrow it. */
    long opens;

    long closes;

    private final ProblemData problem;
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final RouteCosts costs;
    private final CareCosts care;
    private final Fleet fleet;
    private final Rng rng;
    private final long[][] travelTo;
    private final int maxUntilBlink;
    /** What lateness costs at least. With hard windows there is none. */
    private final double latenessRate;
    /** The same for a detour; 0 where that is no bound. */
    private final double detourRate;

    private int untilBlink;
    /** The window that is being scanned, and the price of a preference on the route that is. */
    private int scanned;

    private double price;
    /** Whether the visit has a partner that needs another caregiver. */
    private boolean keepsApart;

    /** The route that such a partner is about to join, or none. */
    private int barredRoute = TemporalNetwork.NONE;

    InsertionPositions(SearchContext context, NetworkSolution solution, long[][] travelTo, int capacity) {
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        costs = solution.costs;
        care = solution.care;
        fleet = solution.fleet;
        this.travelTo = travelTo;
        rng = context.rng();
        maxUntilBlink = (int) (2 / context.get(Parameter.BLINK_RATE));
        latenessRate = problem.softWindows ? problem.weight(CostTerm.TOTAL_LATENESS) : 1;
        detourRate = PRUNABLE.containsAll(problem.costFunction.terms()) ? problem.weight(CostTerm.TRAVEL) : 0;
        list = new Shortlist(capacity);
        ruledOut = new IntSet(network.nodeCount);
        after = new int[capacity];
        window = new int[capacity];
        from = new long[capacity];
        to = new long[capacity];
        legIn = new long[capacity];
        legOut = new long[capacity];
        noise = new double[capacity];
    }

    /**
     * Lists the best positions on these routes, once the list has been reset; each route's costs get up to {@code amplitude} of noise.
     */
    void find(int chosen, IntSet routes, double amplitude) {
        visit = chosen;
        barredRoute = TemporalNetwork.NONE;
        narrowWindow();
        scanAll(routes, amplitude);
    }

    /** The same for an arc's target, among the times and routes that one listed position of its source leaves it. */
    void findBeside(InsertionPositions source, int rank, int arc, IntSet routes, double amplitude) {
        int slot = source.list.slot(rank);
        int route = network.routeOf[source.after[slot]];
        visit = network.target[arc];
        // One caregiver at home stands for all of a class.
        boolean hasColleague = network.isEmpty(route) && fleet.idleBeside(route) != TemporalNetwork.NONE;
        barredRoute = hasColleague ? TemporalNetwork.NONE : route;
        narrowWindow();
        long low = Long.MAX_VALUE;
        long high = 0;
        for (int range = 0; range < schedule.rangeCount[dependencyOf(arc)]; range++) {
            low = Math.min(low, source.from[slot] + schedule.minLag(arc, range));
            high = Math.max(high, source.to[slot] + schedule.maxLag(arc, range));
        }
        opens = Math.max(opens, low);
        closes = Math.min(closes, high);
        scanAll(routes, amplitude);
    }

    private void scanAll(IntSet routes, double amplitude) {
        if (schedule.severalWindows) {
            scanEachWindow(routes, amplitude);
        } else if (opens <= closes) {
            scanRoutes(routes, amplitude);
        }
    }

    private void scanEachWindow(IntSet routes, double amplitude) {
        long first = opens;
        long last = closes;
        Window[] windows = problem.windows[visit];
        for (scanned = 0; scanned < windows.length; scanned++) {
            opens = Math.max(first, windows[scanned].opens());
            closes = Math.min(last, windows[scanned].closes());
            if (opens <= closes) {
                scanRoutes(routes, amplitude);
            }
        }
        opens = first;
        closes = last;
    }

    private void scanRoutes(IntSet routes, double amplitude) {
        for (int i = 0; i < routes.size(); i++) {
            int route = routes.get(i);
            if (mayJoin(route)) {
                price = network.priceOf(visit, route);
                if (care.on(route, problem.duration[visit]) + price < list.limit()) {
                    scan(route, amplitude);
                }
            }
        }
    }

    private void narrowWindow() {
        opens = problem.opens[visit];
        closes = problem.closes[visit];
        keepsApart = false;
        for (int arc : network.arcsOf[visit]) {
            keepsApart |= schedule.apart[dependencyOf(arc)];
            if (network.isPlaced(network.target[arc])) {
                long low = Long.MAX_VALUE;
                long high = 0;
                for (int range = 0; range < schedule.rangeCount[dependencyOf(arc)]; range++) {
                    long first = Math.max(opens, schedule.earliestBy(arc, range));
                    long last = Math.min(closes, schedule.latestBy(arc, range));
                    low = first <= last ? Math.min(low, first) : low;
                    high = first <= last ? Math.max(high, last) : high;
                }
                opens = low;
                closes = high;
            }
        }
    }

    boolean mayJoin(int route) {
        return problem.able[network.classOf[route]][visit]
                && !(keepsApart && (route == barredRoute || hasPartnerApartOn(route)));
    }

    private boolean hasPartnerApartOn(int route) {
        for (int arc : network.arcsOf[visit]) {
            if (schedule.apart[dependencyOf(arc)] && network.routeOf[network.target[arc]] == route) {
                return true;
            }
        }
        return false;
    }

    private void scan(int route, double amplitude) {
        long duration = problem.duration[visit];
        long[] legsIn = travelTo[visit];
        long[] legsOut = problem.travel[visit];
        int[] successor = network.next;
        long[] minusLatest = schedule.minusLatest;
        int end = network.end(route);
        int breakArc = schedule.breaks.arcOn(route);
        for (int node = network.start(route), next; node != end; node = next) {
            next = successor[node];
            long mustLeave = -minusLatest[next] - duration;
            if (mustLeave < opens) {
                continue;
            }
            if (node == breakArc) {
                considerBesideBreak(node, amplitude);
                continue;
            }
            long free = schedule.earliest[node] + network.duration[node];
            if (free > closes || latenessRate * (free - problem.due[visit]) > list.limit()) {
                return;
            }
            if (free <= mustLeave && isWorthALook(next, duration)) {
                long in = legsIn[network.place[node]];
                long out = legsOut[network.place[next]];
                consider(node, Math.max(opens, free + in), Math.min(closes, mustLeave - out), in, out, amplitude);
            }
        }
    }

    /** The visit goes before the break or after it, and the break may then be at either end of its new arc. */
    private void considerBesideBreak(int node, double amplitude) {
        BreakRule rule = schedule.breaks.rule(network.routeOf[node]);
        int next = network.next[node];
        long rest = rule.duration();
        long in = travelTo[visit][network.place[node]];
        long out = problem.travel[visit][network.place[next]];
        long arrival = schedule.earliest[node] + network.duration[node] + in;
        long last = Math.min(closes, schedule.latest(next) - out - problem.duration[visit]);
        long lastBefore = Math.min(
                Math.min(closes, rule.latest() - problem.duration[visit]),
                schedule.latest(next) - out - rest - problem.duration[visit]);
        consider(node, Math.max(opens, arrival - rest), lastBefore, in - rest, out + rest, amplitude);
        consider(node, Math.max(opens, Math.max(arrival, rule.earliest() + rest)), last, in, out, amplitude);
    }

    /** With soft windows, a position well before the visit opens makes the next visit too late to compete. */
    private boolean isWorthALook(int next, long duration) {
        return !problem.softWindows
                || !network.isVisit(next)
                || latenessRate * (opens + duration - Math.max(problem.due[next], schedule.earliest[next]))
                        < list.limit();
    }

    private void consider(int node, long first, long last, long in, long out, double amplitude) {
        if (first > last || (detourRate > 0 && leastCost(node, first, in + out) >= list.limit())) {
            return;
        }
        double cost = cost(node, first, last, in, out) + price;
        if (cost >= list.limit() || ruledOut.contains(node) || blinks(amplitude)) {
            return;
        }
        double blur = amplitude > 0 ? amplitude * rng.fraction() : 0;
        if (cost + blur < list.limit()) {
            int slot = list.add(cost + blur);
            after[slot] = node;
            window[slot] = scanned;
            from[slot] = first;
            to[slot] = last;
            legIn[slot] = in;
            legOut[slot] = out;
            noise[slot] = blur;
        }
    }

    private double leastCost(int node, long first, long legs) {
        return detourRate * network.detour(node, legs) + latenessRate * Math.max(0, first - problem.due[visit]);
    }

    private boolean blinks(double amplitude) {
        if (amplitude < 0 || --untilBlink > 0) {
            return false;
        }
        untilBlink = 1 + rng.below(maxUntilBlink);
        return true;
    }

    private double cost(int node, long first, long last, long in, long out) {
        long duration = problem.duration[visit];
        long late = Math.max(0, first - problem.due[visit]);
        return costs.predict(
                node, in + out, duration, first + duration + out, last - in - network.duration[node], late);
    }

    /** The cost of a listed position if the start is held to a narrower range. */
    double costWithin(int rank, long first, long last) {
        int slot = list.slot(rank);
        if (first == from[slot] && last == to[slot]) {
            return list.cost(rank);
        }
        return cost(after[slot], first, last, legIn[slot], legOut[slot])
                + noise[slot]
                + network.priceOf(visit, network.routeOf[after[slot]]);
    }
}
