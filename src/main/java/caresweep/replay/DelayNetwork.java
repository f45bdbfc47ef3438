package caresweep.replay;

import caresweep.model.Dependency;
import caresweep.model.Duty;
import caresweep.model.Instance;
import caresweep.model.Itinerary;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A plan as the ways in which a delay can spread through it. It is worked on one block of days after another. */
final class DelayNetwork {
    private static final double[] NO_DELAY = new double[Overrun.BLOCK];

    /** By the id of each performed visit or part. */
    final SortedMap<Integer, Activity> visits = new TreeMap<>();

    final List<Workday> workdays = new ArrayList<>();

    private final Instance planned;
    private final Instance day;
    private final Luck luck;
    private final List<Activity> steps = new ArrayList<>();
    private final List<Overrun> overruns = new ArrayList<>();
    private final Ties ties;

    /** By the least id of the visits that start together, the first of their steps. */
    private final Map<Integer, Activity> partners = new HashMap<>();

    /** The waits for a step that comes later in {@link #steps}, as can be where both have one planned start. */
    private final int backwardWaits;

    /** {@code day} has the true times, and {@code planned} those that the plan was made for. */
    DelayNetwork(Instance planned, Instance day, Luck luck, Plan plan) {
        this.planned = planned;
        this.day = day;
        this.luck = luck;
        ties = new Ties(day.visits().size());
        Map<Dependency, Long> binding = bindingIn(plan);
        binding.forEach((pair, apart) -> {
            if (LeastLag.isTogether(pair, apart)) {
                ties.join(pair.first(), pair.second());
            }
        });
        routesOf(plan).forEach(this::addRoute);
        binding.forEach((pair, apart) -> {
            if (!LeastLag.isTogether(pair, apart)) {
                LeastLag.of(pair, apart).ifPresent(this::addLag);
            }
        });
        steps.sort(Comparator.comparingLong(step -> step.start));
        backwardWaits = countBackwardWaits();
    }

    /** The dependencies of which both visits are performed, and how long after the first the second is planned. */
    private Map<Dependency, Long> bindingIn(Plan plan) {
        Map<Integer, Long> starts = new HashMap<>();
        plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .forEach(stop -> starts.put(stop.visitId(), Millionths.of(stop.start())));
        Map<Dependency, Long> binding = new LinkedHashMap<>();
        for (Dependency pair : day.dependencies()) {
            Long first = starts.get(pair.first());
            Long second = starts.get(pair.second());
            if (first != null && second != null) {
                binding.put(pair, second - first);
            }
        }
        return binding;
    }

    /** In one order however the plan lists them, so that sums are rounded alike. The rostered travel in any case. */
    private List<Plan.Route> routesOf(Plan plan) {
        List<Plan.Route> routes = new ArrayList<>(plan.routes());
        routes.removeIf(Plan.Route::isEmpty);
        if (day.variant().duty().isRostered()) {
            int[] busy = new int[day.staff().size() + 1];
            routes.forEach(route -> busy[route.staffRow()]++);
            for (int row = 1; row < busy.length; row++) {
                routes.addAll(Collections.nCopies(
                        day.staff().get(row - 1).count() - busy[row], new Plan.Route(row, List.of())));
            }
        }
        routes.sort(Comparator.comparingInt(route -> route.stops().isEmpty()
                ? -route.staffRow()
                : route.stops().get(0).visitId()));
        return routes;
    }

    private void addRoute(Plan.Route route) {
        Itinerary itinerary = Itinerary.of(planned, route);
        Tour walk = new Tour(route, itinerary);
        itinerary.steps().forEach(walk::goTo);
        walk.goHome(itinerary.lastPlace());
    }

    /** Follows one caregiver through the day. */
    private final class Tour {
        private final Plan.Route route;
        private final StaffRow staff;
        private final long leaves;
        private @Nullable Activity last;
        private int lastVisit;
        private int visitsMade;

        Tour(Plan.Route route, Itinerary itinerary) {
            this.route = route;
            staff = day.staff().get(route.staffRow() - 1);
            leaves = itinerary.steps().isEmpty() || day.variant().duty() == Duty.ROSTERED_FROM_SHIFT_START
                    ? day.earliestDeparture(staff)
                    : Millionths.of(itinerary.steps().get(0).start())
                            - itinerary.steps().get(0).leg();
        }

        void goTo(Itinerary.Step next) {
            long start = Millionths.of(next.start());
            long leg = trueLeg(next.from(), next.place());
            Activity step = next.isBreak() ? rest(start) : visit(day.visit(next.place()), start);
            // A plan from elsewhere may be off by a rounding error, which is no delay.
            step.waits.add(after(legTo(next, leg), Math.max(0, start - free() - leg)));
            steps.add(step);
            last = step;
            if (!next.isBreak()) {
                lastVisit = next.place();
                visitsMade++;
            }
        }

        void goHome(int from) {
            long leg = trueLeg(from, day.endOf(staff));
            long returns = free() + leg;
            // Those on call are paid only from when they leave, which may be after their shift.
            long overtimeFrom =
                    day.variant().duty().isRostered() ? staff.shiftEnd() : Math.max(staff.shiftEnd(), leaves);
            long left = staff.terms().maxOvertime() > 0 ? overtimeFrom - returns : Math.max(0, overtimeFrom - returns);
            Wait home = after(drawn(leg, Luck.Purpose.LEG_HOME, lastVisit), 0);
            workdays.add(new Workday(staff, home, (double) (returns - leaves), (double) left));
        }

        private Activity rest(long start) {
            return new Activity(
                    null,
                    start,
                    Objects.requireNonNull(staff.terms().breakRule()).duration(),
                    Overrun.NONE,
                    null);
        }

        private long free() {
            return last == null ? leaves : last.start + last.duration;
        }

        private Wait after(Overrun leg, long slack) {
            return last == null
                    ? new Wait(NO_DELAY, Overrun.NONE, leg, (double) slack, 0)
                    : new Wait(last.delays, last.care, leg, (double) slack, lastVisit);
        }

        /** The way to a break at the next visit's address is the leg to that visit. */
        private Overrun legTo(Itinerary.Step next, long leg) {
            int coming = visitsMade < route.stops().size()
                    ? route.stops().get(visitsMade).visitId()
                    : 0;
            return next.place() == coming
                    ? drawn(leg, Luck.Purpose.LEG_TO_VISIT, coming)
                    : drawn(leg, Luck.Purpose.LEG_TO_BREAK, Math.max(coming, lastVisit));
        }

        private Overrun drawn(long leg, Luck.Purpose purpose, int visitId) {
            return kept(
                    visitId == 0 ? luck.ofLoneLeg(leg, purpose, route.staffRow()) : luck.ofLeg(leg, purpose, visitId));
        }
    }

    private long trueLeg(int from, int to) {
        return from == to ? 0 : day.travel().between(from, to);
    }

    private Overrun kept(Overrun overrun) {
        overruns.add(overrun);
        return overrun;
    }

    private Activity visit(Visit visit, long start) {
        int group = ties.first(visit.id());
        Activity step =
                new Activity(visit, start, visit.duration(), kept(luck.ofCare(visit.id())), partners.get(group));
        partners.putIfAbsent(group, step);
        visits.put(visit.id(), step);
        return step;
    }

    private void addLag(LeastLag least) {
        Activity first = Objects.requireNonNull(visits.get(least.first()));
        Activity second = Objects.requireNonNull(visits.get(least.second()));
        Overrun care = least.lag() >= first.duration ? first.care : Overrun.NONE;
        long slack = Math.max(0, second.start - first.start - least.lag());
        second.waits.add(new Wait(first.delays, care, Overrun.NONE, (double) slack, least.first()));
    }

    private int countBackwardWaits() {
        Set<double[]> used = Collections.newSetFromMap(new IdentityHashMap<>());
        int count = 0;
        for (Activity step : steps) {
            for (Wait wait : step.waits) {
                count += used.contains(step.delays) ? 1 : 0;
                used.add(wait.after());
            }
        }
        return count;
    }

    /** Draws so many days, {@link Overrun#BLOCK} at most, and works out each step's delay on them. */
    void work(int days) {
        overruns.forEach(overrun -> overrun.draw(days));
        steps.forEach(step -> Arrays.fill(step.delays, 0));
        boolean changed = true;
        for (int pass = 0; changed && pass <= backwardWaits; pass++) {
            changed = false;
            for (Activity step : steps) {
                for (Wait wait : step.waits) {
                    changed |= wait.push(step.delays, days);
                }
            }
        }
    }
}
