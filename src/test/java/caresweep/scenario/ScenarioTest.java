package caresweep.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Splitting;
import caresweep.model.StaffRow;
import caresweep.model.TravelMatrix;
import caresweep.model.Variant;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.Days;
import caresweep.testing.RandomDays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    /** Ranks 1 to 3, then a splittable visit of rank 4 whose first part is relaxed. */
    private static final Instance DAY = new Days()
            .staff(1, 3, 0, 250, 1)
            .staff(1, 1, 250, 500, 1)
            .staff(2, 0, 2)
            .staff(3, 4, 3)
            .visit(0, 99, 9, 1)
            .visit(0, 99, 9, 1)
            .visit(0, 99, 9, 1)
            .splittable(0, 99, 80, 2)
            .build();

    private static Instance with(Axis axis, String value) {
        return Scenario.AS_IS.with(axis, value).apply(DAY);
    }

    private static List<Integer> levels(Instance day) {
        return day.realVisits().stream()
                .map(visit -> Collections.min(visit.qualified()))
                .toList();
    }

    private static List<Integer> team(Instance day) {
        return day.staff().stream().map(StaffRow::count).toList();
    }

    @Test
    void asIsChangesNothing() {
        Arrays.stream(Axis.values())
                .forEach(axis -> assertThat(with(axis, "as-is")).isEqualTo(DAY));
    }

    @ParameterizedTest
    @CsvSource({
        "4, 12, 1/1/1, 1",
        "5, 12, 1/1/1, 2",
        "8, 12, 1/1/1, 2",
        "11, 12, 1/1/1, 3",
        "6, 20, 1/1/2, 2",
        "11, 20, 1/1/2, 3",
        "1, 9, 0/1/1, 2",
        "9, 9, 1/0/0, 1"
    })
    void aRankGetsTheFirstLevelThatReachesIt(int rank, int highest, String weights, int level) {
        assertThat(Qualifications.level(
                                rank,
                                highest,
                                Arrays.stream(weights.split("/"))
                                        .mapToLong(Long::parseLong)
                                        .toArray())
                        + 1)
                .isEqualTo(level);
    }

    @Test
    void partsFollowTheirVisitUnlessRelaxed() {
        // The highest rank is that of the last part, 6: so ranks 1 and 2 are level 1, 3 is level 2, and 4 is level 3.
        Scenario mix = Scenario.AS_IS.with(Axis.VISIT_MIX, "2/1/3");
        assertThat(levels(mix.apply(DAY))).containsExactly(1, 1, 2, 3, 1, 3);
        assertThat(levels(mix.with(Axis.RELAXED_PARTS, "false").apply(DAY))).containsExactly(1, 1, 2, 3, 3, 3);
        assertThat(levels(with(Axis.RELAXED_PARTS, "FALSE"))).containsExactly(1, 1, 1, 2, 2, 2);
    }

    @Test
    void theTeamIsSharedByLargestRemainderWithTiesToTheHigherType() {
        assertThat(team(with(Axis.STAFF_COUNT, "16"))).containsExactly(6, 2, 0, 8);
        assertThat(team(with(Axis.STAFF_COUNT, "7")))
                .as("shift by shift, where a type has several")
                .containsExactly(3, 1, 0, 3);
        Instance oneShift = DAY.withStaff(DAY.staff().stream()
                .map(row -> new StaffRow(row.type(), row.count(), 0, Days.time(Days.END), row.wage()))
                .toList());
        assertThat(team(Scenario.AS_IS.with(Axis.STAFF_COUNT, "7").apply(oneShift)))
                .containsExactly(2, 1, 0, 4);
        assertThat(team(with(Axis.STAFF_MIX, "1/1/1"))).containsExactly(1, 1, 3, 3);
        assertThat(team(Scenario.AS_IS
                        .with(Axis.STAFF_MIX, "50/25/25")
                        .with(Axis.STAFF_COUNT, "10")
                        .apply(DAY)))
                .containsExactly(4, 1, 2, 3);
    }

    @Test
    void wagesAreReplacedByType() {
        assertThat(with(Axis.WAGES, "14.5/19/27").staff())
                .map(row -> Millionths.text(row.wage()))
                .containsExactly("14.5", "14.5", "19", "27");
    }

    @ParameterizedTest
    @CsvSource({"1.1, 11", "1.01, 10.1", "0.9, 9", "0.333333, 3.33333", "2, 20"})
    void eachLegChangesByTheFactor(String factor, String leg) {
        assertThat(Millionths.text(with(Axis.TRAVEL_FACTOR, factor).travel().between(1, 2)))
                .isEqualTo(leg);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.01", "0.9"})
    void totalTravelChangesByTheFactor(String factor) {
        Instance day = Generator.generate(20, 1);
        assertThat(allLegs(Scenario.AS_IS.with(Axis.TRAVEL_FACTOR, factor).apply(day)))
                .isEqualByComparingTo(allLegs(day).multiply(new BigDecimal(factor)));
    }

    private static BigDecimal allLegs(Instance day) {
        return Millionths.decimal(day.visits().stream()
                .flatMapToLong(visit -> Arrays.stream(day.travel().from(visit.id())))
                .sum());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.000001", "0.5", "3"})
    void aLegWithoutARouteGetsNoneFromAFactor(String factor) {
        Instance cutOff = DAY.withTravel(DAY.travel().map(time -> TravelMatrix.NO_ROUTE));
        assertThat(Scenario.AS_IS
                        .with(Axis.TRAVEL_FACTOR, factor)
                        .apply(cutOff)
                        .travel()
                        .between(2, 3))
                .isEqualTo(TravelMatrix.NO_ROUTE);
    }

    @Test
    void whatCannotApplyIsRefusedInWords() {
        assertThatThrownBy(() -> with(Axis.WAGES, "1/2")).hasMessageContaining("the instance has 3 caregiver types");
        assertThatThrownBy(() -> with(Axis.OBJECTIVE, "lateness")).hasMessageContaining("hard windows");
        assertThatThrownBy(() -> with(Axis.STAFF_MIX, "0/0/0"))
                .hasMessageContaining("'0/0/0' is no value for staff_mix");
        assertThatThrownBy(() -> Scenario.AS_IS
                        .with(Axis.STAFF_MIX, "1/1/1")
                        .apply(new Days().staff(3, 3, 1).build()))
                .hasMessageContaining("type 1 would get staff");
        assertThatThrownBy(() -> Scenario.AS_IS
                        .with(Axis.VISIT_MIX, "1/1/1")
                        .apply(RandomDays.soft(1).withVariant(Variant.TASK_SPLITTING)))
                .hasMessageContaining("ord_qual is 0 for every visit");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 10, 25, 60})
    void generatedDaysHaveTheirSizeAndAPlanWithoutSplitting(int visits) {
        for (int seed = 1; seed <= 4; seed++) {
            Instance day = Generator.generate(visits, seed);
            assertThat(day)
                    .isEqualTo(Generator.generate(visits, seed))
                    .isNotEqualTo(Generator.generate(visits, seed + 1));
            assertThat(day.originalCount()).isEqualTo(visits);
            assertThat(new Solver(Settings.DEFAULT.withIterations(3_000))
                            .solve(day.withSplitting(Splitting.NONE))
                            .status())
                    .isEqualTo(Status.FEASIBLE);
        }
    }
}
