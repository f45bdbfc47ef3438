package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Days on which it is easy to state a wrong number, a false proof or a wrong cause. */
class RightNumbersTest {
    private static final Path DAYS = Path.of("src/test/resources/days");
    private static final String UNPROVEN = "could last longer than the limit of 1000000000";

    @TempDir
    Path folder;

    @Test
    void overtimeIsThePaidTimeAfterTheShift() {
        assertThat(Call.of("solve", DAYS.resolve("overtime-paid-before-leaving"), "--iterations", 2000)
                        .expect(0)
                        .out())
                .contains("FEASIBLE: cost 100\n", "overtime 50");
    }

    @ParameterizedTest
    @CsvSource({"exact, cost", "exact, staff", "search, staff", "routing, cost"})
    void nothingIsProvenOfADayThatOutlastsTheHorizon(String method, String objective) {
        for (String day : List.of("false-optimal-on-long-day", "false-infeasible-on-long-day")) {
            Call solved = Call.of(
                    "solve", DAYS.resolve(day), "--method", method, "--objective", objective, "--time-limit", "300ms");

            assertThat(solved.out() + solved.err())
                    .contains(UNPROVEN)
                    .doesNotContain("OPTIMAL", "INFEASIBLE", "lower bound");
            assertThat(Call.of("check", DAYS.resolve(day)).expect(0).out()).doesNotContain("INFEASIBLE");
        }
    }

    @Test
    void aPlanBeyondTheHorizonCountsAsAWarmStartAndFromAnExternalSolver() throws IOException {
        Path day = DAYS.resolve("false-infeasible-on-long-day");
        Path plan = DAYS.resolve("false-optimal-on-long-day/right-plan.json").toAbsolutePath();
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                "solvers: {mine: {command: [cp, '%s', '{plan}'], time_limit: 1s}}".formatted(plan));

        assertThat(Call.of("solve", day, "--iterations", 100, "--warm-start", plan)
                        .expect(0)
                        .out())
                .contains("FEASIBLE: cost 1200000010");
        assertThat(Call.of("solve", day, "--solver", job + ":mine").expect(0).out())
                .contains("FEASIBLE: cost 1200000010");
    }

    @Test
    void aPlanThatCannotBeKeptHasNoNegativeTime() throws IOException {
        Path plan = folder.resolve("plan.json");
        Call.of("solve", "jobs/working-day", "--iterations", 500, "--plan", plan)
                .expect(0);
        Path backwards = Files.writeString(folder.resolve("backwards.json"), """
                {"routes": [{"staff_row": 1, "visits": [{"id": 9, "start": 720}, {"id": 2, "start": 480}]}]}""");

        assertThat(Call.of("check", "jobs/working-day", plan, "--travel-factor", 9)
                        .expect(3)
                        .out())
                .contains("waiting ")
                .doesNotContainPattern(" -\\d");
        assertThat(Call.of("check", "jobs/working-day", backwards).expect(3).out())
                .doesNotContainPattern(" -\\d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            preference-or-exclusion-not-named | preferred_staff rules out everybody on duty who is qualified for visit 2
            no-reason-on-working-day          | whenever it starts, it leaves no time for the break of staff row 1, which takes 30 and must start from 720 to 750
            """)
    void anImpossibleWorkingDayNamesItsCause(String day, String cause) {
        String line = "INFEASIBLE: visit 2 cannot be planned: " + cause + "\n";

        assertThat(Call.of("solve", DAYS.resolve(day), "--iterations", 2000)
                        .expect(3)
                        .out())
                .isEqualTo(line);
        assertThat(Call.of("check", DAYS.resolve(day)).expect(0).out()).endsWith(line);
    }

    /** Staff row 1 works in the morning and row 2 all day. Both are of type 1, and row 3 is of type 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            600,610,,,,1 2 3 | 0,900,,,,    | excluded_staff rules out everybody on duty
            600,610,,,1,     | 0,900,,,,    | the shift of staff row 1 ends at 400 (preferred_staff rules out others who are qualified)
            0,5,950,960,,    | 0,900,,,,    | no window of it can be kept in the shift of staff row 1; or no window
            600,600,,,3,     | 600,600,,,3, | only 1 caregiver is qualified for them (preferred_staff rules out others who are qualified)
            """)
    void theColumnThatBindsIsNamed(String first, String second, String cause) throws IOException {
        Files.writeString(
                folder.resolve("staff.csv"),
                "qual_type,num,ear_start,lat_end,wage\n1,1,0,400,1\n1,1,0,900,1\n2,1,0,900,1\n");
        Files.writeString(folder.resolve("visits.csv"), """
                id,dur,Q1,Q2,lb_tw,ub_tw,lb_tw2,ub_tw2,preferred_staff,excluded_staff
                1,0,1,1,0,999,,,,
                2,30,1,1,%s
                3,30,1,1,%s
                4,0,1,1,0,999,,,,
                """.formatted(first, second));
        Files.writeString(folder.resolve("travel_times.txt"), "0 10 10 0\n10 0 10 10\n10 10 0 10\n0 10 10 0\n");
        Files.writeString(folder.resolve("temp_dep.txt"), "");

        assertThat(Call.of("solve", folder, "--iterations", 10).expect(3).out())
                .startsWith("INFEASIBLE: ")
                .contains(cause);
    }

    @Test
    void theCauseOfAnUnknownRunComesBeforeAnyNote() throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"), "solvers: {tuned: {iterations: 0, params: {idle_heat: 2}}}");
        String out = Call.of("solve", "jobs/days/day-1", "--solver", job + ":tuned", "--travel-factor", 9)
                .out();

        assertThat(out)
                .containsPattern("UNKNOWN: no complete plan was found; .*; the parameter idle_heat has no effect");
    }
}
