package caresweep.solve.search;

import caresweep.model.Objective;
import caresweep.solve.ProblemData;

/** The cheapest places for one visit. The bounds of its two neighbours reject a place in constant time. */
final class InsertionPositions {
    static final int MAX_SIZE = 6;
    /** The share of places that are passed over, for variety. */
    private static final double BLINK_RATE = 0.005;

    final Shortlist list = new Shortlist(MAX_SIZE);

    /** By slot: the node before the place, the range of starts there, the two legs, and the noise in its cost. */
    final int[] after = new int[MAX_SIZE];

    final long[] from = new long[MAX_SIZE];
    final long[] to = new long[MAX_SIZE];
    final long[] legIn = new long[MAX_SIZE];
    final long[] legOut = new long[MAX_SIZE];
    final double[] noise = new double[MAX_SIZE];

    int visit;

    /** The visit's window, as its placed partners narrow it. */
    long opens;

    long closes;

    private final ProblemData problem;
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final RouteCosts costs;
    private final Rng rng;
    private final long[][] travelTo;
    private int untilBlink;

    InsertionPositions(WorkingSolution solution, long[][] travelTo, Rng rng) {
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        costs = solution.costs;
        this.travelTo = travelTo;
        this.rng = rng;
    }

    /** Lists the best {@code wanted} places on these routes; each route's costs get up to {@code amplitude} of noise. */
    void find(int chosen, IntSet routes, int wanted, double amplitude) {
        visit = chosen;
        list.reset(wanted);
        narrowWindow();
        if (opens > closes) {
            return;
        }
        for (int i = 0; i < routes.size(); i++) {
            if (mayJoin(routes.get(i))) {
                scan(routes.get(i), amplitude);
            }
        }
    }

    private void narrowWindow() {
        opens = problem.opens[visit];
        closes = problem.closes[visit];
        for (int arc : network.arcsOf[visit]) {
            if (network.isPlaced(network.target[arc])) {
                long low = Long.MAX_VALUE;
                long high = 0;
                for (int range = 0; range < schedule.rangeCount[arc >> 1]; range++) {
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
        if (!problem.able[network.classOf[route]][visit]) {
            return false;
        }
        for (int arc : network.arcsOf[visit]) {
            if (schedule.apart[arc >> 1] && network.routeOf[network.target[arc]] == route) {
                return false;
            }
        }
        return true;
    }

    private void scan(int route, double amplitude) {
        long duration = problem.duration[visit];
        long[] legsIn = travelTo[visit];
        long[] legsOut = problem.travel[visit];
        int end = network.end(route);
        for (int node = network.start(route), next; node != end; node = next) {
            next = network.next[node];
            long mustLeave = schedule.latest(next) - duration;
            if (mustLeave < opens) {
                continue;
            }
            long free = schedule.earliest[node] + network.duration[node];
            if (free > closes || free - problem.due[visit] > list.limit()) {
                return;
            }
            if (free <= mustLeave && isWorthALook(next, duration)) {
                long in = legsIn[network.place[node]];
                long out = legsOut[network.place[next]];
                consider(node, Math.max(opens, free + in), Math.min(closes, mustLeave - out), in, out, amplitude);
            }
        }
    }

    /** With soft windows, a place well before the visit opens makes the next visit too late to compete. */
    private boolean isWorthALook(int next, long duration) {
        return problem.objective != Objective.LATENESS
                || !network.isVisit(next)
                || opens + duration - Math.max(problem.due[next], schedule.earliest[next]) < list.limit();
    }

    private void consider(int node, long first, long last, long in, long out, double amplitude) {
        if (first > last) {
            return;
        }
        double cost = cost(node, first, last, in, out);
        if (cost >= list.limit() || blinks(amplitude)) {
            return;
        }
        double blur = amplitude > 0 ? amplitude * rng.fraction() : 0;
        if (cost + blur < list.limit()) {
            int slot = list.add(cost + blur);
            after[slot] = node;
            from[slot] = first;
            to[slot] = last;
            legIn[slot] = in;
            legOut[slot] = out;
            noise[slot] = blur;
        }
    }

    private boolean blinks(double amplitude) {
        if (amplitude < 0 || --untilBlink > 0) {
            return false;
        }
        untilBlink = 1 + rng.below((int) (2 / BLINK_RATE));
        return true;
    }

    private double cost(int node, long first, long last, long in, long out) {
        long duration = problem.duration[visit];
        long late = Math.max(0, first - problem.due[visit]);
        return costs.estimate(
                node, in + out, duration, first + duration + out, last - in - network.duration[node], late);
    }

    /** The cost of a listed place if the start is held to a narrower range. */
    double costWithin(int rank, long first, long last) {
        int slot = list.slot(rank);
        if (first == from[slot] && last == to[slot]) {
            return list.cost(rank);
        }
        return cost(after[slot], first, last, legIn[slot], legOut[slot]) + noise[slot];
    }
}
