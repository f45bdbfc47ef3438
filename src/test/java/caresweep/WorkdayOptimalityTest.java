package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Itinerary;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.solve.Settings;
import caresweep.testing.Exhaustive;
import caresweep.testing.RandomWorkdays;
import caresweep.testing.UhhcDays;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The search for working days, the quick proofs and the bounds against exhaustive search. */
class WorkdayOptimalityTest {
    private static final int DAYS = 24;
    private static final Solver SOLVER =
            new Solver(Settings.DEFAULT.withIterations(2_000).withSubproblem(false));

    @ParameterizedTest
    @FieldSource("caresweep.testing.RandomWorkdays#WITH_PAY")
    void eachFeatureAloneAndWithSplitting(Feature feature) {
        int withAPlan = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Instance day = RandomWorkdays.tiny(seed, List.of(feature), seed % 2 == 1);
            assertThat(Feature.of(day)).containsExactly(feature);
            withAPlan += isSolved(day, seed) ? 1 : 0;
        }
        assertThat(withAPlan).isGreaterThan(DAYS / 6);
    }

    @Test
    void allFeaturesTogether() {
        long withAPlan = IntStream.range(0, 2 * DAYS)
                .filter(seed -> isSolved(
                        RandomWorkdays.tiny(
                                seed, seed % 4 < 2 ? RandomWorkdays.FEATURES : RandomWorkdays.WITH_PAY, seed % 2 == 1),
                        seed))
                .count();
        assertThat(withAPlan).isGreaterThan(DAYS / 2);
    }

    @ParameterizedTest
    @FieldSource("caresweep.testing.RandomWorkdays#WITH_PAY")
    void eachFeatureWithVisitsThatStartTogetherOrInAChain(Feature feature) {
        long withAPlan = IntStream.range(0, DAYS / 4)
                .filter(seed -> isSolved(RandomWorkdays.linked(seed, List.of(feature)), seed))
                .count();

        assertThat(withAPlan).isPositive();
    }

    @Test
    void routesThatLeaveAfterTheirShift() {
        int leavingLate = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Instance day =
                    RandomWorkdays.linked(seed, List.of(Feature.OVERTIME)).withObjective(Objective.COST);
            isSolved(day, seed);
            leavingLate += SOLVER.solve(day).plan().routes().stream().anyMatch(route -> leavesLate(day, route)) ? 1 : 0;
        }
        assertThat(leavingLate).isGreaterThan(DAYS / 6);
    }

    @ParameterizedTest
    @EnumSource(names = {"BREAKS", "OVERTIME", "OPTIONAL_VISITS", "SEVERAL_WINDOWS"})
    void guaranteedHoursAndShiftCostsBesideAnotherFeature(Feature other) {
        List<Feature> features = List.of(other, Feature.GUARANTEED_HOURS, Feature.SHIFT_COSTS);
        int unused = 0;
        for (int seed = 0; seed < DAYS / 2; seed++) {
            Instance day = (seed % 3 == 0
                            ? RandomWorkdays.linked(seed, features)
                            : RandomWorkdays.tiny(seed, features, seed % 3 == 1))
                    .withObjective(Objective.COST);
            unused += isSolved(day, seed)
                    ? SOLVER.solve(day).verdict().metrics().unusedPaidTime().signum()
                    : 0;
        }
        assertThat(unused).isPositive();
    }

    private static boolean leavesLate(Instance day, Plan.Route route) {
        Itinerary.Step first = Itinerary.of(day, route).steps().get(0);
        return Millionths.of(first.start()) - first.leg()
                > day.staff().get(route.staffRow() - 1).shiftEnd();
    }

    /** A false proof shows as a day without a value. */
    private static boolean isSolved(Instance day, int seed) {
        double optimum = Exhaustive.optimum(day);
        assertThat(valueOf(SOLVER.solve(day))).as("seed %s", seed).isCloseTo(optimum, within(1e-6));
        return Double.isFinite(optimum);
    }

    @Test
    void theFewestCaregiversComeFirstAndTheirBoundHolds() {
        for (int seed = 0; seed < 2 * DAYS; seed++) {
            Instance day = RandomWorkdays.tiny(
                            seed, seed % 4 < 2 ? RandomWorkdays.FEATURES : RandomWorkdays.WITH_PAY, seed % 2 == 1)
                    .withObjective(Objective.STAFF);
            Map.Entry<Integer, Double> best = Exhaustive.byCaregivers(day).firstEntry();
            Outcome outcome = SOLVER.solve(day);
            assertThat(valueOf(outcome))
                    .as("seed %s", seed)
                    .isEqualTo(best == null ? Double.POSITIVE_INFINITY : best.getKey());
            if (best != null) {
                assertThat(outcome.verdict().metrics().weightedSum().doubleValue())
                        .as("seed %s", seed)
                        .isCloseTo(best.getValue(), within(1e-6));
                assertThat(outcome.lowerBound().orElseThrow().intValue()).isLessThanOrEqualTo(best.getKey());
            }
        }
    }

    /** The oracle tries only so much lateness, so a checked plan may beat it. */
    @Test
    void weightedTerms(@TempDir Path folder) {
        int equal = 0;
        for (int seed = 0; seed < 2 * DAYS; seed++) {
            Instance day = UhhcDays.read(UhhcDays.random(seed, 2 + seed % 2, 2), folder);
            double optimum = Exhaustive.optimum(day);
            double value = valueOf(SOLVER.solve(day));
            assertThat(value).as("seed %s", seed).isLessThanOrEqualTo(optimum);
            equal += value == optimum && Double.isFinite(value) ? 1 : 0;
        }
        assertThat(equal).isGreaterThan(DAYS);
    }

    private static double valueOf(Outcome outcome) {
        return outcome.value().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
    }
}
