package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.check.Metrics;
import caresweep.format.base.PlanFile;
import caresweep.model.BadInputException;
import caresweep.model.CostTerm;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.run.PlanAudit;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.Days;
import caresweep.testing.UhhcDays;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UhhcTest {
    @TempDir
    Path folder;

    private Instance day(String json) {
        return UhhcDays.read(json, folder);
    }

    private PlanAudit audit(Instance day, String solution) throws IOException {
        return PlanAudit.of(day, Formats.readPlan(Files.writeString(folder.resolve("plan.json"), solution), day));
    }

    @Test
    void everyTermHasItsAmount() throws IOException {
        PlanAudit audit = audit(day(UhhcDays.JSON), UhhcDays.SOLUTION);

        assertThat(audit.faults()).isEmpty();
        Metrics metrics = audit.verdict().metrics();
        assertThat(Arrays.stream(CostTerm.values()).map(term -> term + " " + metrics.amount(term)))
                .containsExactly(
                        "wages 0",
                        "travel 55",
                        "total_lateness 11",
                        "max_lateness 6",
                        "total_waiting 44",
                        "max_waiting 31",
                        "overtime 1",
                        "max_idle 86",
                        "working_time 100",
                        "imbalance 65",
                        "unqualified 1",
                        "excluded 1",
                        "unpreferred 1",
                        "left_out 1",
                        "missed_breaks 1",
                        "shift_cost 0");
        assertThat(metrics.value()).isEqualByComparingTo("2955");
    }

    @Test
    void onBazirhaDaysTheFirstVisitIsWaitedForToo() throws IOException {
        Instance day = day(UhhcDays.JSON.replace("generated", "bazirha-caie"));
        assertThat(audit(day, UhhcDays.SOLUTION).verdict().metrics().waitingTime())
                .isEqualByComparingTo("75");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total_tardiness       | window: nurse at p2 starts at 121
            total_extra_time      | shift: route 1 returns at 151
            max_idle_time         | hard_term: max_idle is 86, and must be 0
            qualification         | who is not qualified
            incompabilities       | who is excluded
            caregiver_preferences | who is not among those that it asks for
            optional_patients     | cover: wash at p3 is not performed
            missed_lunch_break    | break: the empty route of staff row 3 lacks its break
            """)
    void aHardTermMustBeZero(String key, String fault) throws IOException {
        Instance day = day(UhhcDays.JSON.replaceFirst(key + "\": \\d+", key + "\": \"HARD\""));
        assertThat(audit(day, UhhcDays.SOLUTION).faults()).anyMatch(text -> text.contains(fault));
    }

    @Test
    void aSolutionMayNotStretchAServiceOrMisstateItsValue() throws IOException {
        String stretched = UhhcDays.SOLUTION
                .replace("\"departure_time\": 42", "\"departure_time\": 55")
                .replace("{\"routes\"", "{\"cost\": {\"objective\": 2900}, \"routes\"");
        assertThat(audit(day(UhhcDays.JSON), stretched).faults())
                .containsExactly(
                        "duration: wash at p1 lasts 33, and must last 20",
                        "value: the plan states 2900, but its weighted is 2955");
    }

    @Test
    void aLunchAtAPatientWhoIsNotVisitedIsAtTheDepartingPoint() throws IOException {
        Instance day = day(UhhcDays.JSON);
        String solution =
                UhhcDays.SOLUTION.replace("\"p2\", \"service\": \"lunch_break", "\"p3\", \"service\": \"lunch_break");
        Plan plan = Formats.readPlan(Files.writeString(folder.resolve("plan.json"), solution), day)
                .plan();

        assertThat(Checker.check(day, plan).metrics().travel()).isEqualByComparingTo("80");
        assertThat(Formats.of(day)
                        .planToJson(new PlanFile(plan, null, null), day)
                        .at("/routes/0/locations/1/patient")
                        .asText())
                .isEqualTo("p3");
    }

    @Test
    void ourSolutionsHaveTheirWeightedComponentsAndReadBack() throws IOException {
        Instance day = day(UhhcDays.JSON);
        Outcome outcome = new Solver(Settings.DEFAULT.withIterations(500)).solve(day);
        BigDecimal value = outcome.value().orElseThrow();
        ObjectNode json = Formats.of(day)
                .planToJson(
                        new PlanFile(
                                outcome.plan(),
                                null,
                                value,
                                outcome.verdict().metrics().amounts(),
                                List.of()),
                        day);

        assertThat(Stream.of("cost_components", "fractional_cost_components")
                        .flatMap(key -> json.path(key).valueStream())
                        .map(JsonNode::decimalValue)
                        .reduce(BigDecimal::add))
                .hasValueSatisfying(sum -> assertThat(sum).isEqualByComparingTo(value));
        assertThat(json.get("routes")).hasSize(3);
        PlanAudit audit = audit(day, json.toString());
        assertThat(audit.faults()).isEmpty();
        assertThat(audit.verdict().metrics().value()).isEqualByComparingTo(value);
    }

    @Test
    void anOlderDialectIsTheSameDayAndIsWrittenInTodays() throws IOException {
        Instance today = day(UhhcDays.JSON);
        Instance older = day(UhhcDays.JSON
                .replace("terminal_points", "departing_points")
                .replace("\"departing_point\"", "\"starting_point_id\"")
                .replace("required_services", "required_caregivers")
                .replace("\"time_windows\": [[0, 300]]", "\"time_window\": [0, 300]")
                .replace("{\"min\": 10, \"max\": 20}", "[10, 20]")
                .replaceAll(", \"distance_matrix_index\": \\d", ""));
        assertThat(older.withLegend(today.legend())).isEqualTo(today);

        Instance slower = Scenario.AS_IS.with(Axis.TRAVEL_FACTOR, "1.5").apply(older);
        Path written = Days.write(slower, folder.resolve("out"));
        assertThat(Solver.read(written).withLegend(slower.legend())).isEqualTo(slower);
        assertThat(written)
                .content()
                .contains("terminal_points", "required_services")
                .doesNotContain("starting_point_id", "\"time_window\"");
    }

    @Test
    void aDayWithoutFeaturesCanBeProven() {
        Instance day = day("""
                {"metadata": {"cost_components": {"travel_time": 2, "total_tardiness": "HARD", "total_extra_time": "HARD"}},
                 "central_offices": [{"id": "d"}], "services": [{"id": "s", "default_duration": 5}], "distances": [[0, 3], [4, 0]],
                 "caregivers": [{"id": "c", "abilities": ["s"], "working_shift": [0, 60]}],
                 "patients": [{"id": "p", "required_caregivers": [{"service": "s"}], "time_window": [0, 30]}]}
                """);
        Outcome outcome = new Solver(Settings.DEFAULT.withMethod(Method.EXACT)).solve(day);
        assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
        assertThat(outcome.value()).contains(BigDecimal.valueOf(14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "distances"               | "public_distances": [], "distances"            | the feature 'public_distances'
            "id": "c2",               | "id": "c2", "transportation_mode": "public",   | the feature 'transportation_mode' (at caregivers[1]
            "id": "p2",               | "id": "p2", "aspects": [],                     | the feature 'aspects' (at patients[1]
            "id": "p2",               | "id": "p2", "preferred_start_time": 5,         | the feature 'preferred_start_time'
            "travel_time": 1          | "traveltime": 1                                | the feature 'traveltime'
            "travel_time": 1          | "travel_time": -1                              | cost_components.travel_time: '-1' is no weight
            cost_components           | weights                                        | has no "cost_components"
            at_service_end            | never                                          | time_window_met: 'never' is not supported
            "departing_point": "d0"   | "departing_point": "d7"                        | caregivers[0].departing_point: 'd7' is an unknown point
            ["c1"]},                  | ["c9"]},                                       | patients[0].preferred_caregivers[0]: 'c9' is an unknown caregiver
            index": 4                 | index": 5                                      | patients[2]: its distance_matrix_index is 5
            [9, 9, 9, 9, 0]           | [9, 9, 9, 9]                                   | distances[4]: the row has 4 values
            "optional": true          | "optional": "no"                               | patients[2].optional: '"no"' is not true or false
            "lunch_breaks"            | "comment"                                      | "lunch_breaks" is missing
            """)
    void whatItCannotReadItRefusesByName(String old, String changed, String fault) {
        assertThatThrownBy(() -> day(UhhcDays.JSON.replace(old, changed)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(fault);
    }
}
