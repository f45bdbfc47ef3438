package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small working days with one slip each, or one unusual spelling, as the command line takes them. */
class SlipsInDaysTest {
    private static final Path DAYS = Path.of("src/test/resources/days");

    @TempDir
    Path folder;

    private static Call solve(Path day) {
        return Call.of("solve", day, "--iterations", 2000);
    }

    private static List<String> warnings(Call call) {
        return call.err().lines().filter(line -> line.startsWith("warning: ")).toList();
    }

    private Path edited(String day, String file, String old, String changed) throws IOException {
        FileUtils.copyDirectory(DAYS.resolve(day).toFile(), folder.toFile());
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(old, changed));
        return folder;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            list-spills-into-next-column            | visits.csv, line 3: 8 values, where the header has 7 and other rows 7
            list-shortened-by-spreadsheet           | column excluded_staff: '1,1' names a row twice, and may be 1,10
            misspelt-metadata-key/day.json          | 'time_windows_met' (at metadata.time_windows_met) is not supported; did you mean "time_window_met"?
            matrix-with-two-orders                  | the rows and the columns differ in order
            false-fault-about-points                | visits.csv, line 6, column id: 'Total' is no row number
            json-with-first-line-not-named/day.json | day.json, line 1: not valid JSON: '// Monday'
            """)
    void isRefusedForItsOneFault(String day, String fault) {
        assertThat(solve(DAYS.resolve(day)).expect(2).err().lines())
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void aSecondBreakIsRefused() {
        assertThat(solve(DAYS.resolve("repeated-working-day-column")).expect(2).err())
                .contains("named break_lb; remove one", "named break_ub", "named break_dur");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            break-outside-shift        | staff.csv, line 2: the break's window 02:00-03:00 lies outside the shift | 26:00-27:00
            window-outside-every-shift | visits.csv, line 4: the window 01:00-02:00 of visit 3 lies outside every | 25:00-26:00
            """)
    void aTimeAfterMidnightGetsItsCure(String day, String problem, String cure) {
        assertThat(warnings(solve(DAYS.resolve(day)).expect(0)))
                .singleElement()
                .asString()
                .contains(problem, "for the next day, write " + cure);
    }

    @Test
    void theCuresWork() throws IOException {
        Call night = solve(edited("break-outside-shift", "staff.csv", "02:00,03:00", "26:00,27:00"));
        assertThat(night.out()).contains("FEASIBLE: cost 360\n");
        assertThat(warnings(night)).isEmpty();
        edited("misspelt-metadata-key", "day.json", "time_windows_met", "time_window_met");
        assertThat(solve(folder.resolve("day.json")).out()).contains("weighted 40\n");
    }

    @ParameterizedTest
    @CsvSource({"end-none-returns-home, 90", "nested-window-refused, 50", "office-as-end-refused, 60"})
    void getsItsValueAlsoAfterConvert(String name, int cost) {
        Path day = DAYS.resolve(name);
        Path plan = folder.resolve("plan.json");
        Path copy = folder.resolve("copy");
        Call call = Call.of("solve", day, "--iterations", 2000, "--plan", plan).expect(0);
        assertThat(call.out()).contains("FEASIBLE: cost " + cost + "\n");
        assertThat(warnings(call)).isEmpty();

        Call.of("convert", day, "--out", copy).expect(0);
        assertThat(Solver.read(copy)).isEqualTo(Solver.read(day));
        assertThat(Call.of("check", copy, plan).expect(0).out()).contains("FEASIBLE: cost " + cost + "\n");
    }

    @Test
    void aMisspeltKeyOfAPlanIsNamed() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), """
                {"valeu": 1, "seconds": 3, "routes": [{"staff_row": 1, "visits": [{"id": 2, "start": 540}], "break": []}]}""");
        assertThat(warnings(Call.of("check", DAYS.resolve("nested-window-refused"), plan)
                        .expect(0)))
                .satisfiesExactly(
                        warning -> assertThat(warning).endsWith("'valeu' is ignored; did you mean \"value\"?"),
                        warning -> assertThat(warning).contains("at routes[0]", "did you mean \"breaks\"?"));
    }
}
