package caresweep.format;

import static caresweep.format.Sample.DEPENDENCIES;
import static caresweep.format.Sample.MATRIX;
import static caresweep.format.Sample.STAFF;
import static caresweep.format.Sample.VISITS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.model.TravelMatrix;
import caresweep.testing.Days;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A planner's own ids and names, in visits.csv and on the sides of the matrix. */
class LabelsTest {
    private static final List<String> NAMES = List.of("Office", "De Vries", "Zoë", "Elm", "Return");
    private static final List<String> CODES = List.of("D-0", "C-101", "C-7", "C-33", "D-1");
    private static final List<String> NUMBERS = List.of("900", "20260105001", "17", "4711", "901");
    private static final List<Integer> IN_ORDER = List.of(0, 1, 2, 3, 4);

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** Every leg has a time of its own, so any mix-up shows. */
    private static int leg(int from, int to) {
        return from == to ? 0 : 10 * (from + 1) + to + 1;
    }

    private static String matrix(
            List<String> rowLabels, List<Integer> rows, List<String> columnLabels, List<Integer> columns) {
        return columns.stream().map(columnLabels::get).collect(Collectors.joining(",", ",", "\n"))
                + rows.stream()
                        .map(from -> rowLabels.get(from)
                                + columns.stream()
                                        .map(to -> "," + leg(from, to))
                                        .collect(Collectors.joining()) + "\n")
                        .collect(Collectors.joining());
    }

    private Instance read(String column, List<String> values, String matrix) throws IOException {
        Sample sample = new Sample(folder)
                .change(STAFF, text -> text.replace("\n2,1", "\n1,1"))
                .change(DEPENDENCIES, text -> "")
                .change(MATRIX, text -> matrix)
                .change(
                        VISITS,
                        text -> "id,lb_tw,ub_tw,dur,Q1," + column + "\n"
                                + IN_ORDER.stream()
                                        .map(i -> (i + 1) + ",0,720,0,1," + values.get(i) + "\n")
                                        .collect(Collectors.joining()));
        Instance day = sample.read();
        warnings.addAll(sample.warnings);
        return day;
    }

    private static void assertEveryLegIsRight(Instance day) {
        IN_ORDER.forEach(from -> IN_ORDER.forEach(to -> assertThat(day.travel().between(from + 1, to + 1))
                .as("from %s to %s", from + 1, to + 1)
                .isEqualTo(Days.time(leg(from, to)))));
    }

    private static List<Integer> shuffled(Random random) {
        List<Integer> order = new ArrayList<>(IN_ORDER);
        Collections.shuffle(order, random);
        return order;
    }

    static Stream<Arguments> columns() {
        return Stream.of(
                Arguments.of("name", NAMES),
                Arguments.of("org_id", CODES),
                Arguments.of("org_id", NUMBERS),
                Arguments.of("address", NAMES),
                Arguments.of("postcode", List.of("111 20", "114 55", "Elm", "12 High St 3", "111 21")));
    }

    @ParameterizedTest
    @MethodSource("columns")
    void theValuesOfAColumnOrderBothSides(String column, List<String> values) throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 30; i++) {
            assertEveryLegIsRight(read(column, values, matrix(values, shuffled(random), values, shuffled(random))));
            assertEveryLegIsRight(read(
                    column,
                    values,
                    matrix(values, shuffled(random), values, shuffled(random)).replace(',', '\t')));
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {",min,min,min,min,min", ",-,-,,-,-", "street,Ash,Bay,Cove,Dale,Edge"})
    void aSecondLineOfHeadingsDoesNotHideTheLabels(String line) throws IOException {
        String matrix = matrix(NAMES, List.of(2, 0, 1, 4, 3), NAMES, List.of(4, 3, 2, 1, 0));
        assertEveryLegIsRight(read("name", NAMES, matrix.replaceFirst("\n", "\n" + line + "\n")));
        assertEveryLegIsRight(read("name", NAMES, line + "\n" + matrix));
    }

    @Test
    void aProgramsOwnIndexOnOneSideFollowsTheIdsOnTheOther() throws IOException {
        List<String> ids = List.of("1", "2", "3", "4", "5");
        List<Integer> order = List.of(0, 3, 2, 1, 4);
        List<String> index = order.stream().map(String::valueOf).toList();
        assertEveryLegIsRight(read("name", NAMES, matrix(ids, order, index, order)));
        assertEveryLegIsRight(read("name", NAMES, matrix(index, order, ids, order)));
        assertEveryLegIsRight(read("name", NAMES, matrix(ids, order, ids, IN_ORDER)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Depot 2 3 4 Depot",
                "1 2 3 4 1",
                "0 1 2 3 0",
                "1.0e+00 2.0e+00 3.0e+00 4.0e+00 5.0e+00",
                "start V2 V3 V4 end"
            })
    void idsMayStandBetweenNamedEnds(String line) throws IOException {
        List<String> labels = List.of(line.split(" "));
        assertEveryLegIsRight(
                read("name", NAMES, matrix(labels, List.of(0, 3, 2, 1, 4), labels, List.of(0, 2, 3, 1, 4))));
    }

    @Test
    void clientNumbersThatCouldBeRowNumbersGetAWarningThatTheCornerSettles() throws IOException {
        List<String> labels = List.of("0", "3", "1", "2", "4");
        List<String> clients = List.of("", "3", "1", "2", "");
        List<Integer> order = List.of(0, 2, 3, 1, 4);
        read("org_id", clients, matrix(labels, order, labels, order));
        assertThat(warnings).singleElement().asString().contains("may count the rows or be values of column org_id");
        assertEveryLegIsRight(read("org_id", clients, "org_id" + matrix(labels, order, labels, order)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",0,1,2,3\n", ",Elm,Office,Zoë,De Vries\n"})
    void theStartAndTheEndMayShareARow(String header) throws IOException {
        List<String> names = List.of("Office", "De Vries", "Zoë", "Elm", "Office");
        List<Integer> order = List.of(3, 0, 2, 1);
        TravelMatrix travel = read(
                        "name", names, matrix(names, order, names, order).replaceFirst(".*\n", header))
                .travel();
        assertThat(List.of(travel.between(1, 2), travel.between(2, 4), travel.between(4, 5)))
                .containsExactly(Days.time(leg(0, 1)), Days.time(leg(1, 3)), Days.time(leg(3, 0)));
    }

    @Test
    void aMatrixOfAnotherShapeIsToldSo() {
        List<String> ids = List.of("1", "2", "3", "4");
        List<Integer> four = List.of(0, 3, 2, 1);
        assertThatThrownBy(() -> read("name", NAMES, matrix(ids, four, ids, four)))
                .hasMessageContainingAll("is 4 x 4", "must be 5 x 5");
        assertThatThrownBy(() -> read("name", NAMES, "from,to,minutes\n" + "1,2,10\n".repeat(25)))
                .hasMessageContaining("no list of legs");
        assertThatThrownBy(
                        () -> read("name", NAMES, matrix(NAMES, IN_ORDER, NAMES, IN_ORDER) + "Source: a map, by car\n"))
                .hasMessageContaining("line 7: the row has 2 values")
                .hasMessageNotContaining("is empty");
    }

    @Test
    void anEmptyLastCellIsNamed() {
        assertThatThrownBy(() -> read(
                        "name", NAMES, matrix(NAMES, IN_ORDER, NAMES, IN_ORDER).replace(",15\n", ",\n")))
                .hasMessageEndingWith(
                        "line 2, column 6: '' is empty; write a time of 0 or more, or NA if the leg cannot be driven");
    }

    @Test
    void headingsMayBeRespeltByR() throws IOException {
        List<String> respelt = NUMBERS.stream().map(number -> "X" + number).toList();
        assertEveryLegIsRight(
                read("org_id", NUMBERS, matrix(NUMBERS, List.of(2, 0, 1, 4, 3), respelt, List.of(4, 3, 2, 1, 0))));
    }

    @Test
    void labelsThatMatchNothingGetAWarningInOneOrderAndAreRefusedInTwo() throws IOException {
        assertThatThrownBy(() -> read("org_id", CODES, matrix(NAMES, IN_ORDER, NAMES, List.of(3, 1, 0, 4, 2))))
                .hasMessageContaining("the rows and the columns differ in order");
        assertEveryLegIsRight(read("org_id", CODES, matrix(NAMES, IN_ORDER, NAMES, IN_ORDER)));
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("match no column of visits.csv, so id order is assumed");
    }

    @Test
    void labelsThatCannotBeMatchedAreRefused() {
        List<String> misspelt = List.of("Office", "De Vries", "Zoë", "Oak", "Return");
        List<Integer> order = List.of(3, 1, 0, 4, 2);
        assertThatThrownBy(() -> read("name", NAMES, matrix(misspelt, order, misspelt, order)))
                .hasMessageContainingAll(
                        "travel_times.txt, line 1", "'Elm' of id 4 has no label", "'Oak' is left over");
        assertThatThrownBy(() -> read("org_id", CODES, matrix(NAMES, IN_ORDER, misspelt, order)))
                .hasMessageContaining("'Oak' has no counterpart");
    }

    @Test
    void twoVisitsOfOneNameAreNotMixedUp() {
        List<String> twins = List.of("Office", "Elm", "Zoë", "Elm", "Return");
        List<Integer> order = List.of(3, 1, 0, 4, 2);
        assertThatThrownBy(() -> read("name", twins, matrix(twins, order, twins, order)))
                .hasMessageContaining("do not tell ids 2 and 4 apart");
    }

    @Test
    void idsKeepTheirSpellingThroughConvert() throws IOException {
        List<String> ids = List.of("", "007", "=C-101", "123456789012345678901234567890", "");
        Instance day = read("org_id", ids, "0 1 1 1 0\n".repeat(5));
        assertThat(day.legend().orgIds().values()).containsExactlyElementsOf(ids.subList(1, 4));
        Path copy = Days.write(day, folder.resolve("copy"));
        assertThat(Solver.read(copy).legend()).isEqualTo(day.legend());
        assertThat(copy.resolve(VISITS)).content().contains("'=C-101");
    }
}
