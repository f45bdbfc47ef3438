package caresweep.solve.search.weighted;

import caresweep.model.BreakRule;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.solve.data.ProblemData;
import java.util.Objects;

/**
 * One route's owner. Times are {@link Millionths}, as the day has them.
 *
 * @param returns the latest return, with overtime
 */
record Caregiver(int caregiverClass, long leaves, long shiftEnd, long returns, boolean hasLunch, BreakRule lunch) {
    private static final BreakRule NO_LUNCH = new BreakRule(0, 0, 0);

    static Caregiver of(ProblemData problem, int caregiverClass) {
        Instance day = problem.instance;
        StaffRow row =
                day.staff().get(problem.classes.get(caregiverClass).staffRows().get(0) - 1);
        BreakRule rule = row.terms().breakRule();
        return new Caregiver(
                caregiverClass,
                day.earliestDeparture(row),
                row.shiftEnd(),
                Math.min(Nodes.ENDLESS, day.latestReturn(row)),
                rule != null,
                Objects.requireNonNullElse(rule, NO_LUNCH));
    }

    long overtime(long back) {
        return Math.max(0, back - shiftEnd);
    }

    /** {@code busy} is the time of care, travel and the lunch. */
    long idle(long back, long busy) {
        return shiftEnd == Millionths.OPEN ? 0 : Math.max(back, shiftEnd) - leaves - busy;
    }
}
