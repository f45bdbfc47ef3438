package caresweep.sweep;

import caresweep.data.DataStore;
import caresweep.job.BestKnown;
import caresweep.job.Job;
import caresweep.model.BadInputException;
import caresweep.results.storage.Location;
import caresweep.run.JobSolver;
import caresweep.run.SolverFiles;
import caresweep.runtime.Phase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A job file with all that it names: its solvers with their files, its days, and its best known values. */
public final class LoadedJob {
    private final Location file;
    private final InstanceFinder finder;
    private final Job job;
    private final Map<String, JobSolver> solvers = new LinkedHashMap<>();
    private final Map<String, FoundDay> days;
    private final Optional<BestKnown> bestKnown;

    /**
     * @param globs replace the job's instances, if there are any
     * @param results the folder that the job's results go to
     */
    public LoadedJob(
            Cluster cluster,
            Supplier<DataStore> data,
            Location file,
            List<String> globs,
            Location results,
            Consumer<String> messages) {
        this.file = file;
        job = Phase.during(
                "reading the job",
                messages,
                () -> Job.readForSweep(file.asInput(), Runtime.getRuntime().maxMemory()));
        if (globs.isEmpty() && job.instances().isEmpty()) {
            throw new BadInputException(file
                    + ", line 1: 'instances' is missing; add a line like 'instances: [days/*]', or pass --instances");
        }
        Consumer<String> warnings = warning -> messages.accept("warning: " + warning);
        finder = new InstanceFinder(cluster, data, results, messages);
        SolverFiles files = solverFiles(results);
        job.solvers().forEach((name, entry) -> solvers.put(name, entry.load(files, warnings)));
        days = globs.isEmpty()
                ? finder.find(file.parent(), job.instances())
                : finder.find(cluster.location("."), globs);
        job.requireWithinLimit(file.toString(), days.size());
        bestKnown = job.bestKnown().map(path -> BestKnown.read(resolve(path).asInput(), warnings));
    }

    /** A reader of the files that the solvers name. */
    public SolverFiles solverFiles(Location results) {
        return new SolverFiles(path -> {
            Location named = resolve(path);
            if (results.isWithin(named)) {
                throw new BadInputException(
                        named + ": the results would become part of the solver; give --out a folder outside this one");
            }
            return InstanceFinder.source(named);
        });
    }

    Location resolve(String path) {
        return finder.resolve(file.parent(), path);
    }

    Location file() {
        return file;
    }

    public Job job() {
        return job;
    }

    public Map<String, JobSolver> solvers() {
        return solvers;
    }

    /** By their names in the results. */
    public Map<String, FoundDay> days() {
        return days;
    }

    public Optional<BestKnown> bestKnown() {
        return bestKnown;
    }
}
