package caresweep.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import caresweep.check.Checker;
import caresweep.check.Rule;
import caresweep.format.agency.AgencyExport;
import caresweep.format.agency.ImportOptions;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.InstanceRules;
import caresweep.model.Labels;
import caresweep.model.Legend;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import caresweep.solve.presolve.Presolve;
import caresweep.testing.Days;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The axes for an agency's days: its team, its demand and its kinds of care. */
class RosterAxesTest {
    private static final Instance AGENCY = new AgencyExport(
                    Path.of("jobs/agency-week"), ImportOptions.DEFAULT, warning -> {})
            .day(LocalDate.of(2026, 1, 5));
    private static final Scenario PARTS = Scenario.AS_IS.with(Axis.SPLIT_FROM, "60");

    private static List<StaffRow> team(Instance day, int size) {
        return Scenario.AS_IS
                .with(Axis.STAFF_COUNT, Integer.toString(size))
                .apply(day)
                .staff();
    }

    private static <K> Map<K, Integer> count(List<StaffRow> rows, Function<StaffRow, K> key) {
        return rows.stream().collect(Collectors.groupingBy(key, Collectors.summingInt(StaffRow::count)));
    }

    private static void assertShiftsKeepTheirShares(Instance day, List<StaffRow> team, int size) {
        Function<StaffRow, List<Long>> shift = row -> List.of(row.shiftStart(), row.shiftEnd());
        assertThat(team.stream().mapToInt(StaffRow::count).sum()).isEqualTo(size);
        count(day.staff(), shift)
                .forEach((hours, own) -> assertThat((double) count(team, shift).get(hours))
                        .as("%s of %s", hours, size)
                        .isCloseTo((double) own * size / day.teamSize(), within(1.0)));
    }

    @Test
    void eachShiftKeepsItsShareAndATeamIsPartOfEveryLargerOne() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Days days = new Days().staff(1, 1, 0, 100, 1).staff(1, 1, 300, 400, 1);
            random.ints(12, 0, 4)
                    .forEach(shift ->
                            days.staff(1 + random.nextInt(3), random.nextInt(3), 100 * shift, 100 * shift + 100, 1));
            Instance day = seed == 0 ? AGENCY : days.visit(0, 10, 5, 1).build();
            assertThat(team(day, day.teamSize())).isEqualTo(day.staff());
            for (int size = 1; size <= 2 * day.teamSize(); size++) {
                List<StaffRow> team = team(day, size);
                List<StaffRow> smaller = team(day, size - 1);
                assertShiftsKeepTheirShares(day, team, size);
                assertThat(IntStream.range(0, team.size()))
                        .allMatch(
                                row -> team.get(row).count() >= smaller.get(row).count());
            }
        }
    }

    @Test
    void whereEverybodyHasOwnHoursHalfATeamStillCoversTheDay() {
        Days days = new Days();
        IntStream.range(0, 12).forEach(i -> days.staff(1 + i % 2, 1, i < 8 ? i : 250 + i, i < 8 ? 200 : 450, 1));
        List<StaffRow> half = team(days.visit(0, 10, 5, 1).build(), 6);
        assertThat(count(half, row -> row.shiftStart() < Days.time(250))).isEqualTo(Map.of(true, 4, false, 2));
        assertThat(count(half, StaffRow::type).values()).containsOnly(3);
    }

    @Test
    void aMixHasItsTypesAndStillEachShiftsShare() {
        List<StaffRow> team = Scenario.AS_IS
                .with(Axis.STAFF_MIX, "1/1/2")
                .with(Axis.STAFF_COUNT, "20")
                .apply(AGENCY)
                .staff();
        assertThat(count(team, StaffRow::type)).isEqualTo(Map.of(1, 5, 2, 5, 3, 10));
        assertShiftsKeepTheirShares(AGENCY, team, 20);
        assertThat(Scenario.AS_IS.with(Axis.STAFF_MIX, "7/4/4").apply(AGENCY).staff())
                .isEqualTo(AGENCY.staff());
    }

    /** Each visit with all that tells it from others, but its id. */
    private static List<String> visitsUnder(String demand, Instance own) {
        Instance day =
                InstanceRules.require(Scenario.AS_IS.with(Axis.DEMAND, demand).apply(own), demand);
        assertThat(day.dependencies())
                .allMatch(pair -> day.orgIdOf(pair.first()).contains("copy")
                        == day.orgIdOf(pair.second()).contains("copy"));
        assertThat(Presolve.of(day.withStaff(team(day, 10 * day.teamSize()))).impossibility())
                .isEmpty();
        return day.realVisits().stream()
                .map(visit -> day.orgIdOf(visit.id()) + " " + visit.withIds(0, 0) + " "
                        + day.travel().between(1, visit.id()))
                .toList();
    }

    @Test
    void aLowerDemandsVisitsAreAmongAHigherOnes() {
        for (Instance day : List.of(AGENCY, Generator.generate(40, 1))) {
            List<String> lower = List.of();
            for (String demand : List.of("0", "0.5", "0.8", "1", "1.2", "2", "2.5")) {
                List<String> visits = visitsUnder(demand, day);
                assertThat(Scenario.AS_IS.with(Axis.DEMAND, demand).apply(day).originalCount())
                        .isCloseTo((int) Math.round(Double.parseDouble(demand) * day.originalCount()), within(1));
                assertThat(visits.containsAll(lower)).as(demand).isTrue();
                lower = visits;
            }
        }
    }

    @Test
    void addedVisitsAreLikeTheDaysOwnButForNewClientsAtOtherAddresses() {
        Instance doubled = Scenario.AS_IS.with(Axis.DEMAND, "2").apply(AGENCY);
        int count = AGENCY.originalCount();
        for (Visit own : AGENCY.realVisits()) {
            assertThat(doubled.visit(own.id() + count).withIds(own.id(), 0)).isEqualTo(own);
            assertThat(doubled.nameOf(own.id() + count)).endsWith(" (copy 1))");
            assertThat(doubled.travel().between(own.id(), own.id() + count)).isPositive();
        }
        assertThat(doubled.dependencies()).hasSize(2 * AGENCY.dependencies().size());
    }

    private static Set<String> splittableCare(Scenario scenario) {
        Instance day = scenario.apply(AGENCY);
        return day.realVisits().stream()
                .filter(visit -> visit.part() > 0)
                .map(visit -> day.legend().labels().care().get(visit.id()))
                .collect(Collectors.toSet());
    }

    @Test
    void onlyTheNamedKindsOfCareGetParts() {
        assertThat(splittableCare(PARTS)).contains("Infusion").hasSize(3);
        assertThat(splittableCare(PARTS.with(Axis.SPLIT_CARE, "bath and medication + Wash and dressing change+Meal")))
                .containsOnly("Bath and medication", "Wash and dressing change");
        assertThatThrownBy(() -> PARTS.with(Axis.SPLIT_CARE, "Meal").apply(Generator.generate(10, 1)))
                .hasMessageContaining("add a column care");
        assertThatThrownBy(() -> Scenario.AS_IS.with(Axis.SPLIT_CARE, "Meal").apply(AGENCY))
                .hasMessageContaining("split_from");
        assertThatThrownBy(() -> PARTS.with(Axis.SPLIT_CARE, "Meal+")).hasMessageContaining("no value for split_care");
    }

    @Test
    void partsDoNotOverlapAnotherVisitToTheirClient() {
        Instance bare = new Days()
                .staff(1, 3, 1)
                .visit(0, 20, 60, 1)
                .visit(30, 90, 10, 1)
                .visit(80, 90, 10, 1)
                .travel((from, to) -> 0)
                .build();
        Instance spaced = bare.withDependencies(List.of(Dependency.disjoint(bare.visit(2), bare.visit(3))));
        Scenario slack = PARTS.with(Axis.SPLIT_SLACK, "30");
        assertThat(slack.apply(spaced).splittableCount())
                .as("without clients, any dependency keeps a visit whole")
                .isZero();
        Instance day = slack.apply(spaced.withLegend(
                Legend.NONE.with(new Labels(Map.of(), Map.of(2, "A", 3, "A", 4, "A"), Map.of()), List.of())));
        Plan.Route others = Days.route(1, 5, 60, 6, 80);
        assertThat(Checker.check(day, Days.plan(Days.route(1, 3, 0, 4, 30), others))
                        .feasible())
                .isTrue();
        assertThat(Checker.check(day, Days.plan(Days.route(1, 3, 0, 4, 65), others))
                        .count(Rule.DEPENDENCY))
                .isEqualTo(2);
    }
}
