package caresweep.job;

import caresweep.format.text.InputFile;
import caresweep.model.BadInputException;
import caresweep.run.SolverEntry;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A job file: every instance is run in every scenario, by every solver, with every seed.
 *
 * @param instances paths or globs, as written
 * @param axes the values of each axis that the file names, in their canonical spelling
 * @param plans whether the table of visits gets the runs' plans
 */
public record Job(
        List<String> instances,
        Map<Axis, List<String>> axes,
        Map<String, SolverEntry> solvers,
        List<Long> seeds,
        Optional<String> bestKnown,
        boolean plans) {

    public static final int MAX_RUNS = 100_000_000;

    /** Reads a job file, or throws a {@link BadInputException} with all of its faults. */
    public static Job read(InputFile file) {
        return new JobFile(file).read(JobSize.Use.LOOKUP, Runtime.getRuntime().maxMemory());
    }

    /** The same, but it also refuses a job that so many bytes of heap are too few to sweep. */
    public static Job readForSweep(InputFile file, long heap) {
        return new JobFile(file).read(JobSize.Use.SWEEP, heap);
    }

    /** Every combination of the axes' values. */
    public List<Scenario> scenarios() {
        return Scenario.combinations(axes);
    }

    /** Refuses a job that would have too many runs over so many instances. */
    public void requireWithinLimit(String path, int instanceCount) {
        new JobSize(solvers.size(), 0, JobSize.scenarios(axes), seeds.size())
                .requireRunsWithinLimit(path, instanceCount);
    }
}
