package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills the processes of a large sweep at random moments, and resumes it until it ends. {@code -Dkills} is the number of
 * kills on each file system. {@code -Dseed} chooses victims and moments, though no seed repeats the exact timing.
 * {@code -Druns} is the size of the job at its start.
 */
class KillsIT {
    private static final int KILLS = Integer.getInteger("kills", 3);
    private static final long SEED = Long.getLong("seed", 1);

    private static final int RUNS_PER_SEED = 100;
    private static final int FIRST_SEEDS = Math.max(1, Integer.getInteger("runs", 30_000) / RUNS_PER_SEED);
    private static final int MORE_SEEDS = 1 + FIRST_SEEDS / 6;
    private static final int MAX_MISSES = 5;
    private static final int KILLED = 128 + 9;

    /** Only so that a hang ends. */
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private static final List<String> TABLES = List.of("runs", "visits", "trace");
    private static final Map<String, String> KEYS = Map.of("runs", "run_id", "visits", "run_id, route, position");

    /** The fingerprints of undisturbed sweeps, by their number of seeds. */
    private static final Map<Integer, List<String>> EXPECTED = new HashMap<>();

    private enum Victim {
        DRIVER,
        EXECUTOR,
        ALL
    }

    private enum Moment {
        SOLVING,
        STAGING,
        NEW_TABLE_FILE
    }

    private record Kill(Victim victim, Moment moment) {}

    private interface Download {
        void copy(String file, Path target) throws IOException;
    }

    /**
     * A result folder, whose files are named by their paths within it.
     *
     * @param files lists those at any depth below a folder
     * @param pause between two looks at it
     */
    private record Results(String out, Function<String, List<String>> files, Download download, Duration pause) {
        List<String> parquet(String table) {
            return files.apply(table).stream()
                    .filter(file -> file.matches(table + "/[^/]*\\.parquet"))
                    .sorted()
                    .toList();
        }

        List<String> parquet() {
            return TABLES.stream().flatMap(table -> parquet(table).stream()).toList();
        }

        List<String> journal() {
            return files.apply("state/journal").stream()
                    .filter(ObjectStore::isJournal)
                    .toList();
        }

        List<String> staged() {
            return files.apply("state/staging");
        }
    }

    @TempDir
    Path folder;

    private final List<ProcessHandle> orphans = new ArrayList<>();
    private int seeds = FIRST_SEEDS;
    private Lab lab;
    private Results results;
    private Lab.Started sweep;

    @BeforeEach
    void prepare() throws IOException {
        lab = new Lab(folder);
        Days.write(Generator.generate(20, 1), folder.resolve("days/a"));
        Days.write(Generator.generate(20, 2), folder.resolve("days/b"));
        writeJob();
    }

    @AfterEach
    void stop() {
        orphans.forEach(ProcessHandle::destroyForcibly);
        lab.close();
    }

    @Test
    void onTheLocalDisk() throws Exception {
        lab.installSpark("2.13", Lab.SPARK_JARS);
        Path out = folder.resolve("out");
        results = new Results(
                out.toString(),
                below -> filesBelow(out, below).toList(),
                (file, target) -> Files.copy(out.resolve(file), target),
                Duration.ofMillis(5));
        killAndResume(new Random(SEED));
    }

    @Test
    void inABucket() throws Exception {
        try (ObjectStore store = new ObjectStore(lab)) {
            results = new Results(ObjectStore.BUCKET, store::objects, store::download, Duration.ofMillis(100));
            killAndResume(new Random(~SEED));
        }
    }

    /** Unlike {@link Files#walk}, this bears with files that vanish meanwhile. */
    private static Stream<String> filesBelow(Path root, String below) {
        File[] entries = root.resolve(below).toFile().listFiles();
        return Stream.ofNullable(entries).flatMap(Arrays::stream).flatMap(entry -> {
            String path = below + "/" + entry.getName();
            return entry.isFile() ? Stream.of(path) : filesBelow(root, path);
        });
    }

    private void writeJob() throws IOException {
        Files.writeString(folder.resolve("job.yaml"), """
                instances: [days/*]
                scenarios:
                  splitting: [none, optional]
                  wages: [1/2/3, 1/2/4, 1/3/5, 2/3/4, 3/4/5]
                  travel_factor: [0.6, 0.7, 0.8, 0.9, 1]
                solvers: {tiny: {iterations: 1, subproblem: false}}
                seeds: 1..%d
                """.formatted(seeds));
    }

    private void start() throws IOException {
        sweep = lab.submitToTwoExecutors(results.out());
    }

    private void killAndResume(Random random) throws Exception {
        List<Kill> plan = plan(random);
        start();
        int landed = 0;
        for (int next = 0; landed < KILLS && next < plan.size(); next++) {
            Kill kill = plan.get(next);
            awaitWithMoreSeeds(kill.moment(), random);
            landed += strike(kill, random) ? 1 : 0;
        }
        assertThat(landed).as("kills that landed while work was under way").isEqualTo(KILLS);
        await(() -> false);
        sweep.expect(0);

        assertThat(results.journal()).isEmpty();
        assertThat(results.staged()).isEmpty();
        assertThat(results.files().apply("earlier")).isEmpty();
        Path tables = copyTables();
        assertThat(countRunsAndAssertNoneTwice(tables)).isEqualTo(runs());
        assertThat(fingerprint(tables)).as("rows with seed %d", SEED).isEqualTo(expected());
    }

    /**
     * Rounds in which each victim and each moment comes once, with spares for kills that come too late. Before them
     * are three that make even a short test lose a busy executor, leave orphans, and die while it stores runs.
     */
    private static List<Kill> plan(Random random) {
        List<Victim> victims = Arrays.asList(Victim.values());
        List<Moment> moments = Arrays.asList(Moment.values());
        List<Kill> plan = new ArrayList<>(List.of(
                new Kill(Victim.EXECUTOR, Moment.SOLVING),
                new Kill(Victim.DRIVER, Moment.SOLVING),
                new Kill(Victim.ALL, random.nextBoolean() ? Moment.STAGING : Moment.NEW_TABLE_FILE)));
        for (int round = 0; round < KILLS; round++) {
            Collections.shuffle(victims, random);
            Collections.shuffle(moments, random);
            for (int i = 0; i < victims.size(); i++) {
                plan.add(new Kill(victims.get(i), moments.get(i)));
            }
        }
        return plan;
    }

    /** A sweep that ends before the moment is followed by one with more to do. */
    private void awaitWithMoreSeeds(Moment moment, Random random) throws IOException, InterruptedException {
        // Drawn once, so that a miss does not shift the later choices.
        int journalFiles = 1 + random.nextInt(4);
        int millis = random.nextInt(1000);
        for (int misses = 0; !awaitMoment(moment, journalFiles, millis); misses++) {
            String output = sweep.expect(0);
            assertThat(misses)
                    .as("sweeps that ended before %s, the last with:%n%s", moment, output)
                    .isLessThan(MAX_MISSES);
            seeds += MORE_SEEDS << misses;
            writeJob();
            start();
        }
    }

    private boolean awaitMoment(Moment moment, int journalFiles, int millis) throws InterruptedException {
        return switch (moment) {
            case SOLVING ->
                await(() -> sweep.output().contains(" to do"))
                        && awaitNew(results::journal, journalFiles)
                        && !sweep.process().waitFor(millis, TimeUnit.MILLISECONDS);
            case STAGING -> awaitNew(results::staged, 1);
            case NEW_TABLE_FILE -> awaitNew(results::parquet, 1);
        };
    }

    private boolean awaitNew(Supplier<List<String>> files, int count) throws InterruptedException {
        Set<String> seen = new HashSet<>(files.get());
        int enough = seen.size() + count;
        return await(() -> seen.addAll(files.get()) && seen.size() >= enough);
    }

    /** False if the sweep ends first. */
    private boolean await(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (sweep.process().waitFor(results.pause().toMillis(), TimeUnit.MILLISECONDS)) {
                return false;
            }
            if (System.nanoTime() > deadline) {
                throw new AssertionError("the sweep hangs:\n" + sweep.output());
            }
        }
        return true;
    }

    /** Kills, checks the tables and resumes. Says whether runs were still being solved or stored. */
    private boolean strike(Kill kill, Random random) throws Exception {
        List<ProcessHandle> executors = sweep.process()
                .children()
                .filter(child ->
                        Lab.read(Path.of("/proc/" + child.pid() + "/cmdline")).contains("CoarseGrainedExecutorBackend"))
                .toList();
        int choice = random.nextInt(2);
        // The executors are given back before the sweep ends.
        Victim victim = executors.isEmpty() ? Victim.DRIVER : kill.victim();
        boolean hit;
        if (victim == Victim.EXECUTOR) {
            hit = executors.get(choice % executors.size()).destroyForcibly();
        } else {
            orphans.addAll(executors);
            sweep.process().destroyForcibly();
            if (victim == Victim.ALL) {
                executors.forEach(ProcessHandle::destroyForcibly);
            }
            // Not Started.kill, which would wait for the orphans to end.
            hit = sweep.process().waitFor() == KILLED;
            sweep.expect(hit ? KILLED : 0);
        }

        int journal = results.journal().size();
        int staged = results.staged().size();
        long stored = countRunsAndAssertNoneTwice(copyTables());
        boolean landed = hit
                && (stored < runs() || journal > 0 || staged > 0)
                && (kill.moment() != Moment.SOLVING || !executors.isEmpty());
        System.out.printf(
                "seed %d, %s: %s at %s %s, with %d executors, %d of %d runs in the table, %d journal and %d staged files%n",
                SEED,
                results.out(),
                victim,
                kill.moment(),
                landed ? "landed" : "came too late",
                executors.size(),
                stored,
                runs(),
                journal,
                staged);
        if (victim != Victim.EXECUTOR) {
            start();
        }
        return landed;
    }

    private long runs() {
        return (long) seeds * RUNS_PER_SEED;
    }

    /** Survivors may be changing the tables, so each is copied until its files are the same before and after. */
    private Path copyTables() throws IOException {
        Path copy = folder.resolve("tables");
        for (String table : TABLES) {
            List<String> files;
            do {
                FileUtils.deleteDirectory(copy.resolve(table).toFile());
                Files.createDirectories(copy.resolve(table));
                files = results.parquet(table);
            } while (!copied(table, files, copy));
        }
        return copy;
    }

    private boolean copied(String table, List<String> files, Path copy) throws IOException {
        try {
            for (String file : files) {
                results.download().copy(file, copy.resolve(file));
            }
        } catch (IOException e) {
            if (files.equals(results.parquet(table))) {
                throw e;
            }
            return false;
        }
        return files.equals(results.parquet(table));
    }

    /** Not through {@link Duck}, which needs a file in every table. */
    private static long countRunsAndAssertNoneTwice(Path tables) throws SQLException {
        long runs = 0;
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            for (String table : KEYS.keySet()) {
                if (filesBelow(tables, table).findAny().isPresent()) {
                    ResultSet counts =
                            statement.executeQuery("SELECT count(*), count(DISTINCT (%s)) FROM '%s/*.parquet'"
                                    .formatted(KEYS.get(table), tables.resolve(table)));
                    counts.next();
                    assertThat(counts.getLong(1))
                            .as("rows of %s against their distinct keys, with seed %d", table, SEED)
                            .isEqualTo(counts.getLong(2));
                    runs += table.equals("runs") ? counts.getLong(1) : 0;
                }
            }
        }
        return runs;
    }

    /** For each table, the number of rows and a sum of their hashes, without what {@link Duck#repeatable} omits. */
    private static List<String> fingerprint(Path tables) {
        return TABLES.stream()
                .map(table -> "SELECT '%s', count(*), sum(hash(kept)) FROM (SELECT %s FROM %s) kept"
                        .formatted(table, table.equals("visits") ? "*" : Duck.REPEATABLE_COLUMNS, table))
                .flatMap(sql -> Duck.lines(tables, sql).stream())
                .toList();
    }

    private List<String> expected() throws IOException, InterruptedException {
        if (!EXPECTED.containsKey(seeds)) {
            lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "reference").expect(0);
            EXPECTED.put(seeds, fingerprint(folder.resolve("reference")));
        }
        return EXPECTED.get(seeds);
    }
}
