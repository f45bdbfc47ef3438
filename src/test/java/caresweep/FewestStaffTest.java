package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.scenario.Generator;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.presolve.StaffBound;
import caresweep.testing.Days;
import caresweep.testing.Exhaustive;
import caresweep.testing.RandomDays;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The objective staff: the fewest caregivers, and then the least cost. */
class FewestStaffTest {
    private static final Settings SEARCH = Settings.DEFAULT.withIterations(8_000);
    private static final Settings EXACT =
            Settings.DEFAULT.withMethod(Method.EXACT).withTimeLimit("1m");

    @Property(tries = 150, seed = "11")
    void bothMethodsEqualExhaustiveSearch(@ForAll int seed, @ForAll boolean started) {
        Instance day = RandomDays.tiny(seed).withObjective(Objective.STAFF);
        Map.Entry<Integer, Double> optimum = Exhaustive.byCaregivers(day).firstEntry();
        Outcome searched = new Solver(SEARCH).solve(day);
        Outcome proven = new Solver(started ? EXACT.withIterations(0) : EXACT.withSearchStart(false)).solve(day);

        assertThat(proven.status()).isEqualTo(optimum == null ? Status.INFEASIBLE : Status.OPTIMAL);
        if (optimum == null) {
            assertThat(searched.value()).isEmpty();
            return;
        }
        assertThat(StaffBound.of(Presolve.of(day).problem())).isBetween(1, optimum.getKey());
        assertThat(new Outcome[] {searched, proven}).allSatisfy(outcome -> {
            assertThat(outcome.value()).contains(BigDecimal.valueOf(optimum.getKey()));
            assertThat(outcome.verdict().metrics().cost().doubleValue()).isCloseTo(optimum.getValue(), within(1e-5));
        });
    }

    @Test
    void oneDearCaregiverBeatsTwoCheapOnesAndOnlyExactCallsThatOptimal() {
        Instance day = new Days()
                .staff(1, 2, 1)
                .staff(3, 1, 3)
                .visit(20, 20, 30, 1)
                .visit(300, 300, 30, 3)
                .build();
        assertThat(new Solver(SEARCH).solve(day).verdict().metrics().caregiversUsed())
                .isEqualTo(2);

        Outcome outcome = new Solver(SEARCH).solve(day.withObjective(Objective.STAFF));

        assertThat(outcome.value()).contains(BigDecimal.ONE).isEqualTo(outcome.lowerBound());
        assertThat(outcome.verdict().metrics().cost()).isEqualByComparingTo("990");
        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
        assertThat(outcome.message()).contains("no plan has fewer caregivers");
    }

    @Test
    void theBoundCountsWorkThatMustOverlap() {
        Instance crowded = new Days()
                .staff(1, 5, 1)
                .visit(100, 110, 100, 1)
                .visit(100, 110, 100, 1)
                .visit(150, 160, 100, 1)
                .visit(400, 400, 10, 1)
                .build();
        assertThat(StaffBound.of(Presolve.of(crowded).problem())).isEqualTo(3);

        Instance busy = new Days()
                .staff(1, 5, 1)
                .visit(100, 220, 100, 1)
                .visit(100, 220, 100, 1)
                .visit(100, 220, 100, 1)
                .build();
        assertThat(StaffBound.of(Presolve.of(busy).problem())).isEqualTo(2);
    }

    @Test
    void aLargerDayLosesRoutesWithinItsIterationsAndAlikeEachTime() {
        Instance day = Generator.generate(60, 1);
        Outcome cheapest = new Solver(SEARCH).solve(day);
        Outcome fewest = new Solver(SEARCH).solve(day.withObjective(Objective.STAFF));

        assertThat(fewest.value().orElseThrow().intValue())
                .isLessThan(cheapest.verdict().metrics().caregiversUsed());
        assertThat(fewest.effort().iterations()).isEqualTo(8_000);
        assertThat(fewest.effort().trace())
                .map(Improvement::value)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(fewest.value().orElseThrow().doubleValue());
        assertThat(new Solver(SEARCH).solve(day.withObjective(Objective.STAFF)).plan())
                .isEqualTo(fewest.plan());
    }

    @Test
    void theRoutingBaselineRefusesIt() {
        Instance day = Generator.generate(5, 1).withObjective(Objective.STAFF);
        assertThatThrownBy(() ->
                        new Solver(Settings.DEFAULT.withMethod(Method.ROUTING).withTimeLimit("1s")).solve(day))
                .hasMessageContaining("method routing cannot minimise staff");
    }
}
