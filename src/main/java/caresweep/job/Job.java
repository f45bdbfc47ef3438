package caresweep.job;

import caresweep.format.text.InputFile;
import caresweep.model.BadInputException;
import caresweep.replay.ReplaySettings;
import caresweep.run.SolverEntry;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A job file: every instance is run in every scenario, by every solver, with every seed.
 *
 * @param instances paths or globs, as written
 * @param blocks one at least, each with the values of the axes that it names, in their canonical spelling
 * @param plans whether the table of visits gets the runs' plans
 */
public record Job(
        List<String> instances,
        List<Map<Axis, List<String>>> blocks,
        Map<String, SolverEntry> solvers,
        List<Long> seeds,
        Optional<String> bestKnown,
        boolean plans,
        Optional<ReplaySettings> replay) {

    public static final int MAX_RUNS = 100_000_000;

    /** Reads a job file, or throws a {@link BadInputException} with all of its faults. */
    public static Job read(InputFile file) {
        return new JobFile(file).read(JobSize.Use.LOOKUP, Runtime.getRuntime().maxMemory());
    }

    /** The same, but it also refuses a job that so many bytes of heap are too few to sweep. */
    public static Job readForSweep(InputFile file, long heap) {
        return new JobFile(file).read(JobSize.Use.SWEEP, heap);
    }

    /** The values that each axis has in any block, for the axes that some block names. */
    public Map<Axis, List<String>> axes() {
        Map<Axis, List<String>> axes = new EnumMap<>(Axis.class);
        blocks.stream()
                .flatMap(block -> block.keySet().stream())
                .forEach(axis -> axes.computeIfAbsent(
                        axis,
                        absent -> blocks.stream()
                                .flatMap(block -> ScenarioBlocks.valuesOf(axis, block).stream())
                                .distinct()
                                .toList()));
        return axes;
    }

    /** Every combination of the axes' values, block by block. */
    public List<Scenario> scenarios() {
        return Scenario.combinations(blocks);
    }

    /** Refuses a job that would have too many runs over so many instances. */
    public void requireWithinLimit(String path, int instanceCount) {
        new JobSize(solvers.size(), 0, JobSize.scenarios(blocks), seeds.size())
                .requireRunsWithinLimit(path, instanceCount);
    }
}
