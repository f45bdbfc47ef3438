package caresweep.check;

import static caresweep.model.Millionths.decimal;

import caresweep.model.BreakRule;
import caresweep.model.Conventions;
import caresweep.model.CostTerm;
import caresweep.model.Duty;
import caresweep.model.Instance;
import caresweep.model.Itinerary;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Holds one caregiver's day against the rules, and adds its figures to the tally. */
final class RouteCheck {
    private final Findings findings;
    private final Instance instance;
    private final Tally tally;
    /** For messages. */
    private final String name;

    private final Plan.Route route;
    private final StaffRow staff;
    private final Itinerary itinerary;
    private final Duty duty;

    private BigDecimal load = BigDecimal.ZERO;
    private BigDecimal idle = BigDecimal.ZERO;

    RouteCheck(Findings findings, Tally tally, String name, Plan.Route route) {
        this.findings = findings;
        this.tally = tally;
        this.name = name;
        this.route = route;
        instance = findings.instance;
        staff = instance.staff().get(route.staffRow() - 1);
        itinerary = Itinerary.of(instance, route);
        duty = instance.variant().duty();
    }

    void run() {
        BigDecimal opens = decimal(instance.earliestDeparture(staff));
        BigDecimal leaves = opens;
        BigDecimal free = opens;
        for (int position = 0; position < itinerary.steps().size(); position++) {
            Itinerary.Step step = itinerary.steps().get(position);
            BigDecimal leg = drive(step.from(), step.place(), step.leg());
            if (step.isBreak()) {
                checkBreak(step, position);
            } else {
                checkVisit(instance.visit(step.place()), step.start());
            }
            if (position == 0) {
                leaves = step.start().subtract(leg);
            } else {
                checkArrival(step, free.add(leg));
            }
            await(position, between(free.add(leg), step.start()));
            free = step.end();
        }
        BigDecimal returns = free.add(drive(itinerary.lastPlace(), instance.endOf(staff), itinerary.legHome()));
        checkShift(leaves, returns);
        checkBreakTaken(leaves, returns);
        addWorkday(leaves, returns);
    }

    private void await(int position, BigDecimal gap) {
        idle = idle.add(gap);
        boolean leavesLate = position == 0 && duty != Duty.ROSTERED_FROM_SHIFT_START;
        boolean afterOpeningBreak =
                position == 1 && duty.isRostered() && itinerary.steps().get(0).isBreak();
        if (!leavesLate && !afterOpeningBreak) {
            tally.add(CostTerm.TOTAL_WAITING, gap);
            tally.raise(CostTerm.MAX_WAITING, gap);
        }
    }

    private void checkVisit(Visit visit, BigDecimal start) {
        checkCaregiver(visit);
        Window window = visit.windowAt(start);
        BigDecimal closes = decimal(window.closes());
        if (findings.isBefore(start, decimal(window.opens()))
                || (findings.isBefore(closes, start) && !instance.softWindows())) {
            findings.report(
                    Rule.WINDOW,
                    "%s starts at %s, outside its %s",
                    findings.name(visit.id()),
                    findings.time(start),
                    windowsOf(visit));
        }
        load = load.add(decimal(visit.duration()));
        tally.addVisit(visit, start.subtract(closes).max(BigDecimal.ZERO), staff);
    }

    private String windowsOf(Visit visit) {
        return visit.windows().stream()
                .map(window -> findings.time(decimal(window.opens())) + " to "
                        + instance.legend().time(window.closes()))
                .collect(Collectors.joining(" and ", visit.windows().size() > 1 ? "windows of " : "window of ", ""));
    }

    private void checkCaregiver(Visit visit) {
        VisitTerms terms = visit.terms();
        if (!visit.qualified().contains(staff.type()) && !tally.charge(CostTerm.UNQUALIFIED)) {
            refuse(visit, "of type " + staff.type(), "not qualified");
        }
        if (terms.excluded().contains(route.staffRow()) && !tally.charge(CostTerm.EXCLUDED)) {
            refuse(visit, "of staff row " + route.staffRow(), "excluded");
        }
        if (terms.prefersOtherThan(route.staffRow())) {
            if (terms.preferencePrice() == VisitTerms.BINDING) {
                refuse(visit, "of staff row " + route.staffRow(), "not among those that it asks for");
            } else {
                tally.add(CostTerm.UNPREFERRED, decimal(terms.preferencePrice()));
            }
        }
    }

    private void refuse(Visit visit, String who, String why) {
        findings.report(Rule.QUALIFICATION, "%s has a caregiver %s, who is %s", findings.name(visit.id()), who, why);
    }

    private void checkArrival(Itinerary.Step step, BigDecimal arrival) {
        if (findings.isBefore(step.start(), arrival)) {
            findings.report(
                    Rule.TRAVEL,
                    "%s starts at %s, before its caregiver can arrive at %s",
                    step.isBreak() ? "the break of " + name : findings.name(step.place()),
                    findings.time(step.start()),
                    findings.time(arrival));
        }
    }

    private void checkBreak(Itinerary.Step step, int position) {
        BreakRule rule = Objects.requireNonNull(staff.terms().breakRule());
        tally.addBreak(rule);
        if (findings.isBefore(step.start(), decimal(rule.earliest()))
                || findings.isBefore(decimal(rule.latest()), step.start())) {
            findings.report(
                    Rule.BREAK,
                    "the break of %s starts at %s, outside %s",
                    name,
                    findings.time(step.start()),
                    windowOf(rule));
        }
        if (duty.isRostered()) {
            if (!Conventions.areOnePatients(instance, step.place(), visitAt(position + 1))) {
                findings.report(
                        Rule.CONVENTION, "the lunch of %s is not at the next patient, just before that service", name);
            }
        } else if (step.place() != visitAt(position - 1) && step.place() != visitAt(position + 1)) {
            findings.report(Rule.BREAK, "the break of %s is at neither the visit before it nor the one after it", name);
        }
    }

    /** Its id, or 0 if there is none. */
    private int visitAt(int position) {
        List<Itinerary.Step> steps = itinerary.steps();
        return position >= 0 && position < steps.size() && !steps.get(position).isBreak()
                ? steps.get(position).place()
                : 0;
    }

    private String windowOf(BreakRule rule) {
        return instance.legend().time(rule.earliest()) + " to "
                + instance.legend().time(rule.latest());
    }

    private void checkBreakTaken(BigDecimal leaves, BigDecimal returns) {
        BreakRule rule = staff.terms().breakRule();
        if (route.breaks().size() > 1) {
            findings.report(
                    Rule.BREAK,
                    "%s has %s breaks, and may have one",
                    name,
                    route.breaks().size());
        }
        if (rule == null || !route.breaks().isEmpty()) {
            return;
        }
        boolean spansIt = findings.isBefore(leaves, decimal(rule.earliest() + rule.duration()))
                && findings.isBefore(decimal(rule.latest()), returns);
        if (spansIt || duty.isRostered()) {
            tally.add(CostTerm.MISSED_BREAKS, BigDecimal.ONE);
            if (instance.variant().hardTerms().contains(CostTerm.MISSED_BREAKS)) {
                findings.report(Rule.BREAK, "%s lacks its break, which must start from %s", name, windowOf(rule));
            }
        }
    }

    private void checkShift(BigDecimal leaves, BigDecimal returns) {
        BigDecimal opens = decimal(instance.earliestDeparture(staff));
        BigDecimal closes = decimal(instance.latestReturn(staff));
        if (findings.isBefore(leaves, opens)) {
            findings.report(
                    Rule.SHIFT,
                    "%s leaves at %s, before its shift starts at %s",
                    name,
                    findings.time(leaves),
                    findings.time(opens));
        }
        if (findings.isBefore(closes, returns)) {
            findings.report(
                    Rule.SHIFT,
                    "%s returns at %s, after its %s at %s",
                    name,
                    findings.time(returns),
                    staff.terms().maxOvertime() > 0 ? "shift and overtime end" : "shift ends",
                    findings.time(closes));
        }
    }

    private void addWorkday(BigDecimal leaves, BigDecimal returns) {
        BigDecimal shiftEnd = decimal(staff.shiftEnd());
        if (staff.shiftEnd() != Millionths.OPEN) {
            tally.raise(CostTerm.MAX_IDLE, idle.add(between(returns, shiftEnd)));
        }
        // Those on call are paid only from when they leave, which may be after their shift.
        BigDecimal overtimeFrom = duty.isRostered() ? shiftEnd : shiftEnd.max(leaves);
        BigDecimal overtime = staff.terms().maxOvertime() > 0 ? between(overtimeFrom, returns) : BigDecimal.ZERO;
        tally.addWorkday(staff, between(leaves, returns), overtime, load);
        if (!route.stops().isEmpty()) {
            tally.addCaregiver(staff);
        }
    }

    /** Never negative, even in a plan whose times cannot be kept. */
    private static BigDecimal between(BigDecimal from, BigDecimal to) {
        return to.subtract(from).max(BigDecimal.ZERO);
    }

    /** A leg without a route takes no time here, so that it is one fault and not three. */
    private BigDecimal drive(int from, int to, long leg) {
        if (leg == TravelMatrix.NO_ROUTE) {
            findings.report(
                    Rule.TRAVEL,
                    "%s goes from %s to %s, where there is no route",
                    name,
                    placeName(from, "the start"),
                    placeName(to, "the end"));
            return BigDecimal.ZERO;
        }
        load = load.add(decimal(leg));
        tally.add(CostTerm.TRAVEL, decimal(leg));
        return decimal(leg);
    }

    private String placeName(int id, String unlessAVisit) {
        return id > 1 && id < instance.visits().size() ? findings.name(id) : unlessAVisit;
    }
}
