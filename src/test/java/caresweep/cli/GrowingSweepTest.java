package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.Journals;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders that grow by more jobs, folders without plans, and reports on several. */
class GrowingSweepTest {
    private static final String JOB =
            "instances: days/*\nscenarios: {splitting: [none, optional]}\nsolvers: {s: {iterations: 30, subproblem: false}}\n";

    @TempDir
    Path home;

    @BeforeEach
    void writeDays() {
        Days.write(Generator.generate(14, 1), home.resolve("days/a"));
        Days.write(Generator.generate(16, 2), home.resolve("days/b"));
    }

    private String sweep(String out, String job, String... more) throws IOException {
        Path file = Files.writeString(home.resolve("job.yaml"), job);
        return Call.of(Stream.concat(Stream.of("sweep", file, "--out", home.resolve(out)), Arrays.stream(more))
                        .toArray())
                .expect(0)
                .err();
    }

    /** The table files, each with its content's checksum. */
    private Map<String, Long> files(String out) throws IOException {
        Map<String, Long> files = new TreeMap<>();
        for (File file : FileUtils.listFiles(home.resolve(out).toFile(), new String[] {"parquet"}, true)) {
            files.put(file.getPath(), FileUtils.checksumCRC32(file));
        }
        return files;
    }

    /** All that a report says, but for times. */
    private List<Object> findings(String out) throws IOException {
        Path results = home.resolve(out);
        JsonNode data = Reports.data(results);
        return List.of(
                Reports.csv(
                        results.resolve("summary.csv"),
                        "instance",
                        "splitting",
                        "runs",
                        "best_value",
                        "mean_value",
                        "mean_splits",
                        "vs_no_splitting_pct",
                        "noise_pct",
                        "mean_handovers"),
                Files.readString(results.resolve("effects.csv")),
                Reports.answer(results),
                data.get("split_visits"),
                data.get("plans"));
    }

    @Test
    void aFolderGrowsWithoutARewriteAndTwoFoldersGiveTheReportOfOne() throws IOException {
        sweep("grown", JOB.replace("days/*", "days/a").replace("none, ", "") + "seeds: 1..2");
        Map<String, Long> first = files("grown");
        sweep("grown", JOB + "seeds: 1..3");
        Map<String, Long> second = files("grown");
        FileUtils.copyDirectory(
                home.resolve("grown").toFile(), home.resolve("low").toFile());
        assertThat(sweep("grown", JOB + "seeds: 1..5")).contains("12 stored, 8 to do");
        sweep("whole", JOB + "seeds: 1..5");
        sweep("high", JOB + "seeds: 3..5");

        Call both = Call.of("report", home.resolve("low"), home.resolve("high"), "--out", home.resolve("both"))
                .expect(0);

        assertThat(files("grown")).hasSize(9).containsAllEntriesOf(first).containsAllEntriesOf(second);
        assertThat(Duck.repeatable(home.resolve("grown"))).isEqualTo(Duck.repeatable(home.resolve("whole")));
        assertThat(findings("grown")).isEqualTo(findings("whole")).isEqualTo(findings("both"));
        assertThat(both.err())
                .contains("4 runs are in more than one of the folders")
                .doesNotContain("not finished");

        // Only the batch that holds the last seed has to change.
        sweep("grown", JOB + "seeds: 1..4");
        assertThat(files("grown")).hasSize(12).containsAllEntriesOf(second);
    }

    @Test
    void aReportOnSeveralFoldersKeepsNamesakesApartAndOverwritesNothingElse() throws IOException {
        Path one = home.resolve("one");
        Path other = home.resolve("other");
        Path both = home.resolve("both");
        Journals.add(folder(one), Journals.run("day", "none", "s", 1, 10).put("settings", "iterations=1"));
        Journals.add(folder(other), Journals.run("day", "none", "s", 2, 20).put("settings", "iterations=2"));
        folder(other).expect(3);

        for (int again = 0; again < 2; again++) {
            assertThat(Call.of("report", one, other, one, "--out", both)
                            .expect(0)
                            .err())
                    .contains("under one name (s)", "other is not finished. The report has the 1 of its 3 runs");
        }
        assertThat(Reports.csv(both.resolve("summary.csv"), "solver", "runs", "best_value"))
                .containsExactly("s (iterations=1) 1 10", "s (iterations=2) 1 20");
        assertThat(Call.of("report", one, other).expect(2).err()).contains("add --out");
        assertThat(Call.of("report", one, other, "--out", other).expect(2).err())
                .contains("a sweep's own report");
        assertThat(Call.of("report", one, home.resolve("days"), "--out", both)
                        .expect(2)
                        .err())
                .contains("days: no runs are stored");
        Files.writeString(both.resolve("summary.csv"), "mine");
        assertThat(Call.of("report", one, other, "--out", both).expect(2).err()).contains("would be overwritten");
        assertThat(both.resolve("summary.csv")).hasContent("mine");
    }

    private static ResultFolder folder(Path path) {
        ResultFolder folder = new ResultFolder(Location.of(path.toString(), Configuration::new));
        folder.claim();
        return folder;
    }

    @Test
    void runsWithoutPlansSaySoAndGetThemOnRequest() throws IOException {
        Path out = home.resolve("out");
        String counts =
                "SELECT plans, count(*), count(value), (SELECT count(DISTINCT run_id) FROM visits) FROM runs GROUP BY 1";

        sweep("out", JOB + "plans: false");
        assertThat(Duck.lines(out, counts)).containsExactly("false 4 4 0");
        assertThat(out.resolve("job.resolved.yaml")).content().contains("plans: false");
        assertThat(Reports.data(out).get("plans")).isEmpty();
        assertThat(Reports.data(out).get("plans_not_stored").asInt()).isEqualTo(4);
        assertThat(Reports.data(out).at("/split_visits/scenarios")).isEmpty();

        assertThat(sweep("out", JOB)).contains("4 stored runs are reused from a job with 'plans: false'", "0 to do");
        assertThat(sweep("out", JOB, "--fresh")).contains("4 stored runs have no plan stored", "4 to do");
        Map<String, Long> files = files("out");
        assertThat(sweep("out", JOB + "plans: false", "--fresh")).contains("0 to do");
        assertThat(files("out")).isEqualTo(files);
        assertThat(Duck.lines(out, counts)).containsExactly("true 4 4 4");
    }

    @Test
    void anUnfinishedSweepOfFormatTwoIsReportedAndResumed() throws IOException {
        // Seed 1 is in the tables, seeds 2 and 3 are in the journal, and seed 4 is still to do.
        FileUtils.copyDirectory(new File("src/test/resources/format-2"), home.toFile());
        FileUtils.copyDirectory(
                new File("src/test/resources/format-1/day"), home.resolve("day").toFile());
        Path out = home.resolve("stored");

        assertThat(Call.of("report", out).expect(0).err()).contains("has the 3 of its 4 runs");
        assertThat(sweep("stored", Files.readString(home.resolve("stored.yaml"))))
                .contains("3 stored, 1 to do");

        assertThat(
                        Duck.lines(
                                out,
                                "SELECT seed, host = 'fixture', count(*) >= visits FROM runs JOIN visits USING (run_id) GROUP BY seed, host, visits ORDER BY 1"))
                .containsExactly("1 true true", "2 true true", "3 true true", "4 false true");
    }
}
