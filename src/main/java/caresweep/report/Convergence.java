package caresweep.report;

import caresweep.results.table.Percent;
import caresweep.results.table.ResultRow;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The median gap of a solver's runs at each time, where a run that has no plan yet counts as infinitely bad. */
final class Convergence implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> RUN_COLUMNS = List.of("status", "seconds");

    private static final int TIMES = 16;
    private static final double EARLIEST = 1e-3;

    /** {@code values} has the run's best one at each time. */
    @SuppressWarnings("ArrayRecordComponent") // There are many, and none is compared.
    private record Trace(CellName cell, double seconds, double[] values) implements Serializable {}

    private record Curve(Trace trace, double reference) {}

    private final List<Trace> traces = new ArrayList<>();
    private final transient Map<Long, Trace> byRun = new HashMap<>();
    private final double[] times = new double[TIMES];

    /** Spreads the times evenly on a log scale, up to the seconds of the longest run. */
    Convergence(double longest) {
        double last = Math.max(10 * EARLIEST, longest);
        double first = Math.max(EARLIEST, last / 10_000);
        Arrays.setAll(times, i -> last * Math.pow(first / last, 1 - i / (TIMES - 1.0)));
    }

    void addRun(CellName cell, ResultRow run) {
        if (run.status().wasTried()) {
            Trace trace = new Trace(cell, run.number("seconds"), new double[TIMES]);
            Arrays.fill(trace.values, Double.POSITIVE_INFINITY);
            traces.add(trace);
            byRun.put(run.runId(), trace);
        }
    }

    Set<Long> runIds() {
        return byRun.keySet();
    }

    void addPoint(ResultRow point) {
        Trace trace = byRun.get(point.runId());
        double seconds = point.number("seconds");
        for (int i = TIMES - 1; trace != null && i >= 0 && seconds <= times[i]; i--) {
            trace.values[i] = Statistics.least(trace.values[i], point.number("value"));
        }
    }

    void add(Convergence other) {
        traces.addAll(other.traces);
    }

    void addTo(ObjectNode data, Problems problems) {
        data.set("times", Page.JSON.valueToTree(times));
        ArrayNode rows = data.putArray("convergence");
        traces.stream()
                .map(trace -> new Curve(
                        trace,
                        trace.cell.problem(problems).map(Problem::reference).orElse(Double.NaN)))
                .filter(curve -> curve.reference > 0)
                .collect(Collectors.groupingBy(curve -> curve.trace.cell.solver(), TreeMap::new, Collectors.toList()))
                .forEach((solver, own) -> describe(own, rows.addObject().put("solver", solver)));
    }

    private static void describe(List<Curve> curves, ObjectNode row) {
        Page.putFigure(
                row,
                "longest",
                curves.stream().mapToDouble(curve -> curve.trace.seconds).reduce(Double.NaN, Statistics::most));
        ArrayNode medians = row.putArray("gaps");
        IntStream.range(0, TIMES)
                .mapToDouble(time -> medianGap(curves, time))
                .forEach(gap -> medians.add(Double.isFinite(gap) ? Double.valueOf(gap) : null));
    }

    /** The lower one, so that a line starts when half of the runs have a plan. */
    private static double medianGap(List<Curve> curves, int time) {
        return curves.stream()
                .mapToDouble(curve -> Percent.change(curve.trace.values[time], curve.reference))
                .sorted()
                .skip((curves.size() - 1) / 2)
                .findFirst()
                .orElseThrow();
    }
}
