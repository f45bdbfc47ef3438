package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Settings;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the cells of a working day mean: open ends, windows within windows, and times that no shift can use. */
class WorkdayMeaningsTest {
    private SmallDay day;

    @BeforeEach
    void create(@TempDir Path folder) {
        day = new SmallDay(folder);
    }

    private static int cost(Instance instance) {
        return new Solver(Settings.DEFAULT.withIterations(200))
                .solve(instance)
                .verdict()
                .metrics()
                .value()
                .intValueExact();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,NONE,      | 40 |
            ,open,      | 40 |
            open,3,     | 40 |
            open,,      | 30 |
            none,1,     | 40 | without the way to the first visit
            ,None,      | 40 | without the way home
            ,None,None  | 50 | is read as a blank
            NA,NA,      | 50 |
            null,NaN,   | 50 |
            3,1,        | 50 |
            3,,         | 50 |
            """)
    void aRouteMayBeOpenAtEitherEnd(String cells, int cost, String warning) {
        assertThat(cost(day.staff("start_id,end_id,overtime_factor", cells).read()))
                .isEqualTo(cost);
        assertThat(String.join("\n", day.warnings)).matches(warning == null ? "" : ".*" + warning + ".*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,1 | 47 | end_id 1 takes the travel times to that row
            3, | 55 | start_id 3 takes the travel times from that row
            """)
    void theFirstAndTheLastRowMayBeTwoPlaces(String cells, int cost, String warning) {
        day.file(Sample.MATRIX, "0 10 4/7 0 13/4 12 0").staff("start_id,end_id", cells);
        assertThat(cost(day.read())).isEqualTo(cost);
        assertThat(day.warnings).singleElement().asString().contains(warning);
    }

    @Test
    void noneIsNamedWhereItMayMeanMoreThanABlank() {
        day.staff("max_overtime,break_dur", "none,none")
                .visit("skip_price,preferred_staff,preference_price,excluded_staff", "none,1,none,none");
        assertThat(day.warned())
                .satisfiesExactlyInAnyOrder(
                        warning -> assertThat(warning).contains("max_overtime", "Inf for no limit"),
                        warning -> assertThat(warning).contains("skip_price", "the visit is required"),
                        warning -> assertThat(warning).contains("preference_price", "no other caregiver may come"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            550,560,,       | 540-600
            500,700,,       | 500-700
            540,700,540,550 | 540-700
            800,900,500,520 | 500-520 540-600 800-900
            590,700,,       | 540-600 590-700
            560,600,,       | 540-600 560-600
            500,900,700,710 | 500-900
            """)
    void aWindowInsideAnotherGoesAndTheRestStay(String cells, String windows) {
        assertThat(day.visit("lb_tw2,ub_tw2,lb_tw3,ub_tw3", cells).read().visit(2).windows().stream()
                        .map(window -> Millionths.text(window.opens()) + "-" + Millionths.text(window.closes()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(windows);
        assertThat(day.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14.00,15.00,07:00,09:00 | write hours as in 14:00
            02:00,03:00,,           | for the afternoon, write 14:00-15:00
            1000,1010,,             | the window 1000-1010 of visit 2 lies outside every shift
            470,485,,               | the window 470-485 of visit 2 lies outside every shift
            """)
    void aLaterWindowThatNobodyCanUseIsNamed(String cells, String warning) {
        assertThat(day.visit("lb_tw2,ub_tw2,lb_tw3,ub_tw3", cells).warned())
                .singleElement()
                .asString()
                .contains("visits.csv, line 3", warning);
    }

    @Test
    void aWindowInOvertimeCanBeUsed() {
        day.staff("max_overtime", "Inf").visit("lb_tw2,ub_tw2", "1100,1200");
        assertThat(day.warned()).isEmpty();
    }

    @Test
    void aPartThatNobodyCanUseIsNamed() {
        day.file(
                        Sample.VISITS,
                        SmallDay.VISITS + ",split_rel,split_part/1,0,1440,0,1,0,0/2,540,600,30,1,1,0/3,540,600,10,1,1,1"
                                + "/4,9,10,20,1,1,2/5,0,1440,0,1,0,0")
                .file(Sample.MATRIX, "0 1 1 1 0/".repeat(5));
        assertThat(day.warned()).singleElement().asString().contains("line 5: the window 9-10 of visit 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12,13,30     | lies outside the shift 480-1020
            1100,1200,30 | lies outside the shift 480-1020
            720,Inf,30   | never due; lower break_ub
            0,780,30     | never due; raise break_lb
            """)
    void aBreakThatIsNeverTakenIsNamed(String cells, String warning) {
        assertThat(day.staff("break_lb,break_ub,break_dur", cells).warned())
                .singleElement()
                .asString()
                .contains("staff.csv, line 2", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3,0,1440,0,1,/4,0,1440,0,1,1/,,,30,,  | line 6
            3,0,1440,0,1,/4,0,1440,0,1,maybe      | line 5, column is_point
            3,0,1440,0,1,/4,0,1440                | line 5: 3 values
            3,0,1440,0,1,1/4,0,1440,0,1,          | line 4, column is_point
            """)
    void oneBadRowAmongPointsIsBlamedAlone(String lastRows, String place) {
        day.staff("start_id", "4")
                .file(Sample.MATRIX, "0 1 1 1/".repeat(4))
                .file(Sample.VISITS, SmallDay.VISITS + ",is_point/1,0,1440,0,1,/2,540,600,30,1,/" + lastRows);
        assertThat(day.faults())
                .isNotEmpty()
                .allSatisfy(fault -> assertThat(fault).contains("visits.csv, " + place));
    }

    @Test
    void visitsWithoutRowsAreNotBlamedOnTheStaff() {
        assertThat(day.staff("start_id", "4")
                        .file(Sample.VISITS, SmallDay.VISITS)
                        .faults())
                .singleElement()
                .asString()
                .contains("needs at least two rows");
    }

    @Test
    void anOpenEndIsNotDrawnAndSurvivesSplitting() {
        Instance open = day.staff("end_id", "open").visit("lon,lat", "5.1,52.1").read();
        Instance split = Scenario.AS_IS.with(Axis.SPLIT_FROM, "20").apply(open);
        assertThat(split.splittableCount()).isEqualTo(1);
        assertThat(split.legend().coordinates())
                .containsKey(2)
                .doesNotContainKey(split.endOf(split.staff().get(0)));
        assertThat(cost(split)).isEqualTo(40);
    }

    @Test
    void aBadStaffRowOrAMissingColumnIsBlamedAlone() {
        day.file(Sample.STAFF, SmallDay.STAFF + "/1,1/1,1,480,1020,1").visit("excluded_staff", "2");
        assertThat(day.faults()).singleElement().asString().contains("staff.csv, line 2");
        assertThat(day.staff("start_id", "").visit("lb_tw2", "700").faults())
                .singleElement()
                .asString()
                .contains("column ub_tw2 is missing");
    }

    @Test
    void aPointNeedsNoWindowOrQualification() {
        day.staff("start_id", "4")
                .file(
                        Sample.VISITS,
                        "id,lb_tw,ub_tw,dur,Q1,is_point/1,0,1440,0,1,/2,540,600,30,1,/3,0,1440,0,1,/4,,,0,,1")
                .file(Sample.MATRIX, "0 10 0 5/10 0 10 5/0 10 0 5/5 5 5 0");

        assertThat(cost(day.read())).isEqualTo(40);
    }

    @Test
    void aPreferencePriceWithoutAnyPreferenceIsNamed() {
        assertThat(day.visit("preference_price", "7").warned())
                .singleElement()
                .asString()
                .contains("'7' is ignored");
    }
}
