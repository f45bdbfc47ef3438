package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.testing.Days;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

/** The first page of a report, as it is handed over. */
class AnswerPageIT extends InBrowser {
    /** Prints the answer alone, to count its pages. */
    private void assertFitsAPageAndAPhone(String name) throws Exception {
        screenshot(name + "-1280", "#answer");
        assertThat(print(name, "main").faults()).isEmpty();
        width(390);
        all("#scenarios summary").forEach(WebElement::click);
        settle();
        screenshot(name + "-390", "#answer");
        screenshot(name + "-visits-390", "#visits");
        assertThat(overflows("body")).isEmpty();
        assertThat(overlaps("main")).isEmpty();
        assertThat(texts("main").get(0)).doesNotContain("NaN", "undefined", "null");

        browser.executeScript("document.querySelectorAll('section:not(#answer)').forEach(node => node.remove())");
        assertThat(print(name + "-answer", "main").pages()).isEqualTo(1);
    }

    @Test
    void theQuickStartOpensWithWhatSplittingSavesWhyAndHowSure() throws Exception {
        run("out/report.html", 0, "sweep", Path.of("jobs/quickstart.yaml").toAbsolutePath(), "--out", "out");

        assertThat(texts("h2"))
                .containsExactly("Answer", "Decision", "Scenarios", "Visits", "Plans", "Results", "Solvers", "Runs");
        assertThat(all("#answer .chart")).hasSize(1);
        assertThat(texts("#answer").get(0))
                .containsSubsequence(
                        "lowers the cost by", "Why.", "cheaper staff", "How sure.", "beyond the search's noise")
                .contains("In 35/25/40, 35% are of type 1")
                .doesNotContain("core-hours", "OR-Tools");
        assertThat(saved("#answer .save", "change-in-the-cost-in-out.svg"))
                .contains("staff mix 0/0/100", "staff mix 20/20/60", "staff mix 35/25/40", "noise ±");

        List<String> before = texts("#visits table");
        choose("#visit-scenario", "splitting optional, staff_mix 0/0/100");
        assertThat(texts("#visits table")).hasSize(3).doesNotContainAnyElementsOf(before);
        assertFitsAPageAndAPhone("quickstart");
    }

    @Test
    void soDoesAStudyWithManyAxesAndLostDays() throws Exception {
        for (int day = 1; day <= 3; day++) {
            Days.write(Generator.generate(12, day), folder.resolve("days/the northern district, day " + day));
        }
        Files.writeString(folder.resolve("job.yaml"), """
                instances: [days/*]
                scenarios:
                  objective: [cost, staff]
                  splitting: [none, optional, all]
                  visit_mix: [50/25/25, 25/25/50]
                  staff_mix: [35/25/40, 0/0/100]
                  split_from: 60
                  split_relax: first
                  split_extra: [-10, 0, 60]
                  split_apart: [false, true]
                solvers: {search: {iterations: 30, subproblem: false}}
                seeds: 1..2
                """);
        run("out/report.html", 0, "sweep", "job.yaml", "--out", "out");

        assertThat(texts("#answer").get(0)).contains("A plan is lost on", "The chart has");
        assertFitsAPageAndAPhone("many-axes");
    }
}
