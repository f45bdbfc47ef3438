package caresweep.solve.search.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.Variant;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.Annealer;
import caresweep.solve.search.Search;
import caresweep.solve.search.move.SearchContext;
import caresweep.testing.Days;
import caresweep.testing.LinearTiming;
import caresweep.testing.RandomDays;
import caresweep.testing.RandomWorkdays;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** What the search keeps up to date move by move must equal what a fresh start, or an LP solver, works out. */
class IncrementalTest {
    private static NetworkSolution solution(Instance day) {
        return new NetworkSolution(Presolve.of(day).problem());
    }

    private static Annealer annealer(NetworkSolution solution, long seed) {
        Annealer annealer = new Annealer(new SearchContext(solution, SearchParameters.DEFAULT, seed));
        annealer.construct(new Budget(Double.POSITIVE_INFINITY, () -> false));
        return annealer;
    }

    /** Those whose value is the cost that the search keeps. */
    @Provide
    Arbitrary<Objective> summed() {
        return Arbitraries.of(Objective.class)
                .filter(objective -> !objective.costFunction().countsCaregivers());
    }

    @Property(tries = 60, seed = "1")
    void boundsAndCostEqualThoseOfAFreshlyLoadedPlan(
            @ForAll int seed, @ForAll("summed") Objective objective, @ForAll boolean weighted) {
        Instance plain = RandomDays.of(new Random(seed), 30, 10, 25)
                .withVariant(objective == Objective.LATENESS ? Variant.MANKOWSKA : Variant.TASK_SPLITTING)
                .withObjective(objective);
        Instance day = weighted ? RandomDays.weighted(plain, seed) : plain;
        NetworkSolution kept = solution(day);
        Annealer annealer = annealer(kept, seed);
        annealer.fade(1);
        for (int step = 0; step < 300; step++) {
            if (annealer.step(annealer.scale * (step % 5))) {
                IndexedPlan indexedPlan = kept.indexedPlan();
                NetworkSolution fresh = new NetworkSolution(kept.problem, day.costFunction());
                assertThat(fresh.load(indexedPlan)).isTrue();
                assertThat(annealer.cost()).isCloseTo(fresh.cost(), within(1e-12 * fresh.cost()));
                for (int visit : indexedPlan.routes.stream()
                        .flatMapToInt(route -> Arrays.stream(route.visits))
                        .toArray()) {
                    assertThat(kept.schedule.earliest[visit]).isEqualTo(fresh.schedule.earliest[visit]);
                    assertThat(kept.schedule.latest(visit)).isEqualTo(fresh.schedule.latest(visit));
                }
                Verdict verdict = Checker.check(day, indexedPlan.toPlan(kept.problem));
                assertThat(verdict.onlyLeavesVisitsOut()).as("%s", verdict).isTrue();
                assertThat(verdict.unserved()).hasSize(kept.unserved.size());
                assertThat(annealer.cost() / Millionths.ONE / day.costFunction().divisor())
                        .isCloseTo(verdict.metrics().value().doubleValue(), within(1e-5));
            }
        }
    }

    @Property(tries = 150, seed = "2")
    void startTimesAreAsCheapAsAnLpSolverGetsThem(@ForAll int seed) {
        Instance day = RandomDays.of(new Random(seed), 24, 10, 14);
        NetworkSolution solution = solution(day);
        Annealer annealer = annealer(solution, seed);
        for (int step = 0; step < 30; step++) {
            annealer.step(100 * annealer.scale);
        }
        ProblemData problem = solution.problem;
        Plan plan = StartTimeOptimiser.cheapest(problem, solution.indexedPlan())
                .orElseThrow()
                .toPlan(problem);
        Verdict verdict = Checker.check(day, plan);
        assertThat(verdict.onlyLeavesVisitsOut()).isTrue();
        assertThat(verdict.metrics().cost().doubleValue()).isCloseTo(LinearTiming.bestValue(day, plan), within(1e-5));
    }

    @Test
    void theCheaperCaregiverDoesTheWaiting() {
        // Visit 3 suits the first route at 30, and its partner, visit 4, suits the second at 280.
        Instance day = new Days()
                .staff(1, 1, 5)
                .staff(1, 1, 2)
                .visit(10, 10, 10, 1)
                .visit(0, 400, 10, 1)
                .visit(0, 400, 10, 1)
                .visit(300, 300, 10, 1)
                .together(3, 4)
                .build();
        ProblemData problem = Presolve.of(day).problem();
        Plan loose = Days.plan(Days.route(1, 2, 10, 3, 150), Days.route(2, 4, 150, 5, 300));
        assertThat(StartTimeOptimiser.cheapest(problem, IndexedPlan.of(loose, problem))
                        .orElseThrow()
                        .toPlan(problem))
                .isEqualTo(Days.plan(Days.route(1, 2, 10, 3, 30), Days.route(2, 4, 30, 5, 300)));
    }

    @Test
    void aStartThatCannotBeLoadedIsAFailure() {
        ProblemData problem = Presolve.of(new Days()
                        .staff(1, 1, 1)
                        .visit(10, 20, 5, 1)
                        .visit(100, 110, 5, 1)
                        .build())
                .problem();
        IndexedPlan backwards = IndexedPlan.of(Days.plan(Days.route(1, 3, 100, 2, 115)), problem);
        Budget budget = new Budget(Double.POSITIVE_INFINITY, () -> false);
        Search search = new Search(
                problem,
                SearchParameters.DEFAULT,
                1,
                OptionalLong.of(1),
                Optional.empty(),
                budget,
                new Effort(budget, better -> {}));
        assertThatThrownBy(() -> search.run(Optional.of(backwards), 1)).hasMessageContaining("cannot take up a plan");
    }

    @Test
    void theLoopAllocatesNothing() {
        assertAllocatesNothing(Generator.generate(60, 1));
        assertAllocatesNothing(RandomWorkdays.generated(60, 1));
    }

    private static void assertAllocatesNothing(Instance day) {
        Annealer annealer = annealer(solution(day), 1);
        Runnable steps = () -> IntStream.range(0, 10_000).forEach(step -> annealer.step(annealer.scale / 3));
        steps.run();
        com.sun.management.ThreadMXBean threads =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        steps.run();
        // Less than a byte a step: what is left is a list growing to its final size.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
    }
}
