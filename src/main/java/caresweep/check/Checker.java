package caresweep.check;

import static caresweep.model.Millionths.decimal;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Holds a plan against the rules and works out its value. It shares no code with the solvers, so that it can catch
 * them.
 */
public final class Checker {

    private final Instance instance;
    private final BigDecimal tolerance;
    private final Tally tally;
    private final List<Verdict.Violation> violations = new ArrayList<>();
    private final List<Integer> unserved = new ArrayList<>();
    private final Map<Integer, Performance> performed = new HashMap<>();
    private final int[] routesByRow;
    private int splits;

    private record Performance(int route, BigDecimal start) {}

    private Checker(Instance instance, BigDecimal tolerance) {
        this.instance = instance;
        this.tolerance = tolerance;
        tally = new Tally(instance);
        routesByRow = new int[instance.staff().size()];
    }

    /** Without any tolerance. */
    public static Verdict check(Instance instance, Plan plan) {
        return check(instance, plan, BigDecimal.ZERO);
    }

    /** For a plan from elsewhere, whose times may be off by so much. */
    public static Verdict check(Instance instance, Plan plan, BigDecimal tolerance) {
        Checker checker = new Checker(instance, tolerance);
        for (int i = 0; i < plan.routes().size(); i++) {
            checker.checkRoute(i + 1, plan.routes().get(i));
        }
        checker.checkStaffCounts();
        instance.realVisits().stream().filter(visit -> visit.part() == 0).forEach(checker::checkCover);
        instance.dependencies().forEach(checker::checkDependency);
        return new Verdict(
                List.copyOf(checker.violations), List.copyOf(checker.unserved), checker.tally.metrics(checker.splits));
    }

    private void checkRoute(int number, Plan.Route route) {
        if (route.stops().isEmpty() || !namesExist(number, route)) {
            return;
        }
        StaffRow staff = instance.staff().get(route.staffRow() - 1);
        routesByRow[route.staffRow() - 1]++;
        Plan.Stop first = route.stops().get(0);
        BigDecimal leaves = first.start().subtract(travel(1, first.visitId()));
        BigDecimal free = leaves;
        int here = 1;
        for (Plan.Stop stop : route.stops()) {
            Visit visit = instance.visit(stop.visitId());
            BigDecimal leg = drive(number, here, visit.id());
            checkOnce(number, stop);
            checkQualification(visit, staff);
            checkWindow(visit, stop.start());
            checkTravel(visit, stop.start(), free.add(leg));
            tally.addLeg(leg);
            tally.addVisit(visit, stop.start(), staff);
            here = visit.id();
            free = stop.start().add(decimal(visit.duration()));
        }
        BigDecimal home = drive(number, here, instance.visits().size());
        checkShift(number, staff, leaves, free.add(home));
        tally.addLeg(home);
        tally.addWorkday(staff, free.add(home).subtract(leaves));
    }

    private boolean namesExist(int number, Plan.Route route) {
        int before = violations.size();
        if (route.staffRow() < 1 || route.staffRow() > instance.staff().size()) {
            report(Rule.STAFF, "route %s names staff row %s, which does not exist", number, route.staffRow());
        }
        for (Plan.Stop stop : route.stops()) {
            if (stop.visitId() <= 1 || stop.visitId() >= instance.visits().size()) {
                report(Rule.COVER, "route %s names id %s, which is no visit", number, stop.visitId());
            }
        }
        return violations.size() == before;
    }

    private void checkOnce(int route, Plan.Stop stop) {
        if (performed.put(stop.visitId(), new Performance(route, stop.start())) != null) {
            report(Rule.COVER, "%s is performed twice", name(stop.visitId()));
        }
    }

    private void checkQualification(Visit visit, StaffRow staff) {
        if (!visit.qualified().contains(staff.type())) {
            report(
                    Rule.QUALIFICATION,
                    "%s has a caregiver of type %s, who is not qualified",
                    name(visit.id()),
                    staff.type());
        }
    }

    private void checkWindow(Visit visit, BigDecimal start) {
        BigDecimal opens = decimal(visit.earliest());
        BigDecimal closes = decimal(visit.latest());
        if (isBefore(start, opens) || (isBefore(closes, start) && !instance.softWindows())) {
            report(
                    Rule.WINDOW,
                    "%s starts at %s, outside its window of %s to %s",
                    name(visit.id()),
                    time(start),
                    time(opens),
                    instance.legend().time(visit.latest()));
        }
    }

    private void checkTravel(Visit visit, BigDecimal start, BigDecimal arrival) {
        if (isBefore(start, arrival)) {
            report(
                    Rule.TRAVEL,
                    "%s starts at %s, before its caregiver can arrive at %s",
                    name(visit.id()),
                    time(start),
                    time(arrival));
        }
    }

    private void checkShift(int route, StaffRow staff, BigDecimal leaves, BigDecimal returns) {
        BigDecimal opens = decimal(instance.earliestDeparture(staff));
        BigDecimal closes = decimal(instance.latestReturn(staff));
        if (isBefore(leaves, opens)) {
            report(
                    Rule.SHIFT,
                    "route %s leaves at %s, before its shift starts at %s",
                    route,
                    time(leaves),
                    time(opens));
        }
        if (isBefore(closes, returns)) {
            report(
                    Rule.SHIFT,
                    "route %s returns at %s, after its shift ends at %s",
                    route,
                    time(returns),
                    time(closes));
        }
    }

    private void checkStaffCounts() {
        for (int row = 0; row < routesByRow.length; row++) {
            int count = instance.staff().get(row).count();
            if (routesByRow[row] > count) {
                report(
                        Rule.STAFF,
                        "staff row %s drives %s routes with %s caregivers",
                        row + 1,
                        routesByRow[row],
                        count);
            }
        }
    }

    private void checkCover(Visit visit) {
        int id = visit.id();
        boolean splittable = visit.kind() == Visit.Kind.WHOLE;
        boolean whole = performed.containsKey(id);
        long parts = splittable
                ? Stream.of(visit.firstPartId(), visit.secondPartId())
                        .filter(performed::containsKey)
                        .count()
                : 0;
        if (!whole && parts == 0) {
            unserved.add(id);
            report(Rule.COVER, "%s is not performed", name(id));
        } else if (whole && parts > 0) {
            report(Rule.COVER, "%s is performed both whole and in parts", name(id));
        } else if (parts == 1) {
            report(Rule.COVER, "%s has only one of its two parts performed", name(id));
        } else if (splittable && instance.splitting() == (whole ? Splitting.ALL : Splitting.NONE)) {
            report(
                    Rule.COVER,
                    "%s is %s, but splitting is '%s'",
                    name(id),
                    whole ? "whole" : "split",
                    instance.splitting());
        }
        if (!whole && parts == 2) {
            splits++;
        }
    }

    private void checkDependency(Dependency dependency) {
        Performance first = performed.get(dependency.first());
        Performance second = performed.get(dependency.second());
        if (first == null || second == null) {
            return;
        }
        boolean forward = holds(dependency.forward(), second.start.subtract(first.start));
        boolean backward = holds(dependency.backward(), first.start.subtract(second.start));
        if (!(forward || backward)
                || (dependency.forward().fixed() && !forward)
                || (dependency.backward().fixed() && !backward)) {
            report(
                    Rule.DEPENDENCY,
                    "%s at %s and %s at %s break their dependency",
                    name(dependency.first()),
                    time(first.start),
                    name(dependency.second()),
                    time(second.start));
        }
        if (dependency.apart() && first.route == second.route) {
            report(
                    Rule.DEPENDENCY,
                    "%s and %s need two different caregivers",
                    name(dependency.first()),
                    name(dependency.second()));
        }
    }

    private boolean holds(Dependency.Lag lag, BigDecimal difference) {
        return !isBefore(difference, decimal(lag.min())) && !isBefore(decimal(lag.max()), difference);
    }

    private boolean isBefore(BigDecimal time, BigDecimal other) {
        return time.add(tolerance).compareTo(other) < 0;
    }

    private BigDecimal drive(int route, int from, int to) {
        if (instance.travel().between(from, to) == TravelMatrix.NO_ROUTE) {
            report(
                    Rule.TRAVEL,
                    "route %s goes from %s to %s, where there is no route",
                    route,
                    from == 1 ? "the start" : name(from),
                    to == instance.visits().size() ? "the end" : name(to));
        }
        return travel(from, to);
    }

    /** A leg without a route takes no time here, so that it is one fault and not three. */
    private BigDecimal travel(int from, int to) {
        long leg = instance.travel().between(from, to);
        return leg == TravelMatrix.NO_ROUTE ? BigDecimal.ZERO : decimal(leg);
    }

    /** A clock hides what is less than a second, and that may be just what breaks the rule. */
    private String time(BigDecimal time) {
        String shown = instance.legend().time(time);
        String exact = Millionths.tidy(time).toPlainString();
        return shown.equals(exact) || !exact.contains(".") ? shown : shown + " (minute " + exact + ")";
    }

    private String name(int id) {
        return instance.nameOf(id);
    }

    @FormatMethod
    private void report(Rule rule, String format, Object... values) {
        violations.add(new Verdict.Violation(rule, String.format(format, values)));
    }
}
