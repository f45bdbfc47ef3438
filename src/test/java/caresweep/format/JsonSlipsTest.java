package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.format.base.InstanceSource;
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

/** Misspelt keys, nulls and stray lines in JSON days. */
class JsonSlipsTest {
    private static final String DAY = """
            {"metadata": {"name": "a", "horizon": 600, "origin": "b", "cost_components": {"travel_time": 1}},
             "distances": [[0, 10], [10, 0]], "terminal_points": [{"id": "d"}], "services": [{"id": "s"}],
             "lunch_breaks": {"start": 200, "end": 300, "min_duration": 30},
             "caregivers": [{"id": "c", "abilities": ["s"], "working_shift": [100, 500], "lunch_break": true}],
             "patients": [{"id": "p", "required_services": [{"service": "s", "duration": 40}],
               "preferred_caregivers": ["c"], "time_windows": [{"start": 120, "end": 180}]}]}""";

    @TempDir
    Path folder;

    private List<String> warnings(String name, String text) throws IOException {
        List<String> warnings = new ArrayList<>();
        Formats.read(InstanceSource.at(Files.writeString(folder.resolve(name), text)), warnings::add);
        return warnings;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "travel_time": 1 | "travel_time": null         | the weight of "travel_time" is null, and is read as 0
            "travel_time": 1 | "qualification": null       | is null, and is read as "HARD"
            "origin"         | "orgin"                     | 'orgin' is ignored; did you mean "origin"?
            "horizon": 600   | "max_visits": 3             | at metadata: the key 'max_visits' is ignored
            "horizon": 600   | "time_window_met": null     | is read as at_service_start
            "end": 180       | "end": 180, "hard": true    | at patients[0].time_windows[0]: the key 'hard' is ignored
            200, "end": 300  | 20, "end": 60               | at caregivers[0]: the break's window 20-60 lies outside the shift 100-500
            120, "end": 180  | 12, "end": 18               | at patients[0]: the window 12-18 of s at p lies outside every shift
            """)
    void isReadWithAWarning(String old, String changed, String warning) throws IOException {
        assertThat(warnings("day.json", DAY)).isEmpty();
        assertThat(warnings("day.json", DAY.replace(old, changed)))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "horizon": 600 | "TimeWindowMet": "at_service_end"     | did you mean "time_window_met"?
            "travel_time"  | "travel_times"                        | did you mean "travel_time"?
            "lunch_break": | "lunch_brake":                        | did you mean "lunch_break"?
            "id": "p"      | "id": "p", "time_window": [300, 400]  | is another name for "time_windows"
            {"id": "s"}    | {}                                    | at services[0]: "id" is missing
            "id": "c",     | "name": "c",                          | at caregivers[0]: "id" is missing
            "distances"    | /* km */ "distances"                  | JSON has no comments
            """)
    void isRefusedForItsOneFault(String old, String changed, String fault) {
        assertThatThrownBy(() -> warnings("day.json", DAY.replace(old, changed)))
                .hasMessageContaining(fault)
                .hasMessageNotContaining("\n");
    }

    @Test
    void aRuleInTheMetadataOfAUdineDayIsNamed() throws IOException {
        String text = UdineDay.JSON.replaceFirst("\\{", "{\"metadata\": {\"city\": \"a\", \"cost_component\": {}},");
        assertThat(warnings("day.json", text)).singleElement().asString().contains("'cost_component' is ignored");
    }

    @ParameterizedTest
    @CsvSource({"day.json, Monday", "day.txt, # Monday", "day.json, [INFO] exported"})
    void aLineBeforeTheObjectIsNamed(String name, String line) {
        for (String day : List.of(DAY, UdineDay.JSON)) {
            assertThatThrownBy(() -> warnings(name, "\n" + line + "\n" + day))
                    .hasMessageContaining(name + ", line 2: not valid JSON: '" + line + "'");
        }
    }
}
