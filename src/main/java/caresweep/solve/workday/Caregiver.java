package caresweep.solve.workday;

import caresweep.model.BreakRule;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import java.util.Collections;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One route's owner. Times are {@link Millionths}.
 *
 * @param staffRow from 1
 * @param from the place where they start
 * @param to the place where they end
 * @param returns the latest return, with overtime
 * @param hasBreak whether {@code breakRule} can ever be due
 */
record Caregiver(
        int staffRow,
        StaffRow row,
        int from,
        int to,
        long leaves,
        long returns,
        boolean rostered,
        boolean hasBreak,
        BreakRule breakRule) {
    private static final BreakRule NO_BREAK = new BreakRule(0, 0, 0);

    /** Of those who are on call, no row needs more than there are visits. */
    static Caregiver[] all(Instance day) {
        int most = day.variant().duty().isRostered()
                ? Integer.MAX_VALUE
                : day.realVisits().size();
        return IntStream.rangeClosed(1, day.staff().size())
                .mapToObj(staffRow -> of(day, staffRow))
                .flatMap(one -> Collections.nCopies(Math.min(one.row.count(), most), one).stream())
                .toArray(Caregiver[]::new);
    }

    private static Caregiver of(Instance day, int staffRow) {
        StaffRow row = day.staff().get(staffRow - 1);
        BreakRule rule = row.terms().breakRule();
        long leaves = day.earliestDeparture(row);
        boolean hasBreak =
                rule != null && (day.variant().duty().isRostered() || leaves < rule.earliest() + rule.duration());
        return new Caregiver(
                staffRow,
                row,
                day.startOf(row) - 1,
                day.endOf(row) - 1,
                leaves,
                Math.min(Nodes.ENDLESS, day.latestReturn(row)),
                day.variant().duty().isRostered(),
                hasBreak,
                Objects.requireNonNullElse(rule, NO_BREAK));
    }

    /** Someone on call may leave after the shift, and has no more overtime than paid time. */
    long overtime(long back, long paid) {
        long late = Math.max(0, back - row.shiftEnd());
        return rostered ? late : Math.min(late, paid);
    }

    /** {@code busy} is the time of care, travel and the break. */
    long idle(long back, long busy) {
        return row.shiftEnd() == Millionths.OPEN ? 0 : Math.max(back, row.shiftEnd()) - leaves - busy;
    }
}
