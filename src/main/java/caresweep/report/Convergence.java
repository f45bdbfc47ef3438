package caresweep.report;

import caresweep.results.Percent;
import caresweep.results.Row;
import caresweep.run.RunStatus;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The median gap of a solver's runs at each time, where a run that has no plan yet counts as infinitely bad. */
final class Convergence {
    static final List<String> TRACE_COLUMNS = List.of("seconds", "value");

    private static final int TIMES = 16;
    private static final double EARLIEST = 1e-3;
    /** Larger sweeps are sampled, by the runs' ids, which are hashes. */
    private static final int MAX_RUNS = 200_000;

    private static final class Curve {
        private final Problem problem;
        private final String solver;
        private final double seconds;
        private final double[] values = new double[TIMES];

        Curve(Problem problem, Row run) {
            this.problem = problem;
            solver = run.text("solver").intern();
            seconds = run.number("seconds");
            Arrays.fill(values, Double.POSITIVE_INFINITY);
        }
    }

    private final int stride;
    private final Map<Long, Curve> curves = new HashMap<>();
    private final double[] times = new double[TIMES];

    Convergence(int runs) {
        stride = 1 + (runs - 1) / MAX_RUNS;
    }

    void addRun(Problem problem, Row run) {
        RunStatus status = RunStatus.valueOf(run.text("status"));
        if (run.runId() % stride == 0 && status.wasTried()) {
            curves.put(run.runId(), new Curve(problem, run));
        }
    }

    /** Spreads the times evenly on a log scale. To be called between the runs and the trace. */
    void endAt(double longest) {
        double last = Math.max(10 * EARLIEST, longest);
        double first = Math.max(EARLIEST, last / 10_000);
        Arrays.setAll(times, i -> last * Math.pow(first / last, 1 - i / (TIMES - 1.0)));
    }

    synchronized void addImprovement(Row point) {
        Curve curve = curves.get(point.runId());
        double seconds = point.number("seconds");
        for (int i = TIMES - 1; curve != null && i >= 0 && seconds <= times[i]; i--) {
            curve.values[i] = Statistics.least(curve.values[i], point.number("value"));
        }
    }

    void addTo(ObjectNode data) {
        data.set("times", Page.JSON.valueToTree(times));
        ArrayNode rows = data.putArray("convergence");
        curves.values().stream()
                .filter(curve -> curve.problem.reference() > 0)
                .collect(Collectors.groupingBy(curve -> curve.solver, TreeMap::new, Collectors.toList()))
                .forEach((solver, own) -> describe(own, rows.addObject().put("solver", solver)));
    }

    private static void describe(List<Curve> curves, ObjectNode row) {
        Page.putFigure(
                row,
                "longest",
                curves.stream().mapToDouble(curve -> curve.seconds).reduce(Double.NaN, Statistics::most));
        ArrayNode medians = row.putArray("gaps");
        IntStream.range(0, TIMES)
                .mapToDouble(time -> medianGap(curves, time))
                .forEach(gap -> medians.add(Double.isFinite(gap) ? Double.valueOf(gap) : null));
    }

    /** The lower one, so that a line starts when half of the runs have a plan. */
    private static double medianGap(List<Curve> curves, int time) {
        return curves.stream()
                .mapToDouble(curve -> Percent.change(curve.values[time], curve.problem.reference()))
                .sorted()
                .skip((curves.size() - 1) / 2)
                .findFirst()
                .orElseThrow();
    }
}
