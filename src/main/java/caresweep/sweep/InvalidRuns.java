package caresweep.sweep;

import caresweep.algorithm.Algorithm;
import caresweep.algorithm.SolveRun;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.run.JobSolver;
import caresweep.solve.Settings;
import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The runs of a job that are known to be invalid before anything is solved, and why. */
final class InvalidRuns implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MAX_CAUSES_IN_REFUSAL = 20;

    /** The job's own solvers by method, which is what decides whether they take a day. */
    private final List<Alike> byMethod;

    private final long solvers;
    private final long seeds;
    private final Set<String> causes = new LinkedHashSet<>();
    private long count;

    private record Alike(Settings first, int solvers) implements Serializable {}

    InvalidRuns(Collection<JobSolver> solvers, int seeds) {
        this(
                solvers.stream()
                        .flatMap(solver -> solver.own().stream())
                        .collect(Collectors.groupingBy(Settings::method, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(alike -> new Alike(alike.get(0), alike.size()))
                        .toList(),
                solvers.size(),
                seeds);
    }

    private InvalidRuns(List<Alike> byMethod, long solvers, long seeds) {
        this.byMethod = byMethod;
        this.solvers = solvers;
        this.seeds = seeds;
    }

    /** For the same job, with no runs in it. */
    InvalidRuns emptyCopy() {
        return new InvalidRuns(byMethod, solvers, seeds);
    }

    void add(InvalidRuns other) {
        causes.addAll(other.causes);
        count += other.count;
    }

    void addInstance(String day, String fault, int scenarios) {
        add("invalid instance " + day + ":\n" + fault.indent(2).stripTrailing(), solvers * scenarios);
    }

    void addScenario(String day, String refusal) {
        add("invalid scenario for " + day + ": " + refusal, solvers);
    }

    /** Adds the runs whose method declines the day as a scenario has made it. */
    void trySolvers(String day, Instance instance) {
        for (Alike alike : byMethod) {
            try {
                SolveRun.requireSupport(Algorithm.of(alike.first), instance);
            } catch (BadInputException e) {
                add("invalid solver for " + day + ": " + e.getMessage(), alike.solvers);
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
