package caresweep.solve.data;

import caresweep.model.BreakRule;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a route has its break: at the address of its <em>host</em>, just before or just after that visit. A
 * break that is not due has the route's start or end for its host, since it fits before the route or after it.
 *
 * @param host an index into the route's visits; -1 for its start, and the number of visits for its end
 */
public record RouteBreak(int host, boolean afterHost, long start) {
    /** The break of a checked route, if it has one. */
    static @Nullable RouteBreak of(Plan.Route route, ProblemData problem) {
        for (Plan.Break rest : route.breaks()) {
            List<Plan.Stop> stops = route.stops();
            int next = (int) stops.stream()
                    .filter(stop -> stop.start().compareTo(rest.start()) <= 0)
                    .count();
            boolean afterHost = next == stops.size()
                    || (next > 0
                            && !problem.instance.variant().duty().isRostered()
                            && stops.get(next - 1).visitId() == rest.atVisitId());
            return new RouteBreak(
                    afterHost ? next - 1 : next, afterHost, Millionths.of(rest.start()) - problem.horizon.origin());
        }
        return null;
    }

    /** A break by its host, at the time that leaves the route shortest. */
    public static RouteBreak beside(
            int host, boolean afterHost, ProblemData problem, IndexedPlan.Route route, long[] start) {
        BreakRule rule =
                Objects.requireNonNull(problem.classes.get(route.caregiverClass).breakRule());
        if (host < 0 || host == route.visits.length) {
            return new RouteBreak(host, afterHost, afterHost ? rule.latest() : rule.earliest());
        }
        int visit = route.visits[host];
        return new RouteBreak(
                host,
                afterHost,
                afterHost
                        ? Math.max(rule.earliest(), start[visit] + problem.duration[visit])
                        : Math.min(rule.latest(), start[visit] - rule.duration()));
    }

    /** Of the breaks that fit between these start times, the cheapest; null if none does, or the class has none. */
    public static @Nullable RouteBreak cheapest(ProblemData problem, IndexedPlan.Route route, long[] start) {
        if (problem.classes.get(route.caregiverClass).breakRule() == null) {
            return null;
        }
        int count = route.visits.length;
        return Stream.concat(
                        Stream.of(beside(-1, false, problem, route, start), beside(count, true, problem, route, start)),
                        IntStream.range(0, 2 * count).mapToObj(i -> beside(i / 2, i % 2 == 1, problem, route, start)))
                .filter(rest -> rest.fits(problem, route, start))
                .min(Comparator.comparingDouble(rest -> rest.extraPay(problem, route, start)))
                .orElse(null);
    }

    private boolean fits(ProblemData problem, IndexedPlan.Route route, long[] times) {
        CaregiverClass caregivers = problem.classes.get(route.caregiverClass);
        BreakRule rule = Objects.requireNonNull(caregivers.breakRule());
        int[] visits = route.visits;
        int next = afterHost ? host + 1 : host;
        if (next < 0 || next > visits.length) {
            return next < 0
                    ? leaves(problem, route, times) >= start + rule.duration()
                    : returns(problem, route, times) <= start;
        }
        int from = next == 0 ? 0 : visits[next - 1];
        int to = next == visits.length ? problem.home : visits[next];
        long free = next == 0 ? caregivers.leaves() : times[from] + problem.duration[from];
        long until = next == visits.length ? caregivers.returns() : times[to];
        long leg = problem.leg(caregivers, from, to);
        return start >= Math.max(rule.earliest(), free + (afterHost ? 0 : leg))
                && start <= Math.min(rule.latest(), until - rule.duration() - (afterHost ? leg : 0));
    }

    /** What it adds to the route's wages, by coming before the first visit or after the last. */
    public double extraPay(ProblemData problem, IndexedPlan.Route route, long[] times) {
        CaregiverClass caregivers = problem.classes.get(route.caregiverClass);
        long leaves = leaves(problem, route, times);
        long returns = returns(problem, route, times);
        int last = route.visits[route.visits.length - 1];
        long sooner = host == 0 && !afterHost ? times[route.visits[0]] - start : 0;
        long later = host == route.visits.length - 1 && afterHost
                ? start
                        + Objects.requireNonNull(caregivers.breakRule()).duration()
                        - times[last]
                        - problem.duration[last]
                : 0;
        return caregivers.pay(leaves - sooner, returns + later) - caregivers.pay(leaves, returns);
    }

    private static long leaves(ProblemData problem, IndexedPlan.Route route, long[] times) {
        return times[route.visits[0]] - problem.leg(problem.classes.get(route.caregiverClass), 0, route.visits[0]);
    }

    private static long returns(ProblemData problem, IndexedPlan.Route route, long[] times) {
        int last = route.visits[route.visits.length - 1];
        return times[last] + problem.gap(problem.classes.get(route.caregiverClass), last, problem.home);
    }

    List<Plan.Break> inPlan(int[] visits, ProblemData problem) {
        return host < 0 || host == visits.length
                ? List.of()
                : List.of(new Plan.Break(
                        ProblemData.idOf(visits[host]), Millionths.decimal(problem.horizon.origin() + start)));
    }
}
