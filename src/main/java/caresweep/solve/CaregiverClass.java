package caresweep.solve;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Caregivers who are all alike.
 *
 * @param leaves the earliest time to leave the first row
 * @param returns the latest time to reach the last row
 * @param staffRows for each caregiver who could be of use, the row of staff.csv, from 1
 */
public record CaregiverClass(int type, long leaves, long returns, long wage, List<Integer> staffRows) {

    /** In the user's units. */
    public double wageRate() {
        return (double) wage / Millionths.ONE;
    }

    public int size() {
        return staffRows.size();
    }

    /** So many of them. */
    CaregiverClass first(int count) {
        return new CaregiverClass(type, leaves, returns, wage, staffRows.subList(0, count));
    }

    /** Whether the caregivers of a staff row, counted from 1, are like these. */
    boolean includes(ProblemData problem, int staffRow) {
        return like(problem.instance, problem.horizon, problem.instance.staff().get(staffRow - 1))
                .equals(new CaregiverClass(type, leaves, returns, wage, List.of()));
    }

    private static CaregiverClass like(Instance instance, Horizon horizon, StaffRow staff) {
        return new CaregiverClass(
                staff.type(),
                horizon.within(instance.earliestDeparture(staff)),
                horizon.within(instance.latestReturn(staff)),
                staff.wage(),
                List.of());
    }

    /** Groups the staff rows. No class needs more members than there are visits. */
    static List<CaregiverClass> of(Instance instance, Horizon horizon) {
        Map<CaregiverClass, List<Integer>> members = new LinkedHashMap<>();
        for (int row = 0; row < instance.staff().size(); row++) {
            StaffRow staff = instance.staff().get(row);
            CaregiverClass like = like(instance, horizon, staff);
            if (staff.count() > 0 && like.leaves <= like.returns) {
                List<Integer> rows = members.computeIfAbsent(like, caregiverClass -> new ArrayList<>());
                rows.addAll(Collections.nCopies(
                        Math.min(staff.count(), instance.visits().size() - rows.size()), row + 1));
            }
        }
        List<CaregiverClass> classes = new ArrayList<>();
        members.forEach((like, rows) ->
                classes.add(new CaregiverClass(like.type, like.leaves, like.returns, like.wage, List.copyOf(rows))));
        return List.copyOf(classes);
    }
}
