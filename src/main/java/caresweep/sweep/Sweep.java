package caresweep.sweep;

import caresweep.format.BestKnown;
import caresweep.format.Job;
import caresweep.model.BadInputException;
import caresweep.model.Millionths;
import caresweep.results.Cluster;
import caresweep.results.Compaction;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.results.StoredRuns;
import caresweep.scenario.Scenario;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The main job: solves the runs of a job file that a result folder lacks, and leaves its tables complete. */
public final class Sweep {
    /** A pass can fail without storing a run while a run that kills its JVM collects strikes. */
    private static final int MOST_IDLE_PASSES = Strikes.MOST + 2;

    private static final int MOST_LISTED = 1_000;

    private final Cluster cluster;
    private final ResultFolder folder;
    private final PrintWriter messages;
    private final Job job;
    private final Map<String, Location> instances;
    private final Optional<Location> bestKnownFile;
    private final BestKnown bestKnown;

    /**
     * The process that a sweep runs in.
     *
     * @param isTerminal whether messages go to a terminal
     * @param isRestart whether this sweep takes over from one whose JVM has just died
     * @param solving hears when the solving starts and ends
     */
    public record Surroundings(boolean isTerminal, boolean isRestart, Consumer<Boolean> solving) {}

    /** Reads the job and finds its instances; {@code globs}, if there are any, replace those of the file. */
    public Sweep(Cluster cluster, String jobFile, List<String> globs, ResultFolder folder, PrintWriter messages) {
        this.cluster = cluster;
        this.folder = folder;
        this.messages = messages;
        Location file = cluster.location(jobFile);
        job = Job.read(file.asInput());
        if (globs.isEmpty() && job.instances().isEmpty()) {
            throw new BadInputException(file
                    + ", line 1: 'instances' is missing; add a line like 'instances: [days/*]', or pass --instances");
        }
        InstanceFinder finder = new InstanceFinder(cluster, folder.root(), messages::println);
        instances = globs.isEmpty()
                ? finder.find(file.parent(), job.instances())
                : finder.find(cluster.location("."), globs);
        job.requireWithinLimit(file.toString(), instances.size());
        bestKnownFile = job.bestKnown().map(path -> finder.resolve(file.parent(), path));
        bestKnown = bestKnownFile
                .map(known -> BestKnown.read(known.asInput(), warning -> messages.println("warning: " + warning)))
                .orElse(BestKnown.NONE);
    }

    private Grid survey() {
        List<Scenario> scenarios = job.scenarios();
        List<Day> days = Day.survey(instances, scenarios, bestKnown, messages::println);
        if (bestKnownFile.isPresent()
                && days.stream().allMatch(day -> day.bestKnown().isEmpty())) {
            messages.println("warning: " + bestKnownFile.get()
                    + " has no value for any run; its instance names and scenario columns must match the job's");
        }
        return Grid.of(days, scenarios, job);
    }

    /** Prints the runs that are still to do and their core-hours, and writes nothing. */
    public void dryRun(PrintWriter out) {
        folder.requireReadable();
        Grid grid = survey();
        int[] missing = missing(grid);
        Arrays.stream(missing).limit(MOST_LISTED).forEach(run -> out.println(grid.run(run)));
        if (missing.length > MOST_LISTED) {
            out.println("and " + (missing.length - MOST_LISTED) + " more");
        }
        out.println(workload(grid, missing));
    }

    private static String workload(Grid grid, int[] missing) {
        double seconds = Arrays.stream(missing).mapToDouble(grid::seconds).sum();
        return String.format(
                Locale.ROOT,
                "%d runs (%d instances x %d scenarios x %d solvers x %d seeds): %d stored, %d to do, about %s core-hours",
                grid.size(),
                grid.days().size(),
                grid.scenarios().size(),
                grid.solvers().size(),
                grid.seeds().size(),
                grid.size() - missing.length,
                missing.length,
                Millionths.tidy(BigDecimal.valueOf(seconds / 3600).round(new MathContext(3)))
                        .toPlainString());
    }

    /**
     * Runs the sweep, and then {@code finish} with the number of runs, while the folder is still locked.
     */
    public <T> T run(Surroundings surroundings, IntFunction<T> finish) {
        try (FolderLock lock = lock()) {
            SparkSession spark = cluster.session();
            JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
            lock.onLoss(context::cancelAllJobs);
            Grid grid = survey();
            Broadcast<Grid> shared = context.broadcast(grid);
            if (!surroundings.isRestart()) {
                Strikes.folder(folder).delete();
            }
            new Dispatch(context, shared, folder, false).probe();
            Compaction compaction = new Compaction(spark, folder);
            new Adoption(spark, folder, shared)
                    .adopt(ResolvedJob.text(job, instances.values(), bestKnownFile), compaction, messages::println);
            int[] missing = missing(grid);
            messages.println(workload(grid, missing));
            send(grid, missing);
            surroundings.solving.accept(true);
            solve(context, shared, missing, surroundings, lock);
            surroundings.solving.accept(false);
            lock.require();
            compaction.mergeJournal();
            new Parcels(folder).clear();
            Strikes.folder(folder).delete();
            return finish.apply(grid.size());
        }
    }

    private FolderLock lock() {
        try {
            folder.claim();
            return new FolderLock(folder, messages::println);
        } catch (UncheckedIOException e) {
            throw new BadInputException(
                    "the result folder cannot be written: " + e.getMessage() + "; give --out another one");
        }
    }

    private int[] missing(Grid grid) {
        StoredRuns stored = new StoredRuns(cluster::session, folder, true);
        if (stored.isEmpty()) {
            return IntStream.range(0, grid.size()).toArray();
        }
        cluster.session().sparkContext().setJobDescription("find the runs that are stored");
        long[] finished = stored.finishedIds().javaRDD().mapPartitions(Sweep::hashes).collect().stream()
                .flatMapToLong(Arrays::stream)
                .sorted()
                .toArray();
        return IntStream.range(0, grid.size())
                .filter(run -> Arrays.binarySearch(finished, grid.run(run).hash()) < 0)
                .toArray();
    }

    private static Iterator<long[]> hashes(Iterator<Row> ids) {
        LongStream.Builder hashes = LongStream.builder();
        ids.forEachRemaining(row -> hashes.add(HexFormat.fromHexDigitsToLong(row.getString(0))));
        return List.of(hashes.build().toArray()).iterator();
    }

    private void send(Grid grid, int[] missing) {
        Parcels parcels = new Parcels(folder);
        Set<String> sent = new HashSet<>();
        for (int run : missing) {
            Day day = grid.day(run);
            String hash = day.hash();
            if (hash != null && sent.add(hash)) {
                parcels.send(hash, InstanceFinder.files(Objects.requireNonNull(instances.get(day.name()))));
            }
        }
    }

    /** Spark retries tasks; when it gives up on one all the same, what is still missing gets another pass. */
    private void solve(
            JavaSparkContext context, Broadcast<Grid> grid, int[] runs, Surroundings surroundings, FolderLock lock) {
        int[] missing = runs;
        int idlePasses = 0;
        for (int pass = 0; missing.length > 0; pass++) {
            try {
                new Dispatch(context, grid, folder, pass > 0 || surroundings.isRestart())
                        .solve(missing, messages, surroundings.isTerminal());
                return;
            } catch (Exception e) {
                // Scala throws its checked SparkException without declaring it.
                lock.require();
                if (context.sc().isStopped() || idlePasses == MOST_IDLE_PASSES) {
                    throw e;
                }
                messages.println("warning: "
                        + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
                        + "; trying what is missing again");
                int[] left = missing(grid.value());
                idlePasses = left.length < missing.length ? 0 : idlePasses + 1;
                missing = left;
            }
        }
    }
}
