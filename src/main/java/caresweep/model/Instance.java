package caresweep.model;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * One day of home care, and the question asked of it.
 *
 * @param types the caregiver types that the visits know of, ascending
 * @param visits in id order from 1; the first and the last are the artificial start and end of a workday
 * @param travel between the ids of the rows, and then those of the {@linkplain #pointCount points}
 * @param names present where the files name caregivers and services, and do not number them
 */
@Api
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
        String own = legend.names()
                .getOrDefault(
                        id, legend.labels().describe(id).orElse(legend.orgIds().get(id)));
        return "visit " + id + (own == null ? "" : " (" + Legend.printable(own) + ")");
    }

    /** The planner's own id for a visit, if it has one. A JSON day has names instead. */
    public @Nullable String orgIdOf(int id) {
        int number = names == null ? visit(id).originalId() : 0;
        return legend.orgIds().getOrDefault(id, number > 0 ? Integer.toString(number) : null);
    }

    /** The {@code name} of a visit, or its service and patient in a JSON day. */
    public @Nullable String ownNameOf(int id) {
        return names == null ? legend.names().get(id) : nameOf(id);
    }

    /** What the files call the caregivers of a staff row, counted from 1. */
    public @Nullable String caregiverOf(int staffRow) {
        return names == null
                ? legend.labels().caregivers().get(staffRow)
                : names.caregivers().get(staffRow - 1);
    }

    /** The latest of the times at which a window opens or a shift starts. */
    public long lastOpening() {
        return LongStream.concat(
                        visits.stream()
                                .flatMap(visit -> visit.windows().stream())
                                .mapToLong(Window::opens),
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

    /** When these caregivers must be back: the shift and its overtime end, or the last row closes. */
    public long latestReturn(StaffRow row) {
        return Math.min(row.endOfOvertime(), visit(visits.size()).latest());
    }

    /** The places of their own at which caregivers can start or end. Their ids follow the last row's. */
    public int pointCount() {
        return travel.size() - visits.size();
    }

    /** The id of the place where these caregivers start. */
    public int startOf(StaffRow row) {
        return row.terms().startPoint() == 0 ? 1 : visits.size() + row.terms().startPoint();
    }

    public int endOf(StaffRow row) {
        return visits.size() + row.terms().endPoint();
    }

    /** The optional visits of which a plan performs nothing. */
    public List<Visit> leftOutBy(Plan plan) {
        if (count(visit -> visit.terms().isOptional()) == 0) {
            return List.of();
        }
        Set<Integer> performed = plan.performed();
        Set<Integer> begun = visits.stream()
                .filter(row -> performed.contains(row.id()))
                .map(Visit::wholeId)
                .collect(Collectors.toSet());
        return realVisits().stream()
                .filter(visit -> visit.terms().isOptional() && !begun.contains(visit.id()))
                .toList();
    }

    /** The whole optional visits, in the groups that are served or left out together. */
    public List<List<Visit>> optionalGroups() {
        return List.copyOf(realVisits().stream()
                .filter(visit -> visit.terms().isOptional())
                .collect(Collectors.groupingBy(
                        visit -> visit.terms().group() > 0 ? visit.terms().group() : -visit.id(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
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
        return count(visit -> visit.kind() == Visit.Kind.WHOLE);
    }

    private int count(Predicate<Visit> wanted) {
        int count = 0;
        for (Visit visit : visits) {
            count += wanted.test(visit) ? 1 : 0;
        }
        return count;
    }

    public int teamSize() {
        return staff.stream().mapToInt(StaffRow::count).sum();
    }

    /**
     * The prices that the visits name count under every objective that has no weights of its own for them, and shift
     * costs count where wages do.
     */
    public CostFunction costFunction() {
        CostFunction function = variant.costFunction();
        if (function.objective() == Objective.WEIGHTED) {
            return function;
        }
        if (function.has(CostTerm.WAGES)
                && staff.stream().anyMatch(row -> row.terms().shiftCost() > 0)) {
            function = function.with(CostTerm.SHIFT_COST, Millionths.ONE);
        }
        boolean skips = visits.stream().anyMatch(visit -> visit.terms().isOptional());
        boolean prefers = visits.stream().anyMatch(visit -> visit.terms().preferencePrice() != VisitTerms.BINDING);
        CostFunction withSkips = skips ? function.with(CostTerm.LEFT_OUT, Millionths.ONE) : function;
        return prefers ? withSkips.with(CostTerm.UNPREFERRED, Millionths.ONE) : withSkips;
    }

    public Objective objective() {
        return variant.costFunction().objective();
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
            for (Window window : visit.terms().windows()) {
                step = refine(step, window.opens(), window.closes());
            }
        }
        for (int id = 1; id <= travel.size(); id++) {
            if (id == 1 || travel.from(id) != travel.from(id - 1)) {
                step = refine(step, travel.from(id));
            }
        }
        for (StaffRow row : staff) {
            step = refine(step, row.shiftStart(), row.shiftEnd(), row.terms().maxOvertime());
            BreakRule rule = row.terms().breakRule();
            step = rule == null ? step : refine(step, rule.earliest(), rule.latest(), rule.duration());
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

    public Instance withDependencies(List<Dependency> all) {
        return new Instance(types, staff, visits, travel, all, variant, names, legend);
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
