package caresweep.solve.search.network;

import caresweep.model.BreakRule;
import caresweep.model.Millionths;
import caresweep.solve.search.move.IntSet;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The breaks of a {@link Schedule}. A break is no node. It is <em>bound</em> to an arc, just before or just after its
 * host: the arc gets longer, and the break's window becomes a ceiling on the node before it and a floor on the node
 * after it. A break that is not due is a floor on the route's start, or a ceiling on its end.
 *
 * <p>Whatever changes its arc <em>lifts</em> a break, and {@link BreakPlacement} binds it again before the move ends. In
 * between, the schedule is that of a day on which this caregiver has no break.
 */
final class Breaks {
    private static final int NONE = TemporalNetwork.NONE;

    /** Whether any caregiver has one. */
    final boolean exist;
    /** The routes that may lack their break. */
    final IntSet unbound;

    private final Schedule schedule;
    private final TemporalNetwork network;
    private final StartTimeBounds forward;
    private final StartTimeBounds backward;
    /** By route. Without a rule, the break has no length and is never due. */
    private final BreakRule[] rules;

    Breaks(Schedule schedule, StartTimeBounds forward, StartTimeBounds backward) {
        this.schedule = schedule;
        this.forward = forward;
        this.backward = backward;
        network = schedule.network;
        BreakRule none = new BreakRule(0, Millionths.OPEN, 0);
        rules = IntStream.range(0, network.routeCount)
                .mapToObj(route ->
                        Objects.requireNonNullElse(network.caregivers(route).breakRule(), none))
                .toArray(BreakRule[]::new);
        exist = IntStream.range(0, network.routeCount).anyMatch(this::hasRule);
        unbound = new IntSet(network.routeCount);
    }

    /** The position of a break as one number. */
    static int position(int host, boolean afterHost) {
        return 2 * host + (afterHost ? 1 : 0);
    }

    static int hostOf(int position) {
        return position >> 1;
    }

    static boolean isAfterHost(int position) {
        return (position & 1) == 1;
    }

    BreakRule rule(int route) {
        return rules[route];
    }

    boolean hasRule(int route) {
        return rules[route].latest() != Millionths.OPEN;
    }

    /** Or {@link TemporalNetwork#NONE}. */
    int positionOn(int route) {
        return network.choice[network.start(route)];
    }

    boolean isMissing(int route) {
        return positionOn(route) == NONE && hasRule(route) && !network.isEmpty(route);
    }

    /** Whether a route within these bounds must take its break, because that fits neither before nor after it. */
    boolean isDue(int route, long earliestEnd, long latestStart) {
        BreakRule rule = rules[route];
        return earliestEnd > rule.latest() && latestStart < rule.earliest() + rule.duration();
    }

    /** Whether it is bound before the route or after it. */
    boolean isOutside(int route) {
        return positionOn(route) != NONE && !network.isVisit(hostOf(positionOn(route)));
    }

    /** The node whose arc to the next holds the route's break, or {@link TemporalNetwork#NONE}. */
    int arcOn(int route) {
        int position = exist ? positionOn(route) : NONE;
        if (position == NONE || !network.isVisit(hostOf(position))) {
            return NONE;
        }
        return isAfterHost(position) ? hostOf(position) : network.previous[hostOf(position)];
    }

    /** For a settled route without its break. If that fails, the caller must undo. */
    boolean bind(int route, int position) {
        BreakRule rule = rules[route];
        boolean afterHost = isAfterHost(position);
        network.choose(network.start(route), position);
        int from = arcOn(route);
        if (from == NONE) {
            return afterHost
                    ? backward.tighten(network.end(route), -rule.latest(), schedule.earliest)
                    : forward.tighten(network.start(route), rule.earliest() + rule.duration(), schedule.minusLatest);
        }
        int to = network.next[from];
        long leg = network.gapAfter[from] - network.duration[from];
        long ceiling = rule.latest() - network.duration[from] - (afterHost ? 0 : leg);
        network.prolong(from, rule.duration());
        return schedule.propagate(from, to)
                && forward.tighten(to, rule.earliest() + rule.duration() + (afterHost ? leg : 0), schedule.minusLatest)
                && backward.tighten(from, -ceiling, schedule.earliest);
    }

    /** Takes a route's break out, if it is bound. The bounds are stale until the schedule is settled. */
    void lift(int route) {
        if (positionOn(route) == NONE) {
            return;
        }
        int from = arcOn(route);
        int to = from == NONE ? network.start(route) : network.next[from];
        if (from == NONE) {
            from = network.end(route);
        } else {
            schedule.withdraw(from, to);
            network.prolong(from, -rules[route].duration());
        }
        forward.loosen(to, schedule.opens(to));
        backward.loosen(from, -schedule.closes(from));
        network.choose(network.start(route), NONE);
        unbound.add(route);
    }

    /** Before the arc after a node changes. True if that has lifted a break. */
    boolean beforeChanging(int node) {
        if (!exist) {
            return false;
        }
        int route = network.routeOf[node];
        unbound.add(route);
        if (arcOn(route) != node) {
            return false;
        }
        lift(route);
        return true;
    }

    /** A route whose break is not due is set free too, so that the recreate may make it longer. */
    void beforeRemoving(int visit) {
        if (exist) {
            int route = network.routeOf[visit];
            int from = arcOn(route);
            if (from == NONE || from == visit || from == network.previous[visit]) {
                lift(route);
            }
        }
    }
}
