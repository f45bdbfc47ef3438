package caresweep.sweep;

import caresweep.data.DataStore;
import caresweep.job.Job;
import caresweep.model.BadInputException;
import caresweep.model.Millionths;
import caresweep.report.Report;
import caresweep.results.ResultFolder;
import caresweep.results.Rewriting;
import caresweep.results.StorageWarmUp;
import caresweep.runtime.FullDisk;
import caresweep.runtime.Phase;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.roaringbitmap.RoaringBitmap;

/** The main job: solves the runs of a job file that a result folder lacks, and leaves its tables complete. */
public final class Sweep {

    private static final int MAX_LISTED = 1_000;

    private final Cluster cluster;
    private final ResultFolder folder;
    private final PrintWriter messages;
    private final int threads = Cluster.threadsPerRun();
    private final LoadedJob loaded;
    private final Job job;
    private final InvalidRuns invalid;
    private final Map<String, FoundDay> instances;

    /**
     * The process that a sweep runs in.
     *
     * @param isTerminal whether messages go to a terminal
     * @param isRestart whether this sweep takes over from one whose JVM has just died
     * @param solving hears when the solving starts and ends
     */
    public record Surroundings(boolean isTerminal, boolean isRestart, Consumer<Boolean> solving) {}

    /**
     * Which stored runs are solved again.
     *
     * @param otherBuilds those that another build has made, or that lack the plan which the job wants
     * @param failed those whose external solver has failed
     */
    public record Redo(boolean otherBuilds, boolean failed) implements Serializable {}

    /** Reads the job and finds its instances; {@code globs}, if there are any, replace those of the file. */
    public Sweep(
            Cluster cluster,
            Supplier<DataStore> data,
            String jobFile,
            List<String> globs,
            ResultFolder folder,
            PrintWriter messages) {
        this.cluster = cluster;
        this.folder = folder;
        this.messages = messages;
        loaded = new LoadedJob(cluster, data, cluster.location(jobFile), globs, folder.root(), messages::println);
        job = loaded.job();
        instances = loaded.days();
        invalid = new InvalidRuns(loaded.solvers().values(), job.seeds().size());
    }

    private Grid scan() {
        List<Scenario> scenarios = job.scenarios();
        List<InstanceInfo> days = Phase.during(
                "reading the instances",
                messages::println,
                () -> new InstanceScan(scenarios, loaded.bestKnown(), invalid, cluster, messages::println)
                        .of(instances));
        Grid grid = Grid.of(days, scenarios, loaded.solvers(), job.seeds(), job.plans())
                .with(job.replay());
        invalid.report(loaded.file().toString(), grid.size(), messages::println);
        Stream.of(
                        grid.unusedParameters(),
                        grid.unknownCare(job.axes().getOrDefault(Axis.SPLIT_CARE, List.of())),
                        grid.notReplayed())
                .flatMap(Function.identity())
                .forEach(unused -> messages.println("warning: " + unused));
        if (days.stream().allMatch(day -> day.bestKnown().isEmpty())) {
            whyNoGaps().ifPresent(reason -> messages.println("warning: " + reason));
        }
        Report.heapAdvice(
                        grid.size() / grid.seeds().size(), Runtime.getRuntime().maxMemory())
                .ifPresent(advice -> messages.println("warning: " + advice));
        return grid;
    }

    private Optional<String> whyNoGaps() {
        return job.bestKnown()
                .map(path -> loaded.resolve(path)
                        + " has no value for any run; its instance names and scenario columns must match the job's")
                .or(() -> instances.values().stream()
                        .flatMap(day -> day.published().stream())
                        .filter(day -> day.published().isPresent())
                        .findFirst()
                        .map(day ->
                                "no run has a published value; those of %s hold for objective %s, with every other axis as-is"
                                        .formatted(day.set(), day.objective())));
    }

    /** Prints the runs that are still to do and their core-hours, and writes nothing. */
    public void dryRun(Redo redo, PrintWriter out) {
        folder.requireReadable();
        Grid grid = scan();
        Inventory inventory = alignment(grid, redo).inventoryOf();
        RoaringBitmap missing = missing(grid, inventory);
        missing.stream().limit(MAX_LISTED).forEach(run -> out.println(grid.run(run)));
        if (missing.getCardinality() > MAX_LISTED) {
            out.println("and " + (missing.getCardinality() - MAX_LISTED) + " more");
        }
        out.println(workload(grid, missing));
        replayWorkload(inventory).ifPresent(out::println);
    }

    private Optional<String> replayWorkload(Inventory inventory) {
        return Optional.of(
                        job.replay().isEmpty()
                                ? "%s stored runs lose their replay's figures, since the job has no replay"
                                        .formatted(inventory.toReplay)
                                : "%s stored plans to replay, about %s core-hours"
                                        .formatted(inventory.toReplay, hours(inventory.replaySeconds)))
                .filter(line -> inventory.toReplay > 0);
    }

    private static String hours(double seconds) {
        return Millionths.tidy(BigDecimal.valueOf(seconds / 3600).round(new MathContext(3)))
                .toPlainString();
    }

    private String workload(Grid grid, RoaringBitmap missing) {
        double seconds = grid.seconds(missing) * threads;
        return String.format(
                Locale.ROOT,
                "%d runs (%d instances x %d scenarios x %d solvers x %d seeds): %d stored, %d to do, about %s core-hours%s",
                grid.size(),
                grid.days().size(),
                grid.scenarios().size(),
                grid.solvers().size(),
                grid.seeds().size(),
                grid.size() - missing.getCardinality(),
                missing.getCardinality(),
                hours(seconds),
                invalid.remark());
    }

    /** Runs the sweep, and then {@code finish} with the number of runs, while the folder is still locked. */
    public <T> T run(Redo redo, Surroundings surroundings, IntFunction<T> finish) {
        // A job that is refused leaves no folder behind.
        Grid grid = scan();
        try (FolderLock lock = lock()) {
            Rewriting rewriting = new Rewriting(folder, lock::require, messages::println);
            if (!surroundings.isRestart()) {
                CrashTracker.folder(folder).delete();
            }
            JobAlignment alignment = alignment(grid, redo);
            Inventory inventory = alignment.align(rewriting);
            RoaringBitmap missing = missing(grid, inventory);
            if (missing.isEmpty()) {
                messages.println(workload(grid, missing));
            } else {
                rewriting.tidyIfDiskFills(
                        () -> solve(grid, missing, surroundings, lock, () -> alignment.align(rewriting)));
                rewriting.dropJournal();
            }
            replayWorkload(inventory).ifPresent(workload -> {
                messages.println(workload);
                new StoredReplay(folder, grid, cluster).run(rewriting, this::send);
            });
            StoredReplay.folder(folder).delete();
            new InstanceStore(folder).clear();
            CrashTracker.folder(folder).delete();
            Worker.probes(folder).delete();
            return finish.apply(grid.size());
        }
    }

    private JobAlignment alignment(Grid grid, Redo redo) {
        String resolved = ResolvedJob.text(
                job,
                instances.values().stream().map(FoundDay::toString).toList(),
                path -> loaded.resolve(path).toString());
        return new JobAlignment(folder, grid, resolved, redo, cluster, messages::println);
    }

    private RoaringBitmap missing(Grid grid, Inventory inventory) {
        inventory.explainReuse(messages::println);
        return inventory.missing(grid);
    }

    private void solve(
            Grid grid, RoaringBitmap missing, Surroundings surroundings, FolderLock lock, Supplier<Inventory> recover) {
        if (cluster.isEmbedded()) {
            StorageWarmUp.startInBackground();
        }
        JavaSparkContext spark = cluster.context();
        lock.onLoss(spark::cancelAllJobs);
        Dispatch dispatch = new Dispatch(spark, grid, folder, lock, messages);
        dispatch.probe();
        messages.println(workload(grid, missing));
        surroundings.solving.accept(true);
        dispatch.solve(
                missing,
                surroundings,
                runs -> send(grid, runs),
                () -> recover.get().missing(grid));
        surroundings.solving.accept(false);
        lock.onLoss(() -> {});
    }

    private FolderLock lock() {
        try {
            folder.claim();
            return new FolderLock(folder, messages::println);
        } catch (UncheckedIOException e) {
            throw new BadInputException(FullDisk.explain(folder.root().brief(), e)
                    .orElse("the result folder cannot be written: " + e.getMessage() + "; give --out another one"));
        }
    }

    private void send(Grid grid, RoaringBitmap missing) {
        send(IntStream.iterate(0, first -> first < grid.size(), first -> first + grid.runsPerDay())
                .filter(first -> missing.intersects(first, (long) first + grid.runsPerDay()))
                .mapToObj(grid::day)
                .toList());
    }

    private void send(List<InstanceInfo> days) {
        InstanceStore store = new InstanceStore(folder);
        Set<String> sent = new HashSet<>();
        for (InstanceInfo day : days) {
            String hash = day.hash();
            if (hash != null && sent.add(hash)) {
                FoundDay found = Objects.requireNonNull(instances.get(day.name()));
                store.send(hash, () -> found.read(warning -> {}));
            }
        }
    }
}
