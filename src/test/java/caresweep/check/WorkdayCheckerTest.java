package caresweep.check;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.BreakRule;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.StaffTerms;
import caresweep.model.Visit;
import caresweep.model.VisitTerms;
import caresweep.model.Window;
import caresweep.testing.Days;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The rules and prices of a working day, worked out by hand. Every leg takes 10. */
class WorkdayCheckerTest {
    private static final BreakRule NOON = new BreakRule(Days.time(100), Days.time(120), Days.time(30));
    private static final Instance PLAIN = new Days()
            .staff(1, 1, 0, 200, 2)
            .staff(1, 1, 1)
            .visit(0, 400, 20, 1)
            .visit(0, 400, 20, 1)
            .build();

    private static Instance withFirstRow(StaffTerms terms) {
        return PLAIN.withStaff(
                List.of(PLAIN.staff().get(0).withTerms(terms), PLAIN.staff().get(1)));
    }

    private static Instance withVisits(UnaryOperator<Visit> change) {
        List<Visit> rows = new ArrayList<>(PLAIN.visits());
        rows.subList(1, 3).replaceAll(change);
        return PLAIN.withVisits(rows);
    }

    private static Verdict check(Instance day, int first, int second, Plan.Break... breaks) {
        return Checker.check(
                day,
                Days.plan(new Plan.Route(1, Days.route(1, 2, first, 3, second).stops(), List.of(breaks))));
    }

    private static Plan.Break rest(int at, int start) {
        return new Plan.Break(at, BigDecimal.valueOf(start));
    }

    private static List<String> faults(Verdict verdict) {
        return verdict.violations().stream()
                .map(fault -> fault.rule() + ": " + fault.message())
                .toList();
    }

    @Test
    void aBreakIsDueOnlyIfItFitsNeitherBeforeNorAfterTheRoute() {
        Instance day = withFirstRow(new StaffTerms(0, 0, NOON, 0, Millionths.ONE));
        assertThat(faults(check(day, 60, 90))).isEmpty();
        assertThat(faults(check(day, 140, 170))).isEmpty();
        assertThat(faults(check(day, 60, 91)))
                .containsExactly("break: route 1 lacks its break, which must start from 100 to 120");
        assertThat(check(day, 139, 170).count(Rule.BREAK)).isOne();
    }

    @Test
    void aBreakIsPaidAndTakesItsTimeAtOneEndOfALeg() {
        Instance day = withFirstRow(new StaffTerms(0, 0, NOON, 0, Millionths.ONE));
        Verdict verdict = check(day, 75, 140, rest(2, 100));
        assertThat(faults(verdict)).isEmpty();
        assertThat(verdict.metrics().value()).isEqualByComparingTo("210");
        assertThat(verdict.metrics().waitingTime()).isEqualByComparingTo("5");
        assertThat(verdict.metrics().breakTime()).isEqualByComparingTo("30");

        assertThat(faults(check(day, 75, 140, rest(3, 100))))
                .containsExactly("travel: the break of route 1 starts at 100, before its caregiver can arrive at 105");
        assertThat(faults(check(day, 75, 139, rest(2, 100))))
                .containsExactly("travel: visit 3 starts at 139, before its caregiver can arrive at 140");
        assertThat(faults(check(day, 75, 170, rest(2, 121))))
                .containsExactly("break: the break of route 1 starts at 121, outside 100 to 120");
        assertThat(faults(check(day, 10, 40, rest(2, 100))))
                .containsExactly("break: the break of route 1 is at neither the visit before it nor the one after it");
        assertThat(faults(check(PLAIN, 75, 140, rest(2, 100))))
                .containsExactly("break: route 1 has a break, but its caregiver has none to take");
    }

    @Test
    void overtimeIsPaidAtItsFactorUpToItsLimit() {
        Instance day = withFirstRow(new StaffTerms(0, 0, null, Days.time(20), 1_500_000));
        Verdict verdict = check(day, 160, 190);
        assertThat(faults(verdict)).isEmpty();
        assertThat(verdict.metrics().overtime()).isEqualByComparingTo("20");
        assertThat(verdict.metrics().value()).isEqualByComparingTo("160");
        assertThat(faults(check(day, 160, 191)))
                .containsExactly("shift: route 1 returns at 221, after its shift and overtime end at 220");
    }

    @Test
    void aStartBetweenTwoWindowsIsInNeither() {
        Instance day = withVisits(visit ->
                visit.withWindows(List.of(new Window(0, Days.time(20)), new Window(Days.time(60), Days.time(80)))));
        assertThat(faults(check(day, 20, 60))).isEmpty();
        assertThat(faults(check(day, 20, 59)))
                .containsExactly("window: visit 3 starts at 59, outside its windows of 0 to 20 and 60 to 80");
    }

    @Test
    void aGroupIsLeftOutTogetherAtItsPricesUnderEveryObjective() {
        Instance day = withVisits(visit -> visit.withTerms(
                new VisitTerms(List.of(), Days.time(visit.id()), 1, Set.of(), VisitTerms.BINDING, Set.of())));
        Verdict none = Checker.check(day.withObjective(Objective.TRAVEL), Plan.EMPTY);
        assertThat(faults(none)).isEmpty();
        assertThat(none.metrics().value()).isEqualByComparingTo("5");
        assertThat(none.metrics().leftOut()).containsExactly(2, 3);
        assertThat(faults(Checker.check(day, Days.plan(Days.route(1, 2, 10)))))
                .containsExactly("cover: visit 3 is left out, but not visit 2, which belongs with it");
    }

    @Test
    void aPreferenceHasAPriceOrBindsAndAnExclusionBinds() {
        Instance priced = withVisits(visit ->
                visit.withTerms(new VisitTerms(List.of(), VisitTerms.BINDING, 0, Set.of(2), Days.time(4), Set.of())));
        assertThat(check(priced, 10, 40).metrics().value()).isEqualByComparingTo("148");
        Instance strict = withVisits(visit -> visit.withTerms(
                visit.id() == 2
                        ? new VisitTerms(List.of(), VisitTerms.BINDING, 0, Set.of(2), VisitTerms.BINDING, Set.of())
                        : new VisitTerms(List.of(), VisitTerms.BINDING, 0, Set.of(), VisitTerms.BINDING, Set.of(1))));
        assertThat(faults(check(strict, 10, 40)))
                .containsExactly(
                        "qualification: visit 2 has a caregiver of staff row 1, who is not among those that it asks for",
                        "qualification: visit 3 has a caregiver of staff row 1, who is excluded");
    }
}
