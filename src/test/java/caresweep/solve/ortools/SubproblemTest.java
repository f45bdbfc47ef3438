package caresweep.solve.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.Improvement;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.network.StartTimeOptimiser;
import caresweep.testing.Days;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubproblemTest {
    private static final Budget ENDLESS = new Budget(Double.POSITIVE_INFINITY, () -> false);

    /** Visits 2, 3 and 4 lie in the west, and 5, 6 and 7 in the east. 4 and 7 start together. */
    private static final Instance DAY = new Days()
            .staff(1, 2, 1)
            .visit(0, 400, 10, 1)
            .visit(0, 400, 10, 1)
            .visit(0, 400, 10, 1)
            .visit(0, 400, 10, 1)
            .visit(0, 400, 10, 1)
            .visit(0, 400, 10, 1)
            .together(4, 7)
            .travel((from, to) -> from == 1 || to == 8 ? 0 : from < 5 == to < 5 ? 5 : 60)
            .build();

    private static final Plan ZIGZAG =
            Days.plan(Days.route(1, 2, 0, 5, 70, 4, 140), Days.route(1, 6, 0, 3, 70, 7, 140));

    @ParameterizedTest
    @CsvSource({"COST, 300, 80", "TRAVEL, 240, 20"})
    void improvesAPoorPlanWithASynchronisedPair(Objective objective, int poor, int best) {
        Instance day = DAY.withObjective(objective);
        assertThat(Checker.check(day, ZIGZAG).metrics().value()).isEqualByComparingTo(BigDecimal.valueOf(poor));
        ProblemData problem = Presolve.of(day).problem();
        IndexedPlan start = IndexedPlan.of(ZIGZAG, problem);
        List<IndexedPlan.Route> routes = new RoutingSubproblem(problem, SearchParameters.DEFAULT)
                .improve(start, start.routes, ENDLESS)
                .orElseThrow();
        Verdict verdict = Checker.check(
                day,
                StartTimeOptimiser.cheapest(problem, new IndexedPlan(routes, start.start))
                        .orElseThrow()
                        .toPlan(problem));
        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.metrics().value()).isEqualByComparingTo(BigDecimal.valueOf(best));
    }

    @Test
    void aDependencyOnTheOutsideBecomesAWindow() {
        // Alone, the first route would be cheaper with visit 4 early; its partner holds it at 140.
        ProblemData problem = Presolve.of(DAY).problem();
        IndexedPlan start = IndexedPlan.of(ZIGZAG, problem);
        IndexedPlan.Route route = new RoutingSubproblem(problem, SearchParameters.DEFAULT)
                .improve(start, start.routes.subList(0, 1), ENDLESS)
                .orElseThrow()
                .get(0);
        assertThat(route).isNotEqualTo(start.routes.get(0));
        assertThat(StartTimeOptimiser.cheapest(
                        problem, new IndexedPlan(List.of(route, start.routes.get(1)), start.start)))
                .isPresent();
    }

    @Test
    void theSearchTakesOverWhatTheSubproblemFinds() {
        Outcome outcome =
                new Solver(Settings.DEFAULT.withIterations(0)).warmStart(ZIGZAG).solve(DAY);
        assertThat(outcome.effort().subproblemImprovements()).isEqualTo(1);
        assertThat(outcome.effort().trace())
                .extracting(Improvement::source)
                .containsExactly(Improvement.Source.WARM_START, Improvement.Source.SUBPROBLEM);
    }

    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyCallEndsWithoutAClockAndNearlyAllAreAccepted() {
        // Without a cap on its failures, OR-Tools never returned from one of these.
        Instance day = Generator.generate(20, 3)
                .withStaff(List.of(
                        new StaffRow(1, 3, 0, Days.time(720), Days.time(1)),
                        new StaffRow(2, 4, 0, Days.time(720), Days.time(2)),
                        new StaffRow(3, 3, 0, Days.time(720), Days.time(3))));
        Solver solver = new Solver(Settings.DEFAULT.withIterations(1));
        assertThat(IntStream.range(0, 100)
                        .map(seed -> solver.seed(seed).solve(day).effort().subproblemRejections())
                        .sum())
                .isLessThan(5);
    }
}
