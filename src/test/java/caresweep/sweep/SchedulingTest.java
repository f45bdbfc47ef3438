package caresweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.model.Legend;
import caresweep.model.Objective;
import caresweep.results.Location;
import caresweep.results.ResultFolder;
import caresweep.scenario.Scenario;
import caresweep.solve.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchedulingTest {
    @TempDir
    Path path;

    private ResultFolder folder() {
        return new ResultFolder(Location.of(path.toString(), new Configuration()));
    }

    private static Grid grid(int seeds, Settings... settings) {
        Day day = new Day("day", "hash", "hash", "", Objective.COST, 20, Legend.NONE, Map.of());
        List<Grid.NamedSolver> solvers = Arrays.stream(settings)
                .map(one -> new Grid.NamedSolver("s", one, one.toString()))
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
        Location folder = Location.of(path + "/a/../.", new Configuration());
        assertThat(List.of(folder, folder.child("."), folder.child("a:b").child("..")))
                .map(Location::toString)
                .containsOnly(path.toString());
    }

    @Test
    void aFolderInUseIsRefusedUntilItIsFree() {
        try (FolderLock first = new FolderLock(folder(), message -> {})) {
            assertThatThrownBy(() -> new FolderLock(folder(), message -> {}))
                    .hasMessageContaining("is in use by another sweep");
            first.require();
        }
        new FolderLock(folder(), message -> {}).close();
        assertThat(folder().state("locks").list()).isEmpty();
    }

    @Test
    void theClaimOfADeadProcessIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        folder().state("locks").child("old").overwrite(Machine.PROCESS_SPACE + "\n" + gone.pid() + "\n7\nhost\n");
        new FolderLock(folder(), message -> {}).close();
        assertThat(folder().state("locks").list()).isEmpty();
    }
}
