package caresweep.format.roster;

import caresweep.model.Instance;
import caresweep.model.Labels;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.Timetable;
import caresweep.model.Visit;
import caresweep.model.Window;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as a planner hands it out: each caregiver's day from leaving to returning, and then the visits that nobody makes. */
public final class Roster {
    private final String name;
    private final Instance day;
    private final Plan plan;
    private final List<Timetable.Entry> entries;
    /** By the id of each performed visit or part. */
    private final Map<Integer, String> caregiverOf = new HashMap<>();

    private final Map<Integer, Timetable.Slot> slotOf = new HashMap<>();

    private Roster(String name, Instance day, Plan plan) {
        this.name = name;
        this.day = day;
        this.plan = plan;
        entries = Timetable.of(day, plan);
        for (Timetable.Entry entry : entries) {
            if (entry.slot() != null && entry.visit() != null) {
                caregiverOf.put(entry.visit().id(), caregiver(entry.slot()));
                slotOf.put(entry.visit().id(), entry.slot());
            }
        }
    }

    /** {@code name} is the day's. */
    public static List<RosterLine> of(String name, Instance day, Plan plan) {
        Roster roster = new Roster(name, day, plan);
        return Stream.concat(
                        roster.entries.stream()
                                .filter(entry -> entry.slot() != null)
                                .flatMap(roster::linesOf),
                        day.realVisits().stream().filter(roster::isNotMade).map(roster::notMade))
                .toList();
    }

    /** A row that stands for several caregivers numbers them. */
    private String caregiver(Timetable.Slot slot) {
        String own = Objects.requireNonNullElse(slot.caregiver(), "staff row " + slot.staffRow());
        long number = plan.routes().stream()
                .limit(slot.route())
                .filter(route -> route.staffRow() == slot.staffRow())
                .count();
        return day.staff().get(slot.staffRow() - 1).count() > 1 ? own + ", no. " + number : own;
    }

    private Stream<RosterLine> linesOf(Timetable.Entry entry) {
        Timetable.Slot slot = Objects.requireNonNull(entry.slot());
        Stream.Builder<RosterLine> lines = Stream.builder();
        if (slot.position() == 1) {
            lines.add(withoutVisit(slot, "leave", slot.start().subtract(slot.travelBefore()), null, null));
        }
        Timetable.Care visit = entry.visit();
        lines.add(
                visit == null
                        ? withoutVisit(slot, "break", slot.start(), slot.end(), slot.travelBefore())
                        : ofVisit(day.visit(visit.id()), "visit", slot, entry.window(), partners(visit, slot)));
        if (slot.travelAfter() != null) {
            lines.add(withoutVisit(slot, "return", slot.end().add(slot.travelAfter()), null, slot.travelAfter()));
        }
        return lines.build();
    }

    private RosterLine withoutVisit(
            Timetable.Slot slot,
            String activity,
            BigDecimal start,
            @Nullable BigDecimal end,
            @Nullable BigDecimal travel) {
        return new RosterLine(
                name,
                caregiver(slot),
                activity,
                day.legend().clock(),
                start,
                end,
                "",
                "",
                "",
                "",
                "",
                null,
                null,
                travel);
    }

    /** Those who start with the visit, or have its other part. */
    private String partners(Timetable.Care visit, Timetable.Slot slot) {
        Visit row = day.visit(visit.id());
        Stream<Integer> otherPart =
                Stream.of(row.firstPartId(), row.secondPartId()).filter(id -> row.part() > 0);
        Stream<Integer> together = visit.tiedTo().stream()
                .filter(id -> Objects.requireNonNull(slotOf.get(id)).start().compareTo(slot.start()) == 0);
        return Stream.concat(otherPart, together)
                .map(caregiverOf::get)
                .filter(other -> other != null && !other.equals(caregiver(slot)))
                .distinct()
                .collect(Collectors.joining("; "));
    }

    private boolean isNotMade(Visit visit) {
        return visit.part() == 0
                && !slotOf.containsKey(visit.id())
                && !(visit.kind() == Visit.Kind.WHOLE && slotOf.containsKey(visit.firstPartId()));
    }

    private RosterLine notMade(Visit visit) {
        return ofVisit(
                visit,
                visit.terms().isOptional() ? "left out" : "not served",
                null,
                visit.windows().get(0),
                "");
    }

    private RosterLine ofVisit(
            Visit visit, String activity, Timetable.@Nullable Slot slot, Window window, String partners) {
        Labels labels = day.legend().labels();
        int id = visit.id();
        return new RosterLine(
                name,
                slot == null ? "" : caregiver(slot),
                activity,
                day.legend().clock(),
                slot == null ? null : slot.start(),
                slot == null ? null : slot.end(),
                labels.clients().getOrDefault(id, ""),
                Stream.of(labels.care().get(id), day.ownNameOf(id))
                        .filter(Objects::nonNull)
                        .distinct()
                        .collect(Collectors.joining("; ")),
                Objects.requireNonNullElse(day.orgIdOf(id), Integer.toString(visit.wholeId())),
                visit.part() == 0 ? "" : visit.part() + " of 2",
                partners,
                Millionths.decimal(window.opens()),
                window.closes() == Millionths.OPEN ? null : Millionths.decimal(window.closes()),
                slot == null ? null : slot.travelBefore());
    }
}
