package caresweep.solve.presolve;

import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.Window;
import caresweep.solve.data.ProblemData;
import java.util.Arrays;
import java.util.List;

/**
 * A day without its breaks and without the gaps between its windows. Each plan of the day is a plan of its relaxation once
 * the breaks are taken out, and costs no more there: its routes have the same legs, leave no sooner and return no later.
 */
public final class Relaxation {
    private Relaxation() {}

    /** Whether the day has a break that can be due, or a gap between windows. */
    public static boolean differsFrom(ProblemData problem) {
        return problem.classes.stream().anyMatch(caregiverClass -> caregiverClass.breakRule() != null)
                || Arrays.stream(problem.windows).anyMatch(windows -> windows.length > 1);
    }

    public static Instance of(Instance day) {
        return day.withStaff(day.staff().stream().map(Relaxation::withoutBreak).toList())
                .withVisits(day.visits().stream()
                        .map(visit -> visit.withWindows(List.of(new Window(visit.earliest(), visit.latest()))))
                        .toList());
    }

    public static Plan of(Plan plan) {
        return new Plan(plan.routes().stream()
                .map(route -> new Plan.Route(route.staffRow(), route.stops()))
                .toList());
    }

    private static StaffRow withoutBreak(StaffRow row) {
        StaffTerms terms = row.terms();
        return row.withTerms(new StaffTerms(
                terms.startPoint(), terms.endPoint(), null, terms.maxOvertime(), terms.overtimeFactor()));
    }
}
