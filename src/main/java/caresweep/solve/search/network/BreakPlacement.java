package caresweep.solve.search.network;

import caresweep.model.BreakRule;
import caresweep.model.Millionths;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.Shortlist;
import org.jspecify.annotations.Nullable;

/** Binds missing {@link Breaks} where they cost the least. The bounds of two neighbours price a position in constant time. */
final class BreakPlacement {
    /** Bounds do not show that a position closes a cycle of dependencies, so a few are kept. */
    private static final int POSITIONS = 4;
    /** Among positions of one cost, the one with the most slack wins. No slack is worth a millionth. */
    private static final double PER_SLACK = 1e-10;

    private static final long MOST_SLACK = 9_000 * Millionths.ONE;

    private final Schedule schedule;
    private final TemporalNetwork network;
    private final Breaks breaks;
    private final RouteCosts costs;
    private final Wages wages;
    private final long[] head;
    private final Shortlist list = new Shortlist(POSITIONS);
    private final int[] positions = new int[POSITIONS];

    private int route;
    private @Nullable Rng noise;

    BreakPlacement(Schedule schedule, RouteCosts costs, RouteLengths lengths, Wages wages) {
        this.schedule = schedule;
        this.costs = costs;
        this.wages = wages;
        network = schedule.network;
        breaks = schedule.breaks;
        head = lengths.head;
    }

    /** False if a route has no room for its break. With a generator, each break takes any position that fits. */
    boolean placeAll(@Nullable Rng random) {
        return placeEach(false, random);
    }

    /** The same for those that are due. The other routes stay free to grow. */
    boolean placeDue(@Nullable Rng random) {
        return placeEach(true, random);
    }

    private boolean placeEach(boolean onlyIfDue, @Nullable Rng random) {
        for (int i = 0; i < breaks.unbound.size(); i++) {
            int one = breaks.unbound.get(i);
            if (breaks.isMissing(one) && (!onlyIfDue || isDue(one)) && !place(one, random)) {
                return false;
            }
        }
        return true;
    }

    private boolean isDue(int one) {
        return breaks.isDue(one, schedule.earliest[network.end(one)], schedule.latest(network.start(one)));
    }

    /** If it fails, nothing has changed. */
    boolean place(int one, @Nullable Rng random) {
        route = one;
        noise = random;
        costs.refresh();
        list.reset(POSITIONS, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        offerOutside();
        BreakRule rule = breaks.rule(route);
        for (int from = network.start(route);
                from != network.end(route) && schedule.earliest[from] <= rule.latest();
                from = network.next[from]) {
            long leg = network.gapAfter[from] - network.duration[from];
            offerOnArc(from, Breaks.position(from, true), 0, leg);
            offerOnArc(from, Breaks.position(network.next[from], false), leg, 0);
        }
        for (int rank = 0; rank < list.size(); rank++) {
            schedule.mark();
            if (breaks.bind(route, positions[list.slot(rank)])) {
                schedule.keep();
                return true;
            }
            schedule.undo();
        }
        return false;
    }

    private void offerOutside() {
        BreakRule rule = breaks.rule(route);
        int end = network.end(route);
        long earliestEnd = schedule.earliest[end];
        long latestStart = schedule.latest(network.start(route));
        long rested = rule.earliest() + rule.duration();
        if (earliestEnd <= rule.latest()) {
            offer(Breaks.position(end, true), wages.of(route, head[end], earliestEnd, latestStart), MOST_SLACK);
        }
        if (latestStart >= rested) {
            double cost = wages.of(route, head[end], Math.max(earliestEnd, rested + head[end]), latestStart);
            offer(Breaks.position(network.start(route), false), cost, MOST_SLACK);
        }
    }

    private void offerOnArc(int from, int position, long legIn, long legOut) {
        BreakRule rule = breaks.rule(route);
        int to = network.next[from];
        long first = Math.max(rule.earliest(), schedule.earliest[from] + network.duration[from] + legIn);
        long last = Math.min(rule.latest(), schedule.latest(to) - legOut - rule.duration());
        if (first <= last && network.isVisit(Breaks.hostOf(position))) {
            int end = network.end(route);
            long earliestEnd =
                    Math.max(schedule.earliest[end], first + rule.duration() + legOut + head[end] - head[to]);
            long latestStart =
                    Math.min(schedule.latest(network.start(route)), last - legIn - network.duration[from] - head[from]);
            offer(position, wages.of(route, head[end] + rule.duration(), earliestEnd, latestStart), last - first);
        }
    }

    private void offer(int position, double cost, long slack) {
        double rank = noise == null ? cost - PER_SLACK * Math.min(slack, MOST_SLACK) : noise.fraction();
        if (rank < list.limit()) {
            positions[list.add(rank)] = position;
        }
    }
}
