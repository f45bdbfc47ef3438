package caresweep.model;

import java.io.Serializable;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One day of home care, and the question asked of it.
 *
 * @param types the caregiver types that the visits know of, ascending
 * @param visits in id order from 1; the first and the last are the artificial start and end of a workday
 * @param names present where the files name caregivers and services, and do not number them
 */
public record Instance(
        List<Integer> types,
        List<StaffRow> staff,
        List<Visit> visits,
        TravelMatrix travel,
        List<Dependency> dependencies,
        Variant variant,
        @Nullable Names names,
        Legend legend)
        implements Serializable {

    /** Id 1 is the artificial start of a workday. */
    public static final int FIRST_VISIT_ID = 2;

    public static final int MAX_ROWS = 20_000;
    public static final int MAX_CAREGIVERS = 100_000;

    public Instance {
        types = List.copyOf(types);
        staff = List.copyOf(staff);
        visits = List.copyOf(visits);
        dependencies = List.copyOf(dependencies);
    }

    /** A day as four files give it: its objective is cost, with splitting left to the solver. */
    public static Instance of(
            List<Integer> types,
            List<StaffRow> staff,
            List<Visit> visits,
            TravelMatrix travel,
            List<Dependency> dependencies) {
        return new Instance(types, staff, visits, travel, dependencies, Variant.TASK_SPLITTING, null, Legend.NONE);
    }

    public Visit visit(int id) {
        return visits.get(id - 1);
    }

    /** A visit as messages call it. */
    public String nameOf(int id) {
        if (names != null) {
            return names.service(id).name() + " at " + names.service(id).patient();
        }
        String own = legend.names().getOrDefault(id, legend.orgIds().get(id));
        return "visit " + id + (own == null ? "" : " (" + Legend.printable(own) + ")");
    }

    /** The planner's own id for a visit, if it has one. A Udine instance has names instead. */
    public @Nullable String orgIdOf(int id) {
        int number = names == null ? visit(id).originalId() : 0;
        return legend.orgIds().getOrDefault(id, number > 0 ? Integer.toString(number) : null);
    }

    /** The {@code name} of a visit, or its service and patient in a Udine instance. */
    public @Nullable String ownNameOf(int id) {
        return names == null ? legend.names().get(id) : nameOf(id);
    }

    /** The latest of the times at which a window opens or a shift starts. */
    public long lastOpening() {
        return LongStream.concat(
                        visits.stream().mapToLong(Visit::earliest),
                        staff.stream().mapToLong(StaffRow::shiftStart))
                .max()
                .orElseThrow();
    }

    /** The earliest of the times at which a window closes or a shift ends. The first row's window closes nothing. */
    public long firstClosing() {
        return LongStream.concat(
                        visits.stream().skip(1).mapToLong(Visit::latest),
                        staff.stream().mapToLong(StaffRow::shiftEnd))
                .min()
                .orElseThrow();
    }

    /** When these caregivers may leave: the shift has started, and the first row has opened. */
    public long earliestDeparture(StaffRow row) {
        return Math.max(row.shiftStart(), visit(1).earliest());
    }

    /** When these caregivers must be back: the shift ends, or the last row closes. */
    public long latestReturn(StaffRow row) {
        return Math.min(row.shiftEnd(), visit(visits.size()).latest());
    }

    /** The rows between the two artificial ones. */
    public List<Visit> realVisits() {
        return visits.subList(1, visits.size() - 1);
    }

    /** The number of visits, before any is split. */
    public int originalCount() {
        return realVisits().size() - 2 * splittableCount();
    }

    public int splittableCount() {
        return (int) visits.stream()
                .filter(visit -> visit.kind() == Visit.Kind.WHOLE)
                .count();
    }

    public int teamSize() {
        return staff.stream().mapToInt(StaffRow::count).sum();
    }

    public CostFunction costFunction() {
        return variant.costFunction();
    }

    public Objective objective() {
        return costFunction().objective();
    }

    public Splitting splitting() {
        return variant.splitting();
    }

    public boolean softWindows() {
        return variant.softWindows();
    }

    /** The last decimal place that any time uses: one unit, a tenth, and so on down to a millionth. */
    public long precision() {
        long step = Millionths.ONE;
        for (Visit visit : visits) {
            step = refine(step, visit.earliest(), visit.latest(), visit.duration());
            if (visit.id() == 1 || travel.from(visit.id()) != travel.from(visit.id() - 1)) {
                step = refine(step, travel.from(visit.id()));
            }
        }
        for (StaffRow row : staff) {
            step = refine(step, row.shiftStart(), row.shiftEnd());
        }
        for (Dependency dependency : dependencies) {
            step = refine(step, dependency.forward().min(), dependency.forward().max());
            step = refine(
                    step, dependency.backward().min(), dependency.backward().max());
        }
        return step;
    }

    private static long refine(long step, long... times) {
        long finer = step;
        for (long time : times) {
            // Division by a constant is many times faster, and settles most days.
            while (time % Millionths.ONE != 0 && time % finer != 0) {
                finer /= 10;
            }
        }
        return finer;
    }

    public Instance withStaff(List<StaffRow> rows) {
        return new Instance(types, rows, visits, travel, dependencies, variant, names, legend);
    }

    public Instance withVisits(List<Visit> rows) {
        return new Instance(types, staff, rows, travel, dependencies, variant, names, legend);
    }

    public Instance withTravel(TravelMatrix matrix) {
        return new Instance(types, staff, visits, matrix, dependencies, variant, names, legend);
    }

    /** A day keeps its own weights under the objective that it has already. */
    public Instance withObjective(Objective objective) {
        return objective == objective() ? this : withCostFunction(objective.costFunction());
    }

    public Instance withCostFunction(CostFunction function) {
        return withVariant(variant.with(function));
    }

    public Instance withSplitting(Splitting rule) {
        return withVariant(variant.with(rule));
    }

    public Instance withVariant(Variant other) {
        return new Instance(types, staff, visits, travel, dependencies, other, names, legend);
    }

    public Instance withLegend(Legend spelling) {
        return new Instance(types, staff, visits, travel, dependencies, variant, names, spelling);
    }
}
