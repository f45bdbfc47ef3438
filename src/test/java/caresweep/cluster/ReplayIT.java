package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A replay of stored plans that is long enough to go to the executors. */
class ReplayIT {
    private static final String JOB = """
            instances: [days/*]
            scenarios: {splitting: [none, optional]}
            solvers: {quick: {iterations: 100, subproblem: false}}
            seeds: 1..10
            """;
    private static final String REPLAY = "replay: {travel: 0.25, care: 0.1, days: 400000}\n";

    @TempDir
    Path folder;

    /** Each file of figures, with the moment at which it was written. */
    private Map<String, Long> slices() {
        return Stream.ofNullable(folder.resolve("out/state/replay").toFile().listFiles())
                .flatMap(Arrays::stream)
                .filter(file -> file.getName().matches("\\p{XDigit}+"))
                .collect(Collectors.toMap(File::getName, File::lastModified));
    }

    @Test
    void itResumesAfterAKillAndEndsWithTheFiguresOfASweepThatReplaysAsItSolves() throws Exception {
        Days.write(Generator.generate(20, 1), folder.resolve("days/a"));
        Days.write(Generator.generate(20, 2), folder.resolve("days/b"));
        Path out = folder.resolve("out");
        try (Lab lab = new Lab(folder)) {
            lab.installSpark("2.13", Lab.SPARK_JARS);
            Files.writeString(folder.resolve("job.yaml"), JOB);
            lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "out").expect(0);
            Map<String, Instant> solved = Study.stored(out);
            Files.writeString(folder.resolve("job.yaml"), JOB + REPLAY);
            lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "at-once").expect(0);

            Lab.Started killed = lab.submitToTwoExecutors("out");
            killed.await("some figures", () -> !slices().isEmpty());
            killed.stop();
            Map<String, Long> kept = slices();
            assertThat(Duck.lines(out, "SELECT count(*), count(replay) FROM runs"))
                    .containsExactly("40 0");
            Lab.Started resumed = lab.submitToTwoExecutors("out");
            Map<String, Long> seen = new HashMap<>();
            resumed.await("more figures", () -> {
                seen.putAll(slices());
                return seen.size() > kept.size();
            });

            assertThat(resumed.expect(0)).contains("40 stored plans to replay");
            assertThat(seen).containsAllEntriesOf(kept);
            assertThat(Duck.repeatable(out)).isEqualTo(Duck.repeatable(folder.resolve("at-once")));
            Study.assertNotSolvedAgain(out, solved);
            assertThat(out.resolve("state/replay")).doesNotExist();
        }
    }
}
