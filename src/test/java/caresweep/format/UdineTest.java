package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.format.base.PlanFile;
import caresweep.format.udine.UdineFormat;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.Days;
import caresweep.testing.UdineDay;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UdineTest {
    @TempDir
    Path folder;

    private Instance read(String json) throws IOException {
        return Solver.read(Files.writeString(folder.resolve("any name"), json));
    }

    @ParameterizedTest
    @CsvSource({"SEARCH, FEASIBLE", "EXACT, OPTIMAL"})
    void solvesToTheWorkedOptimum(Method method, Status status) throws IOException {
        Outcome outcome =
                new Solver(Settings.DEFAULT.withMethod(method).withIterations(2_000)).solve(read(UdineDay.JSON));
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.value().orElseThrow()).isEqualByComparingTo(UdineDay.OPTIMUM);
        assertThat(outcome.verdict().metrics().totalLateness()).isEqualByComparingTo("41.5");
        assertThat(outcome.verdict().metrics().largestLateness()).isEqualByComparingTo("15.5");
        assertThat(outcome.effort().subproblemCalls()).isPositive();
    }

    @Test
    void solutionsGoOutAndComeBackInTheUdineFormat() throws IOException {
        Instance day = read(UdineDay.JSON);
        Plan plan =
                new Solver(Settings.DEFAULT.withIterations(2_000)).solve(day).plan();
        Path file = folder.resolve("solution.json");
        Formats.writePlan(new PlanFile(plan, null, null), day, file);
        JsonNode json = new ObjectMapper().readTree(file.toFile());
        assertThat(json.findValuesAsText("caregiver_id")).containsExactly("c1", "c2", "c3");
        assertThat(json.at("/routes/0/locations/0"))
                .hasToString("{\"patient\":\"p1\",\"service\":\"nurse\",\"arrival_time\":5.5,\"departure_time\":35.5}");
        assertThat(Formats.readPlan(file, day).plan().routes()).containsAll(plan.routes());
    }

    @Test
    void stopsUnderAnotherKeyAreNoIdleCaregiver() throws IOException {
        Instance day = read(UdineDay.JSON);
        Path file = Files.writeString(
                folder.resolve("solution.json"),
                "{\"routes\": [{\"caregiver_id\": \"c1\"}, {\"caregiver_id\": \"c2\", \"visits\": [{}]}]}");
        assertThatThrownBy(() -> Formats.readPlan(file, day))
                .hasMessageContaining("routes[1]: \"locations\" is missing");
    }

    @Test
    void onlyAPlanFromElsewhereMayBeOffByItsRounding() throws IOException {
        Instance day = read(UdineDay.JSON);
        // The way to the first patient takes 5.5.
        Plan early = new Plan(List.of(new Plan.Route(1, List.of(new Plan.Stop(2, new BigDecimal("5.499"))))));
        assertThat(Checker.check(day, early, Formats.of(day).planTolerance()).onlyLeavesVisitsOut())
                .isTrue();
        assertThat(Checker.check(day, early).onlyLeavesVisitsOut()).isFalse();
    }

    @Test
    void oneCaregiverMayNotGiveBothServices() throws IOException {
        Plan plan = Days.plan(Days.route(1, 2, 6, 4, 50, 5, 80, 6, 110), Days.route(2, 3, 50));
        assertThat(Checker.check(read(UdineDay.JSON), plan).violations())
                .map(Verdict.Violation::message)
                .containsExactly("wash at p3 and nurse at p3 need two different caregivers");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "id": "c2",       | "id": "c2", "working_shift": [0, 9], | the feature 'working_shift' (at caregivers[1].working_shift) is not supported
            [{"id": "d",      | [{"id": "e"}, {"id": "d",            | several offices
            "simultaneous"    | "independent"                        | at patients[1].synchronization.type: 'independent' is not supported
            [20, 30]          | [40, 30]                             | at patients[1].time_window: '[40,30]' is not [from, to]
            ["wash"]          | ["cook"]                             | 'cook' is an unknown service
            , [10, 10, 10, 0] | ''                                   | the matrix has 3 rows
            "p3"              | "p1"                                 | 'p1' is a duplicate
            [0, 10],          | [0, 10]                              | line 7, column 39: not valid JSON
            """)
    void refusesByNamingTheFeatureOrFault(String original, String changed, String message) {
        assertThatThrownBy(() -> read(UdineDay.JSON.replace(original, changed)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "OBJECTIVE, cost",
        "OBJECTIVE, travel",
        "SPLITTING, none",
        "VISIT_MIX, 1/1/1",
        "RELAXED_PARTS, false",
        "STAFF_COUNT, 2",
        "STAFF_MIX, 1/1/1",
        "WAGES, 1/2/3"
    })
    void refusesAnAxisThatCannotApply(Axis axis, String value) {
        assertThatThrownBy(() -> Scenario.AS_IS.with(axis, value).apply(read(UdineDay.JSON)))
                .hasMessageStartingWith(axis.key() + " " + value + " cannot apply: a Udine instance");
    }

    @Test
    void isWrittenAgainWithItsIdsAndLocationsAndTheScenariosTimes() throws IOException {
        String json = UdineDay.JSON
                .replace("[60, 90]", "[\"01:00\", Infinity]")
                .replace("[10, 0, 10, 10]", "[10, 0, \"NA\", 10]")
                .replace("[0, 0]", "[NaN, 1e2]");
        Instance day = Scenario.AS_IS.with(Axis.TRAVEL_FACTOR, "1.1").apply(read(json));

        Path file = new UdineFormat().write(day, folder.resolve("out"));

        assertThat(Solver.read(file).withLegend(day.legend())).isEqualTo(day);
        JsonNode plain = new ObjectMapper().readTree(file.toFile());
        assertThat(plain.at("/distances/0")).hasToString("[0,6.05,11,11]");
        assertThat(plain.at("/patients/2/time_window/0")).hasToString("60");
        assertThat(plain.at("/central_offices/0/location/1").asInt()).isEqualTo(100);
    }
}
