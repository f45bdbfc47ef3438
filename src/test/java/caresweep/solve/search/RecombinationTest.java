package caresweep.solve.search;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.check.Verdict;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.model.Plan;
import caresweep.model.Splitting;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import caresweep.solve.data.IndexedPlan;
import caresweep.solve.data.ProblemData;
import caresweep.solve.ortools.Natives;
import caresweep.solve.ortools.SetPartitioning;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.network.NetworkSolution;
import caresweep.solve.search.network.RoutePool;
import caresweep.testing.Days;
import caresweep.testing.RandomWorkdays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RecombinationTest {
    private static final Budget ENDLESS = new Budget(Double.POSITIVE_INFINITY, () -> false);

    private static final Plan GOOD_IN_THE_WEST = plan(2, 3, 4, 5, 6, 8, 7, 9);
    private static final Plan GOOD_IN_THE_EAST = plan(2, 4, 3, 5, 6, 7, 8, 9);

    @BeforeAll
    static void loadNatives() {
        Natives.load();
    }

    /** Visits 2 to 5 lie in the west and 6 to 9 in the east, in pairs that are next door to each other. */
    private static Days fourPairs() {
        Days day = new Days().staff(1, 5, 1);
        IntStream.range(0, 8).forEach(visit -> day.visit(0, 400, 10, 1));
        return day.travel((from, to) -> from == 1 || to == 10 ? 10 : from / 2 == to / 2 ? 1 : 50);
    }

    private static Plan plan(int... ids) {
        return Days.plan(IntStream.range(0, ids.length / 2)
                .mapToObj(pair -> Days.route(1, ids[2 * pair], 10, ids[2 * pair + 1], 70))
                .toArray(Plan.Route[]::new));
    }

    /** The travel of the last plan, after it has been recombined with all of them. */
    private static int recombined(Days days, int mostRoutes, Plan... plans) {
        Instance day = days.build().withObjective(Objective.TRAVEL);
        ProblemData problem = Presolve.of(day).problem();
        NetworkSolution solution = new NetworkSolution(problem);
        RoutePool pool = new RoutePool(solution);
        for (Plan plan : plans) {
            solution.require(IndexedPlan.of(plan, problem));
            pool.addAll(solution.cost());
        }
        solution.fleet.limitTo(mostRoutes);
        new Recombination(solution, pool).improve(new SetPartitioning(), 100, Days.time(1), ENDLESS);
        Verdict verdict = Checker.check(day, solution.indexedPlan().toPlan(problem));
        assertThat(verdict.violations()).isEmpty();
        return verdict.metrics().value().intValueExact();
    }

    @Test
    void takesTheBetterHalfOfEachPlan() {
        assertThat(recombined(fourPairs(), 5, GOOD_IN_THE_EAST)).isEqualTo(2 * 70 + 2 * 21);
        assertThat(recombined(fourPairs(), 5, GOOD_IN_THE_WEST, GOOD_IN_THE_EAST))
                .isEqualTo(4 * 21);
    }

    @Test
    void routesWithADependencyStay() {
        assertThat(recombined(fourPairs().together(6, 8), 5, plan(2, 3, 4, 5, 6, 7, 8, 9), GOOD_IN_THE_EAST))
                .isEqualTo(4 * 21);
        assertThat(recombined(fourPairs().before(2, 5, 0, 400), 5, GOOD_IN_THE_WEST, GOOD_IN_THE_EAST))
                .isEqualTo(2 * 70 + 2 * 21);
    }

    @Test
    void keepsToALimitOnTheRoutes() {
        Plan fiveRoutes = Days.plan(
                Days.route(1, 2, 10, 3, 70),
                Days.route(1, 4, 10),
                Days.route(1, 5, 10),
                Days.route(1, 6, 10, 8, 70),
                Days.route(1, 7, 10, 9, 70));
        assertThat(recombined(fourPairs(), 5, fiveRoutes, GOOD_IN_THE_EAST)).isEqualTo(3 * 21 + 2 * 20);
        assertThat(recombined(fourPairs(), 4, fiveRoutes, GOOD_IN_THE_EAST)).isEqualTo(2 * 70 + 2 * 21);
    }

    @Test
    void thePoolKeepsTheRoutesOfTheBestPlans() {
        ProblemData problem = Presolve.of(fourPairs().build()).problem();
        NetworkSolution solution = new NetworkSolution(problem);
        RoutePool pool = new RoutePool(solution);
        solution.require(IndexedPlan.of(GOOD_IN_THE_WEST, problem));
        pool.addAll(2);
        solution.require(IndexedPlan.of(GOOD_IN_THE_EAST, problem));
        pool.addAll(1);

        pool.limitTo(4);

        assertThat(pool.bestFirst().stream().map(entry -> entry.route))
                .containsExactlyInAnyOrderElementsOf(IndexedPlan.of(GOOD_IN_THE_EAST, problem).routes);
    }

    /** The solver has the checker judge each plan. A hot run leaves the selection much to gain. */
    @Test
    void improvesRunsOnPlainAndWorkingDaysAndRepeats() {
        SearchParameters hot = SearchParameters.DEFAULT
                .with(Parameter.END_TEMPERATURE, 2)
                .with(Parameter.QUENCH_SHARE, 0.001)
                .with(Parameter.ITERATIONS_PER_COLUMN, 10);
        for (Instance tied : List.of(Generator.generate(40, 1), RandomWorkdays.generated(40, 1))) {
            Instance day = Days.withoutDependencies(tied.withSplitting(Splitting.NONE));
            Outcome with = solve(day, hot);
            assertThat(with.value().orElseThrow())
                    .isLessThan(solve(day, hot.with(Parameter.SELECTIONS, 0))
                            .value()
                            .orElseThrow());
            assertThat(solve(day, hot).plan()).isEqualTo(with.plan());
        }
    }

    private static Outcome solve(Instance day, SearchParameters parameters) {
        return new Solver(Settings.DEFAULT.withIterations(4_000).withParameters(parameters)).solve(day);
    }
}
