package caresweep.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plan spelt out for people and tables: its visits and breaks route by route, and then the visits that it leaves out. */
public final class Timetable {
    private final Instance day;
    private final Map<Integer, List<Integer>> partners = new HashMap<>();

    public enum Kind {
        VISIT,
        BREAK,
        /** An optional visit that is not served. */
        LEFT_OUT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One line, in the user's units.
     *
     * @param slot null for a visit that is left out
     * @param visit null for a break
     * @param placeId the visit's id, or that of the place where the break is taken
     * @param window the one that its start counts against, or the first
     */
    public record Entry(
            Kind kind, @Nullable Slot slot, @Nullable Care visit, int placeId, Window window) {
        public BigDecimal windowStart() {
            return Millionths.decimal(window.opens());
        }

        /** Null if the window is open. */
        public @Nullable BigDecimal windowEnd() {
            return window.closes() == Millionths.OPEN ? null : Millionths.decimal(window.closes());
        }
    }

    /**
     * Who is there, and when. Routes and positions count from 1.
     *
     * @param travelAfter the leg home, on a route's last entry; else null
     * @param startId the id of the route's start point on its first entry, as is {@code endId} on its last; else null
     */
    public record Slot(
            int route,
            int staffRow,
            int staffType,
            @Nullable String caregiver,
            int position,
            BigDecimal start,
            BigDecimal end,
            BigDecimal travelBefore,
            @Nullable BigDecimal travelAfter,
            @Nullable Integer startId,
            @Nullable Integer endId) {}

    /**
     * A visit or a part.
     *
     * @param orgId null if it is no number that fits
     * @param name from visits.csv, or the service and patient in a JSON day
     * @param tiedTo the ids of the performed visits that it shares a dependency with
     * @param level the lowest type that may perform it; null if none may, or the day's types are no levels
     */
    public record Care(
            int id,
            @Nullable Integer orgId,
            @Nullable String orgIdText,
            int splitPart,
            @Nullable String name,
            @Nullable String client,
            @Nullable String kindOfCare,
            List<Integer> tiedTo,
            @Nullable Integer level,
            Whole whole) {}

    /**
     * The visit that a row is, or is a part of.
     *
     * @param parts null if it cannot be split
     */
    public record Whole(
            BigDecimal duration,
            @Nullable Integer level,
            @Nullable Parts parts) {}

    /**
     * What splitting a visit would change.
     *
     * @param duration of both parts together
     * @param relaxed whether a type may perform a part that may not perform the whole
     */
    public record Parts(BigDecimal duration, boolean relaxed) {}

    private Timetable(Instance day, Plan plan) {
        this.day = day;
        Set<Integer> performed = plan.performed();
        for (Dependency dependency : day.dependencies()) {
            if (performed.contains(dependency.first()) && performed.contains(dependency.second())) {
                partners.computeIfAbsent(dependency.first(), id -> new ArrayList<>())
                        .add(dependency.second());
                partners.computeIfAbsent(dependency.second(), id -> new ArrayList<>())
                        .add(dependency.first());
            }
        }
    }

    /** The entries of a plan that names only staff rows and visits that exist. */
    public static List<Entry> of(Instance day, Plan plan) {
        Timetable timetable = new Timetable(day, plan);
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < plan.routes().size(); i++) {
            timetable.addRoute(i + 1, plan.routes().get(i), entries);
        }
        day.leftOutBy(plan)
                .forEach(visit -> entries.add(new Entry(
                        Kind.LEFT_OUT,
                        null,
                        timetable.care(visit),
                        visit.id(),
                        visit.windows().get(0))));
        return entries;
    }

    private void addRoute(int number, Plan.Route route, List<Entry> entries) {
        StaffRow staff = day.staff().get(route.staffRow() - 1);
        Itinerary itinerary = Itinerary.of(day, route);
        int position = 0;
        for (Itinerary.Step step : itinerary.steps()) {
            boolean last = ++position == itinerary.steps().size();
            Slot slot = new Slot(
                    number,
                    route.staffRow(),
                    staff.type(),
                    day.caregiverOf(route.staffRow()),
                    position,
                    step.start(),
                    step.end(),
                    Millionths.decimal(step.leg()),
                    last ? Millionths.decimal(itinerary.legHome()) : null,
                    position == 1 ? Integer.valueOf(day.startOf(staff)) : null,
                    last ? Integer.valueOf(day.endOf(staff)) : null);
            entries.add(entry(step, slot, staff));
        }
    }

    private Entry entry(Itinerary.Step step, Slot slot, StaffRow staff) {
        if (step.isBreak()) {
            BreakRule rule = Objects.requireNonNull(staff.terms().breakRule());
            return new Entry(Kind.BREAK, slot, null, step.place(), new Window(rule.earliest(), rule.latest()));
        }
        Visit visit = day.visit(step.place());
        return new Entry(Kind.VISIT, slot, care(visit), visit.id(), visit.windowAt(step.start()));
    }

    private Care care(Visit visit) {
        return new Care(
                visit.id(),
                visit.originalId() == Visit.TEXT_ID ? null : Integer.valueOf(visit.originalId()),
                day.orgIdOf(visit.id()),
                visit.part(),
                day.ownNameOf(visit.id()),
                day.legend().labels().clients().get(visit.id()),
                day.legend().labels().care().get(visit.id()),
                partners.getOrDefault(visit.id(), List.of()),
                levelOf(visit),
                whole(day.visit(visit.wholeId())));
    }

    private Whole whole(Visit visit) {
        return new Whole(
                Millionths.decimal(visit.duration()),
                levelOf(visit),
                visit.kind() == Visit.Kind.WHOLE ? partsOf(visit) : null);
    }

    private Parts partsOf(Visit whole) {
        Visit first = day.visit(whole.firstPartId());
        Visit second = day.visit(whole.secondPartId());
        return new Parts(
                Millionths.decimal(first.duration() + second.duration()),
                !whole.qualified().containsAll(first.qualified())
                        || !whole.qualified().containsAll(second.qualified()));
    }

    private @Nullable Integer levelOf(Visit visit) {
        return day.variant().hasWages() && !visit.qualified().isEmpty() ? Collections.min(visit.qualified()) : null;
    }
}
