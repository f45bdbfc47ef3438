package caresweep.solve.search.network;

import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.NodeQueue;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The least wage bill of the current routes, and the start times that give it.
 *
 * <p>Ideally every route would leave at its latest start and be back at its earliest end. But leaving late can delay
 * the end of the same route or, through dependencies, of another. Each such delay has to be shared out: the one route
 * leaves earlier, the other ends later. Doing that at the least cost in wages is a weighted cover, which
 * {@link DelayCover} solves. Only the routes that a change can reach are looked at again. With
 * {@link OvertimePremium}, each route has a second end in the cover, which costs the premium and gets the delays beyond the shift.
 * Guaranteed time is one more delay: the paid end comes at least so long after the route's own start.
 */
final class WageEvaluator {
    final OvertimePremium overtime;

    private final Schedule schedule;
    private final TemporalNetwork network;
    private final DelayCover cover;
    private final NodeQueue queue;
    private final IntSet delayed;
    private final long[] time;

    /** For each route, the routes whose late start reaches it, and those that its own late start reaches. */
    private final IntLists reachedBy;

    private final IntLists reaches;
    private final IntSet reached;
    private final IntSet stale;
    private final double[] wage;
    private final long[] minPaid;
    private final double[] ideal;
    private double idealSum;

    WageEvaluator(Schedule schedule, RouteLengths lengths) {
        this.schedule = schedule;
        network = schedule.network;
        overtime = new OvertimePremium(schedule, lengths);
        wage = IntStream.range(0, network.routeCount)
                .mapToDouble(route -> network.caregivers(route).wageRate())
                .toArray();
        minPaid = IntStream.range(0, network.routeCount)
                .mapToLong(route -> network.caregivers(route).minPaid())
                .toArray();
        cover = new DelayCover(DoubleStream.concat(
                        Arrays.stream(wage),
                        IntStream.range(0, overtime.exists ? wage.length : 0).mapToDouble(overtime::premium))
                .toArray());
        queue = new NodeQueue(network.nodeCount);
        delayed = new IntSet(network.nodeCount);
        time = new long[network.nodeCount];
        reachedBy = new IntLists(network.routeCount);
        reaches = new IntLists(network.routeCount);
        reached = new IntSet(network.routeCount);
        stale = new IntSet(network.routeCount);
        ideal = new double[network.routeCount];
    }

    /** The bill, given every route that may differ from the last call. */
    double total(IntSet changed) {
        for (int i = 0; i < changed.size(); i++) {
            int route = changed.get(i);
            stale.add(route);
            for (int k = 0; k < reachedBy.size(route); k++) {
                stale.add(reachedBy.get(route, k));
            }
        }
        for (int i = 0; i < stale.size(); i++) {
            update(stale.get(i));
        }
        stale.clear();
        return idealSum + cover.solve();
    }

    /** Adds the routes up afresh: with fractional wages, a running sum drifts. */
    void resum() {
        idealSum = Arrays.stream(ideal).sum();
        cover.resum();
    }

    private void update(int route) {
        cover.clearDelays(route);
        double span = 0;
        if (!network.isEmpty(route)) {
            int start = network.start(route);
            span = pay(route, schedule.latest(start), schedule.earliest[network.end(route)]);
            if (overtime.exists) {
                boolean isLate = overtime.reading(route) == OvertimePremium.Reading.ALL_PAID_TIME;
                cover.setStartWage(route, wage[route] + (isLate ? overtime.premium(route) : 0));
            }
            delay(start, schedule.latest(start));
            spread();
            recordDelays(route);
            recordGuarantee(route);
        }
        if (!reachesTheSame(route)) {
            recordReach(route);
        }
        forgetDelays();
        idealSum += span - ideal[route];
        ideal[route] = span;
    }

    private double pay(int route, long leaves, long returns) {
        return wage[route] * (returns - leaves) + (overtime.exists ? overtime.cost(route, leaves, returns) : 0);
    }

    private void recordDelays(int route) {
        for (int i = 0; i < reached.size(); i++) {
            int other = reached.get(i);
            int end = network.end(other);
            if (delayed.contains(end)) {
                cover.addDelay(route, other, time[end] - schedule.earliest[end]);
                if (overtime.exists && overtime.partOfDelay(other, time[end]) > 0) {
                    cover.addDelay(route, network.routeCount + other, overtime.partOfDelay(other, time[end]));
                }
            }
        }
    }

    /** It mostly does, which spares a search through the others' lists. */
    private boolean reachesTheSame(int route) {
        boolean same = reaches.size(route) == reached.size() - (reached.contains(route) ? 1 : 0);
        for (int k = 0; same && k < reaches.size(route); k++) {
            same = reached.contains(reaches.get(route, k));
        }
        return same;
    }

    private void recordReach(int route) {
        for (int k = 0; k < reaches.size(route); k++) {
            reachedBy.remove(reaches.get(route, k), route);
        }
        reaches.clear(route);
        for (int i = 0; i < reached.size(); i++) {
            int other = reached.get(i);
            if (other != route) {
                reaches.add(route, other);
                reachedBy.add(other, route);
            }
        }
    }

    private void recordGuarantee(int route) {
        long lacking = schedule.latest(network.start(route)) + minPaid[route] - schedule.earliest[network.end(route)];
        if (minPaid[route] > 0 && lacking > 0) {
            cover.addDelay(route, route, lacking);
        }
    }

    /** A delay is followed along its own route at once. Only those that dependencies pass on are queued. */
    private void spread() {
        for (int first = queue.poll(); first != TemporalNetwork.NONE; first = queue.poll()) {
            delayPartners(first);
            for (int node = first; delaysNext(node); node = network.next[node]) {
                delayPartners(network.next[node]);
            }
        }
    }

    private boolean delaysNext(int node) {
        int next = network.next[node];
        return next != TemporalNetwork.NONE && postpones(next, time[node] + network.gapAfter[node]);
    }

    private void delayPartners(int node) {
        for (int arc : network.arcsOf[node]) {
            int partner = network.target[arc];
            if (network.isPlaced(partner)) {
                delay(partner, time[node] + network.lag[arc]);
            }
        }
    }

    private void delay(int node, long start) {
        // A node that is not delayed now may be once its own route changes, unless its window opens later still.
        if (!network.isVisit(node) || start > schedule.problem.opens[node]) {
            reached.add(network.routeOf[node]);
        }
        if (postpones(node, start)) {
            queue.add(node);
        }
    }

    private boolean postpones(int node, long start) {
        if (start <= timeOf(node)) {
            return false;
        }
        delayed.add(node);
        time[node] = start;
        return true;
    }

    /** The cheapest start of every node, as of the last {@link #total}. */
    long[] startTimes() {
        timeCheapest();
        long[] starts =
                IntStream.range(0, network.nodeCount).mapToLong(this::timeOf).toArray();
        forgetDelays();
        return starts;
    }

    /** What those times cost, which must be the total. For assertions. */
    double paidAtStartTimes() {
        timeCheapest();
        double paid = 0;
        for (int route = 0; route < network.routeCount; route++) {
            long leaves = timeOf(network.start(route));
            long returns = timeOf(network.end(route));
            double unused = wage[route] * Math.max(0, minPaid[route] - (returns - leaves));
            paid += network.isEmpty(route) ? 0 : pay(route, leaves, returns) + unused;
        }
        forgetDelays();
        return paid;
    }

    private void timeCheapest() {
        for (int route = 0; route < network.routeCount; route++) {
            if (!network.isEmpty(route)) {
                // Within guaranteed time, leaving early and waiting is free but of no use.
                long earlier = minPaid[route] > 0 ? cover.leavesEarlierForOthers(route) : cover.leavesEarlier(route);
                delay(network.start(route), schedule.latest(network.start(route)) - earlier);
            }
        }
        spread();
    }

    private long timeOf(int node) {
        return delayed.contains(node) ? time[node] : schedule.earliest[node];
    }

    private void forgetDelays() {
        reached.clear();
        delayed.clear();
    }
}
