package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.format.text.InputFile;
import caresweep.job.BestKnown;
import caresweep.model.Instance;
import caresweep.testing.Days;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows with a value too many, columns that come twice, and lists that a spreadsheet took for numbers. */
class ShiftedCellsTest {
    private static final String HEADER = SmallDay.VISITS + ",preferred_staff,preference_price";

    private SmallDay day;

    @BeforeEach
    void create(@TempDir Path folder) {
        day = new SmallDay(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",/1,0,1440,0,1,,,/2,540,600,30,1,1,2,,/3,0,1440,0,1,,,",
                "/1,0,1440,0,1,,,/2,540,600,30,1,1,2,,/3,0,1440,0,1,,,",
                ",/1,0,1440,0,1,,/2,540,600,30,1,1,2,/3,0,1440,0,1,,",
                "/\"1\",0,1440,0,1,,/\"2\",540,600,30,1,1,2,15/\"3\",0,1440,0,1,,"
            })
    void aSpillIsRefusedHoweverTheOtherRowsEnd(String rows) {
        assertThat(day.file(Sample.VISITS, HEADER + rows).faults())
                .singleElement()
                .asString()
                .contains("visits.csv, line 3: ", "write lists with blanks between");
    }

    @Test
    void aDecimalCommaSpillsInTheStaffFile() {
        assertThat(day.staff("max_overtime", "5,/1,1,480,1020,2,").faults())
                .singleElement()
                .asString()
                .contains("staff.csv, line 2: 7 values", "decimals with a point");
        assertThat(day.staff("max_overtime", "5,").warned())
                .singleElement()
                .asString()
                .contains("if the wages have a decimal comma");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s/1,0,1440,0,1,,,/2,540,600,30,1,1,15,/3,0,1440,0,1,,,",
                "%s,,/1,0,1440,0,1,,,,/2,540,600,30,1,1,15,,/3,0,1440,0,1,,",
                "%s/1,0,1440,0,1,,,,,/2,540,600,30,1,1,15/3,0,1440,0,1,,",
                ",%s/0,1,0,1440,0,1,,/1,2,540,600,30,1,1,15/2,3,0,1440,0,1,,",
                "%s/\"1\",1,0,1440,0,1,,/\"2\",2,540,600,30,1,1,15/\"3\",3,0,1440,0,1,,"
            })
    void harmlessSeparatorsAndIndicesAreRead(String text) {
        Instance clean = day.visit("preferred_staff,preference_price", "1,15").read();
        assertThat(day.file(Sample.VISITS, text.formatted(HEADER)).read()).isEqualTo(clean);
        assertThat(day.warnings).isEmpty();
    }

    @Test
    void aValueUnderNoNameIsNamed() {
        assertThat(day.visit("skip_price,", "1,5").warned())
                .singleElement()
                .asString()
                .contains("line 3, column 7: '5' is ignored");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            skip_price,Skip Price                   | 5,6             | skip_price
            excluded_staff,excluded_staff           | ,1              | excluded_staff
            excluded_staff,excluded_staff.1         | ,1              | excluded_staff
            skip_price...6,skip_price...7           | 5,6             | skip_price
            lb_tw2,ub_tw2,lb_tw2                    | 700,800,750     | lb_tw2
            Q1.1                                    | 0               | Q1
            is_point,is.point                       | 0,1             | is_point
            name,name                               | Birch,Alder     | name
            """)
    void aRepeatedColumnIsRefused(String columns, String cells, String column) {
        assertThat(day.visit(columns, cells).faults())
                .singleElement()
                .asString()
                .contains("line 1: two columns are named " + column, "remove one");
    }

    @Test
    void aRenamedThirdWindowIsNotTakenForTheSecond() {
        assertThat(day.visit("lb_tw.1,ub_tw.1,lb_tw.2,ub_tw.2", "700,710,800,810")
                        .faults())
                .hasSize(4);
        assertThat(day.visit("lb_tw.2,ub_tw.2", "800,810").read().visit(2).windows())
                .hasSize(2);
    }

    @Test
    void aRepeatThatAddsNothingIsOnlyNamed() {
        assertThat(day.visit("skip_price,skip_price", "5,5")
                        .read()
                        .visit(2)
                        .terms()
                        .skipPrice())
                .isEqualTo(Days.time(5));
        assertThat(day.warnings).singleElement().asString().contains("the second adds nothing");
    }

    @Test
    void aRepeatedColumnOfTheDependenciesIsRefused() {
        assertThat(day.file(
                                Sample.DEPENDENCIES,
                                "visit_1 visit_2 order_num min_diff max_diff max_diff fixed_order type")
                        .faults())
                .singleElement()
                .asString()
                .contains("two columns are named max_diff");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            instance,value,travel_factor/a,10,/b,12,5,       | line 3: 4 values
            instance,value,splitting,splitting/a,10,,none    | two columns are named splitting
            """)
    void bestKnownValuesHaveTheSameGuards(String lines, String fault, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("best.csv"), lines.replace('/', '\n'));
        assertThatThrownBy(() -> BestKnown.read(InputFile.of(file), warning -> {}))
                .hasMessageContaining(fault);
    }

    private SmallDay listing(int staffRows, String column, String list) {
        return day.file(Sample.STAFF, SmallDay.STAFF + "/1,1,480,1020,1".repeat(staffRows))
                .visit(column, "\"" + list + "\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"preferred_staff", "excluded_staff"})
    void aListThatMayHaveLostAZeroIsNamed(String column) {
        assertThat(listing(20, column, "2,2").faults())
                .singleElement()
                .asString()
                .contains("may be 2,20");
        assertThat(listing(10, column, "1.1").faults())
                .singleElement()
                .asString()
                .contains("is no list of staff rows");
        assertThat(listing(20, column, "1,2").warned())
                .singleElement()
                .asString()
                .contains("is read as rows 1 and 2, but may be 1,20");
        assertThat(listing(19, column, "1,2").warned()).isEmpty();
        assertThat(listing(20, column, "1,2,3").warned()).isEmpty();
        assertThat(listing(100, column, "1,10").warned()).isEmpty();
    }
}
