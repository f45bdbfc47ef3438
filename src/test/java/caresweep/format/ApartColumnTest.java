package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.testing.Days;
import caresweep.testing.RandomDays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optional column of temp_dep.txt. */
class ApartColumnTest {
    private static final String SEVEN = "visit_1 visit_2 order_num min_diff max_diff fixed_order type";
    private static final Instance DAY = new Days()
            .staff(3, 2, 1)
            .visit(0, 100, 10, 1)
            .visit(0, 100, 10, 1)
            .before(2, 3, 10, 50)
            .build();

    @TempDir
    Path folder;

    private SmallDay with(String lines) {
        SmallDay day = new SmallDay(folder);
        Days.write(DAY, folder);
        return day.file(
                Sample.DEPENDENCIES,
                lines.replace("SEVEN,", SEVEN.replace(' ', ',') + ",").replace("SEVEN", SEVEN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SEVEN apart/2 3 1 0 9 0 3 1/3 2 2 0 9 0 3 1         | true
            SEVEN apart/2 3 1 0 9 0 3 0/3 2 2 0 9 0 3 0         | false
            Apart SEVEN/TRUE 2 3 1 0 9 0 3/TRUE 3 2 2 0 9 0 3   | true
            SEVEN apart/1 2 3 1 0 9 0 3 1/2 3 2 2 0 9 0 3 1     | true
            SEVEN,apart/2,3,1,0,9,0,3,/3,2,2,0,9,0,3,1          | true
            SEVEN,apart/2,3,1,0,9,0,3,/3,2,2,0,9,0,3            | false
            SEVEN/2 3 1 0 9 0 3/3 2 2 0 9 0 3                   | false
            """)
    void itIsReadUnderAHeader(String lines, boolean apart) {
        SmallDay day = with(lines);
        assertThat(day.read().dependencies())
                .containsExactly(new Dependency(2, 3, Days.lag(0, 9, false), Days.lag(0, 9, false), 3, apart));
        assertThat(day.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SEVEN apart/2 3 1 0 9 0 3 2/3 2 2 0 9 0 3 1             | line 2, column apart: '2' is neither true nor false
            SEVEN apart/2 3 1 0 9 0 3 1/3 2 2 0 9 0 3 0             | line 3: apart differs from line 2
            SEVEN apart/2 3 1 0 9 0 3 1/3 2 0 9 0 3 1               | has 7 values; a line needs visit_1 visit_2 order_num min_diff max_diff fixed_order type apart
            SEVEN apart apart/2 3 1 0 9 0 3 1 0/3 2 2 0 9 0 3 1 0   | two columns are named apart
            2 3 1 0 9 0 3 1/3 2 2 0 9 0 3                           | may have apart only under a header
            """)
    void whatIsInDoubtIsRefusedOnce(String lines, String fault) {
        assertThat(with(lines).faults()).singleElement().asString().contains(fault);
    }

    @Test
    void itIsWrittenOnlyWhereItIsNeeded() throws IOException {
        assertThat(Files.readString(Days.write(DAY, folder).resolve(Sample.DEPENDENCIES)))
                .isEqualTo("temp dep: 1\n2 3 1 10 50 1 2\n3 2 2 501 501 0 2\n");
        assertThat(Files.readString(
                        Days.write(RandomDays.keptApart(DAY), folder).resolve(Sample.DEPENDENCIES)))
                .isEqualTo("temp dep: 1\n" + SEVEN + " apart\n2 3 1 10 50 1 2 1\n3 2 2 501 501 0 2 1\n");
    }
}
