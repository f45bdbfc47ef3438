package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.TravelMatrix;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.solve.presolve.Presolve;
import caresweep.testing.Days;
import caresweep.testing.Exhaustive;
import caresweep.testing.RandomDays;
import caresweep.testing.Retimed;
import java.math.BigDecimal;
import java.util.List;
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

    @Property(tries = 12, seed = "12")
    void visitsThatStartTogetherOrInAChainAreSolvedAndProven(@ForAll int seed) {
        assertSearchIsRight(RandomDays.linked(seed));
        assertExactIsRight(RandomDays.linked(seed), POORLY_STARTED);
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

    @Property(tries = 80, seed = "9")
    void weightedTermsAreMinimisedTogether(@ForAll int seed, @ForAll boolean soft, @ForAll boolean started) {
        Instance day = RandomDays.weighted(soft ? RandomDays.soft(seed) : RandomDays.tiny(seed), seed);
        assertSearchIsRight(day);
        assertExactIsRight(day, started ? POORLY_STARTED : UNSTARTED);
    }

    @Test
    void routingFindsAPlanWhereThereIsOneAndNeverBeatsTheOptimum() {
        for (int seed = 0; seed < 60; seed++) {
            Instance day = seed % 2 == 0 ? RandomDays.soft(seed) : RandomDays.tiny(seed);
            double optimum = Exhaustive.optimum(day);
            Outcome outcome = Double.isFinite(optimum) ? routedUntilPlanned(day) : routed(day, "30ms");
            assertThat(outcome.value().isPresent()).as("seed %s", seed).isEqualTo(Double.isFinite(optimum));
            assertThat(valueOf(outcome)).isGreaterThanOrEqualTo(optimum - 1e-5);
        }
    }

    @Test
    void routingChoosesToSplit() {
        // Nobody's shift holds the whole visit together with visit 2.
        Instance day = new Days()
                .staff(3, 1, 3)
                .staff(1, 1, 1)
                .visit(100, 100, 50, 3)
                .splittable(20, 20, 100, 3)
                .build();
        Outcome outcome = routedUntilPlanned(day);
        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
        assertThat(outcome.verdict().metrics().splits()).isEqualTo(1);
    }

    /** The baseline has only a time limit. A slow machine gets a longer one, so that its speed decides nothing. */
    private static Outcome routedUntilPlanned(Instance day) {
        Outcome outcome = routed(day, "30ms");
        for (String longer : List.of("1s", "30s")) {
            outcome = outcome.value().isPresent() ? outcome : routed(day, longer);
        }
        return outcome;
    }

    private static Outcome routed(Instance day, String limit) {
        return new Solver(Settings.DEFAULT.withMethod(Method.ROUTING).withTimeLimit(limit)).solve(day);
    }

    @Property(tries = 60, seed = "7")
    void timestampsChangeNoValue(@ForAll int seed) {
        Instance day = RandomDays.tiny(seed);
        Instance stamped = Retimed.of(day, time -> time + Days.time(1_767_225_600), length -> length);
        assertThat(valueOf(new Solver(SEARCH).solve(stamped))).isCloseTo(Exhaustive.optimum(day), within(1e-5));
        assertThat(valueOf(new Solver(UNSTARTED).solve(stamped))).isCloseTo(Exhaustive.optimum(day), within(1e-5));
    }

    @Property(tries = 60, seed = "8")
    void openEndsAndLegsWithoutARouteAreTakenAtTheirWord(@ForAll int seed) {
        Instance day = RandomDays.tiny(seed);
        long blocked = Days.time(10_000);
        // A day of 5,000 is as good as endless for so few visits, and still too short for a blocked leg.
        Instance roomy = Retimed.of(day, time -> time >= Days.time(Days.END) ? blocked / 2 : time, length -> length);
        Instance open = Retimed.of(
                day,
                time -> time >= Days.time(Days.END) ? Millionths.OPEN : time,
                length -> length >= blocked ? TravelMatrix.NO_ROUTE : length);
        assertThat(valueOf(new Solver(SEARCH).solve(open))).isCloseTo(Exhaustive.optimum(roomy), within(1e-5));
        assertThat(valueOf(new Solver(UNSTARTED).solve(open))).isCloseTo(Exhaustive.optimum(roomy), within(1e-5));
    }

    @Property(tries = 1000, seed = "6")
    void quickProofsNeverCallAPlannableDayInfeasible(@ForAll int seed) {
        Instance day = RandomDays.tiny(seed);
        Presolve.of(day)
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
    void partsThatNeedTwoIdleColleaguesAreFound() {
        // No shift holds the whole, and the parts start together.
        Instance day = new Days()
                .staff(3, 2, 0, 100, 1)
                .splittable(20, 20, 100, 3)
                .together(3, 4)
                .build();
        assertThat(valueOf(new Solver(SEARCH).solve(day))).isEqualTo(2 * (10 + 50 + 10));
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
