package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Versions;
import caresweep.testing.Duck;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same build on another Spark, on another file system, and away from the checkout. */
class PortabilityIT {
    @TempDir
    Path folder;

    @Test
    void theJarRunsOnSpark35() throws Exception {
        Study.write(folder);
        try (Lab lab = new Lab(folder)) {
            lab.installSpark("target/spark-3.5", "2.12");
            // The second job sorts stored runs and compares solvers, so that every query runs on this Spark.
            Files.writeString(
                    folder.resolve("other.yaml"),
                    "instances: [days/a]\nsolvers: {a: {iterations: 9}, b: {method: exact, time_limit: 1s}}");
            for (String job : List.of("other.yaml", "job.yaml")) {
                lab.start(
                                Lab.PROJECT.resolve("jobs/submit.sh"),
                                "--master",
                                "local[2]",
                                "--conf",
                                "spark.ui.enabled=false",
                                "--",
                                job,
                                "--out",
                                "out")
                        .expect(0);
            }
            assertThat(Duck.lines(folder.resolve("out"), "SELECT DISTINCT spark_version[:3] FROM runs"))
                    .containsExactly("3.5");
            assertThat(Duck.repeatable(folder.resolve("out"))).isEqualTo(Study.expected(folder));
        }
    }

    @Test
    void jobInstancesAndResultsMayBeOnHdfs() throws Exception {
        Study.write(folder.resolve("study"));
        try (MiniDFSCluster hdfs = new MiniDFSCluster.Builder(
                                new Configuration(), folder.resolve("hdfs").toFile())
                        .build();
                Lab lab = new Lab(folder)) {
            FileSystem files = hdfs.getFileSystem();
            Function<Object, org.apache.hadoop.fs.Path> path = name -> new org.apache.hadoop.fs.Path(name.toString());
            files.copyFromLocalFile(path.apply(folder.resolve("study")), path.apply("/study"));
            Object[] sweep = {
                Lab.LAUNCHER, "sweep", files.getUri() + "/study/job.yaml", "--out", files.getUri() + "/out"
            };
            lab.start(sweep).expect(0);
            assertThat(lab.start(sweep).expect(0)).contains(" 0 to do");
            files.copyToLocalFile(false, path.apply("/out"), path.apply(folder.resolve("copy")), true);
            assertThat(Duck.repeatable(folder.resolve("copy"))).isEqualTo(Study.expected(folder));
        }
    }

    @Test
    void theArchiveRunsTheQuickStartAnywhereThroughASymlinkUnderTheCLocale() throws Exception {
        Path place = Files.createDirectories(folder.resolve("où [que] ce soit"));
        try (Lab lab = new Lab(place)) {
            String name = "caresweep-" + Versions.of("caresweep");
            lab.start("tar", "xf", Lab.PROJECT.resolve("target/" + name + ".tar.gz"))
                    .expect(0);
            Path link = Files.createSymbolicLink(place.resolve("link"), Path.of(name, "bin/caresweep"));
            lab.environment.put("LC_ALL", "C");
            assertThat(lab.start(link, "sweep", place.resolve(name + "/jobs/quickstart.yaml"))
                            .expect(0))
                    .contains("vs no splitting")
                    .doesNotContain("Building", "WARN");
            assertThat(Duck.lines(
                            place.resolve("results/quickstart"), "SELECT count(*) > 0 FROM runs WHERE splits > 0"))
                    .containsExactly("true");
        }
    }
}
