package caresweep.solve.search.weighted;

import caresweep.model.BreakRule;
import caresweep.model.Duty;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import caresweep.model.Window;
import caresweep.solve.data.ProblemData;
import caresweep.solve.search.move.WorkingSolution;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A day as arrays. Its <em>nodes</em> are the rows, and then a start, a lunch and an end for each
 * caregiver. Times are {@link Millionths}, as the day has them.
 */
final class Nodes {

    /** Stands for an open end, and leaves room to add to it. */
    static final long ENDLESS = Millionths.LATEST + 1_000 * Millionths.MAX;

    private static final int NONE = WorkingSolution.NONE;
    private static final int PER_ROUTE = 3;

    final ProblemData problem;
    final int rows;
    final int count;
    final int routes;

    final boolean leavesAtShiftStart;
    final boolean softWindows;
    final boolean hasLunches;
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
    final Partner[][] partners;

    /** By row, the first and the last start that its region allows it. */
    final long[] floor;

    private final long[] ceiling;
    private final long[][] columns;

    Nodes(ProblemData problem, int[] classOf) {
        this.problem = problem;
        rows = problem.size;
        leavesAtShiftStart = problem.instance.variant().duty() == Duty.ROSTERED_FROM_SHIFT_START;
        softWindows = problem.softWindows;
        step = problem.instance.precision();
        caregivers = Arrays.stream(classOf)
                .mapToObj(index -> Caregiver.of(problem, index))
                .toArray(Caregiver[]::new);
        routes = caregivers.length;
        hasLunches = Arrays.stream(caregivers).anyMatch(Caregiver::hasLunch);
        count = rows + PER_ROUTE * routes;
        travel = problem.travel;
        columns = new long[rows][];
        duration = new long[count];
        opens = new long[count][];
        closes = new long[count][];
        floor = Arrays.stream(problem.opens)
                .map(time -> time + problem.horizon.origin())
                .toArray();
        ceiling = Arrays.stream(problem.closes)
                .map(time -> time + problem.horizon.origin())
                .toArray();
        IntStream.range(0, rows)
                .forEach(row ->
                        set(row, problem.duration[row], problem.visit(row).windows()));
        IntStream.range(0, routes).forEach(this::setRoute);
        partners = Partner.byNode(this);
    }

    private void setRoute(int route) {
        Caregiver caregiver = caregivers[route];
        BreakRule rule = caregiver.lunch();
        set(start(route), 0, List.of(new Window(caregiver.leaves(), Millionths.OPEN)));
        set(lunchOf(route), rule.duration(), List.of(new Window(rule.earliest(), rule.latest())));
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

    int lunchOf(int route) {
        return start(route) + 1;
    }

    int end(int route) {
        return start(route) + 2;
    }

    boolean isVisit(int node) {
        return node < rows;
    }

    /** The travel times to a row, side by side for the processor's cache. They are gathered when first asked for. */
    long[] travelTo(int row) {
        if (columns[row] == null) {
            long[] column = Arrays.stream(travel).mapToLong(legs -> legs[row]).toArray();
            columns[row] = TravelMatrix.shared(column, travel[row]);
        }
        return columns[row];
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
            return time <= ceiling[node] ? time : NONE;
        }
        for (int window = windowAt(node, time); window < opens[node].length; window++) {
            long start = Math.max(time, opens[node][window]);
            if (start <= closes[node][window]) {
                return !isVisit(node) || start <= ceiling[node] ? start : NONE;
            }
        }
        return NONE;
    }

    /** No allowed start up to this time is later than the result. */
    long latestUpTo(int node, long time) {
        long allowed = isVisit(node) ? Math.min(time, ceiling[node]) : time;
        return softWindows && isVisit(node) ? allowed : Math.min(allowed, closes[node][windowAt(node, allowed)]);
    }

    long lateness(int node, long start) {
        return Math.max(0, start - closes[node][windowAt(node, start)]);
    }

    /** How late a start can be put off to, without getting later than it is or leaving its window. */
    long freeUntil(int node, long start) {
        int window = windowAt(node, start);
        long nextOpens = window + 1 < opens[node].length ? opens[node][window + 1] - step : ENDLESS;
        return Math.max(
                start, Math.min(Math.min(closes[node][window], nextOpens), isVisit(node) ? ceiling[node] : ENDLESS));
    }
}
