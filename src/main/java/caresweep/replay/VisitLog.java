package caresweep.replay;

import caresweep.model.Millionths;
import caresweep.model.Visit;
import caresweep.model.Window;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts how one visit or part fares over the days. */
final class VisitLog {
    final Visit visit;

    private final Activity step;
    private final double grace;

    /** For the planned window and each later one, the delay at which it opens, and at which it closes. */
    private final double[] opens;

    private final double[] closes;

    /** By the id of the visit to blame, or 0 for the journey, the days on which it was late. */
    private final SortedMap<Integer, int[]> causes = new TreeMap<>();

    private int lateDays;
    private double delay;

    VisitLog(Visit visit, Activity step, long grace) {
        this.visit = visit;
        this.step = step;
        this.grace = (double) grace;
        List<Window> all = visit.windows();
        List<Window> ahead = all.subList(all.indexOf(visit.windowAt(Millionths.decimal(step.start))), all.size());
        opens = ahead.stream()
                .mapToDouble(window -> (double) (window.opens() - step.start))
                .toArray();
        closes = ahead.stream()
                .mapToDouble(window -> (double) Math.max(0, window.closes() - step.start))
                .toArray();
    }

    /** Adds the block that has just been worked, and raises each day's {@code lateness} to its own. */
    void add(int days, double[] lateness) {
        for (int day = 0; day < days; day++) {
            double late = lateness(step.delays[day]);
            delay += step.delays[day];
            lateness[day] = Math.max(lateness[day], late);
            if (late > grace) {
                lateDays++;
                causes.computeIfAbsent(step.cause(day), id -> new int[1])[0]++;
            }
        }
    }

    /** As in the checker, a start counts against the last window that has opened. */
    private double lateness(double delayed) {
        int window = opens.length - 1;
        while (window > 0 && opens[window] > delayed) {
            window--;
        }
        return delayed - closes[window];
    }

    Replayed.Risk risk(int days) {
        Integer cause = causes.entrySet().stream()
                .max(Comparator.comparingInt(blamed -> blamed.getValue()[0]))
                .map(Map.Entry::getKey)
                .filter(id -> id > 0)
                .orElse(null);
        return new Replayed.Risk((double) lateDays / days, delay / days / Millionths.ONE, cause);
    }
}
