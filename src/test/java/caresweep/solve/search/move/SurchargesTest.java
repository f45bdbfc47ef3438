package caresweep.solve.search.move;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.solve.data.ProblemData;
import caresweep.testing.Days;
import org.junit.jupiter.api.Test;

class SurchargesTest {
    @Test
    void theTravelOfACheapPoolIsChargedOnceThePoolHasRunOut() {
        ProblemData problem = ProblemData.asGiven(
                new Days().staff(1, 2, 1).staff(2, 1, 3).visit(0, 100, 10, 1).build());
        int[] classOf = problem.classOfEachCaregiver();
        Fleet fleet = new Fleet(problem, classOf);
        Surcharges surcharges = new Surcharges(problem, classOf, fleet);

        fleet.setUsed(0, true);
        surcharges.chargeTravel(0.5);
        assertThat(surcharges.ofTravel(0)).isZero();

        fleet.setUsed(1, true);
        surcharges.chargeTravel(0.5);
        assertThat(surcharges.ofTravel(0)).isEqualTo(1);
        assertThat(surcharges.ofTravel(2)).isZero();
    }
}
