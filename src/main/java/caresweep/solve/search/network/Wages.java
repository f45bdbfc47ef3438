package caresweep.solve.search.network;

import caresweep.solve.data.CaregiverClass;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a route is paid on its own: from its latest start to its earliest end, or for its length or its guaranteed time if that is more. */
final class Wages {
    /** By route, with the term's weight. */
    final double[] rate;

    final long[] minPaid;

    private final double[] premium;
    private final long[] overtimeFrom;
    private final boolean hasOvertime;
    private final Breaks breaks;

    Wages(Schedule schedule, double weight) {
        breaks = schedule.breaks;
        List<CaregiverClass> byRoute = IntStream.range(0, schedule.network.routeCount)
                .mapToObj(schedule.network::caregivers)
                .toList();
        rate = byRoute.stream().mapToDouble(one -> weight * one.wageRate()).toArray();
        premium =
                byRoute.stream().mapToDouble(one -> weight * one.premiumRate()).toArray();
        minPaid = byRoute.stream().mapToLong(CaregiverClass::minPaid).toArray();
        overtimeFrom = byRoute.stream().mapToLong(CaregiverClass::overtimeFrom).toArray();
        hasOvertime = Arrays.stream(premium).anyMatch(extra -> extra > 0);
    }

    /** For a length that has the break in it, if there is one. */
    double of(int route, long length, long earliestEnd, long latestStart) {
        long worked = Math.max(length, earliestEnd - latestStart);
        double wages = rate[route] * Math.max(worked, minPaid[route]);
        return hasOvertime
                ? wages + premium[route] * Math.min(worked, Math.max(0, earliestEnd - overtimeFrom[route]))
                : wages;
    }

    /** The least that it comes to for a length and bounds without the break. */
    double beforeBreak(int route, long length, long earliestEnd, long latestStart) {
        long rest = breaks.exist && breaks.isDue(route, earliestEnd, latestStart)
                ? breaks.rule(route).duration()
                : 0;
        return of(route, length + rest, earliestEnd, latestStart);
    }

    /** The one or the other, as the route's break stands. */
    double asItStands(int route, long length, long earliestEnd, long latestStart) {
        return breaks.exist && breaks.positionOn(route) == TemporalNetwork.NONE
                ? beforeBreak(route, length, earliestEnd, latestStart)
                : of(route, length, earliestEnd, latestStart);
    }
}
