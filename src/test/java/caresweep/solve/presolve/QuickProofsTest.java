package caresweep.solve.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Instance;
import caresweep.model.Legend;
import caresweep.model.Visit.Kind;
import caresweep.testing.Days;
import org.junit.jupiter.api.Test;

class QuickProofsTest {
    private static String reason(Days day) {
        return Presolve.of(day.build()).impossibility().orElse("none");
    }

    @Test
    void nobodyIsQualified() {
        assertThat(reason(new Days().staff(1, 2, 1).staff(3, 0, 1).visit(0, 100, 10, 3)))
                .isEqualTo("visit 2 cannot be planned: nobody on duty is qualified for visit 2");
    }

    @Test
    void noShiftHoldsTheVisit() {
        assertThat(reason(new Days().staff(1, 1, 0, 100, 1).visit(60, 90, 31, 1)))
                .contains("the way home takes 10 and ends at 101", "the shift of staff row 1 ends at 100");
        assertThat(reason(new Days().staff(1, 1, 0, 100, 1).visit(60, 90, 30, 1)))
                .isEqualTo("none");
    }

    @Test
    void aChainOfDependenciesContradictsTheWindows() {
        Days day = new Days()
                .staff(1, 3, 1)
                .visit(50, 100, 5, 1)
                .visit(0, 300, 5, 1)
                .visit(0, 100, 5, 1)
                .before(2, 3, 30, 400)
                .before(3, 4, 30, 400);
        assertThat(reason(day))
                .contains(
                        "visit 4 must start 30 to 400 after visit 3",
                        "visit 3 cannot start before 80 as it is tied to visit 2",
                        "visit 4 cannot start after 100");
    }

    @Test
    void moreVisitsMustOverlapThanThereAreQualifiedCaregivers() {
        Days day = new Days()
                .staff(1, 5, 1)
                .staff(3, 2, 1)
                .visit(50, 60, 40, 3)
                .visit(50, 70, 40, 3)
                .visit(60, 80, 40, 2);
        assertThat(reason(day))
                .isEqualTo("visits 2, 3 and 4 must overlap at 80, and only 2 caregivers are qualified for them");
    }

    @Test
    void aSynchronisedPairNeedsTwoCaregivers() {
        assertThat(reason(new Days()
                        .staff(1, 1, 1)
                        .visit(0, 400, 10, 1)
                        .visit(0, 400, 10, 1)
                        .together(2, 3)))
                .contains("visits 2 and 3 must overlap");
    }

    @Test
    void anImpossibleWholeOrPartOnlyRemovesThatOption() {
        Presolve noWhole = Presolve.of(
                new Days().staff(1, 2, 0, 100, 1).splittable(10, 20, 120, 1).build());
        assertThat(noWhole.impossibility()).isEmpty();
        assertThat(noWhole.problem().possible).containsExactly(false, false, true, true, false);
        Presolve noParts = Presolve.of(new Days()
                .staff(1, 1, 1)
                .row(Kind.WHOLE, 0, 99, 9, 1)
                .row(Kind.FIRST_PART, 0, 99, 9, 1)
                .row(Kind.SECOND_PART, 0, 99, 9, 3)
                .build());
        assertThat(noParts.impossibility()).isEmpty();
        assertThat(noParts.problem().possible).containsExactly(false, true, false, false, false);
    }

    @Test
    void bothReasonsAreGivenWhenNeitherWayWorks() {
        assertThat(reason(new Days().staff(1, 1, 1).splittable(0, 100, 80, 3)))
                .isEqualTo(
                        "visit 2 cannot be planned: nobody on duty is qualified for visit 2, and split, for its part visit 4: nobody on duty is qualified for visit 4");
    }

    @Test
    void theLastRowIsBlamedWhereNoShiftIs() {
        assertThat(reason(new Days().staff(1, 1, 0, 900, 1).visit(480, 490, 20, 1)))
                .contains("ends at 510", "the last row closes at 500")
                .doesNotContain("shift");
    }

    @Test
    void aShiftIsBlamedWhereAnEarlierOneWouldHelp() {
        assertThat(reason(new Days().staff(1, 1, 100, 400, 1).visit(20, 50, 20, 1)))
                .contains(
                        "the shift of staff row 1 starts at 100",
                        "the earliest arrival is 110",
                        "the window closes at 50");
    }

    @Test
    void aDetourCountsAsAWayThere() {
        assertThat(reason(new Days()
                        .staff(1, 1, 1)
                        .visit(0, 400, 5, 1)
                        .visit(0, 30, 5, 1)
                        .travel((from, to) -> from == 1 && to == 3 ? 50 : 10)))
                .isEqualTo("none");
    }

    @Test
    void theCareOfOneQualificationExceedsItsShiftTime() {
        Days day = new Days()
                .staff(1, 5, 1)
                .staff(3, 1, 1)
                .visit(0, 400, 180, 3)
                .visit(0, 400, 180, 3)
                .visit(0, 400, 180, 3)
                .visit(0, 400, 180, 1);
        assertThat(reason(day))
                .isEqualTo(
                        "visits 2, 3 and 4 need at least 540 of care from 1 caregiver of type 3, whose shift time is 500");
    }

    @Test
    void theCareOfAMorningExceedsItsShiftTime() {
        Days day = new Days()
                .staff(1, 1, 1)
                .visit(10, 110, 60, 1)
                .visit(10, 110, 60, 1)
                .visit(10, 110, 60, 1);
        assertThat(reason(day)).contains("180 of care between 10 and 170", "shift time then is 160");
    }

    @Test
    void aWindowAfterMidnightIsToldHowToCountOn() {
        Instance night = new Days()
                .staff(1, 1, 1320, 1800, 1)
                .visit(60, 90, 20, 1)
                .build()
                .withLegend(Legend.NONE.withClock(true));
        assertThat(Presolve.of(night).impossibility().orElseThrow())
                .contains("the earliest arrival is 22:10", "for the next day, write 25:00-25:30");
    }
}
