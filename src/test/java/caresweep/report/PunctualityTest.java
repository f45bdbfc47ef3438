package caresweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.testing.Journals;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The saving at equal punctuality, on runs written by hand. */
class PunctualityTest {
    private static final String SETTINGS = "travel=0.25,care=0.1,days=1000,grace=0";

    @TempDir
    Path path;

    private final List<ObjectNode> runs = new ArrayList<>();
    private final List<String> messages = new ArrayList<>();

    /** A run for each pair of a share on time, in percent, and a cost. The buffers are 0, 0.1 and so on. */
    private void curve(String day, String splitting, int... points) {
        for (int i = 0; i < points.length / 2; i++) {
            ObjectNode run = Journals.run(day, splitting, "s", 1, points[2 * i + 1])
                    .put("run_id", "%016x".formatted(runs.size()))
                    .put("buffer", i == 0 ? "0" : "0." + i)
                    .put("splittable", 1)
                    .put("splits", splitting.equals("none") ? 0 : 1)
                    .put("replay", SETTINGS)
                    .put("replay_on_time", points[2 * i] / 100.0)
                    .put("replay_lateness", 1)
                    .put("replay_overtime", 0)
                    .put("replay_cost", points[2 * i + 1]);
            runs.add(run.remove(List.of("visits_rows", "trace_rows")));
        }
    }

    /** Gives what the terminal shows, in one line. */
    private String report() {
        ResultFolder folder = new ResultFolder(Location.of(path.toString(), Configuration::new));
        Journals.add(folder, runs.toArray(ObjectNode[]::new));
        return Reports.write(folder, messages::add).table().replaceAll("\\s+", " ");
    }

    @Test
    void aSavingThatIsBoughtWithPunctualityAloneVanishes() {
        curve("a", "none", 80, 1000, 90, 1100);
        curve("a", "optional", 75, 950, 85, 1050);

        assertThat(report())
                .contains(
                        "At equal punctuality, splitting saves 0.0%. That is the mean over 80.0% to 85.0% of visits on time",
                        "splitting saves 5.0% on the random days, and 75.0% of the visits start on time, against 80.0%",
                        "too few for an interval",
                        "That noise is an assumption");
    }

    @Test
    void aBufferThatIsDearByChanceDoesNotMakeASaving() {
        curve("a", "none", 80, 1000, 85, 1400, 90, 1100);
        curve("a", "optional", 80, 900, 85, 945, 90, 990);

        assertThat(report()).contains("At equal punctuality, splitting saves 10.0%.");
    }

    @Test
    void curvesThatDoNotOverlapGiveNoFigure() {
        curve("a", "none", 90, 1000, 95, 1100);
        curve("a", "optional", 70, 900, 80, 950);

        assertThat(report())
                .contains("The curves do not overlap", "90.0% to 95.0% of the visits", "70.0% to 80.0% with it")
                .doesNotContain("At equal punctuality, splitting");
    }

    @Test
    void aDayThatLosesItsPlanToABufferIsInNoPoint() {
        for (String day : List.of("a", "b")) {
            curve(day, "none", 80, 1000, 90, 1100);
            curve(day, "optional", 80, day.equals("a") ? 900 : 920, 90, day.equals("a") ? 990 : 1012);
        }
        curve("c", "none", 50, 1000);
        curve("c", "optional", 50, 100, 60, 200);

        // The days save 10% and 8%, and t is 12.7 for two of them.
        assertThat(report())
                .contains(
                        "splitting saves 9.0%. That is the mean over 80.0% to 90.0%",
                        "-3.7% to 21.7%, so it may be none", "the same 2 days", "left 1 more without a plan");
    }

    @Test
    void aDaysOwnPartsAreNotDescribedByTheAxesThatMakeParts() throws IOException {
        curve("a", "optional", 80, 950);
        runs.get(0).put("split_from", "60").put("split_relax", "first");
        curve("a", "none", 80, 1000);
        curve("a", "optional", 80, 900);

        report();

        assertThat(Reports.data(path).at("/punctuality/settings").findValuesAsText("label"))
                .containsOnly("the days' own parts", "least length to split 60, the first part open to all staff");
    }

    @Test
    void figuresOfDifferentReplaysAreNotCompared() {
        curve("a", "none", 80, 1000, 90, 1100);
        curve("a", "optional", 80, 900, 90, 990);
        runs.get(0).put("replay", SETTINGS.replace("0.25", "0.5"));

        assertThat(report()).doesNotContain("equal punctuality");
        assertThat(messages).anyMatch(message -> message.contains("replayed with different settings"));
    }
}
