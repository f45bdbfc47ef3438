package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.format.base.InstanceSource;
import caresweep.format.base.PlanFile;
import caresweep.model.BadInputException;
import caresweep.model.BreakRule;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.StaffTerms;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Settings;
import caresweep.testing.Days;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optional columns of the four files. */
class WorkdayFilesTest {
    private static final Path EXAMPLE = Path.of("jobs/working-day");

    @TempDir
    Path folder;

    private Instance edited(String file, String... oldAndNew) throws IOException {
        FileUtils.copyDirectory(EXAMPLE.toFile(), folder.toFile());
        String text = Files.readString(folder.resolve(file));
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertThat(text).contains(oldAndNew[i]);
            text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        Files.writeString(folder.resolve(file), text);
        return Solver.read(folder);
    }

    @Test
    void theExampleIsReadWithoutAWarning() {
        List<String> warnings = new ArrayList<>();
        Instance day = Formats.read(InstanceSource.at(EXAMPLE), warnings::add);

        assertThat(warnings).isEmpty();
        BreakRule noon = new BreakRule(Days.time(660), Days.time(720), Days.time(30));
        assertThat(day.staff())
                .map(StaffRow::terms)
                .containsExactly(
                        new StaffTerms(0, 0, noon, Days.time(45), 1_500_000),
                        new StaffTerms(1, 1, noon, 0, Millionths.ONE));
        assertThat(day.visits()).hasSize(13);
        assertThat(day.visit(8).terms())
                .isEqualTo(new VisitTerms(
                        List.of(new Window(Days.time(480), Days.time(510)), new Window(Days.time(750), Days.time(810))),
                        VisitTerms.BINDING,
                        0,
                        Set.of(2),
                        Days.time(15),
                        Set.of()));
        assertThat(day.visit(10).terms())
                .isEqualTo(new VisitTerms(List.of(), Days.time(60), 0, Set.of(), VisitTerms.BINDING, Set.of(1)));
    }

    @Test
    void aDayAndItsPlanAreWrittenAsTheyAreRead() throws IOException {
        Instance day = Scenario.AS_IS.with(Axis.SPLIT_FROM, "45").apply(Solver.read(EXAMPLE));
        Instance again = Solver.read(Days.write(day, folder));
        assertThat(again).isEqualTo(day.withLegend(day.legend().withClock(false)));

        Plan plan = new Solver(Settings.DEFAULT.withIterations(500)).solve(day).plan();
        assertThat(plan.routes()).anyMatch(route -> !route.breaks().isEmpty());
        Formats.writePlan(new PlanFile(plan, null, null), day, folder.resolve("plan.json"));
        assertThat(Formats.readPlan(folder.resolve("plan.json"), again).plan()).isEqualTo(plan);
        assertThat(folder.resolve("plan.json")).content().contains("left_out");
    }

    @Test
    void badCoordinatesCostOnlyTheDrawing() throws IOException {
        assertThat(edited("visits.csv", "5.105", "north").legend().coordinates())
                .hasSize(13);
        List<String> warnings = new ArrayList<>();
        Formats.read(InstanceSource.at(folder), warnings::add);
        assertThat(warnings).singleElement().asString().contains("line 3: lon and lat are not both numbers");
    }

    @Test
    void blankColumnsLeaveADayAsItIs() throws IOException {
        Instance plain = Solver.read(Path.of("jobs/days/day-1"));
        Days.write(plain, folder);
        Map<String, String> more = Map.of(
                "staff.csv", ",start_id,break_lb,break_ub,break_dur,max_overtime",
                "visits.csv", ",lb_tw2,ub_tw2,skip_price,excluded_staff,is_point");
        for (Map.Entry<String, String> file : more.entrySet()) {
            List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve(file.getKey())));
            lines.replaceAll(line -> line + (Character.isDigit(line.charAt(0)) ? ",,NA,,NA," : file.getValue()));
            Files.write(folder.resolve(file.getKey()), lines);
        }
        assertThat(Solver.read(folder)).isEqualTo(plain);
    }

    @Test
    void partsFollowTheirWholeAndVisitsThatStartTogetherGoTogether() throws IOException {
        Instance day =
                edited("visits.csv", "90,0,1,1,0,,,,,", "90,0,1,1,0,80,1.0,5,2,", "25,1,1,0,0,,", "25,1,1,0,0,9,");

        assertThat(day.visit(5).terms())
                .isEqualTo(new VisitTerms(List.of(), VisitTerms.BINDING, 0, Set.of(1), Days.time(5), Set.of(2)));
        assertThat(day.optionalGroups())
                .map(group -> group.stream().map(Visit::id).toList())
                .containsExactly(List.of(3), List.of(6, 7), List.of(10), List.of(11), List.of(12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            staff.csv  | 0.5,14            | 0.5,8              | line 3, column start_id: '8' is no point
            staff.csv  | 14,11:00,12:00    | 14,11:00,          | line 3, column break_lb: '11:00' is only part of a break
            staff.csv  | 14,11:00,12:00    | 14,11:00,10:00     | column break_ub: '10:00' ends the break's window before it starts
            staff.csv  | 45,1.5            | ,1.5               | line 2, column overtime_factor: '1.5' has no max_overtime
            staff.csv  | 45,1.5            | 45,0.5             | '0.5' is below 1
            visits.csv | 12:30,13:30       | 12:30,             | line 9, column lb_tw2: '12:30' is half a window
            visits.csv | ,2,15,            | ,3,15,             | column preferred_staff: '3' names staff row 3, and staff.csv has 2
            visits.csv | ,2,15,            | ,nurse,15,         | 'nurse' is no list of staff rows
            visits.csv | 0,0,60,           | 0,0,-60,           | line 11, column skip_price: '-60'
            visits.csv | 1,1,1,1,,         | 1,1,1,1,9,         | line 5, column skip_price: '9' is the price of a part
            visits.csv | 6,lift,10:15,10:30,,,25,1,1,0,0, | 6,lift,10:15,10:30,,,25,1,1,0,0,9 | it starts together with id 7, which is not
            visits.csv | ,,5.120,52.112    | ,1,5.120,52.112    | makes id 12 a point; give the points the highest ids
            """)
    void aFaultIsNamedWithItsPlace(String file, String old, String changed, String fault) {
        assertThatThrownBy(() -> edited(file, old, changed))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(fault);
    }
}
