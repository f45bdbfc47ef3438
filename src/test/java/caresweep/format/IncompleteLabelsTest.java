package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Matrices whose labels do not place every visit. */
class IncompleteLabelsTest {
    @TempDir
    Path folder;

    /** Each of five clients has three visits. */
    private SmallDay dayOf(String column, List<String> places) {
        String visits = IntStream.range(0, 15)
                .mapToObj(i -> "/" + (i + 2) + ",540,600,30,1," + places.get(1 + i % 5))
                .collect(Collectors.joining());
        return new SmallDay(folder)
                .file(
                        Sample.VISITS,
                        "%s,%s/1,0,1440,0,1,%3$s%4$s/17,0,1440,0,1,%3$s"
                                .formatted(SmallDay.VISITS, column, places.get(0), visits));
    }

    private static String rows(List<String> labels, int width) {
        return labels.stream().map(label -> "/" + label + ",25".repeat(width)).collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "name, Office Alder Birch Cedar Elm Fir",
        "client, C0 C1 C2 C3 C4 C5",
        "client, 900 4711 4712 4713 4714 4715",
        "org_id, 0 1 2 3 4 5",
        "client, 1 2 3 4 5 6"
    })
    void theClientWhoIsMissingIsNamed(String column, String line) {
        List<String> all = List.of(line.split(" "));
        for (String missing : List.of(all.get(2), all.get(5))) {
            List<String> rest =
                    all.stream().filter(label -> !label.equals(missing)).toList();
            for (String matrix : List.of(
                    "," + String.join(",", rest) + rows(rest, 5),
                    rows(rest, 5),
                    "," + String.join(",", all) + rows(rest, 6),
                    "," + String.join(",", rest) + rows(all, 5))) {
                assertThat(dayOf(column, all).file(Sample.MATRIX, matrix).faults())
                        .as(matrix)
                        .anyMatch(fault ->
                                fault.matches(".*'" + missing + "' (\\(|of )id " + (all.indexOf(missing) + 1) + ".*"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",office,North,South,tail/office,0,10,40,0/South,25,30,0,25/North,10,0,35,10/tail,0,10,40,0",
                "office,0,10,40,0/South,25,30,0,25/North,10,0,35,10/back,0,10,40,0",
                "office,North,South,back/0,10,40,0/25,30,0,25/10,0,35,10/0,10,40,0"
            })
    void unknownLabelsInTwoOrdersAreRefused(String matrix) {
        assertThat(twoVisits(matrix).faults()).singleElement().asString().contains("differ in order");
    }

    @Test
    void unknownLabelsInOneOrderGetAWarning() {
        assertThat(twoVisits(
                                ",office,North,South,back/office,0,10,40,0/North,10,0,35,10/South,25,30,0,25/back,0,10,40,0")
                        .warned())
                .singleElement()
                .asString()
                .contains("id order is assumed");
    }

    private SmallDay twoVisits(String matrix) {
        return new SmallDay(folder)
                .file(Sample.VISITS, SmallDay.VISITS + "/1,0,1440,0,1/2,540,600,30,1/3,540,700,30,1/4,0,1440,0,1")
                .file(Sample.MATRIX, matrix);
    }
}
