package caresweep.solve.data;

import caresweep.model.Millionths;
import caresweep.model.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as the solvers hand it to each other: in the numbering of {@link ProblemData}, and not yet checked. */
public final class IndexedPlan {
    public final List<Route> routes;

    /** For each performed row, its start. */
    public final long[] start;

    /** One caregiver's visits, in order. */
    public static final class Route {
        public final int caregiverClass;
        public final int[] visits;

        /** Null if the caregiver has none, or if it is yet to be placed. */
        public final @Nullable RouteBreak rest;

        public Route(int caregiverClass, int[] visits) {
            this(caregiverClass, visits, null);
        }

        public Route(int caregiverClass, int[] visits, @Nullable RouteBreak rest) {
            this.caregiverClass = caregiverClass;
            this.visits = visits;
            this.rest = rest;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Route route
                    && caregiverClass == route.caregiverClass
                    && Arrays.equals(visits, route.visits);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(visits) + caregiverClass;
        }
    }

    public IndexedPlan(List<Route> routes, long[] start) {
        this.routes = routes.stream().filter(route -> route.visits.length > 0).toList();
        this.start = start;
    }

    /** Takes over a plan whose staff rows and ids exist; routes of rows without caregivers are left out. */
    public static IndexedPlan of(Plan plan, ProblemData problem) {
        long[] start = new long[problem.size];
        List<Route> routes = new ArrayList<>();
        BigDecimal origin = Millionths.decimal(problem.horizon.origin());
        BigDecimal latest = Millionths.decimal(Millionths.LATEST);
        for (Plan.Route given : plan.routes()) {
            given.stops()
                    .forEach(stop -> start[ProblemData.rowOf(stop.visitId())] =
                            Millionths.of(stop.start().subtract(origin).min(latest)));
            int[] visits = given.stops().stream()
                    .mapToInt(stop -> ProblemData.rowOf(stop.visitId()))
                    .toArray();
            int caregiverClass = problem.classOf(given.staffRow());
            if (caregiverClass >= 0) {
                routes.add(new Route(caregiverClass, visits, RouteBreak.of(given, problem)));
            }
        }
        return new IndexedPlan(routes, start);
    }

    /** For each row, whether it is performed. */
    public boolean[] performed() {
        boolean[] performed = new boolean[start.length];
        for (Route route : routes) {
            for (int visit : route.visits) {
                performed[visit] = true;
            }
        }
        return performed;
    }

    /**
     * The plan without what is of no use alone: a part without the other, a visit without one that must start with it,
     * and whatever was in reach only by way of those.
     */
    public IndexedPlan withoutHalves(ProblemData problem) {
        return only(performed(), problem);
    }

    /** The same, and without the second of two visits that share a caregiver though they may not. */
    public IndexedPlan withPartnersApart(ProblemData problem) {
        boolean[] kept = performed();
        int[] routeOf = new int[start.length];
        for (int route = 0; route < routes.size(); route++) {
            for (int visit : routes.get(route).visits) {
                routeOf[visit] = route + 1;
            }
        }
        problem.dependencies.stream()
                .filter(pair -> pair.apart() && routeOf[pair.first()] == routeOf[pair.second()])
                .forEach(pair -> kept[pair.second()] = false);
        return only(kept, problem);
    }

    private IndexedPlan only(boolean[] kept, ProblemData problem) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int original : problem.originals) {
                changed |= dropHalves(problem, original, kept);
            }
            for (Route route : routes) {
                changed |= dropCutOff(problem, route, kept) || dropForBreak(problem, route, kept);
            }
        }
        return new IndexedPlan(routes.stream().map(route -> only(route, kept)).toList(), start);
    }

    private static boolean dropHalves(ProblemData problem, int original, boolean[] kept) {
        if (kept[original]
                || (problem.hasParts(original)
                        && kept[problem.firstPart(original)]
                        && kept[problem.secondPart(original)])) {
            return false;
        }
        boolean changed = false;
        for (int member : problem.prices.groupOf(original)) {
            changed |= drop(member, kept) || drop(problem.lastRowOf(member), kept);
        }
        for (int row = original; row <= problem.lastRowOf(original); row++) {
            changed |= drop(row, kept);
            for (int partner : problem.prices.isOptional(original) ? new int[0] : problem.startsWith[row]) {
                changed |= drop(partner, kept);
            }
        }
        return changed;
    }

    /** Drops the first visit that a new leg leaves out of reach, or far from home, at the times that it has. */
    private boolean dropCutOff(ProblemData problem, Route route, boolean[] kept) {
        CaregiverClass caregiverClass = problem.classes.get(route.caregiverClass);
        int last = 0;
        boolean newLeg = false;
        for (int visit : route.visits) {
            if (kept[visit]
                    && newLeg
                    && (last == 0 ? caregiverClass.leaves() : start[last]) + problem.gap(caregiverClass, last, visit)
                            > start[visit]) {
                return drop(visit, kept);
            }
            last = kept[visit] ? visit : last;
            newLeg = !kept[visit];
        }
        return newLeg
                && last != 0
                && start[last] + problem.gap(caregiverClass, last, problem.home) > caregiverClass.returns()
                && drop(last, kept);
    }

    /** A break may have had room only beside a visit that is gone. */
    private boolean dropForBreak(ProblemData problem, Route route, boolean[] kept) {
        Route left = only(route, kept);
        return left.visits.length < route.visits.length
                && left.visits.length > 0
                && problem.classes.get(route.caregiverClass).breakRule() != null
                && RouteBreak.cheapest(problem, left, start) == null
                && drop(left.visits[left.visits.length - 1], kept);
    }

    private static Route only(Route route, boolean[] kept) {
        int[] visits = Arrays.stream(route.visits).filter(visit -> kept[visit]).toArray();
        return visits.length == route.visits.length ? route : new Route(route.caregiverClass, visits);
    }

    /** The same routes at other start times, each with the break that is cheapest at those. */
    public IndexedPlan retimed(ProblemData problem, long[] times) {
        return new IndexedPlan(
                routes.stream()
                        .map(route -> new Route(
                                route.caregiverClass, route.visits, RouteBreak.cheapest(problem, route, times)))
                        .toList(),
                times);
    }

    private static boolean drop(int row, boolean[] kept) {
        boolean was = kept[row];
        kept[row] = false;
        return was;
    }

    public Plan toPlan(ProblemData problem) {
        int[] used = new int[problem.classes.size()];
        List<Plan.Route> planned = new ArrayList<>();
        for (Route route : routes.stream()
                .sorted(Comparator.comparingLong(t -> start[t.visits[0]]))
                .toList()) {
            List<Plan.Stop> stops = Arrays.stream(route.visits)
                    .mapToObj(visit -> new Plan.Stop(
                            ProblemData.idOf(visit), Millionths.decimal(problem.horizon.origin() + start[visit])))
                    .toList();
            planned.add(new Plan.Route(
                    problem.classes.get(route.caregiverClass).staffRows().get(used[route.caregiverClass]++),
                    stops,
                    route.rest == null ? List.of() : route.rest.inPlan(route.visits, problem)));
        }
        planned.sort(Comparator.comparingInt(Plan.Route::staffRow));
        return new Plan(planned);
    }
}
