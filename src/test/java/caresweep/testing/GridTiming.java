package caresweep.testing;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.BreakRule;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The best times and breaks for given routes, on a day of a few whole time units: it has the checker price every
 * timetable. Where no shift ends the day, it tries no start that waits beyond the last opening and a lag.
 */
final class GridTiming {
    private static final long SPARE = Days.time(2);

    private final Instance day;
    private final Predicate<Plan> wanted;
    private final List<Plan.Route> routes;
    private final List<Integer> performed;
    private final List<Plan.Route> timed = new ArrayList<>();
    private double best = Double.POSITIVE_INFINITY;

    private GridTiming(Instance day, Plan plan, Predicate<Plan> wanted) {
        this.day = day;
        this.wanted = wanted;
        routes = plan.routes();
        performed = plan.performed().stream().sorted().toList();
    }

    /** The least weighted sum; infinite if no times will do. */
    static double bestValue(Instance day, Plan plan, Predicate<Plan> wanted) {
        GridTiming timing = new GridTiming(day, plan, wanted);
        timing.combine(timing.routes.stream().map(timing::timetablesOf).toList());
        return timing.best;
    }

    private void combine(List<List<Plan.Route>> choices) {
        if (timed.size() == choices.size()) {
            Verdict verdict = Checker.check(day, new Plan(timed));
            best = verdict.feasible() && wanted.test(new Plan(timed))
                    ? Math.min(best, verdict.metrics().weightedSum().doubleValue())
                    : best;
            return;
        }
        for (Plan.Route route : choices.get(timed.size())) {
            timed.add(route);
            combine(choices);
            timed.remove(timed.size() - 1);
        }
    }

    private List<Plan.Route> timetablesOf(Plan.Route route) {
        StaffRow staff = day.staff().get(route.staffRow() - 1);
        List<Plan.Route> all = new ArrayList<>();
        extend(
                route,
                new Plan.Route(route.staffRow(), List.of()),
                day.startOf(staff),
                day.earliestDeparture(staff),
                all);
        return all;
    }

    private void extend(Plan.Route route, Plan.Route soFar, int here, long free, List<Plan.Route> all) {
        StaffRow staff = day.staff().get(route.staffRow() - 1);
        int done = soFar.stops().size();
        int next = done < route.stops().size() ? route.stops().get(done).visitId() : 0;
        if (free > day.latestReturn(staff) && !soFar.isEmpty()) {
            return;
        }
        BreakRule rule = staff.terms().breakRule();
        if (rule != null && soFar.breaks().isEmpty()) {
            for (int place : placesOfBreak(here, next)) {
                for (long start = Math.max(rule.earliest(), free + leg(here, place));
                        start <= rule.latest();
                        start += Millionths.ONE) {
                    Plan.Route rested = new Plan.Route(
                            route.staffRow(), soFar.stops(), List.of(new Plan.Break(place, Millionths.decimal(start))));
                    extend(route, rested, place, start + rule.duration(), all);
                }
            }
        }
        if (next == 0) {
            all.add(soFar);
            return;
        }
        for (long start : starts(day.visit(next), free + leg(here, next))) {
            List<Plan.Stop> stops = new ArrayList<>(soFar.stops());
            stops.add(new Plan.Stop(next, Millionths.decimal(start)));
            extend(
                    route,
                    new Plan.Route(route.staffRow(), stops, soFar.breaks()),
                    next,
                    start + day.visit(next).duration(),
                    all);
        }
    }

    private List<Integer> placesOfBreak(int here, int next) {
        return (day.variant().duty().isRostered() ? Stream.of(next) : Stream.of(here, next))
                .filter(performed::contains)
                .toList();
    }

    private long[] starts(Visit visit, long arrival) {
        long first = Math.max(arrival, visit.earliest());
        long last = day.softWindows() ? Math.max(first, day.lastOpening()) + SPARE : visit.latest();
        return LongStream.iterate(first, start -> start <= last, start -> start + Millionths.ONE)
                .filter(start -> day.softWindows()
                        || start <= visit.windowAt(Millionths.decimal(start)).closes())
                .toArray();
    }

    private long leg(int from, int to) {
        return from == to ? 0 : day.travel().between(from, to);
    }
}
