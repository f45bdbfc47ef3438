package caresweep.format.base;

import caresweep.format.text.Faults;
import caresweep.model.BreakRule;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import caresweep.model.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Warns of windows and breaks that no shift can use. The day still has plans, so nothing else would show the slip. */
public final class OutsideShifts {
    private static final long DAY = 1_440 * Millionths.ONE;
    private static final long HALF_DAY = DAY / 2;

    private final Instance day;
    private final boolean rostered;
    private final List<StaffRow> onDuty;
    private final Map<Integer, Long> leastOut = new HashMap<>();
    private final Map<Integer, Long> leastBack = new HashMap<>();

    private OutsideShifts(Instance day) {
        this.day = day;
        rostered = day.variant().duty().isRostered();
        onDuty = day.staff().stream().filter(row -> row.count() > 0).distinct().toList();
    }

    /** The two functions give the place in the files of a visit's id and of a staff row, from 1. */
    public static void warn(Instance day, IntFunction<String> ofVisit, IntFunction<String> ofStaff, Faults faults) {
        OutsideShifts check = new OutsideShifts(day);
        List<String> breaks = new ArrayList<>();
        for (int row = 1; row <= day.staff().size(); row++) {
            String place = ofStaff.apply(row);
            check.idleBreak(day.staff().get(row - 1)).ifPresent(problem -> breaks.add(place + ": " + problem));
        }
        faults.warnOfEach(breaks);
        faults.warnOfEach(day.realVisits().stream()
                .filter(check::mayGoUnnoticed)
                .flatMap(visit ->
                        check.idleWindows(visit).stream().map(problem -> ofVisit.apply(visit.id()) + ": " + problem))
                .toList());
    }

    /** Any other makes the day infeasible, and is named as the reason. */
    private boolean mayGoUnnoticed(Visit visit) {
        return visit.terms().isOptional()
                || visit.kind() != Visit.Kind.SINGLE
                || visit.windows().size() > 1
                || day.softWindows();
    }

    private List<String> idleWindows(Visit visit) {
        Predicate<StaffRow> able = row -> rostered || visit.qualified().contains(row.type());
        if (onDuty.stream().noneMatch(able)) {
            return List.of();
        }
        Predicate<Window> usable = window -> onDuty.stream().filter(able).anyMatch(row -> fits(visit, window, row));
        return visit.windows().stream()
                .filter(usable.negate())
                .map(window -> "the window %s of %s lies outside every shift%s; %s"
                        .formatted(
                                text(window),
                                day.nameOf(visit.id()),
                                rostered ? "" : " that could reach and perform it",
                                cure(window, usable)))
                .toList();
    }

    private boolean fits(Visit visit, Window window, StaffRow row) {
        long start = Math.max(window.opens(), day.earliestDeparture(row) + wayThere(visit, day.startOf(row)));
        return start <= Math.max(window.opens(), window.closes())
                && start + visit.duration() + wayHome(visit, day.endOf(row)) <= day.latestReturn(row);
    }

    /** No more than the shortest way, which may lead by other visits. A rostered day may pay for being late. */
    private long wayThere(Visit visit, int start) {
        long byOthers = leastOut.computeIfAbsent(
                start,
                from -> day.realVisits().stream()
                        .mapToLong(first -> day.travel().between(from, first.id()) + first.duration())
                        .min()
                        .orElseThrow());
        return rostered ? 0 : Math.min(byOthers, day.travel().between(start, visit.id()));
    }

    private long wayHome(Visit visit, int end) {
        long byOthers = leastBack.computeIfAbsent(
                end,
                to -> day.realVisits().stream()
                        .mapToLong(last -> last.duration() + day.travel().between(last.id(), to))
                        .min()
                        .orElseThrow());
        return rostered ? 0 : Math.min(byOthers, day.travel().between(visit.id(), end));
    }

    private Optional<String> idleBreak(StaffRow row) {
        BreakRule rule = row.terms().breakRule();
        if (rule == null) {
            return Optional.empty();
        }
        if (rule.latest() < rule.earliest()) {
            return Optional.of("the lunch is longer than its window, so it is never taken; correct \"lunch_breaks\"");
        }
        Window window = new Window(rule.earliest(), rule.latest());
        Window shift = new Window(day.earliestDeparture(row), rostered ? row.shiftEnd() : day.latestReturn(row));
        Predicate<Window> inShift = other -> other.closes() >= shift.opens() && other.opens() <= shift.closes();
        if (!inShift.test(window)) {
            return Optional.of("the break's window %s lies outside the shift %s, so no break is taken in it; %s"
                    .formatted(text(window), text(shift), cure(window, inShift)));
        }
        boolean fitsBefore = rule.earliest() + rule.duration() <= shift.opens();
        if (rostered || !(fitsBefore || rule.latest() >= shift.closes())) {
            return Optional.empty();
        }
        return Optional.of("the break's window %s lets it fall %s the shift %s, so it is never due; %s"
                .formatted(
                        text(window),
                        fitsBefore ? "before" : "after",
                        text(shift),
                        fitsBefore ? "raise break_lb" : "lower break_ub"));
    }

    /** Tries the usual slips: the next day, hours for minutes, and the afternoon on a 12-hour clock. */
    private String cure(Window window, Predicate<Window> usable) {
        if (window.closes() < DAY) {
            Window nextDay = new Window(window.opens() + DAY, window.closes() + DAY);
            Window hours = new Window(60 * window.opens(), 60 * window.closes());
            Window afternoon = new Window(window.opens() + HALF_DAY, window.closes() + HALF_DAY);
            if (day.legend().clock() && hours.closes() <= 2 * DAY && usable.test(hours)) {
                return "a number such as 14.00 is minutes, so write hours as in 14:00";
            }
            if (usable.test(nextDay)
                    && onDuty.stream().anyMatch(row -> row.shiftStart() < DAY && row.shiftEnd() > DAY)) {
                return "for the next day, write " + text(nextDay);
            }
            if (day.legend().clock() && window.closes() < HALF_DAY && usable.test(afternoon)) {
                return "for the afternoon, write " + text(afternoon);
            }
        }
        return "correct or remove it, in the unit of the shifts";
    }

    private String text(Window window) {
        return day.legend().time(window.opens()) + "-" + day.legend().time(window.closes());
    }
}
