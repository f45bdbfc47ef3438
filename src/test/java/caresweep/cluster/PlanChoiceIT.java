package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Days;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The selectors, the address and the plan under them say the same. */
class PlanChoiceIT extends InBrowser {
    private static final String EASY = "day-9";
    private static final String TIGHT = "day-10 & é#";

    @TempDir
    static Path sweep;

    @BeforeAll
    static void runSweep() throws Exception {
        Days easy = new Days().staff(3, 1, 1).visit(0, 300, 10, 1).visit(0, 300, 20, 1);
        Days.write(easy.build(), sweep.resolve("days").resolve(EASY));
        // From a travel factor of 1 on, the time is too short for the long leg. That takes a search to prove.
        Days tight = new Days().staff(3, 1, 1);
        for (int i = 0; i < 4; i++) {
            tight.visit(0, 80, 10, 1);
        }
        tight.travel((from, to) -> from == 1 || to == 6 || from / 2 == to / 2 ? 2 : 60);
        Days.write(tight.build(), sweep.resolve("days").resolve(TIGHT));
        Files.writeString(sweep.resolve("job.yaml"), """
                instances: [days/*]
                scenarios: {travel_factor: [0.25, 0.5, 2, 10], staff_count: [0, 1]}
                solvers: {search: {iterations: 100}, exact: {method: exact, time_limit: 60s}}
                """);
        caresweep(sweep, 0, "sweep", "job.yaml", "--out", "out");
    }

    @BeforeEach
    void openReport() {
        open(sweep.resolve("out/report.html"));
    }

    private static String scenario(int staff, String factor) {
        return "staff_count " + staff + ", travel_factor " + factor;
    }

    private void choosePlan(String day, String scenario) {
        choose("#plan-instance", day);
        choose("#plan-scenario", scenario);
    }

    private void assertShows(String day, String scenario) {
        settle();
        assertThat(texts("#plan-instance :checked, #plan-scenario :checked")).containsExactly(day, scenario);
        assertThat(texts("#plan h3").get(0)).startsWith(day + ": " + scenario + " ");
    }

    @Test
    void backReturnsToThePlanThatWasLeft() {
        choosePlan(TIGHT, scenario(1, "0.5"));
        browser.get("about:blank");
        browser.navigate().back();
        assertShows(TIGHT, scenario(1, "0.5"));
        browser.navigate().back();
        assertShows(TIGHT, scenario(1, "0.25"));
        browser.navigate().back();
        assertShows(EASY, scenario(1, "0.25"));
    }

    @Test
    void aSectionsLinkKeepsThePlan() {
        choosePlan(TIGHT, scenario(1, "0.5"));
        all("nav a[href='#results']").get(0).click();
        assertShows(TIGHT, scenario(1, "0.5"));
        assertThat(top("#results")).isBetween(-1.0, 500.0);
        browser.navigate().refresh();
        assertShows(TIGHT, scenario(1, "0.5"));
    }

    @Test
    void aSharedAddressOpensItsPlan() {
        choosePlan(TIGHT, scenario(1, "0.5"));
        String address = browser.getCurrentUrl();
        assertThat(all("#plan h3 a").get(0).getDomProperty("href")).isEqualTo(address);
        browser.get("about:blank");
        browser.get(address);
        assertShows(TIGHT, scenario(1, "0.5"));
        assertThat(top("#plans")).isBetween(-1.0, 1.0);

        browser.get(address.replace("=0.5", "=7"));
        assertShows(TIGHT, scenario(1, "7"));
        assertThat(texts("#no-plan")).containsExactly("No run of this day and scenario is stored.");
    }

    private double top(String selector) {
        String script = "return document.querySelector(arguments[0]).getBoundingClientRect().top";
        return ((Number) browser.executeScript(script, selector)).doubleValue();
    }

    @Test
    void aScenarioWithoutAPlanSaysWhyOnEachDay() {
        choosePlan(EASY, scenario(0, "2"));
        choose("#plan-instance", TIGHT);
        assertShows(TIGHT, scenario(0, "2"));
        assertThat(texts("#no-plan").get(0)).contains("INFEASIBLE", "nobody on duty is qualified");
        assertThat(all("#plan .chart")).isEmpty();
    }

    @Test
    void aProofStandsAboveTheSearchsPartialPlan() throws Exception {
        choosePlan(TIGHT, scenario(1, "2"));
        screenshot("plan-infeasible", "#plans");
        assertThat(texts("#plan").get(0))
                .contains("INFEASIBLE", "solver exact", "best partial plan", "solver search", "leaves out 2 visits")
                .doesNotContain("UNKNOWN");
        assertThat(all("#plan .chart")).hasSize(1);
    }

    @Test
    void daysAndLevelsAreInTheOrderOfTheirNumbers() {
        assertThat(texts("#plan-instance option")).containsExactly(EASY, TIGHT);
        assertThat(texts("#plan-scenario option"))
                .endsWith(scenario(1, "0.25"), scenario(1, "0.5"), scenario(1, "2"), scenario(1, "10"));
        assertThat(texts("#results td:nth-child(1)")).startsWith(EASY).endsWith(TIGHT);
        assertThat(texts("#results td:nth-child(3)")).startsWith("0.25", "0.25", "0.5", "0.5", "2", "2", "10", "10");
    }
}
