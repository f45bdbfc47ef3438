package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import caresweep.testing.Duck;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** jobs/slurm.sh under a real Slurm. */
class SlurmIT {
    /** The long run lasts until a file appears, so no job can finish before its wall time, however fast it is. */
    private static final String JOB = """
            instances: [%s]
            solvers:
              a: {iterations: 1000}
              b: {iterations: 2000}
              c: {iterations: 3000}
              gated: {command: [sh, -c, 'until [ -e $0 ]; do sleep 0.2; done', '%s'], time_limit: 1h}
            """;

    private static final String SECRET = "spark.authenticate.secret ";

    @TempDir
    Path folder;

    private Lab lab;
    private Slurm slurm;
    private Path temporary;

    @BeforeEach
    void startSlurm() throws Exception {
        lab = new Lab(folder);
        assumeTrue(Files.getAttribute(folder, "unix:uid").equals(0), "slurmd needs root");
        assumeTrue(lab.start("sh", "-c", "command -v slurmd").process().waitFor() == 0, "needs Slurm");
        temporary = Files.createDirectory(folder.resolve("tmp"));
        lab.environment.put("TMPDIR", temporary.toString());
        lab.environment.put("SPARK_HOME", "");
        slurm = new Slurm(lab);
        Files.writeString(
                folder.resolve("job.yaml"),
                JOB.formatted(Lab.PROJECT.resolve("jobs/days/day-1"), folder.resolve("gate")));
    }

    @AfterEach
    void stop() throws Exception {
        try {
            if (slurm != null) {
                slurm.cancelAll();
            }
        } finally {
            lab.close();
        }
    }

    private String submit(String results, String options) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(("sbatch --parsable " + options).split(" ")));
        command.addAll(List.of(Lab.PROJECT.resolve("jobs/slurm.sh"), "job.yaml", "--out", results));
        return slurm.ask(command.toArray()).replaceAll("(?s).*\n", "");
    }

    private String output(String job) {
        return Lab.read(folder.resolve("slurm-" + job + ".out"));
    }

    private void awaitOutput(String job, String text) throws IOException, InterruptedException {
        Lab.Started running = lab.start("sh", "-c", "while squeue -h -j $0 | grep -q .; do sleep 1; done", job);
        try {
            running.await(text, () -> output(job).contains(text));
        } catch (AssertionError missing) {
            String state = slurm.ask("sh", "-c", "scontrol show job $0; sinfo -R; tail -n 30 tmp/*/master.log; :", job);
            throw new AssertionError(missing.getMessage() + output(job) + state, missing);
        }
        running.stop();
    }

    private String expect(String job, int code) throws IOException, InterruptedException {
        assertThat(slurm.exitCode(job)).as(() -> output(job)).isEqualTo(code);
        return output(job);
    }

    @Test
    void aJobStopsBeforeItsWallTimeAndTheNextOneFinishesOnTheSitesSpark() throws Exception {
        String first = submit("out", "--nodes 2 --mem-per-cpu 2G --time 10");
        awaitOutput(first, "0 stored, 4 to do");
        while (!slurm.ask(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "out", "--dry-run")
                .contains("3 stored, 1 to do")) {
            assertThat(slurm.ask("squeue", "--noheader")).as(output(first)).isNotEmpty();
        }
        slurm.ask("scontrol", "update", "JobId=" + first, "EndTime=now+2minutes");
        assertThat(expect(first, 75))
                .contains("nodes: 2, cores: 2, heap: 1024 MB", "the wall time is near", "again resumes")
                .doesNotContain("Exception", "CANCELLED");
        assertThat(temporary).isEmptyDirectory();

        Files.createFile(folder.resolve("gate"));
        // The gated solver writes no plan, so a whole sweep ends with 3.
        Lab.Started undisturbed = lab.start(Lab.LAUNCHER, "sweep", "job.yaml", "--out", "reference");
        lab.installSpark("2.13", Lab.SPARK_JARS);
        assertThat(expect(submit("out", "--cpus-per-task 2 --mem 3G"), 3))
                .contains("nodes: 1, cores: 2, heap: 768 MB", "3 stored, 1 to do");
        undisturbed.expect(3);
        assertThat(Duck.repeatable(folder.resolve("out"))).isEqualTo(Duck.repeatable(folder.resolve("reference")));
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void twoJobsShareANodeAndLetNobodyElseIn() throws Exception {
        assertThat(expect(submit("none", "--mem-per-cpu 500"), 2)).contains("ask for --mem-per-cpu 2G");
        List<String> jobs = List.of(submit("a", "--nodelist one --mem 2G"), submit("b", "--nodelist one --mem 2G"));
        for (String job : jobs) {
            awaitOutput(job, "4 to do");
        }
        List<Path> homes =
                Stream.of(temporary.toFile().list()).map(temporary::resolve).toList();
        assertThat(homes.stream().map(SlurmIT::secretIn).distinct()).hasSize(2);
        for (Path home : homes) {
            assertThat(Files.getPosixFilePermissions(home)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
            assertThat(slurm.ask("ps", "-eww", "-o", "args") + output(jobs.get(0)) + output(jobs.get(1)))
                    .doesNotContain(secretIn(home));
        }
        Path log = homes.stream()
                .map(home -> home.resolve("master.log"))
                .filter(Files::exists)
                .findAny()
                .orElseThrow();
        assertRefusesStrangers(log);

        slurm.cancelAll();
        assertThat(output(jobs.get(0))).contains("Slurm is ending the job", "again resumes");
        assertThat(temporary).isEmptyDirectory();
    }

    private void assertRefusesStrangers(Path masterLog) throws IOException, InterruptedException {
        String log = Lab.read(masterLog);
        assertThat(log).doesNotContainIgnoringCase("REST server");
        HttpURLConnection page = (HttpURLConnection)
                URI.create(find("(http://127.0.0.1:\\d+)", log)).toURL().openConnection();
        assertThat(page.getResponseCode()).as("request too long").isIn(414, 431);

        lab.environment.put("CARESWEEP_LOG", "warn");
        Lab.Started stranger = lab.start(
                Lab.LAUNCHER,
                "sweep",
                "job.yaml",
                "--out",
                "stranger",
                "--master",
                find("(spark://127.0.0.1:\\d+)", log));
        stranger.await("the refusal", () -> stranger.output().contains("Expected SaslMessage"));
        stranger.stop();
        assertThat(Lab.read(masterLog)).containsOnlyOnce("Registered app");
    }

    private static String secretIn(Path home) {
        return find(SECRET + "(\\w{64})", Lab.read(home.resolve("spark.conf")));
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
