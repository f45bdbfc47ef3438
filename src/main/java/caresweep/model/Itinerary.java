package caresweep.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * A route's visits and breaks in the order of the day, with the legs between them in {@link Millionths}.
 *
 * @param lastPlace the id of the place from which the leg home starts
 */
public record Itinerary(List<Step> steps, int lastPlace, long legHome) {
    /**
     * A visit or a break.
     *
     * @param place the visit's id, or that of the place where the break is taken
     * @param from the id of the place before it
     */
    public record Step(boolean isBreak, int place, int from, long leg, BigDecimal start, BigDecimal end) {}

    /** Of a route whose staff row and ids exist, and which has breaks only if its row has a rule for them. */
    public static Itinerary of(Instance day, Plan.Route route) {
        Walk walk = new Walk(day, day.staff().get(route.staffRow() - 1));
        List<Plan.Break> breaks = route.breaks().stream()
                .sorted(Comparator.comparing(Plan.Break::start))
                .toList();
        int taken = 0;
        for (Plan.Stop stop : route.stops()) {
            BigDecimal end = stop.start()
                    .add(Millionths.decimal(day.visit(stop.visitId()).duration()));
            while (taken < breaks.size() && breaks.get(taken).start().compareTo(end) < 0) {
                walk.rest(breaks.get(taken++));
            }
            walk.add(false, stop.visitId(), stop.start(), end);
        }
        breaks.subList(taken, breaks.size()).forEach(walk::rest);
        return new Itinerary(List.copyOf(walk.steps), walk.here, walk.legTo(day.endOf(walk.staff)));
    }

    private static final class Walk {
        private final Instance day;
        private final StaffRow staff;
        private final List<Step> steps = new ArrayList<>();
        private int here;

        Walk(Instance day, StaffRow staff) {
            this.day = day;
            this.staff = staff;
            here = day.startOf(staff);
        }

        void rest(Plan.Break rest) {
            long duration = Objects.requireNonNull(staff.terms().breakRule()).duration();
            int place = rest.atVisitId() == Plan.Break.AT_START ? day.startOf(staff) : rest.atVisitId();
            add(true, place, rest.start(), rest.start().add(Millionths.decimal(duration)));
        }

        void add(boolean isBreak, int place, BigDecimal start, BigDecimal end) {
            steps.add(new Step(isBreak, place, here, legTo(place), start, Millionths.tidy(end)));
            here = place;
        }

        /** Staying takes no time, whatever the matrix has on its diagonal. */
        long legTo(int place) {
            return place == here ? 0 : day.travel().between(here, place);
        }
    }
}
