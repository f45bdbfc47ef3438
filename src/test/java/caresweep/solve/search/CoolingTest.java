package caresweep.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.Parameter;
import caresweep.solve.SearchKind;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.presolve.Presolve;
import caresweep.testing.RandomDays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoolingTest {
    @Test
    void aMeltFallsSteadilyIntoTheUsualTemperatures() {
        Cooling cooling = new Cooling(40, 2, 0.1, 0.001);
        assertThat(cooling.at(0)).isEqualTo(40);
        assertThat(cooling.at(1 / 3.0)).isCloseTo(2, withinPercentage(0.01));
        assertThat(cooling.at(0.999)).isCloseTo(0.1, withinPercentage(1));
        for (int percent = 1; percent < 100; percent++) {
            assertThat(cooling.at(percent / 100.0) / cooling.at((percent - 1) / 100.0))
                    .isBetween(0.9, 0.99);
        }
    }

    @Test
    void aMeltBelowTheStartChangesNothing() {
        assertThat(new Cooling(1.5, 2, 0.5, 0.1).at(0.5)).isCloseTo(1, withinPercentage(0.01));
    }

    @Test
    void onlyADayWithLatenessMeltsAboveTheStart() {
        double start = Parameter.START_TEMPERATURE.usual;
        assertThat(meltingPoint(Generator.generate(60, 1))).isLessThan(start);
        assertThat(meltingPoint(Generator.generate(60, 1).withObjective(Objective.TRAVEL)))
                .isBetween(0.1, start);
        Instance late = RandomDays.shortStaffed();
        assertThat(meltingPoint(late.withStaff(List.of(late.staff().get(0).withCount(4)))))
                .isGreaterThan(2 * start);
    }

    /** Of the first plan, in short journeys. */
    private static double meltingPoint(Instance day) {
        Budget endless = new Budget(Double.POSITIVE_INFINITY, () -> false);
        Trajectory search = new Trajectory(
                Presolve.of(day).problem(), SearchParameters.DEFAULT, 1, new Effort(endless, better -> {}), any -> {});
        search.annealer.construct(endless);
        List<IndexedPlan.Route> before = search.solution.indexedPlan().routes;

        double point = MeltingPoint.of(search.context);

        assertThat(search.solution.indexedPlan().routes).isEqualTo(before);
        return point / search.annealer.scale;
    }

    @Test
    void aRunStartsAtAGivenTemperatureUnlessItIsAlsoToldToMelt() {
        SearchParameters cold = SearchParameters.DEFAULT.with(Parameter.START_TEMPERATURE, 1);
        SearchParameters older = SearchParameters.DEFAULT.with(Parameter.WORKDAY_START_TEMPERATURE, 1);
        assertThat(meltHeat(SearchParameters.DEFAULT, SearchKind.PLAIN)).isOne();
        assertThat(meltHeat(cold, SearchKind.PLAIN)).isZero();
        assertThat(meltHeat(cold.with(Parameter.MELT_HEAT, 2), SearchKind.PLAIN))
                .isEqualTo(2);
        assertThat(meltHeat(older, SearchKind.WEIGHTED)).isZero();
        assertThat(meltHeat(older, SearchKind.PLAIN)).isOne();
    }

    private static double meltHeat(SearchParameters parameters, SearchKind day) {
        return parameters.on(day).get(Parameter.MELT_HEAT);
    }
}
