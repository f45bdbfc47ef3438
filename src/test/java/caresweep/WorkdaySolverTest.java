package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.check.Checker;
import caresweep.format.text.Json;
import caresweep.model.BadInputException;
import caresweep.model.Coordinates;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import caresweep.scenario.Axis;
import caresweep.scenario.Scenario;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Method;
import caresweep.solve.SearchKind;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.Search;
import caresweep.solve.search.network.StartTimeOptimiser;
import caresweep.testing.Days;
import caresweep.testing.RandomWorkdays;
import caresweep.testing.UhhcDays;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With assertions on, each run also holds the search's own cost of its plan against the checker's. */
class WorkdaySolverTest {
    private static final Instance EXAMPLE = Solver.read(Path.of("jobs/working-day"));
    private static final Settings BRIEF = Settings.DEFAULT.withIterations(400).withSubproblem(false);

    @TempDir
    Path folder;

    @Test
    void awkwardDaysGetCheckedPlansThatRepeatAndThatAWarmStartKeeps() {
        int complete = 0;
        for (int seed = 0; seed < 30; seed++) {
            Instance day =
                    seed % 2 == 0 ? RandomWorkdays.large(seed) : UhhcDays.read(UhhcDays.random(seed, 30, 6), folder);
            Outcome outcome = new Solver(BRIEF).solve(day);
            assertThat(new Solver(BRIEF).solve(day).plan()).isEqualTo(outcome.plan());
            if (outcome.status().hasPlan()) {
                complete++;
                assertThat(Checker.check(day, takenUp(day, outcome.plan()))
                                .metrics()
                                .weightedSum()
                                .doubleValue())
                        .as("seed %s", seed)
                        .isLessThanOrEqualTo(
                                outcome.verdict().metrics().weightedSum().doubleValue() + 1e-6);
                assertThat(takenUp(day, outcome.plan()).performed())
                        .containsAll(outcome.plan().performed());
            }
        }
        assertThat(complete).isGreaterThan(8);
    }

    @Test
    void aWarmStartIsTakenUpByTheSearchItself() {
        Outcome good = new Solver(BRIEF.withIterations(3_000)).solve(EXAMPLE);

        assertThat(takenUp(EXAMPLE, good.plan())).isEqualTo(good.plan());
    }

    /** What the search alone makes of a start without an iteration. A run would keep the start whatever that is. */
    private static Plan takenUp(Instance day, Plan start) {
        Budget endless = new Budget(Double.POSITIVE_INFINITY, () -> false);
        ProblemData problem = Presolve.of(day).problem();
        Search search = new Search(
                problem,
                SearchParameters.DEFAULT,
                5,
                OptionalLong.of(0),
                Optional.empty(),
                endless,
                new Effort(endless, better -> {}));
        IndexedPlan found =
                search.run(Optional.of(IndexedPlan.of(start, problem)), 1).orElseThrow();
        boolean weighted = SearchKind.of(day) == SearchKind.WEIGHTED;
        return (weighted ? found : StartTimeOptimiser.cheapest(problem, found).orElseThrow()).toPlan(problem);
    }

    @Test
    void routingDeclinesEachFeatureByNameAndTheSubproblemTakesIt() {
        for (Feature feature : RandomWorkdays.FEATURES) {
            Instance day = withAPlan(feature);
            assertThatThrownBy(() -> new Solver(Settings.DEFAULT.withMethod(Method.ROUTING)).solve(day))
                    .isInstanceOf(BadInputException.class)
                    .hasMessage("method routing does not support %s; choose another solver", feature);
            Outcome outcome = new Solver(BRIEF.withSubproblem(true)).solve(day);
            assertThat(outcome.message()).isEmpty();
            assertThat(outcome.effort().subproblemCalls()).isPositive();
            assertThat(outcome.effort().subproblemRejections()).isZero();
        }
    }

    private static Instance withAPlan(Feature feature) {
        return IntStream.range(0, 100)
                .mapToObj(seed -> RandomWorkdays.tiny(seed, List.of(feature), false))
                .filter(day -> new Solver(BRIEF).solve(day).status().hasPlan())
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aVisitThatCannotBeServedSinksTheDayOnlyIfItMustBe() {
        Instance day = new Days()
                .staff(1, 1, 1)
                .visit(0, 100, 10, 1)
                .visit(0, 100, 10, 3)
                .build();
        assertThat(new Solver(BRIEF).solve(day).status()).isEqualTo(Status.INFEASIBLE);

        List<Visit> rows = new ArrayList<>(day.visits());
        rows.set(
                2,
                rows.get(2)
                        .withTerms(new VisitTerms(List.of(), Days.time(7), 0, Set.of(), VisitTerms.BINDING, Set.of())));
        Outcome outcome = new Solver(BRIEF).solve(day.withVisits(rows));
        assertThat(outcome.value()).contains(BigDecimal.valueOf(37));
        assertThat(outcome.verdict().metrics().leftOut()).containsExactly(3);

        Outcome nobody = new Solver(BRIEF)
                .solve(day.withVisits(rows).withStaff(List.of(day.staff().get(0).withCount(0))));
        assertThat(nobody.message())
                .contains("nobody on duty is qualified for visit 2")
                .doesNotContain("visit 3");
    }

    @Test
    void aVisitThatExcludesEverybodyIsProvenImpossibleAndAHardTermIsNotPassedOver() {
        String excluding = UhhcDays.JSON
                .replace("\"incompabilities\": 23,", "")
                .replace(
                        "\"incompatible_caregivers\": [\"c1\"]",
                        "\"incompatible_caregivers\": [\"c1\", \"c2\", \"c3\"]");
        assertThat(new Solver(BRIEF).solve(UhhcDays.read(excluding, folder)).message())
                .endsWith("incompatible_caregivers rules out everybody on duty who is qualified for nurse at p2");

        Outcome outcome = new Solver(BRIEF)
                .solve(UhhcDays.read(UhhcDays.JSON.replace("\"travel_time\": 1", "\"travel_time\": \"HARD\""), folder));
        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.message()).contains("has a hard term above 0");
    }

    @Test
    void aDayWithoutPatientsOrWithoutCaregiversHasItsValue() throws IOException {
        ObjectNode idle = (ObjectNode) Json.MAPPER.readTree(UhhcDays.JSON);
        idle.putArray("patients");
        // Two trips of 4, 150 of idle time, an imbalance of 7 and two lunches with nowhere to take them.
        assertThat(new Solver(BRIEF)
                        .solve(UhhcDays.read(idle.toString(), folder))
                        .value())
                .contains(BigDecimal.valueOf(8 + 4 + 13 * 150 + 17 * 7 + 2 * 37));

        ObjectNode unstaffed = (ObjectNode) Json.MAPPER.readTree(UhhcDays.JSON);
        unstaffed.putArray("caregivers");
        unstaffed.withArrayProperty("patients").removeIf(patient -> !patient.has("optional"));
        assertThat(new Solver(BRIEF)
                        .solve(UhhcDays.read(unstaffed.toString(), folder))
                        .value())
                .contains(BigDecimal.valueOf(31));
    }

    @Test
    void theAxesKeepTheFeatures() {
        Instance changed = Scenario.AS_IS
                .with(Axis.SPLIT_FROM, "45")
                .with(Axis.STAFF_COUNT, "4")
                .with(Axis.WAGES, "1/2")
                .with(Axis.TRAVEL_FACTOR, "2")
                .apply(EXAMPLE);

        assertThat(Feature.of(changed)).isEqualTo(Feature.of(EXAMPLE));
        StaffRow fromHome = changed.staff().get(1);
        assertThat(fromHome.terms()).isEqualTo(EXAMPLE.staff().get(1).terms());
        assertThat(changed.travel().between(changed.startOf(fromHome), 2))
                .isEqualTo(2 * EXAMPLE.travel().between(14, 2));
        assertThat(changed.legend().coordinates())
                .containsEntry(changed.startOf(fromHome), new Coordinates(5.16, 52.098));
        // The shower: 45 minutes from 08:00 to 08:30 or 12:30 to 13:30, by staff row 2 if possible.
        Visit firstPart = changed.visit(9);
        assertThat(firstPart.windows())
                .containsExactly(
                        new Window(Days.time(480), Days.time(533)), new Window(Days.time(750), Days.time(833)));
        assertThat(firstPart.terms().preferred()).containsExactly(2);
        assertThat(new Solver(BRIEF).solve(changed).status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void timestampsChangeNoValue() throws IOException {
        Path stamped = Days.write(EXAMPLE, folder);
        long origin = 1_767_225_600_000L;
        for (String name : List.of("staff.csv", "visits.csv")) {
            List<String[]> rows = Files.readAllLines(stamped.resolve(name)).stream()
                    .map(line -> line.split(",", -1))
                    .toList();
            for (String[] row : rows.subList(1, rows.size())) {
                IntStream.range(0, row.length)
                        .filter(i ->
                                rows.get(0)[i].matches("[lu]b_tw.?|ear_start|lat_end|break_[lu]b") && !row[i].isEmpty())
                        .forEach(i -> row[i] = Long.toString(origin + Long.parseLong(row[i])));
            }
            Files.write(
                    stamped.resolve(name),
                    rows.stream().map(row -> String.join(",", row)).toList());
        }
        Solver solver = new Solver(BRIEF.withIterations(3_000));
        assertThat(solver.solve(Solver.read(stamped)).value())
                .isPresent()
                .isEqualTo(solver.solve(EXAMPLE).value());
    }
}
