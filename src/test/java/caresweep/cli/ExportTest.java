package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import caresweep.testing.Reports;
import caresweep.testing.UdineDay;
import caresweep.testing.UhhcDays;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @TempDir
    Path folder;

    private Path study;
    private Path results;
    private Path export;

    @BeforeEach
    void copyDays() throws IOException {
        study = folder.resolve("study");
        results = study.resolve("results");
        export = folder.resolve("export");
        FileUtils.copyDirectory(
                new File("jobs/days/day-1"), study.resolve("north/=day's [1]").toFile());
        FileUtils.copyDirectory(
                new File("jobs/working-day"), study.resolve("south/=day's [1]").toFile());
    }

    private void sweep(String job, int code) throws IOException {
        Call.of("sweep", Files.writeString(study.resolve("job.yaml"), job), "--out", results)
                .expect(code);
    }

    /** Moves the export, deletes all else, and sweeps it. */
    private Path repeatElsewhere(int code) throws IOException {
        List<String> before = Duck.repeatable(results);
        String summary = String.valueOf(
                Reports.csv(results.resolve("summary.csv"), "instance", "solver", "mean_value", "mean_gap_pct"));
        Path moved = Files.move(
                export, Files.createDirectory(folder.resolve("else where")).resolve("paper"));
        FileUtils.deleteDirectory(study.toFile());

        Call.of("sweep", moved.resolve("job.yaml"), "--out", folder.resolve("again"))
                .expect(code);

        assertThat(Duck.repeatable(folder.resolve("again"))).isEqualTo(before);
        assertThat(Reports.csv(moved.resolve("report/summary.csv"), "instance", "solver", "mean_value", "mean_gap_pct"))
                .hasToString(summary);
        assertThat(moved.resolve("job.yaml")).content().doesNotContain(folder.toString());
        return moved;
    }

    private static void requirePlansPass(Path moved, int plans) throws IOException {
        try (CSVParser index = CSVParser.parse(
                moved.resolve("plans.csv"),
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            assertThat(index.getRecords()).hasSize(plans).allSatisfy(row -> {
                // The shell splits the command, so that its quotes are tested too.
                Process shell = new ProcessBuilder("sh", "-c", "printf '%s\\n' " + row.get("check")).start();
                List<Object> words =
                        new ArrayList<>(shell.inputReader().lines().skip(1).toList());
                words.set(1, moved.resolve(words.get(1).toString()));
                words.set(2, moved.resolve(words.get(2).toString()));
                assertThat(Call.of(words.toArray()).expect(0).out())
                        .contains(row.get("objective") + " " + row.get("value"));
            });
        }
    }

    @Test
    void aMovedExportRepeatsTheStudyToTheDigit() throws IOException {
        Files.writeString(study.resolve("north/=day's [1]/addresses.txt"), "private");
        Files.writeString(
                study.resolve("known.csv"), "instance,splitting,wages,value\nstudy/south/=day's [1],none,,500.5\n");
        sweep("""
                instances: ['*/=day*']
                scenarios: {splitting: [none, optional], objective: [cost, travel], travel_factor: [as-is, 1.25]}
                solvers: {b: {iterations: 200, params: {mean_removed: [2, 5]}}, a: {iterations: 20}}
                seeds: [4, 5]
                best_known: known.csv
                """, 0);
        List<String> best = Duck.lines(
                results,
                "SELECT min(value)::DECIMAL(18, 6)::DOUBLE FROM runs GROUP BY instance, splitting, objective, travel_factor");
        assertThat(Duck.lines(results, "SELECT DISTINCT best_known FROM runs")).contains("500.5");

        assertThat(Call.of("export", results, "--out", export).expect(0).out()).contains("16 plans");

        Path moved = repeatElsewhere(0);
        requirePlansPass(moved, 16);
        assertThat(Reports.csv(moved.resolve("plans.csv"), "value"))
                .map(value -> Double.valueOf(value).toString())
                .containsExactlyInAnyOrderElementsOf(best);
        assertThat(moved.resolve("plans/south/=day's [1]/objective=cost,splitting=optional,travel_factor=as-is.json"))
                .content()
                .contains("breaks", "left_out");
        assertThat(moved.resolve("days/north/=day's [1]/addresses.txt")).doesNotExist();
    }

    @Test
    void jsonDaysKeepTheirFormatAndSolversTheirFiles() throws IOException {
        Files.writeString(study.resolve("town.json"), UdineDay.JSON);
        Files.writeString(study.resolve("uhhc.json"), UhhcDays.JSON);
        FileUtils.write(study.resolve("one/run.sh").toFile(), "cat lib/deep/text", StandardCharsets.UTF_8);
        FileUtils.write(study.resolve("two/run.sh").toFile(), "echo two", StandardCharsets.UTF_8);
        FileUtils.write(study.resolve("lib/deep/text").toFile(), "one", StandardCharsets.UTF_8);
        sweep("""
                instances: ['*.json']
                solvers:
                  search: {iterations: 200}
                  one: {command: [sh, one/run.sh, '{plans}'], files: [one/run.sh, lib], memory_limit: 1g}
                  two: {command: [/bin/sh, run.sh, '{plans}'], files: [two/run.sh]}
                """, 0);
        assertThat(Duck.lines(results, "SELECT DISTINCT output FROM runs")).containsOnly("null", "one", "two");

        assertThat(Call.of("export", results, "--out", export).expect(0).err())
                .contains("names '/bin/sh', which is not among its files");

        Path moved = repeatElsewhere(0);
        requirePlansPass(moved, 2);
        assertThat(moved.resolve("plans/town.json")).content().contains("caregiver_id");
    }

    @Test
    void anExportIsRefusedRatherThanWrongAndOverwritesNothing() throws IOException {
        sweep("{instances: ['north/*'], solvers: {a: {iterations: 5}}, plans: false}", 0);
        assertThat(Call.of("export", results, "--out", study).expect(2).err()).contains("not an empty folder");
        assertThat(Call.of("export", study, "--out", export).expect(2).err()).contains("no runs are stored here");
        assertThat(Call.of("export", results, "--out", folder.resolve("bare"))
                        .expect(0)
                        .err())
                .contains("1 of the best plans are left out");

        Path staff = study.resolve("north/=day's [1]/staff.csv");
        Files.writeString(staff, Files.readString(staff).replace("720", "721"));
        assertThat(Call.of("export", results, "--out", export).expect(2).err())
                .contains("=day's [1] have changed since the sweep");

        FileUtils.deleteDirectory(study.resolve("north").toFile());
        assertThat(Call.of("export", results, "--out", export).expect(2).err()).contains("If they have moved");
        assertThat(export).doesNotExist();
    }
}
