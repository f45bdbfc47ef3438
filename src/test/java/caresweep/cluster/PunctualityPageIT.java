package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Days;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** What the page shows of a replay. */
class PunctualityPageIT extends InBrowser {
    @Test
    void theReportDrawsCostAgainstPunctuality() throws Exception {
        Files.writeString(folder.resolve("job.yaml"), """
                instances: ['%s/*']
                scenarios: {splitting: [none, optional], buffer: [0, 0.05, 0.1]}
                solvers: {search: {iterations: 500, subproblem: false}}
                seeds: 1..2
                replay: {travel: 0.25, care: 0.1, grace: 5}
                """.formatted(Lab.PROJECT.resolve("jobs/days")));

        run("out/report.html", 0, "sweep", "job.yaml", "--out", "out");

        screenshot("punctuality-1280", "#punctuality");
        assertThat(texts("#answer").get(0)).contains("On a real day.", "At equal punctuality");
        assertThat(texts("#punctuality").get(0))
                .containsSubsequence("At equal punctuality", "an assumption", "grey band");
        assertThat(texts("#scenarios").get(0)).contains("overstate what it adds");
        assertThat(saved("#punctuality .save", "cost-against-punctuality-in-out.svg"))
                .contains("without splitting", "with splitting", "0.05");
        width(390);
        screenshot("punctuality-390", "#punctuality");
        assertThat(overflows("body")).isEmpty();
        assertThat(overlaps("#punctuality")).isEmpty();
        assertThat(texts("main").get(0)).doesNotContain("NaN", "undefined", "null");
    }

    @Test
    void aTimelineShowsWhoseDelayAVisitInherits() throws Exception {
        Days day = new Days()
                .staff(3, 2, 1)
                .visit(10, 10, 60, 1)
                .visit(0, 70, 30, 1)
                .visit(100, 300, 5, 1);
        Days.write(day.before(2, 3, 60, 200).build(), folder.resolve("day"));

        run("plan.html", 0, "solve", "day", "--iterations", 100, "--html", "plan.html", "--replay", "care=0.2");

        screenshot("likely-late", "main");
        assertThat(texts("#replay").get(0))
                .contains("1 visit is likely to be late", "1 is most often held up by another caregiver");
        assertThat(texts("#likely-late td")).anyMatch(cause -> cause.contains("2, of "));
        assertThat(texts(".chart text")).contains("likely late", "inherited delay");
    }
}
