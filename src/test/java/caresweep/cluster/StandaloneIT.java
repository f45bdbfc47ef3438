package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    @BeforeAll
    void startCluster(@TempDir Path folder) throws Exception {
        expected = Study.expected(folder);
        Study.write(folder);
        lab = new Lab(folder);
        Path spark = lab.installSpark("target/lib/spark/jars", "2.13");
        master = "spark://127.0.0.1:" + Lab.freePort();
        JsonNode services = new ObjectMapper()
                .valueToTree(new Yaml()
                        .<Map<String, Object>>load(Files.readString(Path.of("docker/compose.yaml")))
                        .get("services"));
        Function<String, Object[]> command = service -> services.get(service)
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
                                folder.resolve("work-" + workers.size()).toString()))
                .toArray();
        lab.environment.putAll(Map.of("SPARK_MASTER_WEBUI_PORT", "0", "SPARK_WORKER_WEBUI_PORT", "0"));
        Lab.Started leader = lab.start(command.apply("master"));
        leader.await("the master", () -> leader.output().contains("elected leader"));
        while (workers.size() < 2) {
            Lab.Started worker = lab.start(command.apply("worker"));
            worker.await("the worker", () -> worker.output().contains("Successfully registered"));
            workers.add(worker);
        }
    }

    @AfterAll
    void stopCluster() {
        lab.close();
    }

    private Lab.Started submit(String job, Object results, String... options) throws IOException {
        return lab.start(Stream.of(
                        List.of(
                                Lab.PROJECT.resolve("jobs/submit.sh"),
                                "--master",
                                master,
                                "--conf",
                                "spark.ui.enabled=false"),
                        List.of(options),
                        List.of("--", job, "--out", results))
                .flatMap(List::stream)
                .toArray());
    }

    @Test
    void bothExecutorsGiveTheRowsOfEmbeddedSparkFromInstancesThatOnlyTheDriverSees() throws Exception {
        // Each process has a working folder of its own, so this path leads to the instances on the driver alone.
        String output = submit("/proc/self/cwd/job.yaml", "client").expect(0);
        assertThat(output).contains("vs no splitting").doesNotContain(" INFO DAGScheduler");
        assertThat(Duck.repeatable(lab.folder.resolve("client"))).isEqualTo(expected);
        assertThat(Duck.lines(lab.folder.resolve("client"), "SELECT DISTINCT executor FROM runs"))
                .containsOnly("0", "1");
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
        sweep.await("stored runs", () -> !Study.journal(results).isEmpty());
        Map<String, Instant> before = Study.journal(results);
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
}
