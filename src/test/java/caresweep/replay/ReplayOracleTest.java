package caresweep.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Metrics;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.run.ScenarioDay;
import caresweep.scenario.Scenario;
import caresweep.solve.Settings;
import caresweep.testing.Days;
import caresweep.testing.PartRuleDays;
import caresweep.testing.RandomDays;
import caresweep.testing.RandomWorkdays;
import caresweep.testing.Simulation;
import caresweep.testing.UhhcDays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The replay of solved days, against the checker and against a plain simulation. */
class ReplayOracleTest {
    private static final Solver SOLVER =
            new Solver(Settings.DEFAULT.withIterations(150).withSubproblem(false));
    private static final ReplaySettings CALM = ReplaySettings.parse("travel=0,days=2");
    private static final int SEEDS = 150;

    private static Replayed replay(Instance day, Plan plan, ReplaySettings settings) {
        return new ScenarioDay(day, Scenario.AS_IS).replay(settings).of(plan);
    }

    static Stream<Named<IntFunction<Instance>>> oracleDays() {
        return Stream.of(
                Named.of("plain", RandomDays::tiny),
                Named.of("linked", RandomDays::linked),
                Named.of("working", seed -> RandomWorkdays.tiny(seed, RandomWorkdays.WITH_PAY, seed % 2 == 1)),
                Named.of("one feature", seed -> RandomWorkdays.tiny(seed, oneFeature(seed), seed % 2 == 1)),
                Named.of("linked working", seed -> RandomWorkdays.linked(seed, oneFeature(seed))),
                Named.of(
                        "rules between parts",
                        seed -> PartRuleDays.working(seed).day()));
    }

    private static List<Feature> oneFeature(int seed) {
        return List.of(RandomWorkdays.WITH_PAY.get(seed % RandomWorkdays.WITH_PAY.size()));
    }

    @ParameterizedTest
    @MethodSource("oracleDays")
    void withoutNoiseAPlanHasItsOwnFigures(IntFunction<Instance> days) {
        assertThat(IntStream.range(0, SEEDS).filter(seed -> hasItsOwnFigures(days.apply(seed), seed)))
                .hasSizeGreaterThan(SEEDS / 5);
    }

    @Test
    void soItHasOnUhhcDaysWithHardWindows(@TempDir Path folder) {
        assertThat(IntStream.range(0, 4 * SEEDS).filter(seed -> {
                    Instance day = UhhcDays.read(UhhcDays.random(seed, 2 + seed % 5, 3), folder);
                    return !day.softWindows() && hasItsOwnFigures(day, seed);
                }))
                .hasSizeGreaterThan(10);
    }

    /** False for a day without a plan. */
    private static boolean hasItsOwnFigures(Instance day, int seed) {
        Outcome outcome = SOLVER.solve(day);
        if (!outcome.status().hasPlan() || outcome.plan().performed().isEmpty()) {
            return false;
        }
        Metrics own = outcome.verdict().metrics();
        Replayed calm = replay(day, outcome.plan(), CALM);
        assertThat(calm.onTime().mean()).as("seed %s", seed).isOne();
        assertThat(calm.lateness().mean()).as("seed %s", seed).isZero();
        assertThat(calm.overtime().mean())
                .as("seed %s", seed)
                .isCloseTo(own.overtime().doubleValue(), within(1e-9));
        if (day.variant().hasWages()) {
            assertThat(calm.cost().mean())
                    .as("seed %s", seed)
                    .isCloseTo(own.cost().doubleValue(), within(1e-6));
        }
        assertThat(calm.risks().values()).containsOnly(new Replayed.Risk(0, 0, null));
        return true;
    }

    @Test
    void withNoiseItAgreesWithAPlainSimulationOnTenDays() {
        List<Plan> plans = new ArrayList<>();
        for (int seed = 0; plans.size() < 10; seed++) {
            Instance day = RandomWorkdays.of(tied(seed), RandomWorkdays.WITH_PAY, new Random(seed));
            day = RandomDays.keptApart(day).withSplitting(Splitting.ALL);
            Outcome outcome = SOLVER.solve(day);
            if (outcome.status().hasPlan() && outcome.plan().performed().size() > 8) {
                assertAgrees(day, outcome.plan(), seed);
                plans.add(outcome.plan());
            }
        }
        assertThat(plans.stream()
                        .flatMap(plan -> plan.routes().stream())
                        .filter(route -> !route.breaks().isEmpty()))
                .hasSizeGreaterThan(10);
        assertThat(plans).allSatisfy(plan -> assertThat(plan.performed()).contains(3, 4, 5, 6));
    }

    /** Has a handover, a synchronised pair, a lag from an end, a lag from a start, and a disjunction. */
    private static Instance tied(int seed) {
        Random random = new Random(seed * 7919L);
        Days day = new Days().staff(3, 2, 0, 26, 3).staff(3, 1, 1, 24, 2).staff(1, 2, 0, 22, 1);
        day.splittable(3, 9, 6, 3).before(3, 4, 3, 8);
        IntStream.range(0, 8).forEach(i -> {
            int opens = 3 + i + random.nextInt(3);
            day.visit(opens, opens + 2 + random.nextInt(4), 2 + random.nextInt(2), random.nextInt(3) == 0 ? 3 : 1);
        });
        return day.together(5, 6)
                .before(7, 8, 3, 9)
                .before(9, 10, 1, 4)
                .dependency(11, 12, Days.lag(3, 30, false), Days.lag(3, 30, false))
                .travel((from, to) -> 1 + random.nextInt(2))
                .build();
    }

    private static void assertAgrees(Instance day, Plan plan, int seed) {
        int days = Integer.getInteger("days", 10_000);
        Replayed ours = replay(day, plan, ReplaySettings.parse("travel=0.4,care=0.3,grace=0.5,days=" + days));
        Simulation.Figures plain = Simulation.of(day, plan, 0.4, 0.3, 0.5, days, seed);
        assertThat(ours.onTime().mean()).isLessThan(0.99);
        assertAgrees(ours.onTime(), plain.onTime(), seed);
        assertAgrees(ours.lateness(), plain.lateness(), seed);
        assertAgrees(ours.overtime(), plain.overtime(), seed);
        assertAgrees(ours.cost(), plain.cost(), seed);
    }

    private static void assertAgrees(Replayed.Estimate ours, Simulation.Figure plain, int seed) {
        assertThat(ours.mean())
                .as("seed %s", seed)
                .isCloseTo(plain.mean(), within(4 * Math.hypot(ours.error(), plain.error())));
    }
}
