package caresweep.solve;

import caresweep.model.Millionths;
import caresweep.model.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan as the solvers hand it to each other: in the numbering of {@link Problem}, and not yet checked. */
public final class Draft {
    public final List<Tour> tours;

    /** For each performed row, its start. */
    public final long[] start;

    /** One caregiver's visits, in order. */
    public static final class Tour {
        public final int crew;
        public final int[] visits;

        public Tour(int crew, int[] visits) {
            this.crew = crew;
            this.visits = visits;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Tour tour && crew == tour.crew && Arrays.equals(visits, tour.visits);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(visits) + crew;
        }
    }

    public Draft(List<Tour> tours, long[] start) {
        this.tours = tours.stream().filter(tour -> tour.visits.length > 0).toList();
        this.start = start;
    }

    /** Takes over a plan whose staff rows and ids exist; routes of rows without caregivers are left out. */
    public static Draft of(Plan plan, Problem problem) {
        long[] start = new long[problem.size];
        List<Tour> tours = new ArrayList<>();
        BigDecimal origin = Millionths.decimal(problem.horizon.origin());
        BigDecimal latest = Millionths.decimal(Millionths.LATEST);
        for (Plan.Route route : plan.routes()) {
            route.stops()
                    .forEach(stop -> start[stop.visitId() - 1] =
                            Millionths.of(stop.start().subtract(origin).min(latest)));
            int[] visits =
                    route.stops().stream().mapToInt(stop -> stop.visitId() - 1).toArray();
            IntStream.range(0, problem.crews.size())
                    .filter(crew -> problem.crews.get(crew).includes(problem, route.staffRow()))
                    .forEach(crew -> tours.add(new Tour(crew, visits)));
        }
        return new Draft(tours, start);
    }

    /** For each row, whether it is performed. */
    public boolean[] performed() {
        boolean[] performed = new boolean[start.length];
        for (Tour tour : tours) {
            for (int visit : tour.visits) {
                performed[visit] = true;
            }
        }
        return performed;
    }

    /**
     * The draft without what is of no use alone: a part without the other, a visit without one that must start with it,
     * and whatever was in reach only by way of those.
     */
    public Draft withoutHalves(Problem problem) {
        boolean[] kept = performed();
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int original : problem.originals) {
                changed |= dropHalves(problem, original, kept);
            }
            for (Tour tour : tours) {
                changed |= dropCutOff(problem, tour, kept);
            }
        }
        return new Draft(
                tours.stream()
                        .map(tour -> new Tour(
                                tour.crew,
                                Arrays.stream(tour.visits)
                                        .filter(visit -> kept[visit])
                                        .toArray()))
                        .toList(),
                start);
    }

    private static boolean dropHalves(Problem problem, int original, boolean[] kept) {
        if (kept[original] || (problem.hasParts(original) && kept[original + 1] && kept[original + 2])) {
            return false;
        }
        boolean changed = false;
        for (int row = original; problem.originalOf[row] == original; row++) {
            changed |= drop(row, kept);
            for (int partner : problem.startsWith[row]) {
                changed |= drop(partner, kept);
            }
        }
        return changed;
    }

    /** Drops the first visit that a new leg leaves out of reach, or far from home, at the times that it has. */
    private boolean dropCutOff(Problem problem, Tour tour, boolean[] kept) {
        Crew crew = problem.crews.get(tour.crew);
        int last = 0;
        boolean newLeg = false;
        for (int visit : tour.visits) {
            if (kept[visit]
                    && newLeg
                    && (last == 0 ? crew.leaves() : start[last]) + problem.gap(last, visit) > start[visit]) {
                return drop(visit, kept);
            }
            last = kept[visit] ? visit : last;
            newLeg = !kept[visit];
        }
        return newLeg && start[last] + problem.gap(last, problem.home) > crew.returns() && drop(last, kept);
    }

    private static boolean drop(int row, boolean[] kept) {
        boolean was = kept[row];
        kept[row] = false;
        return was;
    }

    public Plan toPlan(Problem problem) {
        int[] used = new int[problem.crews.size()];
        List<Plan.Route> routes = new ArrayList<>();
        for (Tour tour : tours.stream()
                .sorted(Comparator.comparingLong(t -> start[t.visits[0]]))
                .toList()) {
            List<Plan.Stop> stops = Arrays.stream(tour.visits)
                    .mapToObj(visit ->
                            new Plan.Stop(visit + 1, Millionths.decimal(problem.horizon.origin() + start[visit])))
                    .toList();
            routes.add(new Plan.Route(problem.crews.get(tour.crew).staffRows().get(used[tour.crew]++), stops));
        }
        routes.sort(Comparator.comparingInt(Plan.Route::staffRow));
        return new Plan(routes);
    }
}
