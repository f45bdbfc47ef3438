package caresweep.report;

import static caresweep.testing.Journals.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.testing.Journals;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conclusions that a reader draws, on runs written by hand. */
class FindingsTest {
    @TempDir
    Path path;

    private final List<ObjectNode> runs = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();

    /** A run for each value, with seeds from 1. A null is a run without a plan and without a proof. */
    private List<ObjectNode> add(String day, String splitting, Consumer<ObjectNode> change, Integer... values) {
        int first = runs.size();
        for (Integer value : values) {
            ObjectNode run = run(day, splitting, "s", runs.size(), value).put("splittable", 1);
            run.put("run_id", "%016x".formatted(runs.size()))
                    .put("seed", runs.size() - first + 1)
                    .remove(List.of("visits_rows", "trace_rows"));
            if (value == null) {
                run.put("status", "UNKNOWN");
            } else {
                run.put("splits", splitting.equals("none") ? 0 : 1);
            }
            change.accept(run);
            runs.add(run);
        }
        return runs.subList(first, runs.size());
    }

    private List<ObjectNode> add(String day, String splitting, Integer... values) {
        return add(day, splitting, run -> {}, values);
    }

    private static Consumer<ObjectNode> with(String column, Object value) {
        return run -> run.put(column, value.toString());
    }

    /** Gives what the terminal shows. */
    private String report() {
        ResultFolder folder = new ResultFolder(Location.of(path.toString(), Configuration::new));
        Journals.add(folder, runs.toArray(ObjectNode[]::new));
        return Reports.write(folder, messages::add).table();
    }

    private List<String> effects(String... columns) throws IOException {
        return Reports.csv(path.resolve("effects.csv"), columns);
    }

    @Test
    void alternativesAreListedInTheirOrderAndNeverAveraged() throws IOException {
        Map.of(0, 900, 5, 947, 10, 981, 30, 1000).forEach((extra, value) -> {
            add("a", "none", with("split_extra", extra), 1000, 1000);
            add("a", "optional", with("split_extra", extra), value, value);
        });

        assertThat(report()).containsSubsequence("-10.0%", "-5.3%", "-1.9%", "+0.0%");
        assertThat(effects("axis", "split_extra", "change_pct"))
                .startsWith("splitting 0 -10", "splitting 5 -5.3", "splitting 10 -1.9", "splitting 30 0")
                .hasSize(7);
        assertThat(Reports.answer(path))
                .contains(
                        "lowers the cost by up to 10.0%, depending on the handover time",
                        "ends between handover time 10 and 30")
                .doesNotContain("4.3");
        assertThat(path.resolve("effects.tex"))
                .content()
                .contains("optional & 5 & 1 & $-$5.3 & 0.00 &", "optional & 30 & 1 & 0.0 & 0.00$^*$ &");
    }

    @Test
    void theNoiseIsWelchsIntervalOverTheSeeds() throws IOException {
        add("a", "none", 990, 1000, 1010);
        add("a", "optional", 980, 990, 1000);

        assertThat(report()).containsPattern("-1.0% +1 +within 2.59");
        // 0.1 x sqrt((100 + 0.99^2 x 100) / 3) = 0.8124, times t = 3.1824 for just under 4 degrees of freedom.
        assertThat(effects("change_pct", "noise_pct", "certainty")).containsExactly("-1 2.585497 within noise");
        assertThat(Reports.answer(path))
                .contains("may or may not change the cost", "The change of -1.0% is within the search's noise");
    }

    @Test
    void noiseAloneIsRarelyCalledAnEffectAndLeavesNoBias() throws IOException {
        Random random = new Random(1);
        for (int scenario = 1; scenario <= 300; scenario++) {
            for (String day : List.of("a", "b", "c")) {
                for (String splitting : List.of("none", "all")) {
                    Integer[] values = Stream.generate(() -> (int) random.nextGaussian(10_000, 50))
                            .limit(3)
                            .toArray(Integer[]::new);
                    add(day, splitting, with("staff_count", scenario), values);
                }
            }
        }
        report();

        List<String> splitting = effects("axis", "change_pct", "certainty").subList(0, 300);
        assertThat(splitting).filteredOn(row -> row.endsWith("beyond noise")).hasSizeBetween(5, 22);
        assertThat(splitting.stream()
                        .mapToDouble(row -> Double.parseDouble(row.split(" ")[1]))
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.03));
    }

    @Test
    void oneSeedCannotTellAndALooserScenarioThatLosesIsFlaggedButKept() throws IOException {
        add("a", "none", 1000);
        add("a", "optional", 1007);
        add("b", "none", 1000);
        add("b", "optional", 983);

        assertThat(report()).contains("looser worse", "One seed cannot tell").containsPattern("-0.5% +2 +1 +one seed");
        assertThat(Reports.answer(path))
                .contains("One seed cannot tell", "In 1 of 2 comparisons", "worse, by up to 0.7%");
        assertThat(Reports.csv(path.resolve("summary.csv"), "instance", "looser_worse"))
                .contains("a true", "b false");
    }

    @Test
    void aChangeWithoutASplitIsNoiseEvenWithOneSeed() throws IOException {
        add("a", "none", 1000);
        add("a", "optional", run -> run.put("splits", 0), 997);
        report();

        assertThat(effects("change_pct", "certainty")).containsExactly("-0.3 within noise");
    }

    @Test
    void aLonePlanDoesNotBorrowTheOtherSidesCalm() throws IOException {
        add("a", "none", 1000, 1000, 1000);
        add("a", "all", 1300, null, null);
        report();

        assertThat(effects("noise_pct", "certainty")).containsExactly(" one seed");
    }

    @Test
    void boundsSettleTheSignAndOverruleAPoorEstimate() throws IOException {
        add("a", "none", run -> run.put("lower_bound", 1000), 1000);
        add("a", "optional", 995);
        add("a", "optional", run -> run.put("solver", "t").put("lower_bound", 880), 900);
        add("b", "none", 10);
        report();

        assertThat(effects("certainty")).containsExactly("sign proven");
        assertThat(Reports.answer(path))
                .contains("-12.00 to -10.00%", "trust the range")
                .doesNotContain("beyond the search");
    }

    @Test
    void daysWithoutPartsOrWithoutCostAreNamed() throws IOException {
        Stream.of("a", "whole").forEach(day -> add(day, "none", 100));
        add("a", "optional", 90);
        add("whole", "optional", run -> run.put("splittable", 0).put("splits", 0), 100);
        Stream.of("none", "optional").forEach(splitting -> add("free", splitting, 0));
        report();

        assertThat(effects("days", "pairs", "change_pct")).containsExactly("3 2 -5");
        assertThat(Reports.answer(path))
                .contains("includes 1 day on which nothing can be split", "leaves out 1 day with a value of 0");
    }

    @Test
    void anotherObjectiveShowsWhatItBuys() throws IOException {
        add("a", "optional", run -> run.put("travel", 50).put("caregivers_used", 4), 100);
        add(
                "a",
                "optional",
                run -> run.put("objective", "travel")
                        .put("cost", 130)
                        .put("travel", 20)
                        .put("caregivers_used", 4),
                20);

        assertThat(report()).contains("wage bill  travel  caregivers").containsPattern("130.0 +20.0 +4.0");
        assertThat(Reports.answer(path)).contains("raises the wage bill by 30.0%", "travel time by -60.0%");
    }

    @Test
    void provenPlansHaveNoNoise() throws IOException {
        add("a", "none", with("status", "OPTIMAL"), 1000);
        add("a", "optional", with("status", "OPTIMAL"), 997);
        report();

        assertThat(effects("noise_pct", "certainty")).containsExactly("0 beyond noise");
    }

    @ParameterizedTest
    @CsvSource({
        "split_apart, false, true",
        "split_gap, as-is, 30",
        "split_gap, 30, 5",
        "split_order, free, as-is",
        "split_relax, first, none",
        "split_from, 45, 60"
    })
    void otherAxesHaveALooserSideToo(String axis, String loose, String tight) throws IOException {
        add("a", "optional", with(axis, loose), 101);
        add("a", "optional", with(axis, tight), 100);
        add("b", "optional", with(axis, loose), 90);
        add("b", "optional", with(axis, tight), 100);
        report();

        assertThat(effects("looser_worse", "certainty")).containsExactly("1 one seed");
    }

    @Test
    void daysWithoutPartsSayHowToMakeThem() throws IOException {
        add("a", "none", run -> run.put("splittable", 0), 100);
        add("a", "optional", run -> run.put("splittable", 0).put("splits", 0), 100);

        assertThat(List.of(report(), Reports.answer(path)))
                .allSatisfy(text -> assertThat(text)
                        .contains("Nothing can be split", "split_from: 60")
                        .doesNotContain("0.0%"));
    }

    @Test
    void daysLostStandBesideDaysGainedAndAnySolversProofCounts() throws IOException {
        Stream.of("kept", "lost", "lost too").forEach(day -> add(day, "none", 100));
        Stream.of("kept", "proven", "unproven").forEach(day -> add(day, "all", 103));
        Stream.of("lost", "lost too").forEach(day -> add(day, "all", (Integer) null));
        Stream.of("proven", "unproven").forEach(day -> add(day, "none", (Integer) null));
        add("proven", "none", run -> run.put("solver", "exact").put("status", "INFEASIBLE"), (Integer) null);

        assertThat(report()).contains("days gained  days lost").containsPattern("\\+3.0% +1 +2 +2");
        assertThat(Reports.answer(path))
                .startsWith(
                        "Splitting every visit that can be split raises the cost by 3.0%. The plan is lost on 2 days.")
                .contains("The plan is lost on 2 of 5 days, without proof (lost and lost too)")
                .contains("A plan is gained on 2 of 5 days, provably on proven.");
        assertThat(Reports.data(path)
                        .get("reasons")
                        .valueStream()
                        .map(row -> row.get("splitting").asText() + " "
                                + row.get("solver").asText()))
                .contains("all s", "none s", "none exact");
    }

    @Test
    void daysOfOneSourceAreOneObservation() throws IOException {
        Map.of(
                        "1S",
                        90,
                        "1M",
                        90,
                        "splitting/1L-20-snug",
                        90,
                        "2S",
                        80,
                        "2M",
                        80,
                        "2L",
                        80,
                        "10S",
                        70,
                        "10M",
                        70,
                        "10L",
                        70)
                .forEach((day, value) -> {
                    Consumer<ObjectNode> source =
                            run -> run.put("dataset", "bredstrom").put("instance_hash", day);
                    add(day, "none", source, 100);
                    add(day, "optional", source, value);
                });
        report();

        // As for three days of -10, -20 and -30 percent.
        assertThat(effects("pairs", "sources", "low_pct", "high_pct")).containsExactly("9 3 -44.841377 4.841377");
        assertThat(Reports.answer(path)).contains("made from 3 sources", "includes no change at all");
    }

    @Test
    void anIntervalStaysWithinWhatCanOccur() throws IOException {
        add("a", "none", 100);
        add("b", "none", (Integer) null);
        Stream.of("a", "b").forEach(day -> add(day, "optional", 90));
        report();

        assertThat(Reports.data(path).at("/effects/0/feasibility").toString())
                .contains("\"mean\":50.0,\"low\":-100.0,\"high\":100.0");
    }

    @Test
    void oneNameWithTwoMeaningsIsKeptApart() throws IOException {
        add(
                "a",
                "none",
                run -> run.put("settings", "method=search iterations=10").put("instance_hash", "aa"),
                120);
        add(
                "a",
                "none",
                run -> run.put("settings", "method=search iterations=99").put("instance_hash", "aa"),
                100);
        add(
                "a",
                "none",
                run -> run.put("settings", "method=search iterations=99").put("instance_hash", "bb"),
                7);
        report();

        assertThat(Reports.csv(path.resolve("summary.csv"), "instance", "solver", "mean_value"))
                .containsExactly(
                        "a (aa) s (iterations=10) 120", "a (aa) s (iterations=99) 100", "a (bb) s (iterations=99) 7");
        assertThat(messages).singleElement().asString().contains("under one name (a and s)");
    }

    @Test
    void theBaselineHasPlansAndTheTerminalShowsWhatVaries() throws IOException {
        add("a", "optional", with("staff_count", 4), (Integer) null);
        add("a", "optional", with("staff_count", 6), 100);
        add("a", "optional", with("staff_count", 10), 90);

        assertThat(report())
                .contains("mean value  vs staff_count 6")
                .containsSubsequence("\n4 ", "\n6 ", "100.0", "\n10 ", "90.0", "-10.0%");
        assertThat(effects("level", "baseline", "pairs", "lost")).containsExactly("4 6 0 1", "10 6 1 0");
    }

    @Test
    void twoSolversDoNotLookAlike() throws IOException {
        add("a", "optional", with("solver", "slow"), 110);
        add("a", "optional", with("solver", "swift"), 100);

        assertThat(report()).containsPattern("slow .* 110.0 +\\+10.000%").containsPattern("swift .* 100.0 +\\+0.000%");
        assertThat(Reports.answer(path))
                .startsWith("Of 2 solvers, swift comes first, but is not shown to be the best.")
                .contains("does not show swift to be better than slow");
    }

    @Test
    void printedPartsAddUpToThePrintedChange() {
        Random random = new Random(2);
        for (int i = 0; i < 2_000; i++) {
            Map<Cause, Double> parts = new EnumMap<>(Cause.class);
            Arrays.stream(Cause.values())
                    .forEach(cause -> parts.put(cause, random.nextInt(3) == 0 ? 0 : random.nextGaussian()));
            Breakdown exact = new Breakdown(parts);
            Breakdown printed = exact.rounded();

            assertThat(printed.total()).isCloseTo(NumberText.rounded(exact.total(), 1), within(1e-9));
            parts.forEach(
                    (cause, part) -> assertThat(printed.part(cause)).isCloseTo(part, within(part == 0 ? 0 : 0.1)));
        }
    }

    @Test
    void aUsersOwnEffectsFileIsKept() throws IOException {
        Path own = Files.writeString(path.resolve("effects.csv"), "axis,my notes");
        add("a", "none", 100);
        report();

        assertThat(own).hasContent("axis,my notes");
        assertThat(messages).singleElement().asString().contains("effects.csv is not a sweep's");
    }
}
