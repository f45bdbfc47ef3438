package caresweep.solve.search.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The premium for overtime, as the {@link WageEvaluator} sees it. A route has overtime from the end of its shift, or
 * from leaving if that is later. That is not convex in the route's times, but it is the lesser of two {@link Reading}s
 * that are. The search takes the reading that suits the route on its own, and {@link StartTimeOptimiser} tries both.
 */
final class OvertimePremium {
    enum Reading {
        AFTER_THE_SHIFT,
        ALL_PAID_TIME,
        /** A lower bound on both. */
        NONE
    }

    /** Whether any caregiver has a premium. */
    final boolean exists;

    private final Schedule schedule;
    private final TemporalNetwork network;
    private final long[] head;
    private final double[] premium;
    private final @Nullable Reading[] imposed;

    OvertimePremium(Schedule schedule, RouteLengths lengths) {
        this.schedule = schedule;
        network = schedule.network;
        head = lengths.head;
        premium = IntStream.range(0, network.routeCount)
                .mapToDouble(route -> network.caregivers(route).premiumRate())
                .toArray();
        exists = Arrays.stream(premium).anyMatch(rate -> rate > 0);
        imposed = new Reading[network.routeCount];
    }

    double premium(int route) {
        return premium[route];
    }

    /** Whether a route may leave after its shift, so that the readings differ. */
    boolean isAmbiguous(int route) {
        return premium[route] > 0 && !network.isEmpty(route) && schedule.latest(network.start(route)) > from(route);
    }

    void impose(int route, Reading reading) {
        imposed[route] = reading;
        network.touch(network.start(route));
    }

    Reading reading(int route) {
        Reading reading = premium[route] == 0 ? Reading.NONE : imposed[route];
        if (reading != null) {
            return reading;
        }
        int end = network.end(route);
        long leaves = Math.min(schedule.latest(network.start(route)), schedule.earliest[end] - head[end]);
        return leaves >= from(route) ? Reading.ALL_PAID_TIME : Reading.AFTER_THE_SHIFT;
    }

    long from(int route) {
        return network.caregivers(route).overtimeFrom();
    }

    /** For a route between these times. */
    double cost(int route, long leaves, long returns) {
        return switch (reading(route)) {
            case AFTER_THE_SHIFT -> premium[route] * Math.max(0, returns - from(route));
            case ALL_PAID_TIME -> premium[route] * (returns - leaves);
            case NONE -> 0;
        };
    }

    /** How much of a delay of the route's earliest end to this time costs the premium; at most 0 if none does. */
    long partOfDelay(int route, long returns) {
        long earliest = schedule.earliest[network.end(route)];
        return switch (reading(route)) {
            case AFTER_THE_SHIFT -> returns - Math.max(earliest, from(route));
            case ALL_PAID_TIME -> returns - earliest;
            case NONE -> 0;
        };
    }
}
