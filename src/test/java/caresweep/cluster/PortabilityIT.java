package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import caresweep.runtime.Versions;
import caresweep.testing.Duck;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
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
            lab.installSpark("2.12", "target/spark-3.5");
            // The second job sorts stored runs and compares solvers, so that all reading and writing meets this Spark's
            // Parquet.
            Files.writeString(
                    folder.resolve("other.yaml"),
                    "instances: [days/a]\nsolvers: {a: {iterations: 9}, b: {method: exact, time_limit: 1s}}");
            for (String job : List.of("other.yaml", "job.yaml")) {
                lab.start(
                                Lab.SUBMIT,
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
            assertThat(lab.start(link, "export", "results/quickstart", "--out", "paper")
                            .expect(0))
                    .contains("36 plans");
            lab.start(link, "check", name + "/jobs/working-day").expect(0);
            assertThat(place.resolve(name + "/jobs/solvers/irace/tune.sh")).isExecutable();
            assertThat(place.resolve(name + "/third-party/embedded-spark.txt"))
                    .content()
                    .contains("spark-core");
            assertThat(place.resolve(name + "/third-party/licences/epl_v2.txt"))
                    .content()
                    .contains("Eclipse Public License");
        }
    }

    @Test
    void theJarCarriesTheNoticesOfWhatIsInIt() throws IOException {
        try (java.nio.file.FileSystem jar =
                FileSystems.newFileSystem(Lab.PROJECT.resolve("target/lib/caresweep.jar"))) {
            assertThat(jar.getPath("META-INF/NOTICE")).content().startsWith("caresweep");
            Path notices = jar.getPath("META-INF/third-party");
            assertThat(notices.resolve("libraries.txt")).content().contains("ortools-java", "protobuf-java", "picocli");
            assertThat(notices.resolve("licences/mit.txt")).content().contains("Permission is hereby granted");
            try (Stream<Path> files = Files.walk(notices)) {
                assertThat(files.map(Path::toString)).anyMatch(file -> file.matches(".*commons-csv.*NOTICE.*"));
            }
        }
    }

    @Test
    void processesThatStartTogetherShareOneCacheAndLeaveNothingBehind() throws Exception {
        try (Lab lab = new Lab(folder)) {
            Path temporary = Files.createDirectory(folder.resolve("tmp"));
            lab.environment.put("JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
            Object[] solve = {Lab.LAUNCHER, "solve", Lab.PROJECT.resolve("jobs/days/day-1"), "--iterations", 500};
            for (Lab.Started one : List.of(lab.start(solve), lab.start(solve), lab.start(solve))) {
                one.expect(0);
            }
            assertThat(folder.resolve("cache/caresweep")).isDirectoryRecursivelyContaining("glob:**/libjniortools.so");
            lab.environment.put("XDG_CACHE_HOME", "/proc/no-cache");
            lab.start(solve).expect(0);
            assertThat(temporary).isEmptyDirectory();
        }
    }

    @Test
    void aSweepRunsOnJava23AndLater() throws Exception {
        Optional<File> newer = Stream.ofNullable(new File("/usr/lib/jvm").listFiles())
                .flatMap(Arrays::stream)
                .filter(java ->
                        Lab.read(java.toPath().resolve("release")).matches("(?s).*JAVA_VERSION=.(2[3-9]|[3-9]\\d).*"))
                .findFirst();
        assumeTrue(newer.isPresent(), "needs a Java from 23 on");
        Study.write(folder);
        try (Lab lab = new Lab(folder)) {
            lab.environment.put("JAVA_HOME", newer.get().toString());
            assertThat(lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "out")
                            .expect(0))
                    .doesNotContain("WARNING");
            lab.start(Lab.LAUNCHER, "report", "out").expect(0);
            assertThat(Duck.lines(folder.resolve("out"), "SELECT count(value), max(java_version) > '23' FROM runs"))
                    .containsExactly(Study.RUNS + " true");
        }
    }
}
