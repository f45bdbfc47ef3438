package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Version 0.2.0 stored the fixtures, with runs that a correction has changed and runs that none has. */
class CorrectedRunsTest {
    private static final String ROWS =
            "SELECT instance, value::BIGINT, caresweep_version = '0.2.0' FROM runs ORDER BY 1";

    @TempDir
    Path folder;

    private Path results;

    @BeforeEach
    void copy() throws IOException {
        FileUtils.copyDirectory(new File("src/test/resources/before-corrections"), folder.toFile());
        results = folder.resolve("stored");
    }

    @Test
    void aSweepKeepsThemApartAndSolvesThemAgain() {
        Call first = Call.of("sweep", folder.resolve("stored.yaml"), "--out", results)
                .expect(0);
        Call second = Call.of("sweep", folder.resolve("stored.yaml"), "--out", results)
                .expect(0);

        assertThat(first.err())
                .contains("1 stored, 3 to do", "3 stored runs are from a version that may have got their day wrong")
                .doesNotContain("Run their sweep again", "not part of this job");
        assertThat(second.err()).contains("4 stored, 0 to do");
        assertThat(Duck.lines(results, ROWS))
                .containsExactly(
                        "false-optimal-on-long-day 3600000060 false",
                        "independent 40 false",
                        "overtime-paid-before-leaving 100 false",
                        "pair-with-break-rule 80 true");
        assertThat(Duck.lines(results.resolve("earlier"), ROWS))
                .containsExactly(
                        "false-optimal-on-long-day 3600000060 true",
                        "independent 20 true",
                        "overtime-paid-before-leaving 130 true");
        assertThat(Duck.lines(results.resolve("earlier"), "SELECT count(*) FROM visits"))
                .containsExactly("5");
    }

    @Test
    void aRunThatAnEarlierReleaseDeclinedIsKeptApartAndSolved() throws IOException {
        Path declined = folder.resolve("declined");
        FileUtils.copyDirectory(new File("src/test/resources/declined"), declined.toFile());
        Path stored = declined.resolve("stored");
        String rows = "SELECT solver, status, caresweep_version = '0.2.0' FROM runs ORDER BY 1";

        assertThat(Call.of("sweep", declined.resolve("stored.yaml"), "--out", stored)
                        .expect(3)
                        .err())
                .contains("1 stored, 2 to do", "2 stored runs were invalid in another build");
        assertThat(Call.of("sweep", declined.resolve("stored.yaml"), "--out", stored)
                        .expect(3)
                        .err())
                .contains("3 stored, 0 to do");
        assertThat(Duck.lines(stored, rows))
                .containsExactly("exact OPTIMAL false", "routing INVALID false", "search FEASIBLE true");
        assertThat(Duck.lines(stored.resolve("earlier"), rows))
                .containsExactly("exact INVALID true", "routing INVALID true");
    }

    @Test
    void aRunWhoseStaffAxesNowMeanAnotherTeamIsKeptApartAndSolvedAgain() throws IOException {
        Path teams = folder.resolve("teams");
        FileUtils.copyDirectory(new File("src/test/resources/before-shift-shares"), teams.toFile());
        Path stored = teams.resolve("stored");
        String rows = "SELECT instance, staff_count, status, caresweep_version = '0.2.0' FROM runs ORDER BY ALL";
        assertThat(Call.of("sweep", teams.resolve("stored.yaml"), "--out", stored)
                        .expect(0)
                        .err())
                .contains(
                        "3 stored, 1 to do",
                        "1 stored runs are from a version whose staff_count and staff_mix ignored the shifts");
        assertThat(Duck.lines(stored, rows))
                .containsExactly(
                        "one-shift 2 FEASIBLE true",
                        "one-shift 4 FEASIBLE true",
                        "roster 2 FEASIBLE false",
                        "roster 4 FEASIBLE true");
        assertThat(Duck.lines(stored.resolve("earlier"), rows)).containsExactly("roster 2 INFEASIBLE true");
        assertThat(
                        Duck.lines(
                                stored,
                                "SELECT DISTINCT left(caregiver, 5), client, care, clients FROM visits JOIN runs USING (run_id) ORDER BY ALL"))
                .as("the reused rows get the labels that the earlier release ignored")
                .containsExactly("Nurse C-1 Meal 1", "Nurse C-1 Wash 1");
    }

    @Test
    void aReportOnThemSaysThatTheyAreOutdated() {
        assertThat(Call.of("report", results).expect(0).err()).contains("warning: 2 runs are from version 0.2.0");
        assertThat(results.resolve("report.html")).content().contains("\"warnings\":[\"2 runs");
    }
}
