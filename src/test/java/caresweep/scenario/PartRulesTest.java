package caresweep.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.check.Rule;
import caresweep.check.Verdict;
import caresweep.model.BadInputException;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.InstanceRules;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.Days;
import caresweep.testing.Exhaustive;
import caresweep.testing.PartRuleDays;
import caresweep.testing.RandomDays;
import caresweep.testing.UdineDay;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The axes split_apart and split_gap. */
class PartRulesTest {
    private static final Scenario APART = Scenario.AS_IS.with(Axis.SPLIT_APART, "true");
    private static final Scenario BOTH = APART.with(Axis.SPLIT_GAP, "5");
    private static final Settings SEARCH = Settings.DEFAULT.withIterations(500).withSubproblem(false);

    /** Visit 2 has the parts 3 and 4, of 30 each. */
    private static Days oneVisit() {
        return new Days().staff(3, 2, 1).splittable(20, 300, 60, 3);
    }

    private static List<String> faults(Instance day, Plan.Route... routes) {
        return Checker.check(day, Days.plan(routes)).violations().stream()
                .map(Verdict.Violation::message)
                .toList();
    }

    @Test
    void justThePlansThatBreakARuleAreLost() {
        int lost = 0;
        for (int seed = 0; seed < 50; seed++) {
            PartRuleDays rules = PartRuleDays.plain(seed);
            Instance day = InstanceRules.require(rules.day(), "seed " + seed);
            for (int starts = 0; starts < 100; starts++) {
                int first = 2 + starts / 10;
                int second = 2 + starts % 10;
                for (Plan plan : List.of(
                        Days.plan(Days.route(1, 3, first), Days.route(2, 4, second)),
                        Days.plan(Days.route(1, 3, first, 4, second)))) {
                    boolean before = keepsDependencies(rules.given(), plan);
                    assertThat(keepsDependencies(day, plan)).isEqualTo(before && rules.isKeptBy(plan));
                    lost += before && !rules.isKeptBy(plan) ? 1 : 0;
                }
            }
        }
        assertThat(lost).isGreaterThan(500);
    }

    private static boolean keepsDependencies(Instance day, Plan plan) {
        return Checker.check(day, plan).violations().stream()
                .noneMatch(violation -> violation.rule() == Rule.DEPENDENCY);
    }

    @Test
    void searchAndExactFindTheBestPlanThatKeepsThem() {
        assertThat(IntStream.range(20, 40)
                        .mapToObj(PartRuleDays::plain)
                        .filter(rules -> rules.assertSolvedRight() > Exhaustive.optimum(rules.given()))
                        .count())
                .as("days on which the rules bind")
                .isGreaterThan(2);
    }

    @Test
    void soDoesTheSearchForWorkingDays() {
        assertThat(IntStream.range(0, 14)
                        .mapToDouble(seed -> PartRuleDays.working(seed).assertSolvedRight())
                        .filter(Double::isFinite)
                        .count())
                .isGreaterThan(7);
    }

    @Test
    void routingKeepsThem() {
        assertThat(IntStream.range(0, 6)
                        .filter(seed -> PartRuleDays.plain(seed).assertRoutedRight())
                        .count())
                .isGreaterThan(3);
    }

    @Test
    void aPartGoesToAFarDearerCaregiverIfItMust() {
        Instance day = APART.apply(new Days()
                .staff(1, 1, 1)
                .staff(3, 1, 20)
                .splittable(20, 40, 80, 1)
                .splittable(120, 140, 80, 1)
                .travel((from, to) -> 1)
                .build()
                .withSplitting(Splitting.ALL));
        assertThat(new Solver(SEARCH).solve(day).value()).contains(BigDecimal.valueOf(1743));
    }

    @Test
    void partsThatCannotKeepTheGapLeaveTheWholeOrNoPlan() {
        Instance day = BOTH.apply(oneVisit().before(3, 4, 36, 100).build());
        assertThat(new Solver(SEARCH).solve(day).plan().performed()).containsExactly(2);
        Outcome split = new Solver(SEARCH).solve(day.withSplitting(Splitting.ALL));
        assertThat(split.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(split.message()).contains("visit 3 and visit 4 allows no starting order");
    }

    @Test
    void falseLiftsTheRuleOnlyBetweenAVisitsOwnParts() {
        Instance day = RandomDays.keptApart(oneVisit()
                .visit(0, 400, 10, 1)
                .before(4, 3, 30, 100)
                .before(4, 5, 30, 100)
                .build());
        assertThat(Scenario.AS_IS.with(Axis.SPLIT_APART, "false").apply(day).dependencies())
                .extracting(Dependency::apart)
                .containsExactly(false, true);
    }

    @Test
    void whatAsksNothingChangesNothing() {
        Instance whole = new Days().staff(3, 1, 1).visit(20, 300, 60, 3).build();
        assertThat(BOTH.apply(whole)).isEqualTo(whole);
        Instance free = oneVisit().build();
        assertThat(Scenario.AS_IS
                        .with(Axis.SPLIT_APART, "false")
                        .with(Axis.SPLIT_GAP, "999999999")
                        .apply(free))
                .isEqualTo(free);
    }

    @Test
    void theCheckerNamesThePartsAndTheRuleAlsoForNewParts() {
        Instance day = BOTH.with(Axis.SPLIT_FROM, "60")
                .apply(new Days().staff(3, 2, 1).visit(20, 300, 60, 3).build());
        assertThat(faults(day, Days.route(1, 3, 20), Days.route(1, 4, 55))).isEmpty();
        assertThat(faults(day, Days.route(1, 3, 20, 4, 56)))
                .containsExactly(
                        "visit 3 at 20 and visit 4 at 56, the parts of visit 2, break their dependency: the gap from the end of one to the start of the other is 6, and may be at most 5",
                        "visit 3 and visit 4, the parts of visit 2, need two different caregivers");
        assertThat(faults(day, Days.route(1, 3, 200), Days.route(1, 4, 20)))
                .containsExactly("visit 3 at 200 and visit 4 at 20, the parts of visit 2, break their dependency");
    }

    @Test
    void aWarmStartMustKeepThem() {
        Instance day = BOTH.apply(oneVisit().build().withSplitting(Splitting.ALL));
        Plan two = Days.plan(Days.route(1, 3, 20), Days.route(1, 4, 55));
        assertThat(new Solver(SEARCH.withIterations(0))
                        .warmStart(two)
                        .solve(day)
                        .plan()
                        .routes())
                .hasSize(2);
        assertThatThrownBy(() -> new Solver(SEARCH)
                        .warmStart(Days.plan(Days.route(1, 3, 20, 4, 60)))
                        .solve(day))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("two different caregivers", "at most 5");
    }

    @Test
    void convertedFilesHaveTheSameRules(@TempDir Path folder) {
        for (int seed = 0; seed < 20; seed++) {
            Instance day = PartRuleDays.plain(seed).day();
            assertThat(Solver.read(Days.write(day, folder.resolve("day" + seed)))
                            .dependencies())
                    .isEqualTo(day.dependencies());
        }
    }

    @Test
    void aUdineDayRefusesThem(@TempDir Path folder) throws IOException {
        Instance day = Solver.read(Files.writeString(folder.resolve("day.json"), UdineDay.JSON));
        for (Scenario scenario : List.of(APART, Scenario.AS_IS.with(Axis.SPLIT_GAP, "0"))) {
            assertThatThrownBy(() -> scenario.apply(day)).hasMessageContaining("has no splittable visits");
        }
    }
}
