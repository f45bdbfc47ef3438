package caresweep.sweep;

import caresweep.algorithm.Algorithm;
import caresweep.algorithm.SolveRun;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.run.JobSolver;
import caresweep.solve.Settings;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The runs of a job that are known to be invalid before anything is solved, and why. */
final class InvalidRuns {
    private static final int MAX_CAUSES_IN_REFUSAL = 20;

    /** The job's own solvers by method, which is what decides whether they take a day. */
    private final Collection<List<Settings>> byMethod;

    private final long solvers;
    private final long seeds;
    private final Set<String> causes = new LinkedHashSet<>();
    private long count;

    InvalidRuns(Collection<JobSolver> solvers, int seeds) {
        byMethod = solvers.stream()
                .flatMap(solver -> solver.own().stream())
                .collect(Collectors.groupingBy(Settings::method, TreeMap::new, Collectors.toList()))
                .values();
        this.solvers = solvers.size();
        this.seeds = seeds;
    }

    void addInstance(String day, String fault, int scenarios) {
        add("invalid instance " + day + ":\n" + fault.indent(2).stripTrailing(), solvers * scenarios);
    }

    void addScenario(String day, String refusal) {
        add("invalid scenario for " + day + ": " + refusal, solvers);
    }

    /** Adds the runs whose method declines the day as a scenario has made it. */
    void trySolvers(String day, Instance instance) {
        for (List<Settings> alike : byMethod) {
            try {
                SolveRun.requireSupport(Algorithm.of(alike.get(0)), instance);
            } catch (BadInputException e) {
                add("invalid solver for " + day + ": " + e.getMessage(), alike.size());
            }
        }
    }

    private void add(String cause, long runsPerSeed) {
        causes.add(cause);
        count += runsPerSeed * seeds;
    }

    /** Tells the causes, or refuses the job with them if they leave it no run. */
    void report(String job, int runs, Consumer<String> messages) {
        if (count >= runs) {
            int more = causes.size() - MAX_CAUSES_IN_REFUSAL;
            throw new BadInputException("%s: no run of this job is valid, so nothing was solved:\n%s%s"
                    .formatted(
                            job,
                            causes.stream().limit(MAX_CAUSES_IN_REFUSAL).collect(Collectors.joining("\n")),
                            more > 0 ? "\nand " + more + " more" : ""));
        }
        causes.forEach(messages);
    }

    /** Words to follow the number of runs, if any are invalid. */
    String remark() {
        return count == 0 ? "" : "; " + count + " of the runs are invalid";
    }
}
