package caresweep.format;

import static caresweep.format.Sample.DEPENDENCIES;
import static caresweep.format.Sample.MATRIX;
import static caresweep.format.Sample.STAFF;
import static caresweep.format.Sample.VISITS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.format.base.InstanceSource;
import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.TravelMatrix;
import caresweep.testing.Days;
import caresweep.testing.UdineDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clock times, markers and digits beyond the sixth, in each place where a time can stand. */
class TimesTest {
    @TempDir
    Path folder;

    private Sample with(String file, String old, String text) throws IOException {
        return new Sample(folder).change(file, content -> content.replace(old, text));
    }

    @ParameterizedTest
    @CsvSource({
        "08:30, 510",
        "8:30:00, 510",
        "08:30:30, 510.5",
        "8:30 PM, 1230",
        "12:15 am, 15",
        "24:00, 1440",
        "25:30, 1530"
    })
    void aClockTimeIsMinutes(String clock, String minutes) throws IOException {
        Instance day = with(VISITS, "63,120", clock + "," + clock).read();
        assertThat(List.of(day.visit(2).earliest(), day.visit(2).latest()))
                .map(Millionths::text)
                .containsOnly(minutes);
        assertThat(day.legend().clock()).isTrue();
    }

    @Test
    void clockTimesMayStandInEveryFile() throws IOException {
        Sample sample = with(VISITS, "63,120,30.5", "01:03,02:00,0:30:30")
                .change(STAFF, text -> text.replace("0,480", "00:00,08:00"))
                .change(MATRIX, text -> text.replace("12", "00:12"))
                .change(DEPENDENCIES, text -> text.replace("47 720", "0:47 12:00"));
        assertThat(sample.converted()).isEqualTo(Sample.FILES);
        assertThat(sample.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2147483647",
                "9223372036854775807",
                "9.223372036854776e18",
                "Inf",
                "inf",
                "Infinity",
                "1.7976931348623157e308"
            })
    void aMarkerLeavesAnEndOpen(String marker) throws IOException {
        Sample sample = with(VISITS, "63,120", "63," + marker)
                .change(STAFF, text -> text.replace("480", marker))
                .change(DEPENDENCIES, text -> text.replace("47 720", "47 " + marker));
        Instance day = sample.read();
        assertThat(List.of(
                        day.visit(2).latest(),
                        day.staff().get(0).shiftEnd(),
                        day.dependencies().get(0).forward().max()))
                .containsOnly(Millionths.OPEN);
        assertThat(sample.warnings).isEmpty();
        assertThat(Solver.read(Days.write(day, folder.resolve("copy")))).isEqualTo(day);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2147483647", "9223372036854775807", "NA", "NaN", "Inf", "null", "#N/A"})
    void aMarkerClosesALegWithOneWarning(String marker) throws IOException {
        Sample sample = with(MATRIX, "20.5", marker);
        Instance day = sample.read();
        assertThat(day.travel().between(2, 3)).isEqualTo(TravelMatrix.NO_ROUTE);
        assertThat(sample.warnings).singleElement().asString().contains("3 legs have no route");
        assertThat(Solver.read(Days.write(day, folder.resolve("copy")))).isEqualTo(day);
    }

    @Test
    void aUdineMatrixMayHaveLegsWithoutARoute() throws IOException {
        Path file = Files.writeString(
                folder.resolve("day.json"), UdineDay.JSON.replace("[10, 10, 10, 0]", "[10, null, 2147483647, 0]"));
        List<String> warnings = new ArrayList<>();
        Instance day = Formats.read(InstanceSource.at(file), warnings::add);
        assertThat(day.travel().between(5, 2)).isEqualTo(TravelMatrix.NO_ROUTE);
        assertThat(warnings).singleElement().asString().contains("2 legs have no route");
    }

    @Test
    void digitsAreCutSoThatNoRuleGetsTighter() throws IOException {
        Instance day = with(VISITS, "63,120,30.5", "1.6666666,2.3333333,0.6666666")
                .change(STAFF, text -> text.replace("0,480", "1.6666666,2.3333333"))
                .change(MATRIX, text -> text.replace("12", "0.6666666"))
                .change(DEPENDENCIES, text -> text.replace("47 720", "1.6666666 2.3333333"))
                .read();
        Dependency.Lag lag = day.dependencies().get(0).forward();
        assertThat(List.of(day.visit(2).earliest(), day.staff().get(0).shiftStart(), lag.min()))
                .containsOnly(1_666_666L);
        assertThat(List.of(day.visit(2).latest(), day.staff().get(0).shiftEnd(), lag.max()))
                .containsOnly(2_333_334L);
        assertThat(List.of(day.visit(2).duration(), day.travel().between(1, 2))).containsOnly(666_666L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            visits.csv   | 63,120 | 63,8:75             | is no clock time
            visits.csv   | 63,120 | 63,2026-01-05 08:30 | has a date; write the time of day alone
            visits.csv   | 63,120 | 63,NA               | write the limit, or Inf if there is none
            visits.csv   | 63,120 | 23:00,00:30         | add a day (24:30 for 00:30)
            staff.csv    | 0,480  | 22,6                | add a day (30 for 6)
            temp_dep.txt | 47 720 | -15 15              | give both of their lines min_diff 0, max_diff 15 and fixed_order 0
            """)
    void isRefusedWithItsCure(String file, String old, String text, String cure) {
        assertThatThrownBy(() -> with(file, old, text).read())
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file + ", line", cure);
    }
}
