package caresweep.report;

import static caresweep.testing.Journals.run;
import static org.assertj.core.api.Assertions.assertThat;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.testing.Journals;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison of solvers, on cases small enough to work out by hand. */
class RankingTest {
    @TempDir
    Path path;

    private final List<ObjectNode> runs = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();

    private ObjectNode add(String day, String solver, int seed, Integer value) {
        ObjectNode run = run(day, "none", solver, seed, value).put("settings", "method=search time_limit=10s");
        runs.add(value == null ? run.put("status", "UNKNOWN") : run);
        return run;
    }

    /** Of seconds, values and mean values in turn. */
    private static void trace(ObjectNode run, double... points) {
        ArrayNode rows = run.putArray("trace_rows");
        for (int i = 0; i < points.length; i += 3) {
            rows.addObject()
                    .put("run_id", run.get("run_id").asText())
                    .put("seconds", points[i])
                    .put("value", points[i + 1])
                    .put("mean_value", points[i + 2]);
        }
    }

    private String report() {
        ResultFolder folder = new ResultFolder(Location.of(path.toString(), Configuration::new));
        Journals.add(folder, runs.toArray(ObjectNode[]::new));
        runs.clear();
        return Reports.write(folder, messages::add).table();
    }

    private List<String> csv(String file, String... columns) throws IOException {
        return Reports.csv(path.resolve(file), columns);
    }

    @Test
    void thePrimalIntegralIsCappedAndEndsAtTheLimit() throws IOException {
        // 10% for 1 s, 50% capped to 10% for 1 s, 3% on average for 4 s, and 1% for 4 s.
        trace(add("a", "x", 1, 101).put("best_known", 100), 1, 150, 150, 2, 105, 103, 6, 101, 101);
        add("a", "x", 2, null);
        trace(add("a", "late", 1, 90), 11, 90, 90);
        trace(add("a", "final", 1, 100), 10.1, 100, 100);
        trace(add("a", "below", 1, 98), 0, 98, 98);
        add("a", "untimed", 1, 100).put("settings", "method=search iterations=5");
        report();

        assertThat(csv("summary.csv", "solver", "primal_integral", "target_share", "seconds_to_target"))
                .containsExactly("below -2 1 0", "final 10 1 10", "late 10 0 ", "untimed   ", "x 6.8 0.5 16");
    }

    private void addDays(int days, String... solvers) {
        for (int day = 1; day <= days; day++) {
            for (int solver = 0; solver < solvers.length; solver++) {
                add("day-" + day, solvers[solver], 1, 1_000 + solver * day);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 | a b   | Of 2 solvers, a wins.
            5 | a b   | Of 2 solvers, a comes first, but is not shown to be the best.
            6 | a b c | Of 3 solvers, a comes first, but is not shown to be the best.
            7 | b a c | Of 3 solvers, b wins.
            """)
    void aWinnerMustSurviveTheCorrection(int days, String solvers, String sentence) throws IOException {
        addDays(days, solvers.split(" "));
        assertThat(report()).contains(sentence);
        assertThat(Reports.answer(path)).startsWith(sentence);
        assertThat(path.resolve("ranking.tex")).content().contains("\\caption{" + sentence);
    }

    @Test
    void fiveDaysShowNoWinnerEvenWhereTheApproximationSaysSo() throws IOException {
        for (int day = 0; day < 5; day++) {
            add("day-" + day, "a", 1, 100);
            add("day-" + day, "b", 1, null);
        }
        assertThat(report()).contains("that takes 6 days on which two solvers differ");
        assertThat(csv("duels.csv", "p", "winner")).containsExactly("0.0368884257 ");
    }

    @Test
    void largeLossesAreNotHiddenBehindManySmallWins() {
        for (int day = 1; day <= 200; day++) {
            add("day-" + day, "often", 1, day > 105 ? 2_000 + day : 1_000);
            add("day-" + day, "much", 1, day > 105 ? 1_000 : 1_001);
        }
        assertThat(report()).contains("often comes first, but is not shown", "shows much to be better than often");
    }

    @Test
    void withoutAnyPlanNobodyIsRanked() {
        add("a", "x", 1, null);
        add("a", "y", 1, null);
        assertThat(report()).doesNotContain("Of 2 solvers");
        assertThat(path.resolve("ranking.tex")).content().doesNotContain("caption");
    }

    @Test
    void aLoneRunIsOnNoTarget() throws IOException {
        add("a", "x", 1, 5);
        report();
        assertThat(csv("summary.csv", "primal_integral", "target_share")).containsExactly(" ");
    }

    @Test
    void aStoredClassIsNotLateForTheStartOfItsJvm() throws IOException {
        add("a", "x", 1, 5).put("settings", "class=\"X\" time_limit=1s").put("seconds_to_best", 2);
        add("a", "x", 2, 5).put("settings", "class=\"X\" time_limit=1s").put("seconds_to_best", 3.5);
        report();
        assertThat(csv("summary.csv", "late")).containsExactly("1");
    }

    @Test
    void equalSolversShareTheFirstPlace() {
        add("a", "x", 1, 5);
        add("a", "y", 1, 5);
        assertThat(report()).contains("x and y share the first place");
    }

    @Test
    void aDeclinedProblemIsInNoRankAndMarksTheMeans() throws IOException {
        add("a", "x", 1, 110);
        add("a", "y", 1, 100).put("settings", "method=search time_limit=20s");
        add("b", "x", 1, 100).put("best_known", 100);
        add("b", "z", 1, null).put("status", "INVALID");
        add("b", "y", 1, null).put("status", "INVALID").remove("settings");

        assertThat(report())
                .contains(
                        "rest on the 1 of 2 problems that all solvers have tried",
                        "No problem was tried by z.",
                        "did not have the same limits");
        assertThat(csv("ranking.csv", "solver", "mean_rank", "tried", "mean_gap_pct"))
                .containsExactly("y 1 1 0", "x 2 2 5");
        assertThat(path.resolve("ranking.tex")).content().contains("y & 1.00 & 1/2 & 1/1 & (0.00) & (0.00) &");
    }

    @Test
    void aLateRunOfAnEarlierReleaseIsMarkedWhereverItIsRanked() throws IOException {
        add("a", "slow", 1, 90)
                .put("settings", "command=[\"x\"] time_limit=200ms")
                .put("seconds_to_best", 2.7);
        add("a", "prompt", 1, 100)
                .put("settings", "command=[\"y\"] time_limit=200ms")
                .put("seconds_to_best", 0.4);

        assertThat(report()).containsPattern("with a plan +late").contains("slow comes first, with 1 late run");
        assertThat(csv("summary.csv", "solver", "late")).containsExactly("prompt 0", "slow 1");
        assertThat(csv("comparison.csv", "prompt:late", "slow:late")).containsExactly("0 1");
        assertThat(csv("duels.csv", "late", "rival_late")).containsExactly("0 1");
        assertThat(path.resolve("comparison.tex")).content().contains("\\textbf{90}$^\\dagger$", "A dagger marks");
        assertThat(path.resolve("ranking.tex"))
                .content()
                .contains("slow$^\\dagger$")
                .doesNotContain("prompt$^");
        assertThat(messages).singleElement().asString().contains("In 1 run of slow");
    }

    @Test
    void aClaimIsNoGuaranteeAndAnySolversPlanRefutesIt() throws IOException {
        add("a", "x", 1, 100).put("claimed_bound", 100.00001);
        add("a", "y", 1, 110).put("claimed_bound", 105);
        add("a", "z", 1, null).put("claimed_infeasible", true);
        runs.add(run("a", "optional", "x", 1, 90).put("claimed_bound", 90));
        report();

        assertThat(csv("summary.csv", "solver", "lower_bound", "guaranteed_low_pct", "claimed_bound", "false_claim"))
                .containsExactly("x   100.00001 false", "y   105 true", "z    true", "x   90 false");
        assertThat(messages)
                .singleElement()
                .asString()
                .contains("In 2 cases, a checked plan refutes what y and z claimed");
    }

    @Test
    void unequalMachinesMatterOnlyUnderATimeLimit() {
        add("a", "x", 1, 5).put("speed", 100).put("host", "one");
        add("a", "x", 2, 5).put("speed", 120);
        add("a", "y", 1, 5).put("speed", 20).put("settings", "method=search iterations=5");
        report();
        assertThat(messages).isEmpty();

        add("a", "x", 3, 5).put("speed", 200).put("host", "two");
        report();
        assertThat(messages).singleElement().asString().contains("from 100 (on one) to 200 (on two)", "2.0 times");
    }

    @Test
    void sizesHaveTheSpreadOverSeedsAndSolversStandInTheJobsOrder() throws IOException {
        Files.writeString(
                path.resolve("job.resolved.yaml"),
                "scenarios: {}\nsolvers:\n  'z: z':\n    params: {a: b}\n  a: {}\nseeds: [1]\n");
        for (int visits : List.of(200, 30)) {
            add("n" + visits, "z: z", 1, 100)
                    .put("visits", visits)
                    .put("cpu", "Chip_1")
                    .put("speed", 50)
                    .put("threads", 2);
            add("n" + visits, "z: z", 2, 102).put("visits", visits);
            add("n" + visits, "z: z", 3, 104).put("visits", visits);
            add("n" + visits, "a", 1, 100).put("visits", visits);
        }

        assertThat(report()).containsSubsequence("z: z ", "\ncost", " a ");
        assertThat(csv("ranking.csv", "visits", "solver", "best_gap_pct", "mean_gap_pct", "sd_pct"))
                .containsExactly(
                        "all a 0 0 ", "all z: z 0 2 2", "30 z: z 0 2 2", "30 a 0 0 ", "200 z: z 0 2 2", "200 a 0 0 ");
        assertThat(path.resolve("comparison.tex"))
                .content()
                .containsSubsequence(
                        "Solver z: z: method=search time\\_limit=10s.",
                        "Machines: Chip\\_1, speed 50, 2 threads per run.",
                        "{z: z}",
                        "{a}");
    }

    @Test
    void manySizesAreClassed() throws IOException {
        IntStream.rangeClosed(1, 12).forEach(day -> add("day-" + day, "x", 1, 5).put("visits", 10 * day));
        report();
        assertThat(csv("ranking.csv", "visits", "problems"))
                .containsExactly("all 12", "10 to 20 2", "30 to 50 3", "60 to 100 5", "110 to 120 2");
    }

    @Test
    void pairsThatAreLeftOutStillCountInTheCorrection() throws IOException {
        addDays(12, IntStream.range(10, 35).mapToObj(number -> "s" + number).toArray(String[]::new));
        report();
        assertThat(csv("duels.csv", "p", "p_holm")).hasSize(190).containsOnly("0.00048828125 0.146484375");
    }
}
