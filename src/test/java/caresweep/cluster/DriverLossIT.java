package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps through the launcher that are killed, stopped or crash. */
class DriverLossIT {
    @TempDir
    Path folder;

    private Lab lab;
    private Path results;

    @BeforeEach
    void prepare() throws IOException {
        Study.write(folder);
        lab = new Lab(folder);
        results = folder.resolve("out");
    }

    @AfterEach
    void stop() {
        lab.close();
    }

    private Lab.Started sweep() throws IOException {
        return lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", results);
    }

    private boolean isStaging() {
        return ArrayUtils.isNotEmpty(
                results.resolve("state/staging/runs").toFile().list());
    }

    @Test
    void killedWhileSolvingAndAgainWhileCollecting() throws Exception {
        Lab.Started first = sweep();
        first.await("stored runs", () -> !Study.stored(results).isEmpty());
        first.kill();
        Map<String, Instant> early = Study.stored(results);
        assertThat(early).hasSizeLessThan(Study.RUNS);

        Lab.Started second = sweep();
        second.await(
                "the last batch",
                () -> second.output().contains("to do")
                        && isStaging()
                        && Study.stored(results).size() == Study.RUNS);
        second.kill();
        assertThat(second.output()).contains(early.size() + " stored, " + (Study.RUNS - early.size()) + " to do");
        Map<String, Instant> all = Study.stored(results);
        assertThat(all).hasSize(Study.RUNS).containsAllEntriesOf(early);

        assertThat(sweep().expect(0)).contains(Study.RUNS + " stored, 0 to do");
        assertThat(Duck.repeatable(results)).isEqualTo(Study.expected(folder));
        Study.assertNotSolvedAgain(results, all);
    }

    @Test
    void aSecondSweepIsRefusedAndAStoppedOneStoresNoHalfRun() throws Exception {
        Files.writeString(
                folder.resolve("job.yaml"),
                "instances: [days/b]\nsolvers: {a: {time_limit: 9h}, b: {method: routing, time_limit: 9h}}");
        Lab.Started first = sweep();
        first.await("the solving", () -> first.output().contains("runs, "));
        assertThat(sweep().expect(2)).contains("is in use by another sweep");
        first.process().destroy();
        assertThat(first.expect(143)).contains("the same command resumes").doesNotContain("Exception");
        assertThat(Study.stored(results)).isEmpty();
    }

    @Test
    void aRunThatKeepsKillingTheJvmBecomesAnErrorRowAndIsRetriedNextTime() throws Exception {
        lab.environment.put("JAVA_OPTS", CrashAgent.option(folder));
        assertThat(sweep().expect(3)).contains("the JVM died with exit code 134; resuming");
        assertThat(Duck.lines(results, "SELECT instance, splitting, seed, message FROM runs WHERE NOT feasible"))
                .containsExactly("a none 3 the JVM died 3 times while it solved this run");
        lab.environment.remove("JAVA_OPTS");
        assertThat(sweep().expect(0)).contains(" 1 to do");
        assertThat(Duck.repeatable(results)).isEqualTo(Study.expected(folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"KILL", "TERM"})
    void anExternalSolverEndsWithItsSweepAndItsRunIsNotStored(String signal, @TempDir Path own) throws Exception {
        Days.write(Generator.generate(10, 1), own.resolve("day"));
        Files.writeString(
                own.resolve("job.yaml"),
                "instances: day\nsolvers: {a: {command: [sh, -c, 'echo $$ > $0; sleep 600', '%s'], time_limit: 1h}}"
                        .formatted(own.resolve("pid")));
        try (Lab lab = new Lab(own)) {
            Lab.Started sweep = lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "out");
            sweep.await("the solver", () -> Lab.read(own.resolve("pid")).endsWith("\n"));

            lab.start("sh", "-c", "kill -" + signal + " " + sweep.process().pid())
                    .expect(0);

            lab.start("sleep", 600).await("the solver's end", () -> !Examples.runs(Lab.read(own.resolve("pid"))));
            sweep.process().waitFor();
            assertThat(lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "out", "--dry-run")
                            .expect(0))
                    .contains("0 stored, 1 to do");
        }
    }
}
