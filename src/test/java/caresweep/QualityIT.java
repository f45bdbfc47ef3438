package caresweep;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.scenario.Generator;
import caresweep.solve.Parameter;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import caresweep.testing.RandomDays;
import caresweep.testing.RandomWorkdays;
import caresweep.testing.TypicalUhhcDays;
import caresweep.testing.UhhcDays;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Guards plan quality. Budgets are iterations, so the gaps are the same on every machine. Each known value is the
 * better of two runs with seeds 101 and 102 and at least 40 times the budget. Each margin leaves room for the spread
 * between seeds, since any change to the search draws other numbers.
 */
class QualityIT {
    /** The mean gap in percent, over the days and the seeds from 1, may not exceed {@code margin}. */
    private record Benchmark(
            String name, List<Instance> days, List<Double> known, int iterations, int seeds, double margin) {
        double meanGap(SearchParameters parameters) {
            Settings settings = Settings.DEFAULT.withIterations(iterations).withParameters(parameters);
            return IntStream.range(0, days.size() * seeds)
                    .parallel()
                    .mapToDouble(run -> gap(new Solver(settings).seed(1 + run % seeds), run / seeds))
                    .average()
                    .orElseThrow();
        }

        private double gap(Solver solver, int day) {
            double value = solver.solve(days.get(day))
                    .value()
                    .map(BigDecimal::doubleValue)
                    .orElse(Double.POSITIVE_INFINITY);
            return 100 * (value / known.get(day) - 1);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @TempDir
    static Path folder;

    static List<Benchmark> workingDays() {
        return List.of(
                new Benchmark(
                        "four files",
                        List.of(RandomWorkdays.generated(40, 1), RandomWorkdays.generated(40, 3)),
                        List.of(6907., 6391.),
                        20_000,
                        3,
                        0.75),
                new Benchmark(
                        "UHHC with lunches",
                        uhhc(seed -> TypicalUhhcDays.withLunches(seed, 30)),
                        List.of(6581., 6120.),
                        20_000,
                        6,
                        3.2),
                new Benchmark(
                        "UHHC with two windows",
                        uhhc(seed -> TypicalUhhcDays.withTwoWindows(seed, 30)),
                        List.of(532., 768.),
                        20_000,
                        4,
                        17));
    }

    private static List<Instance> uhhc(IntFunction<String> day) {
        return IntStream.of(1, 2)
                .mapToObj(seed -> UhhcDays.read(day.apply(seed), folder))
                .toList();
    }

    static List<Benchmark> benchmarks() {
        List<Instance> shipped = IntStream.rangeClosed(1, 6)
                .mapToObj(day -> Solver.read(Path.of("jobs/days/day-" + day)))
                .toList();
        return List.of(
                new Benchmark(
                        "the shipped days", shipped, List.of(4311., 4318., 4153., 4287., 3803., 3240.), 10_000, 2, 0.3),
                new Benchmark("100 visits", List.of(Generator.generate(100, 1)), List.of(17_617.), 30_000, 2, 0.9),
                new Benchmark(
                        "travel",
                        List.of(Generator.generate(60, 2).withObjective(Objective.TRAVEL)),
                        List.of(277.),
                        30_000,
                        12,
                        1.1),
                new Benchmark("lateness", List.of(RandomDays.shortStaffed()), List.of(111.333333), 30_000, 4, 1.2),
                new Benchmark("1,000 visits", List.of(Generator.generate(1000, 1)), List.of(163_462.), 60_000, 1, 1.5));
    }

    @ParameterizedTest
    @MethodSource({"benchmarks", "workingDays"})
    void theSearchComesWithinTheMargin(Benchmark benchmark) {
        assertThat(benchmark.meanGap(SearchParameters.DEFAULT)).isLessThan(benchmark.margin);
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void aSearchThatMovesOneOrTwoVisitsAtATimeDoesNot(Benchmark benchmark) {
        SearchParameters crippled = SearchParameters.DEFAULT
                .with(Parameter.MEAN_REMOVED, 1)
                .with(Parameter.MAX_STRING_LENGTH, 1)
                .with(Parameter.EXCHANGE_RATE, 0);
        assertThat(benchmark.meanGap(crippled)).isGreaterThan(benchmark.margin);
    }

    @ParameterizedTest
    @MethodSource("workingDays")
    void norDoesSuchASearchOnWorkingDaysIfItAlsoTakesNoStepUphill(Benchmark benchmark) {
        SearchParameters crippled = SearchParameters.DEFAULT
                .with(Parameter.WORKDAY_REMOVED, 1)
                .with(Parameter.MAX_STRING_LENGTH, 1)
                .with(Parameter.WORKDAY_SWAP_RATE, 0)
                .with(Parameter.WORKDAY_START_TEMPERATURE, Parameter.WORKDAY_START_TEMPERATURE.min)
                .with(Parameter.WORKDAY_END_TEMPERATURE, Parameter.WORKDAY_END_TEMPERATURE.min);

        assertThat(benchmark.meanGap(crippled)).isGreaterThan(benchmark.margin);
    }
}
