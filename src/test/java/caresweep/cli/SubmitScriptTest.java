package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What jobs/submit.sh hands to a spark-submit that only prints its arguments. */
class SubmitScriptTest {
    @TempDir
    Path path;

    private final Map<String, String> environment = new HashMap<>();

    @BeforeEach
    void install() throws IOException {
        FileUtils.copyFile(
                new File("jobs/submit.sh"), path.resolve("jobs/submit.sh").toFile());
        FileUtils.copyFile(
                new File("conf/spark.conf"), path.resolve("conf/spark.conf").toFile());
        write("spark/bin/spark-submit", "#!/bin/sh\nprintf '%s\\n' \"$@\"\n")
                .toFile()
                .setExecutable(true);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(path.resolve(name).getParent());
        return Files.writeString(path.resolve(name), text);
    }

    private List<String> submit(String... options) throws IOException, InterruptedException {
        return call(0, String.join(" ", options) + " -- job.yaml");
    }

    private List<String> call(int code, String words) throws IOException, InterruptedException {
        ProcessBuilder script = new ProcessBuilder(("bash jobs/submit.sh " + words).split(" +"))
                .directory(path.toFile())
                .redirectErrorStream(true);
        script.environment().keySet().removeAll(List.of("SPARK_CONF_DIR", "MASTER", "DEPLOY_MODE", "CARESWEEP_JAR"));
        script.environment().putAll(environment);
        script.environment().put("SPARK_HOME", path.resolve("spark").toString());
        Process process = script.start();
        List<String> arguments = process.inputReader().lines().toList();
        assertThat(process.waitFor()).as("%s", arguments).isEqualTo(code);
        return arguments;
    }

    @Test
    void itsDefaultsYieldToTheSiteAndToTheCallersFile() throws Exception {
        write("spark/conf/spark-defaults.conf", "#spark.driver.memory 9g\n spark.executor.memory\t8g");
        write("own.conf", "spark.driver.memory=4g\r\n");
        assertThat(submit())
                .contains("spark.driver.memory=1g")
                .noneMatch(option -> option.startsWith("spark.executor.memory="));
        assertThat(submit("--properties-file", "own.conf"))
                .contains("spark.executor.memory=2g")
                .noneMatch(option -> option.startsWith("spark.driver.memory"));
    }

    @Test
    void itReadsEachFormOfASetting() throws Exception {
        write("conf/spark.conf", "! a comment\na=1\rb = 2 \r\nc: x=y z\n\n  d 4");
        assertThat(submit())
                .containsSubsequence("a=1", "b=2", "c=x=y z", "d=4")
                .noneMatch(option -> option.contains("comment"));
    }

    @Test
    void executorsGetMemoryForEachCoreAndYarnGivesAllThatIsFree() throws Exception {
        String dynamic = "spark.dynamicAllocation.enabled=true";
        assertThat(submit("--master", "spark://host:7077"))
                .contains("spark.executor.cores=1")
                .doesNotContain(dynamic);
        assertThat(submit("--executor-memory", "32g")).doesNotContain("spark.executor.cores=1");
        assertThat(submit("--conf", "spark.task.cpus=4")).doesNotContain("spark.executor.cores=1");
        assertThat(submit("--master=yarn")).contains(dynamic);
        assertThat(submit("--master", "yarn", "--num-executors", "9")).doesNotContain(dynamic);
        write("spark/conf/spark-defaults.conf", "spark.master yarn");
        assertThat(submit()).contains(dynamic);
    }

    @Test
    void theEnvironmentNamesTheMasterWhereNothingElseDoes() throws Exception {
        String dynamic = "spark.dynamicAllocation.enabled=true";
        environment.put("MASTER", "yarn");
        assertThat(submit()).contains(dynamic);
        assertThat(submit("--master", "local")).doesNotContain(dynamic);
        write("spark/conf/spark-defaults.conf", "spark.master local");
        assertThat(submit()).doesNotContain(dynamic);
    }

    @Test
    void kubernetesNeedsANumberOfExecutors() throws Exception {
        assertThat(call(2, "--master k8s://host -- job.yaml"))
                .singleElement()
                .asString()
                .contains("--num-executors");
        assertThat(submit("--master k8s://host --num-executors 9")).contains("spark.executor.cores=1");
        submit("--master k8s://host --conf spark.dynamicAllocation.enabled=true");
    }

    @Test
    void aDriverInAPodNeedsAFolderThatOutlastsItAndAnAccount() throws Exception {
        String pod = "--master k8s://host --deploy-mode cluster --num-executors 9 ";
        String volume = "--conf spark.kubernetes.%s.volumes.nfs.data.mount.path=/data ";
        assertThat(call(2, pod + "-- job.yaml")).singleElement().asString().contains("--out");
        call(2, pod + volume.formatted("driver") + "-- job.yaml --out /data/a");
        assertThat(call(
                        0,
                        pod + volume.formatted("driver") + volume.formatted("executor") + "-- job.yaml --out /data/a"))
                .contains("local:///opt/caresweep/lib/caresweep.jar")
                .anyMatch(line -> line.contains("warning: the default service account"));
        environment.put("CARESWEEP_JAR", "s3a://bucket/own.jar");
        String account = "--conf spark.kubernetes.authenticate.driver.serviceAccountName=spark ";
        assertThat(call(0, pod + account + "-- job.yaml --out=s3a://bucket/a"))
                .contains("s3a://bucket/own.jar")
                .noneMatch(line -> line.contains("warning"));
    }
}
