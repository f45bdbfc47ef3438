package caresweep.check;

import static caresweep.model.Millionths.decimal;

import caresweep.model.Conventions;
import caresweep.model.CostTerm;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.model.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Holds a plan against the rules and works out its value. It shares no code with the solvers, so that it can catch
 * them.
 */
public final class Checker {
    private final Instance instance;
    private final Findings findings;
    private final Tally tally;
    private final List<Integer> unserved = new ArrayList<>();
    private final List<Integer> leftOut = new ArrayList<>();
    private final Map<Integer, Performance> performed = new HashMap<>();
    private final int[] routesByRow;

    private record Performance(int route, BigDecimal start) {}

    private Checker(Instance instance, BigDecimal tolerance) {
        this.instance = instance;
        findings = new Findings(instance, tolerance);
        tally = new Tally(instance);
        routesByRow = new int[instance.staff().size()];
    }

    /** Without any tolerance. */
    public static Verdict check(Instance instance, Plan plan) {
        return check(instance, plan, BigDecimal.ZERO);
    }

    /** For a plan from elsewhere, whose times may be off by so much. */
    public static Verdict check(Instance instance, Plan plan, BigDecimal tolerance) {
        return new Checker(instance, tolerance).verdict(plan);
    }

    private Verdict verdict(Plan plan) {
        for (int i = 0; i < plan.routes().size(); i++) {
            checkRoute(i + 1, plan.routes().get(i));
        }
        checkStaffCounts();
        instance.realVisits().stream().filter(visit -> visit.part() == 0).forEach(this::checkCover);
        instance.optionalGroups().forEach(this::checkTogether);
        instance.dependencies().forEach(this::checkDependency);
        if (instance.variant().duty().isRostered()) {
            checkThoseWithoutARoute();
            checkPlacesOfBreaks(plan);
            Conventions.independentPairs(instance).forEach(this::checkIndependent);
        }
        Metrics metrics = tally.metrics(leftOut);
        checkHardTerms(metrics);
        return new Verdict(findings.all(), List.copyOf(unserved), metrics);
    }

    private void checkRoute(int number, Plan.Route route) {
        if (route.isEmpty() || !namesExist(number, route)) {
            return;
        }
        routesByRow[route.staffRow() - 1]++;
        for (Plan.Stop stop : route.stops()) {
            if (performed.put(stop.visitId(), new Performance(number, stop.start())) != null) {
                findings.report(Rule.COVER, "%s is performed twice", findings.name(stop.visitId()));
            }
        }
        Plan.Route checked = route;
        if (!route.breaks().isEmpty()
                && instance.staff().get(route.staffRow() - 1).terms().breakRule() == null) {
            findings.report(Rule.BREAK, "route %s has a break, but its caregiver has none to take", number);
            checked = new Plan.Route(route.staffRow(), route.stops());
        }
        new RouteCheck(findings, tally, "route " + number, checked).run();
    }

    private boolean namesExist(int number, Plan.Route route) {
        int before = findings.count();
        if (route.staffRow() < 1 || route.staffRow() > instance.staff().size()) {
            findings.report(Rule.STAFF, "route %s names staff row %s, which does not exist", number, route.staffRow());
        }
        IntStream.concat(
                        route.stops().stream().mapToInt(Plan.Stop::visitId),
                        route.breaks().stream().mapToInt(Plan.Break::atVisitId).filter(id -> id != Plan.Break.AT_START))
                .filter(id -> id <= 1 || id >= instance.visits().size())
                .forEach(id -> findings.report(Rule.COVER, "route %s names id %s, which is no visit", number, id));
        return findings.count() == before;
    }

    private void checkThoseWithoutARoute() {
        for (int row = 1; row <= routesByRow.length; row++) {
            for (int i = routesByRow[row - 1]; i < instance.staff().get(row - 1).count(); i++) {
                new RouteCheck(findings, tally, "the empty route of staff row " + row, new Plan.Route(row, List.of()))
                        .run();
            }
        }
    }

    private void checkPlacesOfBreaks(Plan plan) {
        for (int i = 0; i < plan.routes().size(); i++) {
            for (Plan.Break rest : plan.routes().get(i).breaks()) {
                boolean atStart = rest.atVisitId() == Plan.Break.AT_START;
                if (atStart ? leftOut.isEmpty() && unserved.isEmpty() : !performed.containsKey(rest.atVisitId())) {
                    findings.report(
                            Rule.BREAK,
                            "the break of route %s is at %s",
                            i + 1,
                            atStart ? "its start, though no visit is left out" : "a visit that is not performed");
                }
            }
        }
    }

    /** A missed break has been reported with its route. */
    private void checkHardTerms(Metrics metrics) {
        instance.variant().hardTerms().stream()
                .sorted()
                .filter(term ->
                        term != CostTerm.MISSED_BREAKS && metrics.amount(term).signum() > 0)
                .forEach(term -> findings.report(
                        Rule.HARD_TERM,
                        "%s is %s, and must be 0",
                        term,
                        metrics.amount(term).toPlainString()));
    }

    private void checkTogether(List<Visit> group) {
        List<Visit> out = group.stream().filter(visit -> !isBegun(visit)).toList();
        if (!out.isEmpty() && out.size() < group.size()) {
            findings.report(
                    Rule.COVER,
                    "%s is left out, but not %s, which belongs with it",
                    findings.name(out.get(0).id()),
                    findings.name(group.stream()
                            .filter(this::isBegun)
                            .findFirst()
                            .orElseThrow()
                            .id()));
        }
    }

    private boolean isBegun(Visit visit) {
        int last = visit.kind() == Visit.Kind.WHOLE ? visit.secondPartId() : visit.id();
        return IntStream.rangeClosed(visit.id(), last).anyMatch(performed::containsKey);
    }

    private void checkStaffCounts() {
        for (int row = 0; row < routesByRow.length; row++) {
            int count = instance.staff().get(row).count();
            if (routesByRow[row] > count) {
                findings.report(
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
        if (!isBegun(visit) && visit.terms().isOptional()) {
            leftOut.add(id);
            tally.add(CostTerm.LEFT_OUT, decimal(visit.terms().skipPrice()));
        } else if (!isBegun(visit)) {
            unserved.add(id);
            findings.report(Rule.COVER, "%s is not performed", findings.name(id));
        } else if (whole && parts > 0) {
            findings.report(Rule.COVER, "%s is performed both whole and in parts", findings.name(id));
        } else if (parts == 1) {
            findings.report(Rule.COVER, "%s has only one of its two parts performed", findings.name(id));
        } else if (splittable && instance.splitting() == (whole ? Splitting.ALL : Splitting.NONE)) {
            findings.report(
                    Rule.COVER,
                    "%s is %s, but splitting is '%s'",
                    findings.name(id),
                    whole ? "whole" : "split",
                    instance.splitting());
        }
        if (!whole && parts == 2) {
            tally.addSplit(routeOf(visit.firstPartId()) != routeOf(visit.secondPartId()));
        }
    }

    private int routeOf(int id) {
        return Objects.requireNonNull(performed.get(id)).route;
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
            findings.report(
                    Rule.DEPENDENCY,
                    "%s at %s and %s at %s%s break their dependency%s",
                    findings.name(dependency.first()),
                    findings.time(first.start),
                    findings.name(dependency.second()),
                    findings.time(second.start),
                    DependencyText.parts(instance, dependency),
                    DependencyText.gap(instance, dependency, second.start.subtract(first.start)));
        }
        if (dependency.apart() && first.route == second.route) {
            findings.report(
                    Rule.DEPENDENCY,
                    "%s and %s%s need two different caregivers",
                    findings.name(dependency.first()),
                    findings.name(dependency.second()),
                    DependencyText.parts(instance, dependency));
        }
    }

    private void checkIndependent(Dependency pair) {
        Performance first = performed.get(pair.first());
        Performance second = performed.get(pair.second());
        if (first == null || second == null) {
            return;
        }
        String both = findings.name(pair.first()) + " and " + findings.name(pair.second());
        if (first.route == second.route) {
            findings.report(Rule.CONVENTION, "%s have the same caregiver", both);
        }
        if (instance.visit(pair.first()).windowAt(first.start).opens()
                != instance.visit(pair.second()).windowAt(second.start).opens()) {
            findings.report(Rule.CONVENTION, "%s are given in different windows", both);
        }
    }

    private boolean holds(Dependency.Lag lag, BigDecimal difference) {
        return !findings.isBefore(difference, decimal(lag.min())) && !findings.isBefore(decimal(lag.max()), difference);
    }
}
