package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.scenario.Axis;
import caresweep.solve.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    @TempDir
    Path folder;

    private Path day;
    private Path plan;

    @BeforeEach
    void generate() {
        day = folder.resolve("day");
        plan = folder.resolve("new folder/plan.json");
        assertThat(Call.of("generate", "--visits", 12, "--seed", 3, "--out", day)
                        .expect(0)
                        .out())
                .contains("12 visits");
    }

    @Test
    void solveGivesALargeDayToItsThreads() {
        Path large = folder.resolve("large");
        Call.of("generate", "--visits", 150, "--out", large).expect(0);
        Outcome onTwo =
                new Solver(Settings.DEFAULT.withIterations(500)).threads(2).solve(Solver.read(large));

        assertThat(Call.of("solve", large, "--iterations", 500, "--threads", 2)
                        .expect(0)
                        .out())
                .contains("cost " + onTwo.value().orElseThrow().toPlainString());
        assertThat(Call.of("solve", large, "--threads", 0).expect(2).err()).contains("--threads 0 is too few");
    }

    @Test
    void solveWritesAPlanThatCheckPricesAlike() {
        Call solve = Call.of(
                        "solve",
                        day,
                        "--iterations",
                        500,
                        "--objective",
                        "travel",
                        "--plan",
                        plan,
                        "--html",
                        folder.resolve("plan.html"))
                .expect(0);
        assertThat(solve.out())
                .containsPattern(
                        "Caregiver 1: staff row \\d, type \\d, wage \\d\n +start +end +travel +wait +window +visit");
        String result = solve.out()
                .lines()
                .filter(line -> line.startsWith("FEASIBLE: travel "))
                .findFirst()
                .orElseThrow();
        assertThat(Call.of("check", day, plan).expect(0).out()).startsWith(result + "\n");
        assertThat(folder.resolve("plan.html")).content().contains("\"stops\":[[");
    }

    @Test
    void aPlanForAScenarioFitsTheConvertedInstance() {
        Path converted = folder.resolve("converted");
        Call.of("solve", day, "--iterations", 500, "--splitting", "all", "--staff-count", 14, "--plan", plan)
                .expect(0);
        Call.of("convert", day, "--splitting", "all", "--staff-count", 14, "--out", converted)
                .expect(0);
        Call.of("check", converted, plan).expect(0);
        assertThat(Call.of("check", day, plan, "--splitting", "none").expect(3).out())
                .contains("cover: ", "is split, but splitting is 'none'");
        Call.of("solve", converted, "--iterations", 1, "--warm-start", plan).expect(0);
    }

    @Test
    void checkRejectsAWrongValue() throws IOException {
        Call.of("solve", day, "--iterations", 50, "--plan", plan).expect(0);
        Files.writeString(plan, Files.readString(plan).replaceFirst("\"value\" : \\d+", "\"value\" : 1"));
        assertThat(Call.of("check", day, plan).expect(3).out()).contains("value: the plan states 1, but its cost is ");
    }

    @Test
    void anInfeasibleDayIsExplained() {
        assertThat(Call.of("solve", day, "--staff-mix", "1/0/0").expect(3).out())
                .startsWith("INFEASIBLE: ")
                .contains("nobody on duty is qualified");
        assertThat(Call.of("check", day, "--staff-count", 0).expect(0).out())
                .contains("The instance is valid", "INFEASIBLE: ");
    }

    @Test
    void wrongCallsAndBadInputExitWithTwo() throws IOException {
        assertThat(Call.of().expect(2).err()).contains("sweep", "solve");
        assertThat(Call.of("solv").expect(2).err()).contains("Did you mean");
        assertThat(Call.of("solve", day, "--time-limit", "soon").expect(2).err())
                .contains("'soon' is no time limit");
        assertThat(Call.of("solve", day, "--wages", "1/2").expect(2).err()).contains("wages 1/2 cannot apply");
        assertThat(Call.of("solve", day, "--plan", folder).expect(2).err()).contains("cannot be written");
        assertThat(Call.of("solve", folder.resolve("nowhere")).expect(2).err())
                .contains("nowhere: no such file or folder");
        assertThat(Call.of("check", day.resolve("visits.csv")).expect(2).err()).contains("not an instance");
        assertThat(Call.of("check", day, Files.writeString(folder.resolve("p"), "{\"routes\": [{}]}"))
                        .expect(2)
                        .err())
                .contains("at routes[0]: \"staff_row\" is missing");
        assertThat(Call.of("convert", day, "--out", day).expect(2).err()).contains("the instance itself");
        assertThat(Call.of("generate", "--visits", 0, "--out", day).expect(2).err())
                .contains("ask for 1 to 6000");
        assertThat(Call.of("report", folder).expect(2).err()).contains("no runs are stored here");
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(Call.of("--version").expect(0).out()).matches("caresweep \\d+\\.\\d+\\.\\d+ .*\n");
        String help = Call.of("solve", "--help").expect(0).out();
        Arrays.stream(Axis.values())
                .forEach(axis -> assertThat(help).contains("--" + axis.key().replace('_', '-')));
    }
}
