package caresweep.solve.workday;

import caresweep.model.BreakRule;
import caresweep.model.Conventions;
import caresweep.model.Dependency;
import caresweep.model.Duty;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import caresweep.model.Visit;
import caresweep.model.Window;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A day as arrays. Its <em>nodes</em> are the rows, numbered id - 1, and then a start, a break and an end for each
 * caregiver. Times are {@link Millionths}, as the day has them.
 */
final class Nodes {
    static final int NONE = -1;
    /** Stands for an open end, and leaves room to add to it. */
    static final long ENDLESS = Millionths.LATEST + 1_000 * Millionths.MAX;

    private static final int PER_ROUTE = 3;

    final Instance day;
    final int rows;
    final int count;
    final int routes;
    final int dependencyCount;
    final boolean rostered;
    final boolean leavesAtShiftStart;
    final boolean softWindows;
    final boolean hasBreaks;
    /** The last decimal place of the day's times. */
    final long step;

    final Caregiver[] caregivers;
    /** Between places, which are numbered like the rows. */
    final long[][] travel;

    final long[] duration;
    /** By node, its windows. */
    final long[][] opens;

    final long[][] closes;
    /** By node, its dependencies. */
    final Tie[][] ties;

    private final long[][] columns;

    Nodes(Instance day) {
        this.day = day;
        rows = day.visits().size();
        rostered = day.variant().duty().isRostered();
        leavesAtShiftStart = day.variant().duty() == Duty.ROSTERED_FROM_SHIFT_START;
        softWindows = day.softWindows();
        step = day.precision();
        caregivers = Caregiver.all(day);
        routes = caregivers.length;
        hasBreaks = Arrays.stream(caregivers).anyMatch(Caregiver::hasBreak);
        count = rows + PER_ROUTE * routes;
        travel = IntStream.rangeClosed(1, day.travel().size())
                .mapToObj(day.travel()::from)
                .toArray(long[][]::new);
        columns = new long[rows][];
        duration = new long[count];
        opens = new long[count][];
        closes = new long[count][];
        day.visits().forEach(visit -> set(visit.id() - 1, visit.duration(), visit.windows()));
        IntStream.range(0, routes).forEach(this::setRoute);
        List<Dependency> dependencies = Conventions.dependenciesOf(day);
        dependencyCount = dependencies.size();
        ties = Tie.byNode(this, dependencies);
    }

    private void setRoute(int route) {
        Caregiver caregiver = caregivers[route];
        BreakRule rule = caregiver.breakRule();
        set(start(route), 0, List.of(new Window(caregiver.leaves(), Millionths.OPEN)));
        set(breakOf(route), rule.duration(), List.of(new Window(rule.earliest(), rule.latest())));
        set(end(route), 0, List.of(new Window(0, caregiver.returns())));
    }

    private void set(int node, long length, List<Window> windows) {
        duration[node] = length;
        opens[node] = windows.stream().mapToLong(Window::opens).toArray();
        closes[node] = windows.stream()
                .mapToLong(window -> Math.min(ENDLESS, window.closes()))
                .toArray();
    }

    int start(int route) {
        return rows + PER_ROUTE * route;
    }

    int breakOf(int route) {
        return start(route) + 1;
    }

    int end(int route) {
        return start(route) + 2;
    }

    /** With overtime. One without an end counts as the longest day. */
    long longestShift() {
        long longest = Arrays.stream(caregivers)
                .mapToLong(one -> one.returns() - one.leaves())
                .max()
                .orElse(0);
        return Math.min(Millionths.MAX, longest);
    }

    boolean isVisit(int node) {
        return node < rows;
    }

    /** The travel times to a row, side by side for the processor's cache. They are gathered when first asked for. */
    long[] travelTo(int row) {
        if (columns[row] == null) {
            long[] column = Arrays.stream(travel).mapToLong(legs -> legs[row]).toArray();
            int part = visit(row).part();
            columns[row] = TravelMatrix.shared(column, part == 0 ? travel[row] : travelTo(row - part));
        }
        return columns[row];
    }

    Visit visit(int row) {
        return day.visit(row + 1);
    }

    /** The last window that has opened by this time, or else the first. */
    int windowAt(int node, long time) {
        return windowAt(opens[node], time);
    }

    static int windowAt(long[] openings, long time) {
        int window = openings.length - 1;
        while (window > 0 && openings[window] > time) {
            window--;
        }
        return window;
    }

    /** The first start that is allowed from this time on, which is not before its first window; or {@link #NONE}. */
    long earliestFrom(int node, long time) {
        if (softWindows && isVisit(node)) {
            return time < ENDLESS ? time : NONE;
        }
        for (int window = windowAt(node, time); window < opens[node].length; window++) {
            long start = Math.max(time, opens[node][window]);
            if (start <= closes[node][window]) {
                return start;
            }
        }
        return NONE;
    }

    /** No allowed start up to this time is later than the result. */
    long latestUpTo(int node, long time) {
        return softWindows && isVisit(node) ? time : Math.min(time, closes[node][windowAt(node, time)]);
    }

    long lateness(int node, long start) {
        return Math.max(0, start - closes[node][windowAt(node, start)]);
    }

    /** How late a start can be put off to, without getting later than it is or leaving its window. */
    long freeUntil(int node, long start) {
        int window = windowAt(node, start);
        long nextOpens = window + 1 < opens[node].length ? opens[node][window + 1] - step : ENDLESS;
        return Math.max(start, Math.min(closes[node][window], nextOpens));
    }
}
