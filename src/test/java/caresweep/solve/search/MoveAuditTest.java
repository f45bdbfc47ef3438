package caresweep.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.solve.Budget;
import caresweep.solve.Effort;
import caresweep.solve.SearchKind;
import caresweep.solve.SearchParameters;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.testing.PlantedDays;
import caresweep.testing.RandomWorkdays;
import caresweep.testing.UhhcDays;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds every move of both evaluators against the checker, and not just the best plan. */
class MoveAuditTest {
    private static final int DAYS = 24;
    private static final int MOVES = 250;

    @Test
    void onDaysOfFourFiles() {
        int audited = IntStream.range(0, 2 * DAYS)
                .map(seed -> audit(
                        seed % 2 == 0
                                ? RandomWorkdays.large(seed)
                                : PlantedDays.of(3L * seed + 1).day(),
                        seed))
                .sum();
        assertThat(audited).isGreaterThan(DAYS * MOVES / 10);
    }

    @Test
    void withGuaranteedHoursAndShiftCosts() {
        int audited = IntStream.range(0, DAYS)
                .map(seed -> audit(
                        RandomWorkdays.large(seed, seed % 2 == 0 ? RandomWorkdays.WITH_PAY : RandomWorkdays.PAY), seed))
                .sum();
        assertThat(audited).isGreaterThan(DAYS * MOVES / 20);
    }

    @Test
    void onUhhcDays(@TempDir Path folder) {
        int audited = IntStream.range(0, DAYS)
                .map(seed -> audit(UhhcDays.read(UhhcDays.random(seed, 24, 6), folder), seed))
                .sum();
        assertThat(audited).isGreaterThan(DAYS * MOVES / 10);
    }

    /** Gives the number of kept moves that were checked. */
    private static int audit(Instance day, int seed) {
        ProblemData problem = Presolve.byReachAlone(day);
        Budget endless = new Budget(Double.POSITIVE_INFINITY, () -> false);
        Trajectory search = new Trajectory(
                problem,
                SearchParameters.DEFAULT.on(SearchKind.of(day)),
                seed,
                new Effort(endless, better -> {}),
                source -> {});
        search.annealer.construct(endless);
        int audited = 0;
        for (int move = 0; move < MOVES; move++) {
            List<IndexedPlan.Route> before = search.solution.indexedPlan().routes;
            String name = "seed " + seed + ", move " + move;
            boolean kept = search.annealer.step(search.annealer.scale);
            Plan plan = search.solution.indexedPlan().toPlan(problem);
            if (!kept) {
                assertThat(search.solution.indexedPlan().routes).as(name).isEqualTo(before);
            }
            if (search.solution.isSound()) {
                assertAgrees(search, Checker.check(day, plan), name);
                audited += kept ? 1 : 0;
            }
        }
        return audited;
    }

    private static void assertAgrees(Trajectory search, Verdict verdict, String move) {
        double cost = verdict.metrics().weightedSum().doubleValue();
        assertThat(verdict.violations()).as(move).hasSize(search.solution.unserved.size());
        assertThat(verdict.unserved()).as(move).hasSize(search.solution.unserved.size());
        assertThat(search.annealer.cost() / Millionths.ONE).as(move).isCloseTo(cost, within(1e-6 + 1e-9 * cost));
    }
}
