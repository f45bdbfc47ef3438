package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import caresweep.testing.Duck;
import caresweep.testing.Examples;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** A real master and two workers, started by the commands of docker/compose.yaml, and jobs/submit.sh against them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StandaloneIT {
    private Lab lab;
    private String master;
    private final List<Lab.Started> workers = new ArrayList<>();
    private List<String> expected;
    private Function<String, Object[]> command;

    @BeforeAll
    void startCluster(@TempDir Path folder) throws Exception {
        expected = Study.expected(folder);
        Study.write(folder);
        lab = new Lab(folder);
        Path spark = lab.installSpark("2.13", Lab.SPARK_JARS);
        master = "spark://127.0.0.1:" + Lab.freePort();
        JsonNode services = new ObjectMapper()
                .valueToTree(new Yaml()
                        .<Map<String, Object>>load(Files.readString(Path.of("docker/compose.yaml")))
                        .get("services"));
        command = service -> services.get(service)
                .get("command")
                .valueStream()
                .map(word -> word.asText()
                        .replace("/opt/spark", spark.toString())
                        .replace("spark://master:7077", master)
                        .replaceAll("^master$", "127.0.0.1")
                        .replaceAll("^7077$", master.replaceAll(".*:", ""))
                        .replace("${WORKER_CORES:-2}", "1")
                        .replace("${WORKER_MEMORY:-4g}", "4g")
                        .replace(
                                "/tmp/spark-work",
                                folder.resolve("work-" + UUID.randomUUID()).toString()))
                .toArray();
        lab.environment.putAll(Map.of("SPARK_MASTER_WEBUI_PORT", "0", "SPARK_WORKER_WEBUI_PORT", "0"));
        Lab.Started leader = lab.start(command.apply("master"));
        leader.await("the master", () -> leader.output().contains("elected leader"));
        workers.add(startWorker(Map.of()));
        workers.add(startWorker(Map.of()));
    }

    /** {@code before} is a command that starts the worker's. */
    private Lab.Started startWorker(Map<String, String> environment, Object... before) throws Exception {
        Map<String, String> usual = Map.copyOf(lab.environment);
        lab.environment.putAll(environment);
        Lab.Started worker = lab.start(Stream.concat(Arrays.stream(before), Arrays.stream(command.apply("worker")))
                .toArray());
        lab.environment.clear();
        lab.environment.putAll(usual);
        worker.await("the worker", () -> worker.output().contains("Successfully registered"));
        return worker;
    }

    @AfterAll
    void stopCluster() {
        lab.close();
    }

    private Lab.Started submit(String job, Object results, String... options) throws IOException {
        return lab.start(Stream.of(
                        List.of(Lab.SUBMIT, "--master", master, "--conf", "spark.ui.enabled=false"),
                        List.of(options),
                        List.of("--", job, "--out", results))
                .flatMap(List::stream)
                .toArray());
    }

    @Test
    void bothExecutorsGiveTheRowsOfEmbeddedSparkFromInstancesThatOnlyTheDriverSees() throws Exception {
        // Each process has a working folder of its own, so this path leads to the instances on the driver alone.
        String output = submit(
                        "/proc/self/cwd/job.yaml",
                        "client",
                        "--conf",
                        "spark.serializer=org.apache.spark.serializer.KryoSerializer")
                .expect(0);
        assertThat(output).contains("vs no splitting").doesNotContain(" INFO DAGScheduler");
        assertThat(Duck.repeatable(lab.folder.resolve("client"))).isEqualTo(expected);
        assertThat(Duck.lines(lab.folder.resolve("client"), "SELECT DISTINCT executor FROM runs"))
                .containsOnly("0", "1");
    }

    @Test
    void bothExamplesRunBesideTheSearchAndNoSolverStallsOrEndsTheSweep() throws Exception {
        Examples.install(lab.folder.resolve("solvers"));
        Path job = lab.folder.resolve("solvers/compare.yaml");
        Files.writeString(job, Files.readString(job).replace("seeds:", Examples.UNRULY + "seeds:"));
        Path results = lab.folder.resolve("compared");

        // The solvers' files, too, are at this path on the driver alone.
        submit("/proc/self/cwd/solvers/compare.yaml", results).expect(3);

        assertThat(Duck.lines(
                        results,
                        "SELECT solver, status, count(*), count(value), count(cpu_seconds) FROM runs GROUP BY ALL"))
                .containsOnly(
                        "search FEASIBLE 4 4 4",
                        "python FEASIBLE 4 4 4",
                        "java FEASIBLE 4 4 4",
                        "wrong REJECTED 4 0 4",
                        "crash FAILED 4 0 4",
                        "hang FAILED 4 0 4",
                        "flood FAILED 4 0 4");
        assertThat(Duck.lines(results, "SELECT DISTINCT executor FROM runs WHERE method <> 'search'"))
                .containsOnly("0", "1");
        assertThat(Duck.lines(
                        results,
                        "SELECT solver, count(*) > count(DISTINCT run_id), max(trace.seconds) <= max(time_limit), min(iterations) > 0"
                                + " FROM runs JOIN trace USING (run_id) WHERE method <> 'search' GROUP BY ALL"))
                .containsOnly("python true true true", "java true true true");
    }

    @Test
    void clusterModeGivesThemToo() throws Exception {
        Path results = lab.folder.resolve("cluster");
        submit(lab.folder.resolve("job.yaml").toString(), results, "--deploy-mode", "cluster")
                .expect(0);
        assertThat(Duck.repeatable(results)).isEqualTo(expected);
        assertThat(results.resolve("report.html")).exists();
    }

    @Test
    void aResultFolderThatExecutorsCannotReachFailsBeforeAnySolving() throws Exception {
        assertThat(submit("job.yaml", "/proc/self/cwd/private").expect(2))
                .contains("cannot use the result folder")
                .doesNotContain("to do");
    }

    @Test
    void aKilledExecutorCostsNoRowAndMakesNoDuplicate() throws Exception {
        Path results = lab.folder.resolve("killed");
        Lab.Started sweep = submit("job.yaml", results);
        sweep.await("stored runs", () -> !Study.stored(results).isEmpty());
        Map<String, Instant> before = Study.stored(results);
        assertThat(workers.get(0)
                        .process()
                        .children()
                        .filter(ProcessHandle::destroyForcibly)
                        .count())
                .isPositive();
        assertThat(sweep.expect(0)).contains("Lost executor");
        assertThat(Duck.repeatable(results)).isEqualTo(expected);
        Study.assertNotSolvedAgain(results, before);
    }

    @Test
    void aRunThatKeepsKillingItsExecutorBecomesAnErrorRow() throws Exception {
        Path results = lab.folder.resolve("deadly");
        submit("job.yaml", results, "--conf", "spark.executor.extraJavaOptions=" + CrashAgent.option(lab.folder))
                .expect(3);
        assertThat(Duck.lines(results, "SELECT status, count(*) FROM runs GROUP BY 1"))
                .containsOnly("ERROR 1", "FEASIBLE " + (Study.RUNS - 1));
    }

    @Test
    void anExecutorWithoutOrToolsLeavesItsRunsToOthers() throws Exception {
        // It takes itself for another processor, whose libraries are in the jar and do not load here.
        Lab.Started unfit = startWorker(Map.of(
                "JAVA_TOOL_OPTIONS",
                "-Dos.arch=" + (System.getProperty("os.arch").equals("amd64") ? "aarch64" : "amd64")));
        try {
            Path results = lab.folder.resolve("unfit");
            assertThat(submit("job.yaml", results).expect(0))
                    .contains("native libraries did not load", "Its runs go to other executors");
            assertThat(Duck.repeatable(results)).isEqualTo(expected);
        } finally {
            unfit.stop();
        }
    }

    @Test
    void anExecutorThatJoinsWithoutTheMountLeavesItsRunsToOthers() throws Exception {
        assumeTrue(new ProcessBuilder("unshare", "-rm", "true").start().waitFor() == 0, "needs a mount namespace");
        Path mount = Files.createDirectory(lab.folder.resolve("mount"));
        Files.writeString(
                lab.folder.resolve("long.yaml"), "instances: [days/b]\nsolvers: {a: {time_limit: 4s}}\nseeds: 1..20");
        Lab.Started sweep = submit("long.yaml", mount.resolve("out"));
        sweep.await("the solving", () -> sweep.output().contains("20 to do"));
        Lab.Started late =
                startWorker(Map.of(), "unshare", "-rm", "sh", "-c", "mount -t tmpfs none \"$0\" && exec \"$@\"", mount);
        try {
            assertThat(sweep.expect(0))
                    .contains("cannot use the result folder", "Its runs go to other executors")
                    .doesNotContain("trying what is missing again");
            assertThat(Duck.lines(mount.resolve("out"), "SELECT status, count(*) FROM runs GROUP BY 1"))
                    .containsExactly("FEASIBLE 20");
        } finally {
            late.stop();
        }
    }

    @Test
    void aSweepEndsWithTheCauseIfNoExecutorIsFit() throws Exception {
        assertThat(submit("job.yaml", "none-fit", "--conf", "spark.executor.extraJavaOptions=-Dos.arch=riscv64")
                        .expect(2))
                .contains("no executor can do the remaining runs", "riscv64");
    }

    @Test
    void executorsMayWorkUnderAnotherAccount() throws Exception {
        assumeTrue(
                Files.getAttribute(lab.folder, "unix:uid").equals(0), "only root can start the driver as another user");
        Path jar = Files.copy(Lab.PROJECT.resolve("target/lib/caresweep.jar"), lab.folder.resolve("caresweep.jar"));
        Path results = Files.createDirectory(lab.folder.resolve("nobody"));
        lab.start("chown", "nobody", results).expect(0);
        lab.start("chmod", "-R", "a+rX", lab.folder).expect(0);
        lab.start(
                        "setpriv",
                        "--reuid",
                        "nobody",
                        "--regid",
                        65534,
                        "--clear-groups",
                        "sh",
                        lab.folder.resolve("spark-2.13/bin/spark-submit"),
                        "--master",
                        master,
                        "--conf",
                        "spark.ui.enabled=false",
                        jar,
                        "sweep",
                        "job.yaml",
                        "--out",
                        results)
                .expect(0);
        assertThat(Duck.repeatable(results)).isEqualTo(expected);
        assertThat(results.resolve("state/journal")).doesNotExist();
    }

    @Test
    void aSweepWithoutExecutorsSaysWhatItWaitsFor() throws Exception {
        Lab.Started sweep = submit("job.yaml", "waiting", "--executor-memory", "99g");
        sweep.await("the message", () -> sweep.output().contains("waiting for an executor"));
        assertThat(sweep.output()).contains("99g");
        sweep.kill();
    }
}
