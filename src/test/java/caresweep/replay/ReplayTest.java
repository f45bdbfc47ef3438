package caresweep.replay;

import static caresweep.testing.Days.plan;
import static caresweep.testing.Days.route;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.run.ScenarioDay;
import caresweep.scenario.Axis;
import caresweep.scenario.Generator;
import caresweep.scenario.Scenario;
import caresweep.solve.Settings;
import caresweep.testing.Days;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small plans whose figures have a closed form. Every leg takes 10, unless a test says otherwise. */
class ReplayTest {
    private static final String CARE = "care=0.3,days=100000";
    private static final String TRAVEL = "travel=0.3,days=100000";
    private static final double LOG_VARIANCE = Math.log(1 + 0.3 * 0.3);
    private static final LogNormalDistribution FACTOR =
            LogNormalDistribution.of(-LOG_VARIANCE / 2, Math.sqrt(LOG_VARIANCE));

    private static Replayed replay(Instance day, Scenario scenario, Plan plan, String settings) {
        ScenarioDay changed = new ScenarioDay(day, scenario);
        assertThat(Checker.check(changed.planned(), plan).violations()).isEmpty();
        return changed.replay(ReplaySettings.parse(settings)).of(plan);
    }

    private static Replayed replay(Days day, Plan plan, String settings) {
        return replay(day.build(), Scenario.AS_IS, plan, settings);
    }

    /** The chance that something of this length takes no longer than the limit. */
    private static double fits(double time, double limit) {
        return FACTOR.cumulativeProbability(limit / time);
    }

    /** The mean time by which it exceeds the limit. */
    private static double excess(double time, double limit) {
        return time * (1 - fits(time * Math.exp(LOG_VARIANCE), limit)) - limit * (1 - fits(time, limit));
    }

    private static void assertAgrees(Replayed.Estimate figure, double expected) {
        assertThat(figure.error()).isPositive().isLessThan(expected / 50);
        assertThat(figure.mean()).isCloseTo(expected, within(3 * figure.error()));
    }

    @Test
    void aChainPassesAnOverrunOnAndNeverGainsTime() {
        Days day = new Days()
                .staff(3, 1, 0, 100, 2)
                .visit(10, 10, 60, 1)
                .visit(0, 85, 0, 1)
                .visit(0, 100, 0, 1);
        Plan chain = plan(route(1, 2, 10, 3, 80, 4, 90));

        Replayed replayed = replay(day, chain, CARE);

        assertAgrees(replayed.onTime(), (1 + fits(60, 65) + fits(60, 70)) / 3);
        assertAgrees(replayed.lateness(), (excess(60, 65) + excess(60, 70)) / 3);
        assertAgrees(replayed.overtime(), excess(60, 60));
        assertAgrees(replayed.cost(), 2 * (100 + excess(60, 60)));
        assertThat(replayed.risks().values()).map(Replayed.Risk::delayFrom).containsExactly(null, 2, 3);
        assertThat(replayed.risks().get(3).lateShare()).isCloseTo(1 - fits(60, 65), within(0.005));
        assertThat(replayed.risks().get(4).meanDelay()).isCloseTo(excess(60, 60), within(0.15));
    }

    @Test
    void graceCountsForTheShareAlone() {
        Days day = new Days().staff(3, 1, 1).visit(10, 10, 5, 1);

        Replayed replayed = replay(day, plan(route(1, 2, 10)), TRAVEL + ",grace=2");

        assertAgrees(replayed.onTime(), fits(10, 12));
        assertAgrees(replayed.lateness(), excess(10, 10));
        assertThat(replayed.risks().get(2).delayFrom()).isNull();
    }

    @Test
    void aSynchronisedPairWaitsForTheLaterOfTwoJourneys() {
        Days day = new Days()
                .staff(3, 2, 1)
                .visit(10, 12, 30, 1)
                .visit(10, 12, 30, 1)
                .together(2, 3);

        Replayed replayed = replay(day, plan(route(1, 2, 10), route(1, 3, 10)), TRAVEL);

        assertAgrees(replayed.onTime(), Math.pow(fits(10, 12), 2));
    }

    @Test
    void aSynchronisedPairOverrunsAlike() {
        Days day = new Days()
                .staff(3, 2, 1)
                .visit(10, 10, 30, 1)
                .visit(10, 10, 30, 1)
                .together(2, 3);
        day.visit(0, 55, 5, 1).visit(0, 55, 5, 1);

        Replayed replayed = replay(day, plan(route(1, 2, 10, 4, 50), route(1, 3, 10, 5, 50)), CARE);

        assertAgrees(replayed.onTime(), (1 + fits(30, 35)) / 2);
        assertThat(replayed.risks().get(4).meanDelay())
                .isEqualTo(replayed.risks().get(5).meanDelay());
    }

    @Test
    void aHandoverWaitsForTheFirstPartsRealEndAndTheVisitCountsOnce() {
        Days day = new Days().staff(3, 2, 1).splittable(10, 20, 60, 1).before(3, 4, 35, Days.END);

        Replayed replayed = replay(day, plan(route(1, 3, 10), route(1, 4, 45)), CARE);

        // The second part is due by 50, and follows the first by 5.
        assertAgrees(replayed.onTime(), fits(30, 35));
        assertAgrees(replayed.lateness(), excess(30, 35));
        assertAgrees(replayed.cost(), 100 + excess(30, 30));
        assertThat(replayed.risks().get(4).delayFrom()).isEqualTo(3);
    }

    @Test
    void aLagThatEndsWithinTheFirstVisitFollowsItsStart() {
        Days day = new Days()
                .staff(3, 2, 1)
                .visit(10, 99, 60, 1)
                .visit(0, 32, 5, 1)
                .before(2, 3, 20, 20);
        day.travel((from, to) -> to == 2 ? 10 : 0);

        Replayed replayed = replay(day, plan(route(1, 2, 10), route(1, 3, 30)), TRAVEL + ",care=1");

        assertAgrees(replayed.onTime(), (1 + fits(10, 12)) / 2);
    }

    @Test
    void aWholeAndItsPartsMeetTheSameLuck() {
        Instance day = new Days()
                .staff(3, 1, 1)
                .splittable(0, 100, 60, 1)
                .visit(0, 65, 5, 1)
                .travel((from, to) -> 0)
                .build();

        Replayed whole = replay(day, Scenario.AS_IS, plan(route(1, 2, 0, 5, 60)), CARE);
        // The second part never starts early, so only the days that overrun are alike.
        Replayed split = replay(day, Scenario.AS_IS, plan(route(1, 3, 0, 4, 30, 5, 60)), CARE);

        assertThat(split.risks().get(5).lateShare())
                .isPositive()
                .isEqualTo(whole.risks().get(5).lateShare());
    }

    @Test
    void underABufferThePlanHasRoomAndTheDayItsTrueTimes() {
        Instance day =
                new Days().staff(3, 1, 1).visit(0, 11, 60, 1).visit(0, 88, 0, 1).build();

        Replayed replayed = replay(day, Scenario.AS_IS.with(Axis.BUFFER, "0.1"), plan(route(1, 2, 11, 3, 88)), CARE);

        assertAgrees(replayed.onTime(), (1 + fits(60, 67)) / 2);
        assertAgrees(replayed.cost(), 98 + excess(60, 67));
    }

    @Test
    void onePlanGetsTheSameFiguresInAnyScenarioAndOrderOfRoutes() {
        Instance day = Generator.generate(20, 1);
        Plan plan = new Solver(Settings.DEFAULT.withIterations(200).withSubproblem(false))
                .solve(day.withSplitting(Splitting.NONE))
                .plan();
        List<Plan.Route> reversed = new ArrayList<>(plan.routes());
        Collections.reverse(reversed);
        String settings = "travel=0.25,care=0.1,days=300";

        Replayed first = replay(day, Scenario.AS_IS.with(Axis.SPLITTING, "none"), plan, settings);

        assertThat(first.onTime().mean()).isStrictlyBetween(0.5, 1.0);
        assertThat(replay(day, Scenario.AS_IS.with(Axis.OBJECTIVE, "travel"), new Plan(reversed), settings))
                .isEqualTo(first);
    }

    @Test
    void aVisitKeepsItsLuckWhenPartsAreMadeAndTheIdsShift() {
        Instance day = new Days()
                .staff(3, 1, 1)
                .visit(10, 10, 60, 1)
                .visit(0, 85, 20, 1)
                .build();
        String settings = "travel=0.25,care=0.1,days=300";

        Replayed given = replay(day, Scenario.AS_IS, plan(route(1, 2, 10, 3, 80)), settings);
        Replayed shifted =
                replay(day, Scenario.AS_IS.with(Axis.SPLIT_FROM, "60"), plan(route(1, 2, 10, 5, 80)), settings);

        assertThat(List.of(shifted.onTime(), shifted.cost())).containsExactly(given.onTime(), given.cost());
    }

    @Test
    void settingsHaveOneSpelling() {
        assertThat(ReplaySettings.parse(" grace=5.0, care = .10,days=1e4"))
                .hasToString("travel=0,care=0.1,days=10000,grace=5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            travel=25            | from 0 to 2, as in 0.25 for 25%
            care=-0.1            | '-0.1' is no value for care
            travel=0,25          | '25' is no setting
            care=0.1,days=0      | a whole number from 1
            care=0.1,days=1.5    | a whole number from 1
            care=0.1,grace=5min  | a time of 0 or more
            care=0.1,care=0.2    | care is given twice
            days=100             | needs travel or care
            trvel=0.1            | those are travel, care, days and grace
            """)
    void aWrongSettingIsRefusedWithItsCause(String text, String cause) {
        assertThatThrownBy(() -> ReplaySettings.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
