package caresweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.model.Legend;
import caresweep.model.Objective;
import caresweep.results.storage.Location;
import caresweep.run.OwnSolver;
import caresweep.scenario.Scenario;
import caresweep.solve.SearchKind;
import caresweep.solve.Settings;
import caresweep.testing.Bucket;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.roaringbitmap.RoaringBitmap;

class SchedulingTest {
    @TempDir
    Path path;

    private static Grid grid(int seeds, Settings... settings) {
        InstanceInfo day = new InstanceInfo(
                "day",
                null,
                "hash",
                "hash",
                "",
                Objective.COST,
                20,
                18,
                Legend.NONE,
                Map.of(),
                Map.of(),
                SearchKind.PLAIN,
                false,
                Map.of(),
                null);
        List<Grid.NamedSolver> solvers = Arrays.stream(settings)
                .map(one -> new Grid.NamedSolver("s", new OwnSolver(one), one.toString(), one.toString()))
                .toList();
        return new Grid(
                List.of(day),
                List.of(Scenario.AS_IS),
                solvers,
                LongStream.range(0, seeds).boxed().toList(),
                true,
                null);
    }

    @Test
    void longRunsGoFirstAndAloneAndShortOnesShareATask() {
        Grid grid = grid(500, Settings.DEFAULT.withIterations(10), Settings.DEFAULT.withTimeLimit("1m"));
        List<Bundle> bundles = pack(grid, 4);

        assertThat(bundles.subList(0, 500))
                .allSatisfy(
                        bundle -> assertThat(bundle.runs().toArray()).hasSize(1).matches(runs -> runs[0] >= 500));
        assertThat(bundles).hasSizeBetween(501, 510);
    }

    private static List<Bundle> pack(Grid grid, int cores) {
        return Bundle.pack(grid, RoaringBitmap.bitmapOfRange(0, grid.size()), cores, Bundle.USUAL_SECONDS);
    }

    @Test
    void bundlesHoldEachMissingRunOnceWhereverTheGapsAre() {
        Random random = new Random(1);
        Grid grid =
                grid(700, Settings.DEFAULT.withIterations(900), Settings.DEFAULT.withTimeLimit("1s"), Settings.DEFAULT);
        for (double share : new double[] {0.002, 0.1, 0.9, 1}) {
            int[] missing = IntStream.range(0, grid.size())
                    .filter(run -> random.nextDouble() < share)
                    .toArray();

            List<Bundle> bundles = Bundle.pack(grid, RoaringBitmap.bitmapOf(missing), 3, Bundle.USUAL_SECONDS);

            assertThat(bundles.stream()
                            .flatMapToInt(bundle -> bundle.runs().stream())
                            .sorted()
                            .toArray())
                    .isEqualTo(missing);
            assertThat(bundles)
                    .allSatisfy(bundle -> assertThat(bundle.seconds())
                            .isPositive()
                            .isCloseTo(grid.seconds(bundle.runs()), within(1e-6)));
        }
    }

    @Test
    void aHundredMillionRunsMakeABoundedNumberOfTasksAndFiles() {
        Grid grid = grid(1_000_000, Collections.nCopies(100, Settings.DEFAULT).toArray(Settings[]::new));

        List<Bundle> bundles = pack(grid, 4_000);
        Round round = new Round(bundles, Double.POSITIVE_INFINITY);

        assertThat(bundles.size()).isBetween(80_000, 200_000);
        assertThat(round.batches()).hasSizeBetween(100, 250);
        assertThat(IntStream.range(0, bundles.size())
                        .mapToObj(round::finish)
                        .flatMap(Optional::stream)
                        .mapToLong(Round.SolvedBatch::runs)
                        .sum())
                .isEqualTo(100_000_000);
    }

    @Test
    void underDynamicAllocationBundlesAreSizedForTheExecutorsToCome() {
        SparkConf settings = new SparkConf(false).set("spark.executor.cores", "4");
        assertThat(Cluster.slots(settings, 2)).isEqualTo(2);
        assertThat(Cluster.slots(settings.set("spark.dynamicAllocation.enabled", "true"), 2))
                .isEqualTo(4_000);
        assertThat(Cluster.slots(settings.set("spark.dynamicAllocation.maxExecutors", "50"), 2))
                .isEqualTo(200);
    }

    @Test
    void runIdsFollowSettingsAndNotTheirSpelling() {
        assertThat(grid(1, Settings.DEFAULT).run(0).id())
                .isEqualTo(grid(1, Settings.DEFAULT.withTimeLimit("10000ms"))
                        .run(0)
                        .id())
                .isNotEqualTo(
                        grid(1, Settings.DEFAULT.withSubproblem(false)).run(0).id());
    }

    @Test
    void dotsInPathsAreResolved() {
        Location folder = Location.of(path + "/a/../.", Configuration::new);
        assertThat(List.of(folder, folder.child("."), folder.child("a:b").child("..")))
                .map(Location::toString)
                .containsOnly(path.toString());
    }

    @Test
    void aMarkerIsGoneBeforeTheNextRunHasItsTurn() throws Exception {
        Bucket bucket = Bucket.in(path);
        CrashTracker.folder(bucket.results()).child("deadly.1").overwrite("");
        CrashTracker crashes = new CrashTracker(bucket.results(), true);
        AtomicReference<List<String>> atDeath = new AtomicReference<>();
        Thread deadly = new Thread(() -> crashes.watch(
                "deadly",
                () -> atDeath.getAndSet(
                        List.of(path.resolve("state/strikes").toFile().list()))));
        bucket.before = step -> {
            if (step.startsWith("delete /state/strikes/innocent")) {
                deadly.start();
                while (deadly.isAlive() && deadly.getState() != Thread.State.WAITING) {
                    Thread.onSpinWait();
                }
            }
        };
        crashes.watch("innocent", () -> 0);
        deadly.join();
        assertThat(atDeath.get()).hasSize(2).allMatch(marker -> marker.startsWith("deadly"));
    }

    @Test
    void anErrorKeepsItsCausesAndItsStackAndIsLogged() {
        PrintStream usual = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log));
        try {
            assertThat(Runner.explain(
                            grid(1, Settings.DEFAULT).run(0),
                            new IllegalStateException("x".repeat(9_000), new IOException("the root"))))
                    .containsSubsequence(
                            "IllegalStateException: xxx",
                            "caused by java.io.IOException: the root",
                            "at caresweep.sweep.SchedulingTest")
                    .matches(message -> message.indexOf("SchedulingTest") < 2_000);
        } finally {
            System.setErr(usual);
        }
        assertThat(log.toString()).contains("seed 0 failed", "the root");
    }
}
