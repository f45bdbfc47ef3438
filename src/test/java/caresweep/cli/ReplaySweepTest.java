package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.Duck;
import caresweep.testing.Reports;
import caresweep.testing.UdineDay;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The replay in sweeps, and in solve and check. */
class ReplaySweepTest {
    private static final String JOB = """
            instances: days/*
            scenarios: {splitting: [none, optional], buffer: [0, 0.05]}
            solvers: {s: {iterations: 60, subproblem: false}}
            seeds: 1..2
            """;
    private static final String REPLAY = "replay: {travel: 0.25, care: 0.1, days: 200}\n";
    private static final String FLAG = "--replay=travel=0.25,care=0.1,days=200";
    private static final String SOLVED_AT = "SELECT run_id, finished_at FROM runs ORDER BY 1";

    @TempDir
    Path home;

    @BeforeEach
    void writeDays() throws IOException {
        Days.write(Generator.generate(14, 1), home.resolve("days/a"));
        FileUtils.copyDirectory(
                new File("jobs/working-day"), home.resolve("days/working").toFile());
    }

    private Call sweep(String out, String job, String... more) throws IOException {
        Path file = Files.writeString(home.resolve("job.yaml"), job);
        return Call.of(Stream.concat(Stream.of("sweep", file, "--out", home.resolve(out)), Arrays.stream(more))
                .toArray());
    }

    @Test
    void aReplayIsAddedChangedAndRemovedWithoutSolving() throws IOException {
        Path out = home.resolve("later");
        sweep("at-once", JOB + REPLAY).expect(0);
        sweep("later", JOB).expect(0);
        List<String> unreplayed = Duck.repeatable(out);
        List<String> solved = Duck.lines(out, SOLVED_AT);

        assertThat(sweep("later", JOB + REPLAY, "--dry-run").out()).contains("0 to do", "16 stored plans to replay");
        sweep("later", JOB + REPLAY.replace("0.25", "0.5")).expect(0);
        assertThat(Duck.lines(out, "SELECT replay, count(replay_cost) FROM runs GROUP BY 1"))
                .containsExactly("travel=0.5,care=0.1,days=200,grace=0 16");
        assertThat(sweep("later", JOB + REPLAY).expect(0).out()).contains("at equal punctuality");
        assertThat(Duck.repeatable(out))
                .isEqualTo(Duck.repeatable(home.resolve("at-once")))
                .isNotEqualTo(unreplayed);
        assertThat(sweep("later", JOB + REPLAY).expect(0).err()).doesNotContain("to replay");

        assertThat(sweep("later", JOB).expect(0).err()).contains("16 stored runs lose their replay's figures");
        assertThat(Duck.repeatable(out)).isEqualTo(unreplayed);
        assertThat(Duck.lines(out, SOLVED_AT)).isEqualTo(solved);
    }

    @Test
    void anExportedPlanGetsItsRunsFiguresFromCheck() throws IOException {
        sweep("out", JOB.replace("1..2", "1") + REPLAY).expect(0);
        Path paper = home.resolve("paper");
        Call.of("export", home.resolve("out"), "--out", paper).expect(0);

        assertThat(paper.resolve("job.yaml")).content().contains("replay:");
        List<String> plans = Reports.csv(paper.resolve("plans.csv"), "run_id", "instance", "buffer", "plan");
        assertThat(plans).hasSize(8).allSatisfy(line -> {
            String[] plan = line.split(" ");
            String printed = Call.of(
                            "check", home.resolve("days/" + plan[1]), paper.resolve(plan[3]), "--buffer", plan[2], FLAG)
                    .expect(0)
                    .out();
            String cost = Duck.lines(
                            home.resolve("out"),
                            "SELECT round(replay_cost, 6) FROM runs WHERE run_id = '%s'".formatted(plan[0]))
                    .get(0);
            assertThat(printed).containsPattern("replay_cost +" + cost + " ");
        });
    }

    @Test
    void runsWithoutStoredPlansAreReplayedOnlyAsTheyAreSolved() throws IOException {
        String job = JOB.replace("days/*", "days/a") + "plans: false\n";
        String replayed = "SELECT count(replay_on_time) FROM runs";
        sweep("out", job).expect(0);

        assertThat(sweep("out", job + REPLAY).expect(0).err())
                .contains("8 stored runs", "no plan to replay", "--fresh");
        assertThat(Duck.lines(home.resolve("out"), replayed)).containsExactly("0");
        sweep("out", job + REPLAY, "--fresh").expect(0);
        assertThat(Duck.lines(home.resolve("out"), replayed)).containsExactly("8");
    }

    @Test
    void softWindowsAreNotReplayedAndThatIsSaid() throws IOException {
        Path soft = Files.writeString(home.resolve("soft.json"), UdineDay.JSON);

        assertThat(sweep(
                                "out",
                                "instances: [days/a, %s]\nsolvers: {s: {iterations: 30, subproblem: false}}\n"
                                                .formatted(soft)
                                        + REPLAY)
                        .expect(0)
                        .err())
                .contains("1 of the 2 instances have soft ones");
        assertThat(Duck.lines(home.resolve("out"), "SELECT count(value), count(replay) FROM runs"))
                .containsExactly("2 1");
        assertThat(Call.of("solve", soft, FLAG).expect(2).err()).contains("--replay: the day has soft windows");
    }

    @Test
    void solveNamesTheVisitsThatAreLikelyToBeLate() {
        assertThat(Call.of("solve", home.resolve("days/a"), "--iterations", 60, FLAG)
                        .expect(0)
                        .out())
                .containsSubsequence(
                        "replay_on_time", "replay_cost", "Likely to be late", "% of the days, most often held up by");
        assertThat(Call.of("check", home.resolve("days/a"), FLAG).expect(2).err())
                .contains("--replay needs a plan");
    }

    @Test
    void aWrongKeyOrValueIsNamedWithItsLine() throws IOException {
        assertThat(sweep("out", JOB + "replay: {travel: 25, car: 0.1}")
                        .expect(2)
                        .err())
                .contains("job.yaml", "5", "'25' is no value for travel", "'car'", "'care'");
        assertThat(sweep("out", JOB + "replay: {days: 10}").expect(2).err()).contains("needs travel or care");
    }
}
