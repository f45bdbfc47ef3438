package caresweep.job;

import caresweep.format.text.InputFile;
import caresweep.model.BadInputException;
import caresweep.run.SolverEntry;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A job file: every instance is run in every scenario, by every solver, with every seed.
 *
 * @param instances paths or globs, as written
 * @param axes the values of each axis that the file names, in their canonical spelling
 */
public record Job(
        List<String> instances,
        Map<Axis, List<String>> axes,
        Map<String, SolverEntry> solvers,
        List<Long> seeds,
        Optional<String> bestKnown) {

    public static final int MAX_RUNS = 5_000_000;

    /** Reads a job file, or throws a {@link BadInputException} with all of its faults. */
    public static Job read(InputFile file) {
        return new JobFile(file).read();
    }

    /** Every combination of the axes' values. */
    public List<Scenario> scenarios() {
        List<Scenario> scenarios = List.of(Scenario.AS_IS);
        for (Map.Entry<Axis, List<String>> axis : axes.entrySet()) {
            scenarios = scenarios.stream()
                    .flatMap(scenario -> axis.getValue().stream().map(value -> scenario.with(axis.getKey(), value)))
                    .toList();
        }
        return scenarios;
    }

    /** Refuses a job that would have too many runs over so many instances. */
    public void requireWithinLimit(String path, int instanceCount) {
        double runs = (double) instanceCount * solvers.size() * seeds.size();
        for (List<String> values : axes.values()) {
            runs *= values.size();
        }
        if (runs > MAX_RUNS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s: at least %.0f runs, over the limit of %d; split it into several jobs",
                    path,
                    runs,
                    MAX_RUNS));
        }
    }
}
