package caresweep.solve.presolve;

import caresweep.model.BreakRule;
import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether any staff row could perform a visit of a working day, given who is preferred or excluded, the gaps between its windows, and the break.
 */
final class WorkdayFit {
    private static final int MAX_ROWS_NAMED = 3;

    private final Instance day;
    private final Visit visit;
    private final long wayThere;
    private final long wayHome;

    /** The two ways are lower bounds, and the way home counts from the start of the visit. */
    WorkdayFit(Instance day, Visit visit, long wayThere, long wayHome) {
        this.day = day;
        this.visit = visit;
        this.wayThere = wayThere;
        this.wayHome = wayHome;
    }

    boolean holds() {
        return rowsAllowed().anyMatch(row -> startsIn(staff(row)).anyMatch(starts -> leavesBreak(starts, staff(row))));
    }

    /** For a visit that some staff row is allowed to perform. */
    String whyNot() {
        List<String> reasons =
                rowsAllowed().limit(MAX_ROWS_NAMED).mapToObj(this::whyNotBy).toList();
        long more = rowsAllowed().count() - reasons.size();
        return String.join("; or ", reasons)
                + (more > 0 ? "; and it does not fit the " + ReasonText.count(more, "other qualified shift") : "");
    }

    private String whyNotBy(int row) {
        BreakRule rule = staff(row).terms().breakRule();
        if (rule == null || startsIn(staff(row)).findAny().isEmpty()) {
            return "no window of it can be kept in the shift of staff row " + row;
        }
        return "whenever it starts, it leaves no time for the break of staff row %s, which takes %s and must start from %s to %s"
                .formatted(
                        row,
                        Millionths.text(rule.duration()),
                        day.legend().time(rule.earliest()),
                        day.legend().time(rule.latest()));
    }

    private StaffRow staff(int row) {
        return day.staff().get(row - 1);
    }

    /** The staff rows, from 1, that may perform it. */
    IntStream rowsAllowed() {
        return rowsAllowed(day, visit);
    }

    static IntStream rowsAllowed(Instance day, Visit visit) {
        return rowsQualified(day, visit).filter(row -> !isExcluded(day, visit, row) && !isUnwanted(visit, row));
    }

    /** The rows, from 1, that have caregivers of a type that may perform it, at whatever price. */
    static IntStream rowsQualified(Instance day, Visit visit) {
        boolean anyType = day.variant().costFunction().has(CostTerm.UNQUALIFIED);
        return IntStream.rangeClosed(1, day.staff().size()).filter(row -> {
            StaffRow staff = day.staff().get(row - 1);
            return staff.count() > 0 && (anyType || visit.qualified().contains(staff.type()));
        });
    }

    static boolean isExcluded(Instance day, Visit visit, int row) {
        return visit.terms().excluded().contains(row)
                && !day.variant().costFunction().has(CostTerm.EXCLUDED);
    }

    static boolean isUnwanted(Visit visit, int row) {
        return visit.terms().preferencePrice() == VisitTerms.BINDING
                && visit.terms().prefersOtherThan(row);
    }

    private Stream<Window> startsIn(StaffRow staff) {
        long first = day.earliestDeparture(staff) + wayThere;
        long last = day.latestReturn(staff) - wayHome;
        return visit.windows().stream()
                .map(window -> new Window(
                        Math.max(first, window.opens()), day.softWindows() ? last : Math.min(last, window.closes())))
                .filter(starts -> starts.opens() <= starts.closes());
    }

    /** A break that is not due fits before the route or after it, and so before the visit or after it too. */
    private boolean leavesBreak(Window starts, StaffRow staff) {
        BreakRule rule = staff.terms().breakRule();
        return rule == null
                || !day.variant().hardTerms().contains(CostTerm.MISSED_BREAKS)
                || starts.closes() >= rule.earliest() + rule.duration()
                || starts.opens() + visit.duration() <= rule.latest();
    }
}
