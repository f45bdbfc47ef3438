package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.solve.Method;
import caresweep.solve.Problem;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.Days;
import caresweep.testing.Exhaustive;
import caresweep.testing.RandomDays;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Every method against exhaustive search, on tiny days that are as awkward as the rules allow. */
class OptimalityTest {
    private static final Settings SEARCH = Settings.DEFAULT.withIterations(6_000);
    private static final Settings UNSTARTED =
            Settings.DEFAULT.withMethod(Method.EXACT).withSearchStart(false).withTimeLimit("1m");
    private static final Settings POORLY_STARTED =
            Settings.DEFAULT.withMethod(Method.EXACT).withIterations(0).withTimeLimit("1m");

    @Property(tries = 400, seed = "1")
    void searchFindsTheOptimum(@ForAll int seed) {
        assertSearchIsRight(RandomDays.tiny(seed));
    }

    @Property(tries = 60, seed = "2")
    void searchFindsTheOptimumWithSoftWindows(@ForAll int seed) {
        assertSearchIsRight(RandomDays.soft(seed));
    }

    @Property(tries = 200, seed = "3")
    void exactProvesTheOptimum(@ForAll int seed, @ForAll boolean started) {
        assertExactIsRight(RandomDays.tiny(seed), started ? POORLY_STARTED : UNSTARTED);
    }

    @Property(tries = 40, seed = "4")
    void exactProvesTheOptimumWithSoftWindows(@ForAll int seed, @ForAll boolean started) {
        assertExactIsRight(RandomDays.soft(seed), started ? POORLY_STARTED : UNSTARTED);
    }

    @Property(tries = 60, seed = "5")
    void routingNeverBeatsTheOptimum(@ForAll int seed, @ForAll boolean soft) {
        Instance day = soft ? RandomDays.soft(seed) : RandomDays.tiny(seed);
        Outcome outcome = new Solver(Settings.DEFAULT.withMethod(Method.ROUTING).withTimeLimit("30ms")).solve(day);
        assertThat(valueOf(outcome)).isGreaterThanOrEqualTo(Exhaustive.optimum(day) - 1e-5);
    }

    @Property(tries = 1000, seed = "6")
    void quickProofsNeverCallAPlannableDayInfeasible(@ForAll int seed) {
        Instance day = RandomDays.tiny(seed);
        new Problem(day)
                .impossibility()
                .ifPresent(
                        reason -> assertThat(Exhaustive.optimum(day)).as(reason).isInfinite());
    }

    @Test
    void theRandomDaysAreNeitherAllEasyNorAllImpossible() {
        long plannable = IntStream.range(0, 100)
                .filter(seed -> Double.isFinite(Exhaustive.optimum(RandomDays.tiny(seed))))
                .count();
        assertThat(plannable).isBetween(40L, 90L);
    }

    @Test
    void aCircularWaitIsNotPlanned() {
        // 2 and 4 start together, as do 3 and 5. The free legs 2-3 and 5-4 would have each route wait for the other.
        Instance day = new Days()
                .staff(1, 2, 1)
                .visit(0, 400, 10, 1)
                .visit(0, 400, 10, 1)
                .visit(0, 400, 10, 1)
                .visit(0, 400, 10, 1)
                .together(2, 4)
                .together(3, 5)
                .travel((from, to) -> from == 1 || to == 6 || (from == 2 && to == 3) || (from == 5 && to == 4) ? 0 : 30)
                .build()
                .withObjective(Objective.TRAVEL);
        assertThat(valueOf(new Solver(SEARCH).solve(day))).isEqualTo(30).isEqualTo(Exhaustive.optimum(day));
    }

    @Test
    void aRouteThatCanOnlyBeBuiltAtOnceIsFound() {
        Instance day = new Days()
                .staff(1, 1, 1)
                .visit(0, 400, 10, 1)
                .visit(0, 400, 10, 1)
                .visit(0, 400, 10, 1)
                .travel((from, to) -> to == from + 1 ? 5 : 10_000)
                .build();
        assertThat(valueOf(new Solver(SEARCH).solve(day))).isEqualTo(3 * 10 + 4 * 5);
    }

    private static void assertSearchIsRight(Instance day) {
        Outcome outcome = new Solver(SEARCH).solve(day);
        assertThat(valueOf(outcome)).isCloseTo(Exhaustive.optimum(day), within(1e-5));
        assertThat(outcome.effort().subproblemRejections()).isZero();
    }

    private static void assertExactIsRight(Instance day, Settings settings) {
        Outcome outcome = new Solver(settings).solve(day);
        double optimum = Exhaustive.optimum(day);
        assertThat(outcome.status()).isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
        assertThat(valueOf(outcome)).isCloseTo(optimum, within(1e-5));
        assertThat(outcome.lowerBound()).isEqualTo(outcome.value());
    }

    private static double valueOf(Outcome outcome) {
        return outcome.value().map(BigDecimal::doubleValue).orElse(Double.POSITIVE_INFINITY);
    }
}
