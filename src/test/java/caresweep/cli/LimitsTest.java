package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.run.TimeLimit;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Time limits by size, lists of limits, and parameters on the command line. */
class LimitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2s + 50ms/visit, 2s+50ms/visit, 7000",
        "0.05 s / visit+2, 2s+50ms/visit, 7000",
        "0.25ms/visit, 0.25ms/visit, 25",
        "0s + 1m/Visit, 60000ms/visit, 6000000",
        "1.5s + 0ms/visit, 1500ms, 1500",
        "700h/visit, 2520000000ms/visit, 2592000000"
    })
    void aLimitHasOneSpellingAndGrowsWithTheDay(String written, String spelt, long millisOnAHundred) {
        TimeLimit limit = TimeLimit.parse(written);
        assertThat(limit).hasToString(spelt).isEqualTo(TimeLimit.parse(spelt));
        assertThat(limit.on(100)).hasMillis(millisOnAHundred);
        assertThat(TimeLimit.in("command=[\"a time_limit=1s b\"] time_limit=" + spelt + " memory_limit=1GB"))
                .contains(limit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {time_limit: 1s + 2s}                   | is no time limit
            {time_limit: 1s +}                      | is no time limit
            {time_limit: 5ms/patient}               | 2s + 50ms/visit
            {time_limit: 0ms/visit}                 | must be from 1ms
            {time_limit: [1s, 1000ms]}              | repeats an earlier entry
            {time_limit: []}                        | the list is empty
            {memory_limit: 1GB}                     | means nothing to a solver without
            {command: [cat], memory_limit: 500}     | write it as 500MB or 4GB
            """)
    void aWrongLimitIsRefusedWithItsPlace(String solver, String message) throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), "solvers:\n  a: " + solver);
        assertThat(Call.of("solve", "jobs/days/day-1", "--solver", job)
                        .expect(2)
                        .err())
                .contains("job.yaml, line 2", message);
    }

    @Test
    void aListMakesASolverForEachLimitAndEveryScenarioOfADayGetsTheSame() throws IOException {
        Days.write(
                new Days()
                        .staff(1, 2, 1)
                        .splittable(0, 300, 60, 1)
                        .visit(0, 300, 9, 1)
                        .build(),
                folder.resolve("day"));
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                instances: day
                scenarios: {splitting: [none, all]}
                solvers: {s: {time_limit: [1h, 1m + 10s/visit], iterations: 5, params: {mean_removed: [2]}}}
                """);
        Path out = folder.resolve("out");
        Call.of("sweep", job, "--out", out).expect(0);

        assertThat(Duck.lines(out, "SELECT solver, time_limit, late, speed > 0, count(*) FROM runs GROUP BY ALL"))
                .containsOnly(
                        "s/mean_removed=2/time_limit=3600s 3600.0 false true 2",
                        "s/mean_removed=2/time_limit=60s+10000ms/visit 80.0 false true 2");
        assertThat(Call.of("sweep", out.resolve("job.resolved.yaml"), "--out", out, "--dry-run")
                        .out())
                .contains("4 stored, 0 to do");
        Files.writeString(job, "instances: day\nsolvers: {s: {time_limit: 1h/visit}}");
        assertThat(Call.of("sweep", job, "--out", out, "--dry-run").out()).contains("about 2 core-hours");
    }

    @Test
    void aParameterOnTheCommandLineIsTheJobsParameter() throws IOException {
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                solvers:
                  a: {iterations: 300, params: {mean_removed: 9, end_temperature: 2}}
                  b: {iterations: 300, params: {mean_removed: 1, end_temperature: 2}}
                """);
        String wanted =
                Call.of("solve", "jobs/days/day-1", "--solver", job + ":a").out();

        assertThat(Call.of("solve", "jobs/days/day-1", "--solver", job + ":b").out())
                .isNotEqualTo(wanted);
        assertThat(Call.of("solve", "jobs/days/day-1", "--solver", job + ":b", "--param", "mean_removed=9")
                        .out())
                .isEqualTo(wanted);
        assertThat(Call.of(
                                "solve",
                                "jobs/days/day-1",
                                "--iterations=300",
                                "--param=mean_removed=9",
                                "--param=end_temperature=2e0")
                        .out())
                .isEqualTo(wanted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --param=mean_removed                            | write it as NAME=VALUE
            --param=mean_remove=2                           | did you mean 'mean_removed'?
            --param=mean_removed=many                       | is not a number
            --param=mean_removed=0                          | use one from 1 to 100
            --param=mean_removed=2 --param=Mean-Removed=3   | is given twice
            --param=mean_removed=2 --method=routing         | belong to the local search
            """)
    void aWrongParameterIsRefused(String flags, String message) {
        assertThat(Call.of((Object[]) ("solve jobs/days/day-1 " + flags).split(" "))
                        .expect(2)
                        .err())
                .contains(message);
    }
}
