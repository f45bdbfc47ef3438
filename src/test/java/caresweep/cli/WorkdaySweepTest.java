package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import caresweep.testing.Manual;
import caresweep.testing.UhhcDays;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Working days through the commands, the tables and the report. */
class WorkdaySweepTest {
    private static final String PAGE = "docs/working-days.md";

    @TempDir
    Path folder;

    @Test
    void theManualsExamplePrintsItsTimetableAndItsPlanIsChecked() {
        Path plan = folder.resolve("plan.json");
        Call solved = Call.of("solve", "jobs/working-day", "--iterations", 5000, "--plan", plan)
                .expect(0);

        assertThat(solved.out()).isEqualTo(Manual.block(PAGE, "", "Left out by choice"));
        assertThat(Call.of("check", "jobs/working-day", plan).expect(0).out())
                .isEqualTo(solved.out().substring(solved.out().indexOf("FEASIBLE")));
        assertThat(Call.of("solve", "jobs/working-day", "--method", "routing")
                        .expect(2)
                        .err())
                .contains("does not support own start and end points, breaks,");
    }

    @Test
    void theTablesHaveBreaksChoicesAndCoordinatesAlsoAfterTheLegendChanges() throws IOException {
        FileUtils.copyDirectory(
                new File("jobs/working-day"), folder.resolve("working-day").toFile());
        Path job = Files.copy(Path.of("jobs/working-day.yaml"), folder.resolve("job.yaml"));
        Path results = folder.resolve("results");
        String out = Call.of("sweep", job, "--out", results).expect(0).out();

        assertThat(out).startsWith(Manual.block(PAGE, "", "vs no splitting"));
        assertThat(Duck.lines(results, """
                SELECT splitting, left_out_ids, left_out_price::INT, break_time::INT, break_violations,
                       round(value - cost - left_out_price - preference_price, 6) = 0,
                       paid_time = care_time + travel + waiting_time + break_time
                FROM runs ORDER BY 1"""))
                .containsExactly("none [11, 12] 115 60 0 true true", "optional [11] 25 60 0 true true");
        assertThat(Duck.lines(
                        results,
                        Manual.block("docs/results.md", "sql", "saving_pct")
                                .replace("results/quickstart", results.toString())))
                .containsExactly("working-day as-is 10.2");
        assertThat(Manual.block("docs/results.md", "python", "pivot_table")).contains("values=\"value\"");
        String rows = """
                SELECT kind, count(*), count(route), count(name), count(place_x), max(start_x)
                FROM visits JOIN runs USING (run_id) WHERE splitting = 'optional' GROUP BY 1 ORDER BY 1""";
        assertThat(Duck.lines(results, rows))
                .containsExactly("break 2 2 0 2 null", "left_out 1 0 1 1 null", "visit 9 9 9 9 5.16");

        Path visits = folder.resolve("working-day/visits.csv");
        Files.writeString(visits, Files.readString(visits).replace("5.160", "5.170"));
        Call.of("sweep", job, "--out", results).expect(0);
        assertThat(Duck.lines(results, rows))
                .containsExactly("break 2 2 0 2 null", "left_out 1 0 1 1 null", "visit 9 9 9 9 5.17");
    }

    @Test
    void aSweepSaysWhichParametersItsDaysIgnore() throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "solvers: {tuned: {iterations: 500, params: {forced_rate: [0.1, 0.2], stages: 5}}}");
        Path results = folder.resolve("results");

        Call call = Call.of(
                        "sweep",
                        job,
                        "--instances",
                        "jobs/working-day",
                        "--instances",
                        "jobs/days/day-1",
                        "--out",
                        results)
                .expect(0);

        assertThat(call.err())
                .containsOnlyOnce(
                        "warning: the parameter forced_rate has no effect on a plain day (1 of the 2 instances)");
        assertThat(Duck.lines(
                        results, "SELECT DISTINCT instance FROM runs WHERE message LIKE '%forced_rate has no effect%'"))
                .containsExactly("day-1");
    }

    @Test
    void aUhhcDayIsSweptAndExactDeclinesIt() throws IOException {
        Files.writeString(folder.resolve("day.json"), UhhcDays.JSON);
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                instances: [day.json]
                solvers: {search: {iterations: 500}, exact: {method: exact}}
                """);
        Path results = folder.resolve("results");
        Call.of("sweep", job, "--out", results).expect(3);

        assertThat(
                        Duck.lines(
                                results,
                                "SELECT solver, objective, status, max_idle IS NULL, message LIKE '%on a UHHC day%' FROM runs ORDER BY 1"))
                .containsExactly("exact weighted INVALID true true", "search weighted FEASIBLE false true");
    }
}
