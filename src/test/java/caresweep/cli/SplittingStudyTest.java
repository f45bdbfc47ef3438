package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import caresweep.testing.Manual;
import caresweep.testing.Reports;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps that make their own parts. */
class SplittingStudyTest {
    private static final String LABELS =
            "SELECT DISTINCT visit_id, org_id_text, name FROM visits WHERE visit_id IN (5, 6) ORDER BY 1";

    @TempDir
    Path folder;

    @Test
    void theManualsJobGoesFromAnExportToItsTable() throws IOException {
        Path out = folder.resolve("out");
        assertThat(Manual.block("docs/splitting.md", "yaml", "instances"))
                .isEqualTo(Files.readString(Path.of("jobs/handover.yaml")));

        assertThat(Call.of("sweep", "jobs/handover.yaml", "--out", out)
                        .expect(0)
                        .out())
                .startsWith(Manual.block("docs/splitting.md", "", "split_extra"));
        assertThat(Reports.answer(out)).contains("The saving ends between handover time 10 and 20.");
    }

    @Test
    void renumberedVisitsKeepTheirNamesAlsoWhenThoseChange() throws IOException {
        Path out = folder.resolve("out");
        FileUtils.copyDirectory(
                new File("jobs/exports/monday"), folder.resolve("day").toFile());
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "{instances: day, scenarios: {splitting: all, split_from: 80}, solvers: {s: {iterations: 500}}}");
        Call.of("sweep", job, "--out", out).expect(0);
        assertThat(Duck.lines(out, LABELS))
                .isEqualTo(List.of("5 C-103 Wash and wound care", "6 C-103 Wash and wound care"));

        Path visits = folder.resolve("day/visits.csv");
        Files.writeString(visits, Files.readString(visits).replace("Wash and wound care", "Wound"));

        assertThat(Call.of("sweep", job, "--out", out).expect(0).err()).contains("1 stored, 0 to do");
        assertThat(Duck.lines(out, LABELS)).isEqualTo(List.of("5 C-103 Wound", "6 C-103 Wound"));
    }

    @Test
    void aJobWithoutAValidRunIsRefusedWithItsCauses() throws IOException {
        Path out = folder.resolve("out");
        Path routing = Files.writeString(folder.resolve("job.yaml"), "solvers: {baseline: {method: routing}}");

        assertThat(Call.of("sweep", "jobs/splitting-study.yaml", "--instances", "jobs/exports/*", "--dry-run")
                        .expect(2)
                        .err())
                .containsSubsequence("no run of this job is valid", "monday: visit_mix 50/25/25 cannot apply");
        assertThat(Call.of("sweep", routing, "--instances", "jobs/working-day", "--out", out)
                        .expect(2)
                        .err())
                .containsSubsequence("no run of this job is valid", "method routing does not support");
        assertThat(out).doesNotExist();
    }

    @Test
    void aDryRunCountsTheInvalidRuns() throws IOException {
        Path broken = Files.createDirectory(folder.resolve("broken"));
        Files.copy(Path.of("jobs/working-day/visits.csv"), broken.resolve("visits.csv"));
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "{scenarios: {wages: [1/2, 1/2/3]}, solvers: {a: {}, b: {method: routing}}, seeds: 1..3}");

        // All 12 of the broken day; of the other, 6 with three wages and 3 more by routing.
        assertThat(Call.of("sweep", job, "--instances", "jobs/working-day", "--instances", broken, "--dry-run")
                        .expect(0)
                        .out())
                .contains("24 to do", "21 of the runs are invalid");
    }

    @Test
    void aJobThatShapesPartsWithoutMakingThemIsRefusedWithItsPlace() throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"), "instances: day\nscenarios: {split_from: [as-is, 60], split_extra: 5}");

        assertThat(Call.of("sweep", job, "--dry-run").expect(2).err())
                .contains("job.yaml, line 2", "split_extra shapes the parts");
    }
}
