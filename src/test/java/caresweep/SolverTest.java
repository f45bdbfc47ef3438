package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Plan;
import caresweep.model.StaffRow;
import caresweep.model.Visit;
import caresweep.scenario.Axis;
import caresweep.scenario.Generator;
import caresweep.scenario.Scenario;
import caresweep.solve.Improvement;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.Days;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static final Instance DAY = Generator.generate(30, 1);
    private static final Settings SHORT = Settings.DEFAULT.withIterations(2_000);

    @Test
    void theSameSeedAndIterationsGiveTheSamePlanAlsoOnBusyThreads() {
        Settings longer = Settings.DEFAULT.withIterations(150_000);
        List<Outcome> outcomes = Stream.of(5, 5, 5, 6)
                .parallel()
                .map(seed -> new Solver(longer).seed(seed).solve(DAY))
                .toList();
        assertThat(outcomes.get(0).effort().subproblemCalls()).isGreaterThan(1);
        assertThat(outcomes.get(0).effort().iterations()).isEqualTo(150_000);
        assertThat(outcomes.subList(0, 3))
                .extracting(Outcome::plan)
                .containsOnly(outcomes.get(0).plan());
        assertThat(steps(outcomes.get(1))).isEqualTo(steps(outcomes.get(0))).isNotEqualTo(steps(outcomes.get(3)));
    }

    private static List<String> steps(Outcome outcome) {
        List<Improvement> trace = outcome.effort().trace();
        return Stream.of(trace.get(0), trace.get(trace.size() - 1))
                .map(point -> point.iteration() + " " + point.value())
                .toList();
    }

    @Test
    void theSubproblemRunsInEveryDefaultRunAndCanBeSwitchedOff() {
        assertThat(new Solver(Settings.DEFAULT.withIterations(1))
                        .solve(DAY)
                        .effort()
                        .subproblemCalls())
                .isPositive();
        assertThat(new Solver(SHORT.withSubproblem(false)).solve(DAY).effort().subproblemCalls())
                .isZero();
    }

    @Test
    void theListenerHearsFallingValuesDownToTheResult() {
        List<Double> values = new ArrayList<>();
        Outcome outcome = new Solver(SHORT)
                .onImprovement(better -> values.add(better.value()))
                .solve(DAY);
        assertThat(values)
                .hasSizeGreaterThan(3)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(outcome.value().orElseThrow().doubleValue());
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aCancelledRunOfADayLongBudgetReturnsItsPlan(Method method) {
        Plan start = new Solver(SHORT).solve(DAY).plan();
        AtomicInteger polls = new AtomicInteger();
        Outcome outcome = new Solver(Settings.DEFAULT.withMethod(method).withTimeLimit("24h"))
                .warmStart(start)
                .cancelWhen(() -> polls.incrementAndGet() > 60)
                .solve(DAY);
        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void cancellingReachesIntoCpSat() {
        AtomicInteger polls = new AtomicInteger();
        Settings endless =
                Settings.DEFAULT.withMethod(Method.EXACT).withSearchStart(false).withTimeLimit("24h");
        Outcome outcome = new Solver(endless)
                .cancelWhen(() -> polls.incrementAndGet() > 30)
                .solve(Generator.generate(60, 1));
        assertThat(outcome.status()).isIn(Status.UNKNOWN, Status.FEASIBLE);
    }

    @Test
    void aWarmStartIsNeverMadeWorse() {
        Outcome good = new Solver(Settings.DEFAULT.withIterations(20_000)).solve(DAY);
        Outcome warm = new Solver(Settings.DEFAULT.withIterations(10))
                .warmStart(good.plan())
                .solve(DAY);
        assertThat(warm.value().orElseThrow()).isLessThanOrEqualTo(good.value().orElseThrow());
        assertThat(warm.effort().trace().get(0).source()).isEqualTo(Improvement.Source.WARM_START);
    }

    @Test
    void aPartialWarmStartIsCompletedAndABrokenOneRefused() {
        Instance day = new Days()
                .staff(1, 1, 1)
                .visit(0, 100, 10, 1)
                .visit(0, 100, 10, 1)
                .build();
        assertThat(new Solver(SHORT)
                        .warmStart(Days.plan(Days.route(1, 2, 50)))
                        .solve(day)
                        .status())
                .isEqualTo(Status.FEASIBLE);
        assertThatThrownBy(() -> new Solver(SHORT)
                        .warmStart(Days.plan(Days.route(1, 2, 150)))
                        .solve(day))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("visit 2 starts at 150, outside its window");
    }

    @Test
    void findingNothingIsUnknownAndKeepsTheBestPartialPlan() {
        // Any two of the three fit into one day, and only the travel keeps the third out.
        Instance day = new Days()
                .staff(1, 1, 1)
                .visit(10, 140, 60, 1)
                .visit(10, 140, 60, 1)
                .visit(10, 140, 60, 1)
                .build();
        Outcome outcome = new Solver(SHORT).solve(day);
        assertThat(outcome.status()).isEqualTo(Status.UNKNOWN);
        assertThat(outcome.value()).isEmpty();
        assertThat(outcome.plan().routes().get(0).stops()).hasSize(2);
        assertThat(outcome.message())
                .contains("leaves out 1 of 3 visits: visit "
                        + outcome.verdict().unserved().get(0));
    }

    @Test
    void aDayTooLargeForOrToolsIsSaidToBe() {
        Instance large = Generator.generate(400, 1);
        Outcome exact = new Solver(SHORT.withMethod(Method.EXACT).withTimeLimit("1m")).solve(large);
        assertThat(exact.message()).startsWith("CP-SAT was not run");
        assertThat(exact.lowerBound().orElseThrow())
                .isPositive()
                .isLessThan(exact.value().orElseThrow());
        Outcome routing = new Solver(Settings.DEFAULT.withMethod(Method.ROUTING).withTimeLimit("1s")).solve(large);
        assertThat(routing.message()).startsWith("OR-Tools routing was not run");
    }

    @Test
    void aDayWithoutVisitsCostsNothing() {
        assertThat(new Solver(SHORT).solve(new Days().staff(1, 1, 1).build()).value())
                .contains(BigDecimal.ZERO);
    }

    @Test
    void theRoutingBaselineChoosesToSplit() {
        // Nobody's shift holds the whole visit together with visit 2.
        Instance day = new Days()
                .staff(3, 1, 3)
                .staff(1, 1, 1)
                .visit(100, 100, 50, 3)
                .splittable(20, 20, 100, 3)
                .build();
        AtomicInteger polls = new AtomicInteger();
        Outcome outcome = new Solver(Settings.DEFAULT.withMethod(Method.ROUTING).withTimeLimit("1h"))
                .cancelWhen(() -> polls.incrementAndGet() > 50)
                .solve(day);
        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
        assertThat(outcome.verdict().metrics().splits()).isEqualTo(1);
    }

    @Test
    void theSearchDoesNotDependOnTheTimeUnitOrTheWageScale() {
        Settings plain = SHORT.withSubproblem(false);
        Instance dearer = Scenario.AS_IS.with(Axis.WAGES, "1024/2048/3072").apply(DAY);
        assertThat(new Solver(plain).solve(dearer).value().orElseThrow().doubleValue() / 1024)
                .isCloseTo(
                        new Solver(plain).solve(DAY).value().orElseThrow().doubleValue(),
                        org.assertj.core.data.Percentage.withPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "exact"})
    void theLargestNumbersDoNotOverflow(String method) {
        long most = Millionths.MAX;
        Instance small =
                new Days().staff(1, 2, 1).visit(0, 0, 0, 1).visit(0, 0, 0, 1).build();
        List<Visit> visits = small.visits().stream()
                .map(v -> new Visit(
                        v.id(), 0, most, v.id() % 3 == 1 ? 0 : most / 2 - 1, v.qualified(), v.kind(), 0, 0, false))
                .toList();
        Instance day = small.withVisits(visits)
                .withTravel(small.travel().map(time -> 0))
                .withStaff(List.of(new StaffRow(1, 1, 0, most, most), new StaffRow(1, 1, 0, most, most - 1)));
        Outcome outcome = new Solver(SHORT.withMethod(Method.valueOf(method.toUpperCase(Locale.ROOT)))).solve(day);
        assertThat(outcome.value().orElseThrow())
                .isBetween(new BigDecimal("999999999999997000"), new BigDecimal("999999999999998000.1"));
    }
}
