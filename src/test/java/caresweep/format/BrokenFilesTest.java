package caresweep.format;

import static caresweep.format.Sample.DEPENDENCIES;
import static caresweep.format.Sample.MATRIX;
import static caresweep.format.Sample.STAFF;
import static caresweep.format.Sample.VISITS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenFilesTest {
    @TempDir
    Path folder;

    private List<String> faults(Sample sample) {
        try {
            sample.read();
            return List.of();
        } catch (BadInputException e) {
            return e.getMessage().replace(folder + "/", "").lines().toList();
        }
    }

    private static Arguments fault(String file, String pattern, String replacement, String message) {
        return Arguments.of(message, file, pattern, replacement);
    }

    static Stream<Arguments> visits() {
        return Stream.of(
                fault(VISITS, ",dur,", ",minutes,", "visits.csv, line 1: column dur is missing; add it"),
                fault(
                        VISITS,
                        ",7,2,",
                        ",7,1,",
                        "visits.csv, line 3, column id: '1' is a duplicate of the id on line 2; give"),
                fault(
                        VISITS,
                        ",7,2,",
                        ",7,9,",
                        "visits.csv, line 3, column id: '9' is out of range; number the 6 rows from 1 to 6"),
                fault(
                        VISITS,
                        ",1,2,9,5,",
                        ",0,0,9,5,",
                        "visits.csv, line 4, column split_rel: '1' makes visit 3 splittable, but it lacks a part; give"),
                fault(
                        VISITS,
                        "63,120",
                        "163,120",
                        "visits.csv, line 3, column ub_tw: '120' ends the window before it starts, at lb_tw 163; swap"),
                fault(VISITS, "30.5", "-30.5", "visits.csv, line 3, column dur: '-30.5' is negative; use 0 or more"),
                fault(VISITS, "30.5", "", "visits.csv, line 3, column dur: '' is empty; fill in a number"),
                fault(VISITS, "30.5", "NA", "visits.csv, line 3, column dur: 'NA' is not a number; write digits"),
                fault(
                        VISITS,
                        "30.5",
                        "1e10",
                        "visits.csv, line 3, column dur: '1e10' is over the limit of 1000000000; use"),
                fault(
                        VISITS,
                        "30.5,1",
                        "30.5,2",
                        "visits.csv, line 3, column Q1: '2' is neither true nor false; write 1 or 0"),
                fault(VISITS, "30.5", "30,5", "visits.csv, line 3: 12 values under 11 column names; remove"),
                fault(VISITS, ",7,2,1,0", ",7", "visits.csv, line 3: 8 values under 11 column names"),
                fault(VISITS, "30.5", "\"30.5", "visits.csv, line 3: a quote (\") is not closed"),
                fault(
                        VISITS,
                        "0,720,0,1,1,0,0,0,6",
                        "0,720,5,1,1,0,0,0,6",
                        "visits.csv, line 7, column dur: '5' must be 0 here"));
    }

    static Stream<Arguments> staff() {
        return Stream.of(
                fault(
                        STAFF,
                        "\n2,1",
                        "\n3,1",
                        "staff.csv, line 3, column qual_type: '3' has no column Q3 in visits.csv; add"),
                fault(STAFF, "\n2,1", "\n2,1.5", "staff.csv, line 3, column num: '1.5' is not a whole number"),
                fault(
                        STAFF,
                        "\n2,1",
                        "\n2,99999",
                        "staff.csv, line 3, column num: '99999' takes the team over the limit of 100000"),
                fault(
                        STAFF,
                        "60,720",
                        "800,720",
                        "staff.csv, line 3, column lat_end: '720' ends the shift before it starts"),
                fault(
                        STAFF,
                        "27",
                        "\"1,440\"",
                        "staff.csv, line 3, column wage: '1,440' may be a decimal or have a thousands mark; save"),
                fault(STAFF, "(?s).+", "", "staff.csv, line 1: the file is empty; start it with a header"),
                fault(
                        STAFF,
                        "(?s).+",
                        "PK\u0003\u0004",
                        "staff.csv: this is a workbook or zip archive; save it as CSV"));
    }

    static Stream<Arguments> texts() {
        return Stream.of(
                fault(
                        MATRIX,
                        "9 22 0 0 0 9\n",
                        "",
                        "travel_times.txt, line 1: the matrix is 5 x 6; visits.csv has 6 rows, so the matrix must be 6 x 6"),
                fault(MATRIX, "(?m) \\d+$", "", "travel_times.txt, line 1: the matrix is 6 x 5; visits.csv has 6 rows"),
                fault(
                        MATRIX,
                        "(?m)\\d$",
                        "$0 7",
                        "travel_times.txt, line 1: the row has 7 values, and the first column is no list of ids"),
                fault(
                        MATRIX,
                        "9 21 0",
                        "9 21",
                        "travel_times.txt, line 4: the row has 5 values; visits.csv has 6 rows"),
                fault(MATRIX, "9 21 0", "9 -21 0", "travel_times.txt, line 4, column 2: '-21' is negative"),
                fault(MATRIX, "9 21 0 0 0 9", "9;;0;0;0;9", "travel_times.txt, line 4, column 2: '' is empty"),
                fault(MATRIX, "9 21 0", "9 far 0", "travel_times.txt, line 4, column 2: 'far' is not a number"),
                fault(
                        MATRIX,
                        "(?s).+",
                        "0;1;1;1;1;10.000\n".repeat(6),
                        "travel_times.txt, line 1, column 6: '10.000' may be a decimal or have a thousands mark"),
                fault(
                        DEPENDENCIES,
                        "5 4 2 721 721 0 2\n",
                        "",
                        "temp_dep.txt, line 2: '4 5' is half a dependency; add the line '5 4 ...'"),
                fault(
                        DEPENDENCIES,
                        "\n2 3 ",
                        "\n2 33 ",
                        "temp_dep.txt, line 4, column visit_2: '33' is an unknown id; use an id of visits.csv from 2 to 5"),
                fault(
                        DEPENDENCIES,
                        "(?s)\n2 3 .*",
                        "\n#REF! 3 1 0 9 0 3\n",
                        "temp_dep.txt, line 4, column visit_1: '#REF!' is not a number"),
                fault(
                        DEPENDENCIES,
                        "\n2 3 ",
                        "\n2 2 ",
                        "temp_dep.txt, line 4, column visit_2: '2' ties a visit to itself"),
                fault(
                        DEPENDENCIES,
                        "47 720 1 2",
                        "47 720 1",
                        "temp_dep.txt, line 2: '4 5 1 47 720 1' has 6 values; a line needs visit_1"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"visits", "staff", "texts"})
    void namesPlaceValueAndCure(String message, String file, String pattern, String replacement) throws IOException {
        Sample sample = new Sample(folder).change(file, text -> text.replaceAll(pattern, replacement));
        assertThat(faults(sample)).singleElement().asString().startsWith(message);
    }

    @Test
    void givesAllFaultsInOneGo() throws IOException {
        Sample sample = new Sample(folder)
                .change(VISITS, text -> text.replace("30.5", "x").replace("200,750", "800,750"))
                .change(STAFF, text -> text.replace("27", "-27"))
                .change(MATRIX, text -> text.replace("21", "?"));
        Files.delete(folder.resolve(DEPENDENCIES));
        assertThat(faults(sample))
                .hasSize(5)
                .last()
                .asString()
                .endsWith("the file temp_dep.txt is missing; for a day without dependencies, add an empty one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"total,,,,,,,,,,", "1,2,3", "63,120,30.5,1,1,0,0,7,2,1,0"})
    void aStrayRowIsOneFault(String row) throws IOException {
        assertThat(faults(new Sample(folder).change(VISITS, text -> text + row + "\n")))
                .isNotEmpty()
                .allSatisfy(fault -> assertThat(fault).startsWith("visits.csv, line 8"));
    }

    @ParameterizedTest
    @CsvSource({
        "travel_times.txt, travel_times.csv, rename it",
        "travel_times.txt, Travel Times.xlsx, save it as CSV text",
        "staff.csv, staff.csv.txt, rename it"
    })
    void aMissingFileIsLookedForUnderOtherNames(String file, String found, String cure) throws IOException {
        Sample sample = new Sample(folder);
        Files.move(folder.resolve(file), folder.resolve(found));
        assertThat(faults(sample)).singleElement().asString().contains(file + " is missing", found, cure);
    }

    @Test
    void anArchiveAndAFolderOfDaysGetTheirOwnAdvice() throws IOException {
        new Sample(folder.resolve("monday"));
        assertThatThrownBy(() -> Solver.read(folder))
                .hasMessageContainingAll("'monday/'", "name one day, or sweep them all");
        assertThatThrownBy(() -> Solver.read(Files.writeString(folder.resolve("day.zip"), "PK\u0003\u0004")))
                .hasMessageContaining("this is an archive: unpack");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        Sample sample =
                new Sample(folder).change(VISITS, text -> text + "0,9,0,1,1,0,0,0,7,0,0\n".repeat(Instance.MAX_ROWS));
        try (RandomAccessFile staff = new RandomAccessFile(folder.resolve(STAFF).toFile(), "rw")) {
            staff.setLength(1L << 32);
        }
        Files.writeString(folder.resolve(DEPENDENCIES), "1 ".repeat(600_000));
        assertThat(faults(sample))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains(VISITS, "over the limit of 20000 rows"),
                        fault -> assertThat(fault).contains(STAFF, "over the limit of 16 MB"),
                        fault -> assertThat(fault)
                                .contains(DEPENDENCIES, "longer than the limit of 1000000 characters"));
    }
}
