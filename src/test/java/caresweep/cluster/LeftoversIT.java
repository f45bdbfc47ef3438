package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a sweep that is killed during an external solver's run leaves in the temporary folder. */
class LeftoversIT {
    @TempDir
    Path folder;

    private Lab lab;
    private Path temporary;
    private Lab.Started sweep;

    @BeforeEach
    void startSweep() throws Exception {
        lab = new Lab(folder);
        temporary = Files.createDirectory(folder.resolve("tmp"));
        lab.environment.put("JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
        Files.writeString(folder.resolve("job.yaml"), """
                instances: %s
                solvers:
                  endless: {command: [sh, -c, 'touch $0; sleep 600', '%s'], time_limit: 1h}
                """.formatted(
                        Lab.PROJECT.resolve("jobs/days/day-1"), folder.resolve("started")));
        sweep = lab.start("setsid", Lab.LAUNCHER, "sweep", "job.yaml", "--out", "out");
        sweep.await("the solver", () -> Files.exists(folder.resolve("started")));
    }

    @AfterEach
    void stop() {
        lab.close();
    }

    private List<String> leftovers() {
        return List.of(temporary.toFile().list());
    }

    private void runAnotherSolver() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("other.yaml"), "solvers: {brief: {command: [sh, -c, 'exit 0']}}");
        lab.start(Lab.LAUNCHER, "solve", Lab.PROJECT.resolve("jobs/days/day-1"), "--solver", "other.yaml:brief")
                .expect(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kill -KILL %s", "kill -KILL -%s"})
    void nothingStaysAfterAKillOfTheCommandOrItsGroup(String kill) throws Exception {
        assertThat(leftovers()).isNotEmpty();
        lab.start("sh", "-c", kill.formatted(sweep.process().pid())).expect(0);
        lab.start("sleep", 60)
                .await("an empty temporary folder", () -> leftovers().isEmpty());
    }

    @Test
    void theNextProcessTidiesUpAfterAKillOfEverythingAndSparesWhatIsInUse() throws Exception {
        Files.createDirectory(temporary.resolve("caresweep-of-the-user"));
        List<String> inUse = leftovers();
        runAnotherSolver();
        assertThat(leftovers()).hasSameElementsAs(inUse);

        // Suspended first, so that none can react to the death of another.
        String all = Stream.concat(
                        Stream.of(sweep.process().toHandle()), sweep.process().descendants())
                .map(process -> Long.toString(process.pid()))
                .collect(Collectors.joining(" "));
        lab.start("sh", "-c", "kill -STOP " + all + "; kill -KILL " + all)
                .process()
                .waitFor();
        sweep.process().waitFor();
        assertThat(leftovers()).hasSameElementsAs(inUse);

        runAnotherSolver();
        assertThat(leftovers()).containsExactly("caresweep-of-the-user");
    }
}
