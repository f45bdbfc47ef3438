package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small days as planners export them, each with a result that can be worked out by hand. */
class PlannersDaysTest {
    private static final Path DAYS = Path.of("src/test/resources/days");

    @TempDir
    Path folder;

    private static Call solve(String day, Object... more) {
        return Call.of(Stream.concat(Stream.of("solve", DAYS.resolve(day), "--iterations", 2000), Arrays.stream(more))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            matrix-row-and-column-labels-differ | 130  | match no column of visits.csv
            matrix-labels-match-name-column     | 130  |
            hours-rounding-false-infeasible     | 120  | is read as 0.666666
            no-route-marker-in-matrix           | 130  | 1 leg has no route
            open-window-marker                  | 130  |
            timestamps-and-clock-times          | 3000 |
            own-visit-number-refused            | 130  |
            missed-plan-with-blocked-legs       | 250  |
            """)
    void getsItsOptimumAndAPlanThatPassesTheCheck(String day, double cost, String warning) throws IOException {
        for (String method : List.of("search", "exact")) {
            Path plan = folder.resolve("plan.json");
            Call call = solve(day, "--method", method, "--plan", plan).expect(0);
            assertThat(new ObjectMapper().readTree(plan.toFile()).get("value").doubleValue())
                    .isCloseTo(cost, within(0.001));
            assertThat(call.out()).contains(method.equals("exact") ? "OPTIMAL" : "FEASIBLE");
            assertThat(call.err()
                            .lines()
                            .filter(line -> line.startsWith("warning: "))
                            .collect(Collectors.joining()))
                    .matches(warning == null ? "" : ".*" + warning + ".*");
            Call.of("check", DAYS.resolve(day), plan).expect(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wrong-reason-blames-shift         | the earliest arrival is 50, after 50 on the way, and the window closes at 30
            wrong-reason-dependency           | their windows 0-60 and 100-160 do not meet
            dependency-cycle-not-named        | visits 2, 3 and 4 wait for each other in a circle, however long the day
            no-reason-for-plain-infeasibility | visits 2, 3 and 4 must overlap, and only 2 caregivers are qualified
            """)
    void isToldWhatBinds(String day, String reason) {
        for (Call call : List.of(
                solve(day).expect(3),
                solve(day, "--method", "exact").expect(3),
                Call.of("check", DAYS.resolve(day)).expect(0))) {
            assertThat(call.out()).contains("INFEASIBLE: ", reason).doesNotContain(" shift ");
        }
    }

    @Test
    void aNightShiftIsNotAdvisedToBecomeADayShift() {
        assertThat(solve("past-midnight-advice").expect(2).err())
                .contains("past midnight, add a day (1800 for 360), and extend the last row")
                .doesNotContain("swap");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void nobodyGoesAloneToAVisitForTwo(int seed) {
        Outcome outcome = new Solver(Settings.DEFAULT.withIterations(2_000))
                .seed(seed)
                .solve(Solver.read(DAYS.resolve("half-of-two-worker-visit")));
        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.verdict().unserved()).isIn(List.of(2, 3), List.of(4, 5));
    }

    @Test
    void ownIdsAndNamesStandBesideEachVisit() {
        Path page = folder.resolve("plan.html");
        assertThat(solve("own-ids-missing-from-timetable", "--html", page)
                        .expect(0)
                        .out())
                .contains("2 (Birch, org_id 4711)", "3 (Alder, org_id 4712)");
        assertThat(page).content().contains("\"4711\",\"Birch\"");
        assertThat(solve("own-visit-number-refused").expect(0).out()).contains("org_id 20260105001");
    }

    @Test
    void aDayOfClockTimesShowsClockTimes() {
        assertThat(solve("as-exported").expect(0).out())
                .containsPattern("08:30 +09:00 +10 +0 +08:30-08:30 +2 \\(Birch, org_id C-101\\)")
                .contains("FEASIBLE: cost 65\n");
    }

    @Test
    void aLegWithoutARouteStaysClosedHoweverFastOneDrives() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), """
                {"routes": [{"staff_row": 1, "visits": [{"id": 2, "start": 60}, {"id": 3, "start": 300}]}]}""");
        assertThat(Call.of("check", DAYS.resolve("no-route-marker-in-matrix"), plan, "--travel-factor", "0.000001")
                        .expect(3)
                        .out())
                .contains("where there is no route");
    }
}
