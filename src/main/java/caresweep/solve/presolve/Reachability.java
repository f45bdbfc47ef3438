package caresweep.solve.presolve;

import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Millionths;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.ProblemData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Which classes could perform each row if it were their only duty, when, and why not. It narrows the problem's tables.
 */
final class Reachability {
    private static final int MAX_SHIFTS = 3;
    private static final long MINUTES_A_DAY = 1_440 * Millionths.ONE;

    /** The range of starts that some able class allows. */
    final long[] earliest;

    final long[] latest;

    final ProblemData problem;
    private final Instance instance;
    private final Legend legend;
    private final long[] wayThere;

    /** From the start of the visit. */
    private final long[] wayHome;

    Reachability(ProblemData problem) {
        this.problem = problem;
        instance = problem.instance;
        legend = instance.legend();
        earliest = new long[problem.size];
        latest = new long[problem.size];
        wayThere = shortestWays(true);
        wayHome = shortestWays(false);
        Arrays.fill(earliest, Long.MAX_VALUE);
        IntStream.range(0, problem.classes.size()).forEach(this::findReach);
        if (!Feature.of(instance).isEmpty()) {
            IntStream.range(1, problem.home)
                    .filter(visit -> !fit(visit).holds())
                    .forEach(visit -> earliest[visit] = Long.MAX_VALUE);
        }
        IntStream.range(1, problem.home).filter(this::isOutOfReach).forEach(problem::drop);
    }

    private WorkdayFit fit(int visit) {
        return new WorkdayFit(instance, problem.visit(visit), wayThere[visit], wayHome[visit]);
    }

    private void findReach(int index) {
        CaregiverClass caregiverClass = problem.classes.get(index);
        boolean[] able = problem.able[index];
        for (int visit = 1; visit < problem.home; visit++) {
            long from = Math.max(problem.opens[visit], caregiverClass.leaves() + wayThere[visit]);
            long to = Math.min(problem.closes[visit], caregiverClass.returns() - wayHome[visit]);
            able[visit] &= from <= to;
            if (able[visit]) {
                earliest[visit] = Math.min(earliest[visit], from);
                latest[visit] = Math.max(latest[visit], to);
            }
        }
    }

    boolean isOutOfReach(int visit) {
        return earliest[visit] == Long.MAX_VALUE;
    }

    /** Dijkstra from the nearest start, or to the nearest end: without the triangle inequality a detour can be the quick way. */
    private long[] shortestWays(boolean outward) {
        long[] way = outward ? problem.shortestLegsOut() : problem.shortestLegsHome();
        Arrays.setAll(way, visit -> way[visit] + problem.duration[outward ? 0 : visit]);
        if (IntStream.range(1, problem.home).noneMatch(visit -> isShortCutFrom(visit, way, outward))) {
            return way;
        }
        long shortestStay =
                Arrays.stream(problem.duration, 1, problem.home).min().orElse(0);
        boolean[] settled = new boolean[problem.size];
        for (int round = 1; round < problem.home; round++) {
            int nearest = nearestUnsettled(way, settled);
            settled[nearest] = true;
            for (int visit = 1; visit < problem.home; visit++) {
                if (way[nearest] + (outward ? shortestStay : problem.duration[visit]) < way[visit]) {
                    long step = outward ? problem.gap(nearest, visit) : problem.gap(visit, nearest);
                    way[visit] = Math.min(way[visit], way[nearest] + step);
                }
            }
        }
        return way;
    }

    /** Whether a leg from a visit shortens some way. It reads row by row, which Dijkstra cannot. */
    private boolean isShortCutFrom(int visit, long[] way, boolean outward) {
        long[] legs = problem.travel[visit];
        long sign = outward ? 1 : -1;
        long most = -sign * way[visit] - problem.duration[visit];
        for (int next = 1; next < problem.home; next++) {
            if (legs[next] - sign * way[next] < most) {
                return true;
            }
        }
        return false;
    }

    private int nearestUnsettled(long[] way, boolean[] settled) {
        int nearest = 0;
        long least = Long.MAX_VALUE;
        for (int visit = 1; visit < problem.home; visit++) {
            if (!settled[visit] && way[visit] < least) {
                least = way[visit];
                nearest = visit;
            }
        }
        return nearest;
    }

    /** What keeps a row in reach from starting before its {@link #earliest}. */
    String whyEarliest(int visit) {
        if (earliest[visit] == problem.opens[visit]) {
            return "its window opens then";
        }
        long leaves = earliest[visit] - wayThere[visit];
        return "the earliest arrival"
                + (leaves == problem.opens[0]
                        ? ""
                        : " in a shift that starts at " + new ReasonText(problem).time(leaves));
    }

    String whyLatest(int visit) {
        if (latest[visit] == problem.closes[visit]) {
            return "its window closes then";
        }
        long returns = latest[visit] + wayHome[visit];
        return "with the way home it takes %s, and %s at %s"
                .formatted(
                        Millionths.text(wayHome[visit]),
                        returns == problem.due[problem.home] ? "the last row closes" : "the latest shift for it ends",
                        new ReasonText(problem).time(returns));
    }

    /** Why a row is {@linkplain #isOutOfReach out of reach}. */
    String whyNot(int visit) {
        ReasonText words = new ReasonText(problem);
        List<Integer> allowed = fit(visit)
                .rowsAllowed()
                .mapToObj(staffRow -> staffRow - 1)
                .sorted(Comparator.comparingLong(i -> staff(i).shiftStart()))
                .toList();
        if (allowed.isEmpty()) {
            return words.bars(List.of(visit))
                            .map(bars -> bars + " out everybody on duty who is qualified for ")
                            .orElse("nobody on duty is qualified for ")
                    + words.name(visit);
        }
        boolean fitsRelaxed = allowed.stream().anyMatch(i -> fits(visit, staff(i)));
        return (fitsRelaxed && !fit(visit).holds() ? fit(visit).whyNot() : whyNotInShifts(visit, allowed))
                + words.othersBarred(List.of(visit));
    }

    private String whyNotInShifts(int visit, List<Integer> qualified) {
        if (Math.max(wayThere[visit], wayHome[visit]) >= TravelMatrix.NO_ROUTE) {
            return wayThere[visit] >= TravelMatrix.NO_ROUTE
                    ? "no route leads to it from the first row, not even by way of other visits"
                    : "no route leads home from it, not even by way of other visits";
        }
        StaffRow first = staff(qualified.get(0));
        StaffRow endless = new StaffRow(first.type(), 1, first.shiftStart(), Millionths.OPEN, 0);
        if (qualified.size() > 1 && !fits(visit, endless)) {
            return whyNotIn(visit, endless, "the first qualified shift");
        }
        int more = qualified.size() - MAX_SHIFTS;
        return qualified.stream()
                        .limit(MAX_SHIFTS)
                        .map(i -> whyNotIn(visit, staff(i), "the shift of staff row " + (i + 1)))
                        .collect(Collectors.joining("; or "))
                + (more > 0 ? "; and it does not fit the " + ReasonText.count(more, "other qualified shift") : "");
    }

    /** With its overtime as shift time. */
    private StaffRow staff(int index) {
        StaffRow row = instance.staff().get(index);
        return new StaffRow(row.type(), row.count(), row.shiftStart(), row.endOfOvertime(), row.wage());
    }

    private long closes(int visit) {
        return instance.softWindows() ? Millionths.OPEN : problem.visit(visit).latest();
    }

    private long start(int visit, StaffRow shift) {
        return Math.max(problem.visit(visit).earliest(), instance.earliestDeparture(shift) + wayThere[visit]);
    }

    private boolean fits(int visit, StaffRow shift) {
        long start = start(visit, shift);
        return start <= closes(visit) && start + wayHome[visit] <= instance.latestReturn(shift);
    }

    /** The start of the shift is named only if an earlier one would help. */
    private String whyNotIn(int visit, StaffRow shift, String called) {
        long start = start(visit, shift);
        long ifEarly = start(visit, new StaffRow(shift.type(), 1, 0, shift.shiftEnd(), 0));
        String late = "%s starts at %s, so ".formatted(called, legend.time(shift.shiftStart()));
        if (start > closes(visit)) {
            return "%sthe earliest arrival is %s, after %s on the way, and the window closes at %s%s"
                    .formatted(
                            ifEarly <= closes(visit) ? late : "",
                            legend.time(start),
                            Millionths.text(wayThere[visit]),
                            legend.time(closes(visit)),
                            nextDayHint(visit, shift));
        }
        if (fits(visit, shift)) {
            return "it would take a day longer than the limit of " + Millionths.text(Millionths.MAX);
        }
        return (ifEarly + wayHome[visit] <= instance.latestReturn(shift) ? late : "")
                + whyNotHome(visit, shift, called);
    }

    /** In a night shift, a window at 01:00 is most likely meant to be at 25:00. */
    private String nextDayHint(int visit, StaffRow shift) {
        long dayLater = problem.visit(visit).earliest() + MINUTES_A_DAY;
        return legend.clock() && dayLater <= shift.shiftEnd() && shift.shiftEnd() != Millionths.OPEN
                ? " (for the next day, write %s-%s)"
                        .formatted(legend.time(dayLater), legend.time(closes(visit) + MINUTES_A_DAY))
                : "";
    }

    private String whyNotHome(int visit, StaffRow shift, String called) {
        long start = start(visit, shift);
        long back = start + wayHome[visit];
        long lastRow = instance.visit(problem.size).latest();
        List<String> limits = new ArrayList<>();
        if (back > shift.shiftEnd()) {
            limits.add(called + " ends at " + legend.time(shift.shiftEnd()));
        }
        if (back > lastRow) {
            limits.add("the last row closes at " + legend.time(lastRow));
        }
        return "it starts at %s at the earliest and takes %s, the way home takes %s and ends at %s, and %s"
                .formatted(
                        legend.time(start),
                        Millionths.text(problem.duration[visit]),
                        Millionths.text(wayHome[visit] - problem.duration[visit]),
                        legend.time(back),
                        String.join(" and ", limits));
    }
}
