package caresweep.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What every instance must satisfy before a solver sees it. A reader names most of these faults first, with their line
 * and column.
 */
public final class InstanceRules {
    private static final int MAX_SHOWN = 50;

    private final Instance day;
    private final List<String> faults = new ArrayList<>();

    private InstanceRules(Instance day) {
        this.day = day;
    }

    /** The same day, or a {@link BadInputException} with all of its faults, each after {@code place}. */
    public static Instance require(Instance day, String place) {
        return require(day, place, List.of());
    }

    /** The same, for a day in which some faults have been found already. */
    static Instance require(Instance day, String place, List<String> found) {
        InstanceRules rules = new InstanceRules(day);
        rules.faults.addAll(found);
        rules.check();
        if (rules.faults.isEmpty()) {
            return day;
        }
        int more = rules.faults.size() - MAX_SHOWN;
        throw new BadInputException(rules.faults.stream()
                .limit(MAX_SHOWN)
                .map(fault -> place + ": " + fault)
                .collect(Collectors.joining("\n", "", more > 0 ? "\nand " + more + " more faults" : "")));
    }

    /** Why these times cannot be one day's, if so. */
    public static Optional<String> overlong(Instance day) {
        return day.lastOpening() - day.firstClosing() <= Millionths.MAX
                ? Optional.empty()
                : Optional.of(
                        "one window or shift ends at %s and another starts at %s, over the limit of %s apart; count all times from the same origin, in the same unit"
                                .formatted(
                                        day.legend().time(day.firstClosing()),
                                        Millionths.text(day.lastOpening()),
                                        Millionths.text(Millionths.MAX)));
    }

    private void check() {
        if (day.staff().stream().mapToLong(StaffRow::count).sum() > Instance.MAX_CAREGIVERS) {
            faults.add("the team is over the limit of " + Instance.MAX_CAREGIVERS + " caregivers");
        }
        for (int row = 0; row < day.staff().size(); row++) {
            checkStaff(day.staff().get(row), "staff row " + (row + 1));
        }
        day.realVisits().forEach(this::checkVisit);
        day.dependencies().forEach(this::checkDependency);
        for (int id = 1; id <= day.travel().size(); id++) {
            checkLegsFrom(id);
        }
        if (faults.isEmpty()) {
            overlong(day).ifPresent(faults::add);
        }
    }

    private void checkStaff(StaffRow row, String name) {
        if (row.type() < 1 || !day.types().contains(row.type())) {
            faults.add("%s has type %s; number the types from 1".formatted(name, row.type()));
        }
        if (row.count() < 0) {
            faults.add("%s has %s caregivers; use 0 or more".formatted(name, row.count()));
        }
        checkPeriod(row.shiftStart(), row.shiftEnd(), "the shift of " + name);
        checkRange(row.wage(), Millionths.MAX, "the wage of " + name);
        checkTerms(row.terms(), name);
    }

    private void checkTerms(StaffTerms terms, String name) {
        if (Math.max(terms.startPoint(), terms.endPoint()) > day.pointCount()) {
            faults.add(name + " starts or ends at a point that the travel times lack");
        }
        BreakRule rule = terms.breakRule();
        if (rule != null) {
            checkRange(rule.earliest(), Millionths.LATEST, "the earliest break of " + name);
            checkRange(rule.duration(), Millionths.MAX, "the length of the break of " + name);
        }
        checkRangeOrOpen(terms.maxOvertime(), Millionths.MAX, "the overtime of " + name);
        checkRange(terms.minPaid(), Millionths.MAX, "the least paid time of " + name);
        checkRange(terms.shiftCost(), Millionths.MAX, "the shift cost of " + name);
        if (terms.overtimeFactor() < Millionths.ONE) {
            faults.add("the overtime factor of " + name + " must be 1 or more");
        }
    }

    private void checkTerms(VisitTerms terms, String name) {
        for (int i = 1; i < terms.windows().size(); i++) {
            if (terms.windows().get(i).opens() <= terms.windows().get(i - 1).opens()) {
                faults.add("each window of " + name + " must open after the one before it");
            }
        }
        LongStream.of(terms.skipPrice(), terms.preferencePrice())
                .filter(price -> price != VisitTerms.BINDING)
                .forEach(price -> checkRange(price, Millionths.MAX, "a price of " + name));
        Stream.concat(terms.preferred().stream(), terms.excluded().stream())
                .filter(row -> row < 1 || row > day.staff().size())
                .forEach(row -> faults.add("%s names staff row %s, which does not exist".formatted(name, row)));
    }

    private void checkVisit(Visit visit) {
        String name = day.nameOf(visit.id());
        checkPeriod(visit.earliest(), visit.latest(), "the window of " + name);
        checkRange(visit.duration(), Millionths.MAX, "the duration of " + name);
        checkTerms(visit.terms(), name);
        if (visit.qualified().stream().anyMatch(type -> type < 1)) {
            faults.add(name + " names a type below 1; number the types from 1");
        }
        if (visit.kind() == Visit.Kind.WHOLE
                && !(isKind(visit.firstPartId(), Visit.Kind.FIRST_PART)
                        && isKind(visit.secondPartId(), Visit.Kind.SECOND_PART))) {
            faults.add(name + " lacks a part; a splittable visit has two");
        }
        if (visit.part() > 0 && !isKind(visit.wholeId(), Visit.Kind.WHOLE)) {
            faults.add(name + " is a part, but does not follow its whole visit");
        }
    }

    private boolean isKind(int id, Visit.Kind kind) {
        return isVisit(id) && day.visit(id).kind() == kind;
    }

    private boolean isVisit(int id) {
        return id >= Instance.FIRST_VISIT_ID && id < day.visits().size();
    }

    private void checkDependency(Dependency dependency) {
        String name = "the dependency between ids %s and %s".formatted(dependency.first(), dependency.second());
        if (!isVisit(dependency.first())
                || !isVisit(dependency.second())
                || dependency.first() == dependency.second()) {
            faults.add(name + " must name two different visits");
        }
        for (Dependency.Lag lag : List.of(dependency.forward(), dependency.backward())) {
            checkRangeOrOpen(lag.min(), Millionths.MAX, "the least lag of " + name);
            checkRangeOrOpen(lag.max(), Millionths.MAX, "the greatest lag of " + name);
        }
    }

    /** One fault for each row, since a bad matrix is often bad throughout. */
    private void checkLegsFrom(int id) {
        long[] legs = day.travel().from(id);
        for (int to = 0; to < legs.length; to++) {
            if (legs[to] < 0 || (legs[to] > Millionths.MAX && legs[to] != TravelMatrix.NO_ROUTE)) {
                checkRange(legs[to], Millionths.MAX, "the travel time from id %s to id %s".formatted(id, to + 1));
                return;
            }
        }
    }

    private void checkPeriod(long from, long to, String name) {
        faults.addAll(periodFaults(from, to, name));
    }

    static List<String> periodFaults(long from, long to, String name) {
        List<String> found = new ArrayList<>(rangeFaults(from, Millionths.LATEST, "the start of " + name));
        if (to != Millionths.OPEN) {
            found.addAll(rangeFaults(to, Millionths.LATEST, "the end of " + name));
        }
        if (found.isEmpty() && to < from) {
            found.add("%s ends at %s, before it starts at %s"
                    .formatted(name, Millionths.text(to), Millionths.text(from)));
        }
        return found;
    }

    private void checkRangeOrOpen(long number, long max, String name) {
        if (number != Millionths.OPEN) {
            checkRange(number, max, name);
        }
    }

    private void checkRange(long number, long max, String name) {
        faults.addAll(rangeFaults(number, max, name));
    }

    static List<String> rangeFaults(long number, long max, String name) {
        return number < 0 || number > max
                ? List.of("%s must be a number from 0 to %s".formatted(name, Millionths.text(max)))
                : List.of();
    }
}
