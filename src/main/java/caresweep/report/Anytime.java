package caresweep.report;

import caresweep.results.table.Percent;
import caresweep.results.table.ResultRow;
import caresweep.run.Lateness;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;

/** How soon the runs of one batch had good plans: their primal integrals, and their times to the target. */
final class Anytime implements Serializable {
    private static final long serialVersionUID = 1;

    static final List<String> TRACE_COLUMNS = List.of("seconds", "value", "mean_value");

    /** The gap in percent that counts before the first plan, and at most. */
    static final int CAP = 10;

    /** The gap in percent that a run is timed to. */
    static final int TARGET = 1;

    /** What gaps are measured to, by instance and scenario, for the problems that have runs with a time limit. */
    record References(Map<String, Map<Levels, Double>> values) implements Serializable {
        static References of(Problems problems, Predicate<String> hasTimeLimit) {
            Map<String, Map<Levels, Double>> values = new HashMap<>();
            problems.all()
                    .filter(problem -> problem.hasGaps()
                            && problem.cells.stream().anyMatch(cell -> hasTimeLimit.test(cell.solver)))
                    .forEach(problem -> values.computeIfAbsent(problem.instance, name -> new HashMap<>())
                            .put(problem.levels, problem.reference()));
            return new References(values);
        }

        private double of(CellName cell) {
            return values.getOrDefault(cell.instance(), Map.of()).getOrDefault(cell.levels(), Double.NaN);
        }
    }

    /** An improvement, with its gap and the mean gap until the next that was stored. */
    private record Step(double seconds, double gap, double meanGap) {}

    private record TimedRun(CellName cell, double reference, double limit, List<Step> steps) {}

    private final Map<CellName, Cell> cells = new HashMap<>();
    private final transient Map<Long, TimedRun> runs = new HashMap<>();

    void addRun(CellName cell, ResultRow run, References references) {
        double reference = references.of(cell);
        if (run.status().wasTried() && run.number("time_limit") > 0 && reference > 0) {
            runs.put(run.runId(), new TimedRun(cell, reference, run.number("time_limit"), new ArrayList<>()));
        }
    }

    Set<Long> runIds() {
        return runs.keySet();
    }

    void addPoint(ResultRow point) {
        TimedRun run = runs.get(point.runId());
        if (run != null && !Lateness.isLate(point.number("seconds"), run.limit)) {
            double value = point.number("value");
            run.steps.add(new Step(
                    // A final plan comes just after the limit.
                    Math.min(run.limit, point.number("seconds")),
                    Percent.change(value, run.reference),
                    Percent.change(Statistics.least(value, point.number("mean_value")), run.reference)));
        }
    }

    /** To be called after the last point. */
    void finish() {
        for (TimedRun run : runs.values()) {
            run.steps.sort(Comparator.comparingDouble(Step::seconds));
            OptionalDouble reached = run.steps.stream()
                    .filter(step -> step.gap <= TARGET + 1e-9)
                    .mapToDouble(Step::seconds)
                    .findFirst();
            Cell cell = cells.computeIfAbsent(run.cell, name -> new Cell(name.solver()));
            cell.add(Figure.PRIMAL_INTEGRAL, primalIntegral(run));
            cell.add(Figure.ON_TARGET, reached.isPresent() ? 1 : 0);
            cell.add(Figure.SECONDS_SPENT, reached.orElse(run.limit));
        }
        runs.clear();
    }

    private static double primalIntegral(TimedRun run) {
        double area = 0;
        Step last = new Step(0, CAP, CAP);
        for (Step step : run.steps) {
            area += (step.seconds - last.seconds) * Math.min(CAP, last.meanGap);
            last = step;
        }
        return (area + (run.limit - last.seconds) * Math.min(CAP, last.gap)) / run.limit;
    }

    void addTo(Problems problems) {
        cells.forEach((name, figures) -> name.problem(problems)
                .flatMap(problem -> problem.cell(name.solver()))
                .ifPresent(cell -> cell.add(figures)));
    }
}
