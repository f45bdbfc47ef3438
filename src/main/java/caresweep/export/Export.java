package caresweep.export;

import caresweep.data.DataStore;
import caresweep.model.BadInputException;
import caresweep.model.Legend;
import caresweep.report.Report;
import caresweep.results.NameDefinitions;
import caresweep.results.ResultFolder;
import caresweep.results.StoredRuns;
import caresweep.results.storage.Location;
import caresweep.sweep.Cluster;
import caresweep.sweep.FoundDay;
import caresweep.sweep.Hashes;
import caresweep.sweep.LoadedJob;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A study in a folder of its own, for others to check and to repeat: its job with all that it names, its best plans and its report. */
public final class Export {
    private static final String JOB = "job.yaml";

    private final Cluster cluster;
    private final Supplier<DataStore> data;
    private final ResultFolder results;
    private final Location target;
    private final Consumer<String> messages;

    public Export(
            Cluster cluster,
            Supplier<DataStore> data,
            ResultFolder results,
            Location target,
            Consumer<String> messages) {
        this.cluster = cluster;
        this.data = data;
        this.results = results;
        this.target = target;
        this.messages = messages;
    }

    /** Gives the number of plans. If it fails, the folder is left empty. */
    public int write() {
        if (target.exists() && (!target.isFolder() || target.list().stream().anyMatch(Export::isVisible))) {
            throw new BadInputException(target + ": this is not an empty folder; give --out a new one");
        }
        Report report = Report.read(List.of(results), cluster);
        StoredRuns stored = StoredRuns.current(List.of(results), cluster);
        LoadedJob job = loadOriginal();
        requireUnchanged(job, stored.definitions());
        boolean isWhole = false;
        try {
            int plans = write(job, report, stored);
            isWhole = true;
            return plans;
        } finally {
            if (!isWhole) {
                target.list().stream().filter(Export::isVisible).forEach(Location::delete);
            }
        }
    }

    /** A new repository has hidden files. */
    private static boolean isVisible(Location file) {
        return !file.name().startsWith(".");
    }

    private int write(LoadedJob job, Report report, StoredRuns stored) {
        StudyFiles files = new StudyFiles(job, target, messages);
        target.child(JOB).write(files.copy());
        // What is published must be what was solved, however the copying went.
        requireUnchanged(load(target.child(JOB), message -> {}), stored.definitions());
        BestPlans plans = new BestPlans(job, files, target, messages);
        plans.write(stored, report.bestRuns(), cluster);
        report.write(new ResultFolder(target.child("report")), messages);
        target.child("README.md").write(plans.guide(JOB));
        return plans.count();
    }

    private LoadedJob load(Location job, Consumer<String> warnings) {
        return new LoadedJob(cluster, data, job, List.of(), results.root(), warnings);
    }

    private LoadedJob loadOriginal() {
        try {
            return load(results.resolvedJob(), messages);
        } catch (BadInputException e) {
            throw new BadInputException(
                    e.getMessage()
                            + "\nAn export needs the job's days and solvers. If they have moved, run the sweep again from their new place, which solves nothing twice.");
        }
    }

    private static void requireUnchanged(LoadedJob job, NameDefinitions stored) {
        Set<String> settings =
                job.solvers().values().stream().map(String::valueOf).collect(Collectors.toSet());
        stored.settings().forEach((solver, solved) -> requireAmong(settings, solved, "the files of solver " + solver));
        Set<String> hashes = job.days().values().stream()
                .flatMap(day -> hashOf(day).stream())
                .collect(Collectors.toSet());
        stored.hashes().forEach((day, solved) -> requireAmong(hashes, solved, "the files of instance " + day));
    }

    private static void requireAmong(Set<String> now, Set<String> solved, String what) {
        if (!now.containsAll(solved)) {
            throw new BadInputException(
                    Legend.printable(what)
                            + " have changed since the sweep, so an export would not repeat it; restore them, or run the sweep again");
        }
    }

    /** Empty for a day that cannot be read, whose runs are invalid. */
    private static Optional<String> hashOf(FoundDay day) {
        try {
            return Optional.of(Hashes.of(day.read(warning -> {})));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
