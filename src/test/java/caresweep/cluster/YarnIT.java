package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** jobs/submit.sh against Hadoop's mini cluster, whose containers are real processes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class YarnIT {
    private Lab lab;
    private MiniYARNCluster yarn;
    private Path spark;

    @BeforeAll
    void startCluster(@TempDir Path folder) throws IOException {
        Study.write(folder);
        lab = new Lab(folder);
        spark = lab.installSpark("2.13", Lab.SPARK_JARS, "target/yarn");
        YarnConfiguration site = new YarnConfiguration();
        site.set(YarnConfiguration.NM_MAX_PER_DISK_UTILIZATION_PERCENTAGE, "100");
        site.set(YarnConfiguration.YARN_MINICLUSTER_NM_PMEM_MB, "8192");
        site.set("yarn.scheduler.capacity.root.queues", "default");
        site.set("yarn.scheduler.capacity.root.default.capacity", "100");
        site.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
        yarn = new MiniYARNCluster("caresweep", 1, 1, 1);
        yarn.init(site);
        yarn.start();
        lab.configureHadoop("yarn-site.xml", yarn.getConfig());
        Files.writeString(Files.createDirectory(spark.resolve("conf")).resolve("spark-defaults.conf"), """
                spark.master yarn
                spark.ui.enabled false
                spark.yarn.jars local:%1$s/jars/*
                spark.yarn.stagingDir file:%2$s/staging
                spark.yarn.appMasterEnv.JAVA_HOME %3$s
                spark.yarn.appMasterEnv.SPARK_LOCAL_IP 127.0.0.1
                spark.executorEnv.JAVA_HOME %3$s
                spark.executorEnv.SPARK_LOCAL_IP 127.0.0.1
                """.formatted(
                        spark, folder, System.getProperty("java.home")));
    }

    @AfterAll
    void stopCluster() {
        lab.close();
        yarn.stop();
    }

    private String submit(String mode, Object... options) throws IOException, InterruptedException {
        return lab.start(Stream.concat(
                                Stream.of(
                                        Lab.SUBMIT,
                                        "--deploy-mode",
                                        mode,
                                        "--",
                                        lab.folder.resolve("job.yaml"),
                                        "--out",
                                        lab.folder.resolve(mode)),
                                Arrays.stream(options))
                        .toArray())
                .expect(0);
    }

    @Test
    void clientMode() throws Exception {
        assertThat(submit("client")).contains("vs no splitting");
        assertThat(Duck.repeatable(lab.folder.resolve("client"))).isEqualTo(Study.expected(lab.folder));
    }

    @Test
    void clusterModeSucceedsAlsoWithNothingToSolve() throws Exception {
        assertThat(submit("cluster", "--dry-run")).contains("final status: SUCCEEDED");
        assertThat(submit("cluster")).contains("final status: SUCCEEDED");
        assertThat(Duck.repeatable(lab.folder.resolve("cluster"))).isEqualTo(Study.expected(lab.folder));
    }
}
