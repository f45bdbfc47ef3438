package caresweep.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A plan spelt out for people and tables: one entry per performed visit, route by route. */
public final class Timetable {
    private Timetable() {}

    /**
     * One performed visit, in the user's units. Routes and positions count from 1.
     *
     * @param travelBefore the leg that leads to it
     * @param travelAfter the leg to the last row, on a route's last visit; else null
     * @param tiedTo the ids of the performed visits that it shares a dependency with
     * @param orgId null if it is no number that fits
     * @param name from visits.csv, or the service and patient in a Udine instance
     * @param windowEnd null if the window is open
     */
    public record Entry(
            int route,
            int staffRow,
            int staffType,
            @Nullable String caregiver,
            int position,
            int visitId,
            @Nullable Integer orgId,
            @Nullable String orgIdText,
            int splitPart,
            @Nullable String name,
            BigDecimal start,
            BigDecimal end,
            BigDecimal windowStart,
            @Nullable BigDecimal windowEnd,
            BigDecimal travelBefore,
            @Nullable BigDecimal travelAfter,
            List<Integer> tiedTo) {}

    /** The entries of a plan that names only staff rows and visits that exist. */
    public static List<Entry> of(Instance instance, Plan plan) {
        Map<Integer, List<Integer>> partners = partners(instance, plan);
        Names names = instance.names();
        List<Entry> entries = new ArrayList<>();
        int number = 0;
        for (Plan.Route route : plan.routes()) {
            number++;
            int from = 1;
            for (int i = 0; i < route.stops().size(); i++) {
                Plan.Stop stop = route.stops().get(i);
                Visit visit = instance.visit(stop.visitId());
                boolean last = i == route.stops().size() - 1;
                entries.add(new Entry(
                        number,
                        route.staffRow(),
                        instance.staff().get(route.staffRow() - 1).type(),
                        names == null ? null : names.caregivers().get(route.staffRow() - 1),
                        i + 1,
                        visit.id(),
                        visit.originalId() == Visit.TEXT_ID ? null : Integer.valueOf(visit.originalId()),
                        instance.orgIdOf(visit.id()),
                        visit.part(),
                        instance.ownNameOf(visit.id()),
                        stop.start(),
                        Millionths.tidy(stop.start().add(Millionths.decimal(visit.duration()))),
                        Millionths.decimal(visit.earliest()),
                        visit.latest() == Millionths.OPEN ? null : Millionths.decimal(visit.latest()),
                        Millionths.decimal(instance.travel().between(from, visit.id())),
                        last
                                ? Millionths.decimal(instance.travel()
                                        .between(visit.id(), instance.visits().size()))
                                : null,
                        partners.getOrDefault(visit.id(), List.of())));
                from = visit.id();
            }
        }
        return entries;
    }

    private static Map<Integer, List<Integer>> partners(Instance instance, Plan plan) {
        Set<Integer> performed = plan.performed();
        Map<Integer, List<Integer>> partners = new HashMap<>();
        for (Dependency dependency : instance.dependencies()) {
            if (performed.contains(dependency.first()) && performed.contains(dependency.second())) {
                partners.computeIfAbsent(dependency.first(), id -> new ArrayList<>())
                        .add(dependency.second());
                partners.computeIfAbsent(dependency.second(), id -> new ArrayList<>())
                        .add(dependency.first());
            }
        }
        return partners;
    }
}
