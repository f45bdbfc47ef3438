package caresweep.report;

import static caresweep.testing.Journals.run;
import static org.assertj.core.api.Assertions.assertThat;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.testing.Bucket;
import caresweep.testing.Journals;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report's figures, on cases small enough to work out by hand. */
class ReportTest {

    private static final String LOW = "guaranteed_low_pct";
    private static final String HIGH = "guaranteed_high_pct";

    @TempDir
    Path path;

    private String table;

    private JsonNode report(ObjectNode... runs) throws IOException {
        ResultFolder folder = new ResultFolder(Location.of(path.toString(), Configuration::new));
        Journals.add(folder, runs);
        table = Reports.write(folder, message -> {}).table();
        return Reports.data(path);
    }

    private static List<Double> figures(JsonNode node, String... keys) {
        return Arrays.stream(keys)
                .map(key -> Math.round(node.at("/" + key).doubleValue() * 1000) / 1000.0)
                .toList();
    }

    @Test
    void effectsArePairedAndDaysThatOnlySplittingMakesFeasibleAreCountedApart() throws IOException {
        JsonNode data = report(
                run("a", "none", "s", 1, 100),
                run("a", "none", "s", 2, 300),
                run("a", "optional", "s", 1, 180),
                run("a", "optional", "s", 2, 180),
                run("b", "none", "s", 1, 10_000),
                run("b", "optional", "s", 1, 8_000),
                run("c", "none", "s", 1, 10),
                run("c", "optional", "s", 1, 7),
                run("d", "none", "s", 1, null),
                run("d", "optional", "s", 1, 999_999),
                run("e", "none", "s", 1, null),
                run("e", "optional", "s", 1, null),
                run("f", "none", "s", 1, null).put("status", "ERROR"),
                run("f", "optional", "s", 1, 5));
        assertThat(data.get("effects")).hasSize(1);
        JsonNode effect = data.at("/effects/0");
        // -10, -20 and -30 percent: the deviation is 10, and t(0.975, 2) = 4.3027 gives 24.841 either way.
        assertThat(figures(effect, "value/n", "value/mean", "value/low", "value/high"))
                .containsExactly(3.0, -20.0, -44.841, 4.841);
        assertThat(figures(effect, "days", "pairs", "gained", "gained_proven", "lost"))
                .containsExactly(5.0, 3.0, 1.0, 1.0, 0.0);
        assertThat(Reports.answer(path)).contains("A plan is gained on 1 of 5 days, provably on d.");
        // One of five days goes from no plan to a plan; the failed run says nothing about day f.
        assertThat(figures(effect, "feasibility/n", "feasibility/mean")).containsExactly(5.0, 20.0);
        assertThat(table).containsPattern("optional .* -20.0% +3");
        assertThat(data.get("failures")).hasSize(1);
    }

    @Test
    void aSavingIsGuaranteedByTheBestPlanAndTheBestBoundOfAnySolver() throws IOException {
        report(
                run("a", "none", "search", 1, 1_000),
                run("a", "optional", "search", 1, 900),
                run("a", "none", "exact", 1, 1_010).put("lower_bound", 990),
                run("a", "optional", "exact", 1, 891).put("lower_bound", 850),
                run("a", "optional", "exact", 2, 950).put("lower_bound", 880),
                run("b", "none", "search", 1, 300).put("lower_bound", 300),
                run("b", "optional", "search", 1, 200).put("lower_bound", 200),
                run("c", "none", "search", 1, 100),
                run("c", "optional", "search", 1, 50).put("lower_bound", 50));

        // Day a: from 880 / 1,000 to 891 / 990. Day b: a third, exactly. Day c has no bound without splitting.
        assertThat(Reports.csv(path.resolve("effects.csv"), "solver", LOW, HIGH, "guaranteed_pairs", "pairs"))
                .containsExactly("search -22.666667 -21.666666 2 3", "exact -12 -10 1 1");
        assertThat(table).containsPattern("optional +search .* -31.1% +3 +-22.67 to -21.66% on 2");
        assertThat(Reports.csv(path.resolve("summary.csv"), "instance", "solver", "vs_no_splitting_pct", LOW, HIGH))
                .contains("a search -10 -12 -10", "b search -33.333333 -33.333334 -33.333333", "c search -50  ");
    }

    @Test
    void onlyTheFreedomToSplitIsSureToCostNothingAndObjectivesAreNotCompared() throws IOException {
        report(
                run("a", "none", "s", 1, 100).put("lower_bound", 80),
                run("a", "optional", "s", 1, 104).put("lower_bound", 70),
                run("a", "all", "s", 1, 104).put("lower_bound", 70),
                run("a", "none", "s", 2, 9).put("lower_bound", 9).put("objective", "travel"));

        assertThat(Reports.csv(path.resolve("effects.csv"), "level", LOW, HIGH))
                .containsExactly("optional -30 0", "all -30 30", "travel  ");
    }

    @Test
    void solversAreComparedProblemByProblem() throws IOException {
        JsonNode data = report(
                run("a", "none", "x", 1, 100), run("a", "none", "y", 1, 102),
                run("b", "none", "x", 1, 90).put("best_known", 100),
                        run("b", "none", "y", 1, 110).put("best_known", 100),
                run("c", "none", "x", 1, 50), run("c", "none", "y", 1, 50),
                run("d", "none", "x", 1, 70), run("d", "none", "y", 1, null).put("status", "UNKNOWN"));
        // In R: wilcox.test(c(2, 20, 0, 1e6)).
        assertThat(figures(data.at("/duels/0"), "wins", "ties", "losses", "p")).containsExactly(3.0, 1.0, 0.0, 0.181);
        JsonNode y = data.at("/solvers/1");
        assertThat(figures(y, "problems", "solved", "mean", "quartiles/0", "quartiles/2", "quartiles/4"))
                .containsExactly(4.0, 3.0, 4.0, 0.0, 2.0, 10.0);
        // y is 0%, 2% and 22% behind x, and has no plan for day d.
        assertThat(y.get("profile")).hasToString("[1,1,1,1,1,1,2,2,3,3]");
        assertThat(figures(data.at("/below/0"), "value", "gap")).containsExactly(90.0, -10.0);
        assertThat(data.at("/convergence/1/gaps/0").isNull()).isTrue();
        assertThat(data.at("/convergence/1/gaps/15").asDouble()).isEqualTo(2);
    }

    @Test
    void runsWithoutSplittingDoNotWaterDownAnAxisOfParts() throws IOException {
        JsonNode data = report(
                run("a", "none", "s", 1, 120).put("split_extra", "0"),
                run("a", "none", "s", 2, 120).put("split_extra", "10"),
                run("a", "optional", "s", 3, 100).put("split_extra", "0"),
                run("a", "optional", "s", 4, 110).put("split_extra", "10"));
        assertThat(data.at("/effects/2/axis").asText()).isEqualTo("split_extra");
        assertThat(data.at("/effects/2/value/mean").asDouble()).isEqualTo(10);
        assertThat(data.get("effects")).hasSize(3);
    }

    @Test
    void theWinnerOfADuelLeadsTheProfile() throws IOException {
        JsonNode data = report(
                run("a", "none", "lucky", 1, 100),
                run("a", "none", "lucky", 2, null).put("status", "UNKNOWN"),
                run("a", "none", "sure", 1, 120),
                run("a", "none", "sure", 2, 120));
        assertThat(figures(data.at("/duels/0"), "wins", "losses")).containsExactly(0.0, 1.0);
        assertThat(data.get("solvers").findValues("profile"))
                .map(profile -> profile.get(0).asInt())
                .containsExactly(0, 1);
    }

    @ParameterizedTest
    @CsvSource({"'50/25/25, 10/10/80', 50/25/25", "'50/25/25, as-is', as-is"})
    void aMixIsComparedWithAsIsOrElseWithTheJobsFirst(String listed, String baseline) throws IOException {
        Files.writeString(path.resolve("job.resolved.yaml"), "scenarios:\n  staff_mix: [" + listed + "]\n");
        String[] mixes = listed.split(", ");
        JsonNode data = report(
                run("a", "none", "s", 1, 100).put("staff_mix", mixes[0]),
                run("a", "none", "s", 2, 90).put("staff_mix", mixes[1]));
        assertThat(data.get("effects").findValuesAsText("baseline")).containsOnly(baseline);
    }

    @Test
    void aSolversOwnFailuresCountAgainstItAndARejectedPlanIsNotShown() throws IOException {
        JsonNode data = report(
                run("a", "none", "theirs", 1, 80),
                run("a", "none", "theirs", 2, null).put("status", "FAILED"),
                run("a", "none", "ours", 1, 100),
                run("a", "none", "ours", 2, null).put("status", "ERROR"),
                run("b", "none", "theirs", 1, null).put("status", "REJECTED").put("unserved_visits", 0),
                run("b", "none", "ours", 1, null).put("status", "UNKNOWN"));

        assertThat(data.at("/duels/0/solver").asText()).isEqualTo("ours");
        assertThat(figures(data.at("/duels/0"), "wins", "ties", "losses")).containsExactly(1.0, 1.0, 0.0);
        assertThat(data.get("plans").findValuesAsText("instance")).containsExactly("a");
        assertThat(data.get("failures").findValuesAsText("solver")).containsExactly("ours", "theirs", "theirs");
        assertThat(table).contains("rejected  failed");
    }

    @Test
    void aPageThatCannotHoldEveryReasonKeepsSomeOfEachDay() throws IOException {
        ObjectNode[] runs = new ObjectNode[1_002];
        Arrays.setAll(runs, i -> run(i == 0 ? "z" : "a", "none", "s", i, null).put("staff_count", "" + i));
        JsonNode data = report(runs);
        assertThat(data.get("without_plan").findValuesAsText("instance"))
                .hasSize(1_000)
                .contains("z");
        assertThat(data.get("without_plan_cut").asBoolean()).isTrue();
    }

    @Test
    void aLoneRunHasNoGap() throws IOException {
        JsonNode data = report(run("a", "none", "s", 1, 100), run("b", "none", "s", 1, 90));
        assertThat(figures(data.at("/solvers/0"), "solved", "measured")).containsExactly(2.0, 0.0);
        assertThat(data.get("cells").findValues("mean_gap_pct")).isEmpty();
    }

    @Test
    void nothingHasAGapToZero() throws IOException {
        report(
                run("a", "none", "s", 1, 0).put("best_known", 0),
                run("a", "none", "s", 2, 8).put("best_known", 0));

        assertThat(Reports.csv(path.resolve("summary.csv"), "mean_value", "mean_gap_pct"))
                .containsExactly("4 ");
    }

    @Test
    void releasedColumnsOfTheSummaryKeepTheirPlaces() throws IOException {
        report(run("a", "none", "s", 1, 1));

        assertThat(Files.readAllLines(path.resolve("summary.csv")).get(0))
                .contains("travel_factor,solver,", "mean_cpu_seconds,split_from,")
                .contains("split_order,vs_no_splitting_pct,guaranteed_low_pct,guaranteed_high_pct,by_care_pct,");
    }

    @Test
    void namesStayText() throws IOException {
        List<String> names = List.of("</script><!--", "<b>x</b>", "=1+1", "@@page.css@@ '\", $AXES");
        JsonNode data =
                report(names.stream().map(name -> run(name, "none", "-s", 1, 5)).toArray(ObjectNode[]::new));
        assertThat(data.get("cells").findValuesAsText("instance")).isEqualTo(names);
        assertThat(path.resolve("report.html")).content().doesNotContain("<b>x</b>");
        try (CSVParser csv = CSVParser.parse(
                path.resolve("summary.csv"),
                StandardCharsets.UTF_8,
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            assertThat(csv.stream().map(row -> row.get("instance") + row.get("solver")))
                    .containsExactly("</script><!--'-s", "<b>x</b>'-s", "'=1+1'-s", "'" + names.get(3) + "'-s");
        }
    }

    @Test
    void aMergeInTheMiddleOfAReportCostsItNoRow() {
        Bucket bucket = Bucket.in(path);
        ResultFolder folder = bucket.results();
        Journals.add(folder, run("a", "none", "s", 1, 100), run("a", "none", "s", 2, 90));
        bucket.before = step -> {
            if (step.endsWith(".json")) {
                bucket.before = later -> {};
                Journals.merge(folder, () -> {}, message -> {});
            }
        };
        assertThat(Reports.write(folder, message -> {}).runs()).isEqualTo(2);
        assertThat(path.resolve("state/journal")).doesNotExist();
    }

    @Test
    void aHeapThatIsTooSmallIsKnownBeforeTheNight() {
        assertThat(Report.heapAdvice(900_000, 1L << 30)).isEmpty();
        assertThat(Report.heapAdvice(4_000_000, 1L << 30).orElseThrow()).contains("5 GB");
    }
}
