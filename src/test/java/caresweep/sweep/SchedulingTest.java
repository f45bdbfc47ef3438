package caresweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Legend;
import caresweep.model.Objective;
import caresweep.results.Location;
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
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
                Legend.NONE,
                Map.of(),
                Map.of(),
                SearchKind.PLAIN,
                new BitSet());
        List<Grid.NamedSolver> solvers = Arrays.stream(settings)
                .map(one -> new Grid.NamedSolver("s", new OwnSolver(one), one.toString()))
                .toList();
        return new Grid(
                List.of(day),
                List.of(Scenario.AS_IS),
                solvers,
                LongStream.range(0, seeds).boxed().toList());
    }

    @Test
    void longRunsGoFirstAndAloneAndShortOnesShareATask() {
        Grid grid = grid(500, Settings.DEFAULT.withIterations(10), Settings.DEFAULT.withTimeLimit("1m"));
        List<Bundle> bundles = Bundle.pack(grid, IntStream.range(0, 1000).toArray(), 4);
        assertThat(bundles.subList(0, 500))
                .allSatisfy(bundle -> assertThat(bundle.runs).hasSize(1).matches(runs -> runs[0] >= 500));
        assertThat(bundles).hasSizeBetween(501, 510);
        assertThat(bundles.stream()
                        .flatMapToInt(bundle -> Arrays.stream(bundle.runs))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, 1000).toArray());
    }

    @Test
    void aMillionRunsMakeABoundedNumberOfTasks() {
        assertThat(Bundle.pack(
                        grid(1_000_000, Settings.DEFAULT),
                        IntStream.range(0, 1_000_000).toArray(),
                        100))
                .hasSizeBetween(10_000, 25_000);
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
