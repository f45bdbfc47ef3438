package caresweep.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One day of home care, and the question asked of it.
 *
 * @param types the caregiver types that the visits know of, ascending
 * @param visits in id order from 1; the first and the last are the artificial start and end of a workday
 * @param roster present for a day in the Udine format
 */
public record Instance(
        List<Integer> types,
        List<StaffRow> staff,
        List<Visit> visits,
        TravelMatrix travel,
        List<Dependency> dependencies,
        Objective objective,
        Splitting splitting,
        @Nullable Roster roster) {

    public static final int MAX_ROWS = 20_000;
    public static final int MAX_CAREGIVERS = 100_000;

    public Instance {
        types = List.copyOf(types);
        staff = List.copyOf(staff);
        visits = List.copyOf(visits);
        dependencies = List.copyOf(dependencies);
    }

    /** A day as four files give it: priced by cost, with splitting left to the solver. */
    public static Instance of(
            List<Integer> types,
            List<StaffRow> staff,
            List<Visit> visits,
            TravelMatrix travel,
            List<Dependency> dependencies) {
        return new Instance(types, staff, visits, travel, dependencies, Objective.COST, Splitting.OPTIONAL, null);
    }

    public Visit visit(int id) {
        return visits.get(id - 1);
    }

    /** A visit as messages call it. */
    public String nameOf(int id) {
        return roster == null
                ? "visit " + id
                : roster.service(id).name() + " at " + roster.service(id).patient();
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

    /** Whether a visit may start after its window, at a price. */
    public boolean softWindows() {
        return objective == Objective.LATENESS;
    }

    /** The last decimal place that any time uses: one unit, a tenth, and so on down to a millionth. */
    public long precision() {
        long step = Millionths.ONE;
        for (Visit visit : visits) {
            step = refine(step, visit.earliest(), visit.latest(), visit.duration());
            step = refine(step, travel.from(visit.id()));
        }
        for (StaffRow row : staff) {
            step = refine(step, row.shiftStart(), row.shiftEnd());
        }
        for (Dependency tie : dependencies) {
            step = refine(step, tie.forward().min(), tie.forward().max());
            step = refine(step, tie.backward().min(), tie.backward().max());
        }
        return step;
    }

    private static long refine(long step, long... times) {
        long finer = step;
        for (long time : times) {
            while (time % finer != 0) {
                finer /= 10;
            }
        }
        return finer;
    }

    public Instance withStaff(List<StaffRow> rows) {
        return new Instance(types, rows, visits, travel, dependencies, objective, splitting, roster);
    }

    public Instance withVisits(List<Visit> rows) {
        return new Instance(types, staff, rows, travel, dependencies, objective, splitting, roster);
    }

    public Instance withTravel(TravelMatrix matrix) {
        return new Instance(types, staff, visits, matrix, dependencies, objective, splitting, roster);
    }

    public Instance withObjective(Objective price) {
        return new Instance(types, staff, visits, travel, dependencies, price, splitting, roster);
    }

    public Instance withSplitting(Splitting rule) {
        return new Instance(types, staff, visits, travel, dependencies, objective, rule, roster);
    }
}
