package caresweep.check;

import static caresweep.testing.Days.plan;
import static caresweep.testing.Days.route;
import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.testing.Days;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckerTest {
    /** Visits 2 and 3 start together; 4 is splittable into 5 and 6, and 6 starts 40 to 200 after 5. */
    private static final Instance DAY = new Days()
            .staff(1, 1, 20, 300, 1)
            .staff(3, 1, 3)
            .visit(50, 100, 30, 1)
            .visit(50, 100, 30, 3)
            .splittable(20, 250, 80, 3)
            .together(2, 3)
            .before(5, 6, 40, 200)
            .build();

    private static final Plan.Route AIDE = route(1, 2, 60, 5, 110);
    private static final Plan.Route NURSE = route(2, 3, 60, 6, 150);

    @Test
    void pricesAFeasiblePlan() {
        Verdict verdict = Checker.check(DAY, plan(AIDE, NURSE));
        assertThat(verdict.violations()).isEmpty();
        // The aide is out from 50 to 160 at wage 1, the nurse from 50 to 200 at wage 3.
        Metrics metrics = verdict.metrics();
        assertThat(List.of(
                        metrics.cost(),
                        metrics.paidTime(),
                        metrics.careTime(),
                        metrics.travel(),
                        metrics.waitingTime(),
                        metrics.belowLevelTime()))
                .map(BigDecimal::toString)
                .containsExactly("560", "260", "140", "60", "60", "0");
        assertThat(metrics.splits()).isEqualTo(1);
        assertThat(metrics.staffUsed()).isEqualTo(Map.of(1, 1, 2, 0, 3, 1));
    }

    @Test
    void countsCareBelowTheCaregiversLevel() {
        Verdict verdict = Checker.check(DAY, plan(route(1, 2, 60), route(2, 3, 60, 5, 100, 6, 150)));
        assertThat(verdict.metrics().belowLevelTime()).isEqualByComparingTo("40");
    }

    static Stream<Arguments> brokenPlans() {
        return Stream.of(
                Arguments.of(Rule.COVER, "visit 4 is not performed", plan(route(1, 2, 60), route(2, 3, 60))),
                Arguments.of(Rule.COVER, "only one of its two parts", plan(AIDE, route(2, 3, 60))),
                Arguments.of(Rule.COVER, "both whole and in parts", plan(AIDE, route(2, 3, 60, 6, 150, 4, 200))),
                Arguments.of(Rule.COVER, "visit 6 is performed twice", plan(AIDE, route(2, 3, 60, 6, 150, 6, 200))),
                Arguments.of(Rule.COVER, "id 7, which is no visit", plan(AIDE, NURSE, route(1, 7, 0))),
                Arguments.of(Rule.WINDOW, "visit 4 starts at 251", plan(route(1, 2, 60), route(2, 3, 60, 4, 251))),
                Arguments.of(
                        Rule.QUALIFICATION,
                        "visit 4 has a caregiver of type 1",
                        plan(route(1, 2, 60, 4, 100), route(2, 3, 60))),
                Arguments.of(Rule.TRAVEL, "can arrive at 100", plan(route(1, 2, 60, 5, 99), NURSE)),
                Arguments.of(Rule.SHIFT, "leaves at 19", plan(route(1, 5, 29, 2, 90), route(2, 3, 90, 6, 150))),
                Arguments.of(Rule.SHIFT, "returns at 330", plan(route(1, 2, 60, 5, 280), route(2, 3, 60))),
                Arguments.of(Rule.STAFF, "staff row 1 drives 2 routes", plan(route(1, 2, 60), route(1, 5, 110), NURSE)),
                Arguments.of(Rule.STAFF, "staff row 3, which does not exist", plan(AIDE, NURSE, route(3, 2, 60))),
                Arguments.of(Rule.DEPENDENCY, "visit 2 at 60 and visit 3 at 61", plan(AIDE, route(2, 3, 61, 6, 150))),
                Arguments.of(Rule.DEPENDENCY, "visit 5 at 110 and visit 6 at 149", plan(AIDE, route(2, 3, 60, 6, 149))),
                Arguments.of(
                        Rule.DEPENDENCY,
                        "visit 5 at 30 and visit 6 at 231",
                        plan(route(1, 5, 30, 2, 90), route(2, 3, 90, 6, 231))));
    }

    @ParameterizedTest
    @MethodSource("brokenPlans")
    void catchesEachBrokenRule(Rule rule, String words, Plan plan) {
        Verdict verdict = Checker.check(DAY, plan);
        assertThat(verdict.violations())
                .filteredOn(violation -> violation.rule() == rule)
                .singleElement()
                .extracting(Verdict.Violation::message)
                .asString()
                .contains(words);
        assertThat(verdict.violations()).extracting(Verdict.Violation::rule).isSubsetOf(rule, Rule.COVER);
    }

    @Test
    void holdsThePlanToTheSplittingRule() {
        assertThat(Checker.check(DAY.withSplitting(Splitting.NONE), plan(AIDE, NURSE))
                        .count(Rule.COVER))
                .isEqualTo(1);
        assertThat(Checker.check(DAY.withSplitting(Splitting.ALL), plan(route(1, 2, 60), route(2, 3, 60, 4, 100)))
                        .count(Rule.COVER))
                .isEqualTo(1);
    }

    @Test
    void aFixedLineMustHoldEvenIfTheOtherDoes() {
        Instance day = new Days()
                .staff(1, 2, 1)
                .visit(0, 400, 5, 1)
                .visit(0, 400, 5, 1)
                .dependency(2, 3, Days.lag(10, 99, true), Days.lag(10, 99, false))
                .build();
        assertThat(Checker.check(day, plan(route(1, 2, 50), route(1, 3, 70))).feasible())
                .isTrue();
        assertThat(Checker.check(day, plan(route(1, 2, 70), route(1, 3, 50))).count(Rule.DEPENDENCY))
                .isEqualTo(1);
    }
}
