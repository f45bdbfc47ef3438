package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.scenario.Generator;
import caresweep.solve.Parameter;
import caresweep.solve.SearchKind;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.Duck;
import caresweep.testing.Manual;
import caresweep.testing.RandomWorkdays;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The search's parameters in job files. */
class TuningTest {
    @TempDir
    Path folder;

    @Test
    void theManualsStudyRunsEachCombinationAndResumesFromItsResolvedJob() throws IOException {
        Path job = Files.writeString(
                folder.resolve("job.yaml"),
                Manual.block("docs/job-file.md", "yaml", "tuned:")
                        .replace("time_limit: 1s", "iterations: 300")
                        .replace("1..5", "1"));
        Path out = folder.resolve("out");

        Call.of("sweep", job, "--instances", "jobs/days/day-1", "--out", out).expect(0);

        assertThat(Duck.lines(out, "SELECT solver, settings FROM runs"))
                .hasSize(7)
                .contains(
                        "default method=search iterations=300",
                        "tuned/end_temperature=0.03/mean_removed=3 method=search iterations=300 params=end_temperature=0.03,mean_removed=3.0");
        assertThat(Duck.lines(out, "SELECT DISTINCT value FROM runs")).hasSizeGreaterThan(2);
        assertThat(Call.of("sweep", out.resolve("job.resolved.yaml"), "--out", out, "--dry-run")
                        .expect(0)
                        .out())
                .contains("7 stored");
        String value = Duck.lines(out, "SELECT value::INT FROM runs WHERE solver LIKE '%0.3/%=6'")
                .get(0);
        assertThat(Call.of("solve", "jobs/days/day-1", "--solver", job + ":tuned/end_temperature=0.3/mean_removed=6")
                        .expect(0)
                        .out())
                .contains("FEASIBLE: cost " + value);
    }

    @Test
    void theManualHasEachParameterWithItsDefaultAndRange() {
        DoubleFunction<String> plain =
                number -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();

        assertThat(Manual.page("docs/parameters.md")
                        .lines()
                        .filter(line -> line.startsWith("| `"))
                        .map(line -> line.replaceFirst("[^|]*\\|$", "")))
                .containsExactlyElementsOf(Arrays.stream(Parameter.values())
                        .map(one -> "| `%s` | %s | %s to %s | %s |"
                                .formatted(
                                        one,
                                        plain.apply(one.usual),
                                        plain.apply(one.min),
                                        plain.apply(one.max),
                                        days(one)))
                        .toList());
    }

    private static String days(Parameter parameter) {
        List<String> kinds = Arrays.stream(SearchKind.values())
                .filter(parameter::hasEffectOn)
                .map(Map.of(SearchKind.PLAIN, "plain", SearchKind.WORKDAY, "working", SearchKind.WEIGHTED, "UHHC")::get)
                .toList();
        return kinds.size() == SearchKind.values().length ? "all" : kinds.isEmpty() ? "none" : String.join(", ", kinds);
    }

    @Test
    void aValueThatEqualsTodaysDefaultIsStillPartOfTheRunsId() {
        assertThat(SearchParameters.DEFAULT.with(Parameter.STAGES, Parameter.STAGES.usual))
                .hasToString("stages=" + Parameter.STAGES.usual);
    }

    @Test
    void anyValuesInRangeGiveACheckedResult() {
        Random random = new Random(1);
        int complete = 0;
        for (int trial = 0; trial < 60; trial++) {
            SearchParameters tuned = SearchParameters.DEFAULT;
            for (Parameter parameter : Parameter.values()) {
                tuned = tuned.with(
                        parameter,
                        List.of(parameter.min, parameter.usual, parameter.max).get(random.nextInt(3)));
            }
            Settings settings = Settings.DEFAULT
                    .withIterations(100)
                    .withSubproblem(trial % 10 == 0)
                    .withParameters(tuned);

            Outcome outcome = new Solver(settings).solve(Generator.generate(12, trial));

            assertThat(outcome.verdict().onlyLeavesVisitsOut()).as("%s", tuned).isTrue();
            assertThat(outcome.plan().routes()).isNotEmpty();

            Outcome worked = new Solver(settings).solve(RandomWorkdays.large(trial));

            assertThat(worked.verdict().onlyLeavesVisitsOut()).as("%s", tuned).isTrue();
            // An empty plan breaks no rule either, so it may come only with a proof.
            if (worked.status() != Status.INFEASIBLE) {
                assertThat(worked.plan().routes())
                        .as("%s", tuned)
                        .anyMatch(route -> !route.stops().isEmpty());
            }
            complete += worked.status().hasPlan() ? 1 : 0;
        }
        assertThat(complete).as("working days with a complete plan").isGreaterThan(20);
    }
}
