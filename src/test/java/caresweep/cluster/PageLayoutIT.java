package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.testing.Days;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tuning study, whose solvers have long names, on a desk, on a phone, on paper and in saved charts. */
class PageLayoutIT extends InBrowser {
    private static final String SECTIONS = "main";
    private static final List<String> TUNED = List.of(
            "tuned/end_temperature=0.01/start_temperature=4",
            "tuned/end_temperature=0.01/start_temperature=10",
            "tuned/end_temperature=0.1/start_temperature=4",
            "tuned/end_temperature=0.1/start_temperature=10");

    @TempDir
    static Path sweep;

    @BeforeAll
    static void runSweep() throws Exception {
        // After Holm's correction, none of ten duels can have a winner on fewer than nine days.
        for (int day = 1; day <= 10; day++) {
            Days.write(Generator.generate(30, day), sweep.resolve("days/day-" + day));
        }
        Files.writeString(sweep.resolve("job.yaml"), """
                instances: [days/*]
                scenarios: {splitting: [none, optional]}
                solvers:
                  untuned: {iterations: 0, subproblem: false}
                  tuned: {iterations: 500, subproblem: false, params: {end_temperature: [0.01, 0.1], start_temperature: [4, 10]}}
                """);
        caresweep(sweep, 0, "sweep", "job.yaml", "--out", "study");
    }

    @BeforeEach
    void openReport() {
        open(sweep.resolve("study/report.html"));
    }

    @Test
    void savedChartsHaveWholeNamesAndAreNamedForWhatTheyShow() throws Exception {
        List<String> files = List.of("gap-by-solver", "convergence", "performance-profile");
        for (int i = 0; i < files.size(); i++) {
            assertThat(saved("#solvers .pair > :nth-child(" + (i + 1) + ") .save", files.get(i) + "-in-study.svg"))
                    .contains(TUNED);
        }
        assertThat(overlaps(SECTIONS)).isEmpty();
        assertThat(saved("#plan .save", "timeline-of-day-1-splitting-optional.svg"))
                .contains("staff row 1");
    }

    @Test
    void headToHeadNamesTheWinnerInView() throws Exception {
        width(1280);
        screenshot("solvers-1280", "#solvers");
        screenshot("plans-1280", "#plans");
        assertThat(texts("#duels td:last-child"))
                .contains(TUNED.get(0) + " is better", "neither is shown to be better")
                .doesNotContain("untuned is better");
        assertThat(all("#duels th")).allMatch(cell -> cell.getRect().x + cell.getRect().width <= 1280 - 24);
        assertThat(texts("#solvers h3")).contains("Head to head").doesNotContain("The OR-Tools subproblems");
    }

    @Test
    void aPhoneShowsWholeNamesAndDoesNotScrollSideways() throws Exception {
        width(390);
        screenshot("solvers-390", "#solvers");
        screenshot("plans-390", "#plans");
        assertThat(overflows("header, " + SECTIONS)).isEmpty();
        assertThat(overlaps(SECTIONS)).isEmpty();
        assertThat(texts("#solvers svg"))
                .hasSize(3)
                .allSatisfy(chart -> assertThat(chart).contains(TUNED));
    }

    @Test
    void nothingIsCutOnPaperAndTheScreenIsAsBeforeAfterwards() throws Exception {
        int width = all("#plan svg").get(0).getRect().width;
        Printout printout = print("study", SECTIONS);
        assertThat(printout.faults()).isEmpty();
        assertThat(printout.pages()).isBetween(4L, 18L);
        assertThat(all("#timetable:not([open])")).hasSize(1);
        assertThat(all("#plan svg").get(0).getRect().width).isEqualTo(width);
    }

    /** Or the other tests could pass for want of eyes. */
    @Test
    void theMeasurementsSeeFaults() throws Exception {
        browser.executeScript("""
                const page = section('Faulty');
                add(page, 'div', {style: 'width: 2000px'}, 'wide');
                chart(page, 50, 'Labels', {title: [{text: 'one'}, {text: 'two'}, {text: 'out', left: -20, top: 25}]});
                """);
        settle();
        assertThat(overflows("#faulty")).containsExactly("sticks out: <DIV> wide");
        assertThat(overlaps("#faulty")).containsExactly("Labels: \"out\" is cut", "Labels: \"one\" overprints \"two\"");
        assertThat(print("faulty", "#faulty").faults()).contains("sticks out: <DIV> wide");
    }
}
