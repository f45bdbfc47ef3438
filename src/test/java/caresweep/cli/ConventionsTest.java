package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.format.text.Json;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the published UHHC solutions keep, in each command. */
class ConventionsTest {
    /** It would be cheapest for c1 to give both services. */
    private static final String DAY = """
            {"metadata": {"origin": "extended", "cost_components": {"travel_time": 1, "total_tardiness": "HARD", "total_extra_time": "HARD"%s}},
             "terminal_points": [{"id": "d"}], "distances": [[0, 10, 12], [10, 0, 3], [12, 3, 0]],
             "services": [{"id": "a", "default_duration": 10}, {"id": "b", "default_duration": 10}],
             "lunch_breaks": {"start": 40, "end": 60, "min_duration": 20},
             "caregivers": [{"id": "c1", "abilities": ["a", "b"], "working_shift": [0, 300], "lunch_break": %s},
                            {"id": "c2", "abilities": ["a", "b"], "working_shift": [0, 300]}],
             "patients": [{"id": "p", "required_services": [{"service": "a"}, {"service": "b"}], "time_windows": [[0, 100]%s],
                           "synchronization": {"type": "independent"}},
                          {"id": "q", "required_services": [{"service": "a"}], "time_windows": [[0, 200]]}]}
            """;

    private static final String PLAIN = DAY.formatted("", false, "");
    private static final String WORKING = DAY.formatted(", \"missed_lunch_break\": 7", true, ", [150, 200]");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Each route is a list of stops such as "pa10": patient, service or l for lunch, and start. */
    private Path plan(String... routes) throws IOException {
        ObjectNode root = Json.MAPPER.createObjectNode();
        for (int i = 0; i < routes.length; i++) {
            ArrayNode locations = root.withArrayProperty("routes")
                    .addObject()
                    .put("caregiver_id", "c" + (i + 1))
                    .putArray("locations");
            for (String stop : routes[i] == null ? new String[0] : routes[i].split(" ", -1)) {
                boolean lunch = stop.charAt(1) == 'l';
                int start = Integer.parseInt(stop.substring(2));
                locations
                        .addObject()
                        .put("patient", stop.substring(0, 1))
                        .put("service", lunch ? "lunch_break" : stop.substring(1, 2))
                        .put("start_time", start)
                        .put("end_time", start + (lunch ? 20 : 10));
            }
        }
        return write("plan.json", root.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pa10 pb20 ql40 qa60 |       | 25 | a at p and b at p have the same caregiver
            pa10 ql40 qa60      | pb150 | 45 | a at p and b at p are given in different windows
            pa10 pl40 qa70      | pb10  | 45 | the lunch of route 1 is not at the next patient, just before that service
            pa10 qa23 ql40      | pb10  | 45 | the lunch of route 1 is not at the next patient, just before that service
            """)
    void checkPricesAPlanThatBreaksOneButItCountsForNoSolver(String first, String second, int value, String broken)
            throws IOException {
        Path day = write("day.json", WORKING);
        Path plan = plan(first, second);
        Path job =
                write("job.yaml", "solvers: {mine: {command: [cp, '%s', '{plan}'], time_limit: 1s}}".formatted(plan));

        assertThat(Call.of("check", day, plan).expect(0).out())
                .startsWith("convention: " + broken + "\nFEASIBLE: weighted " + value + "\n")
                .contains("cannot be held against theirs");
        assertThat(Call.of("solve", day, "--solver", job + ":mine").expect(3).out())
                .isEqualTo("REJECTED: convention: " + broken + "\n");
        Call warm =
                Call.of("solve", day, "--iterations", 200, "--warm-start", plan).expect(0);
        assertThat(warm.out()).contains("FEASIBLE: weighted 45\n");
        assertThat(warm.err()).contains("the warm start breaks conventions");
    }

    @Test
    void aPlanThatKeepsThemGetsNoRemarkAndOneThatBreaksARuleTooIsRejected() throws IOException {
        Path day = write("day.json", WORKING);

        assertThat(Call.of("check", day, plan("qa12 pl40 pa60", "pb10"))
                        .expect(0)
                        .out())
                .doesNotContain("convention");
        assertThat(Call.of("check", day, plan("pa10 pb15 ql40 qa60")).expect(3).out())
                .contains("convention: ", "travel: ", "REJECTED");
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "exact", "routing"})
    void everyMethodKeepsIndependentServicesApartOnAPlainDay(String method) throws IOException {
        Path day = write("day.json", PLAIN);

        assertThat(Call.of(
                                "solve",
                                day,
                                "--method",
                                method,
                                "--time-limit",
                                "500ms",
                                "--warm-start",
                                plan("pa10 pb20 qa33"))
                        .expect(0)
                        .out())
                .containsPattern("(FEASIBLE|OPTIMAL): weighted 45\\b");
    }

    @Test
    void whatWeWriteIsFitForTheAuthorsValidator() throws IOException {
        Path day = write("day.json", WORKING.replace("\"origin\": \"extended\", ", ""));
        Path plan = folder.resolve("plan.json");
        Call.of("solve", day, "--iterations", 200, "--travel-factor", 1.1, "--plan", plan)
                .expect(0);
        Call.of("convert", day, "--out", folder.resolve("out")).expect(0);

        JsonNode solution = Json.MAPPER.readTree(plan.toFile());
        assertThat(solution.get("cost_components")).hasToString("{\"missed_lunch_break\":0}");
        assertThat(solution.get("fractional_cost_components")).hasToString("{\"travel_time\":49.5}");
        assertThat(Json.MAPPER
                        .readTree(folder.resolve("out/instance.json").toFile())
                        .at("/metadata/origin")
                        .asText())
                .isEqualTo("oldies");
    }
}
