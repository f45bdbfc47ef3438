package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.UdineDay;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The report in headless Chromium, offline. */
class BrowserIT extends InBrowser {
    private static final String MARKUP = "<img src=x onerror=alert(1)><b>x";

    @Test
    void showsBreaksChoicesAndRoutes() throws Exception {
        FileUtils.copyDirectory(
                new File("jobs/working-day"), folder.resolve("working-day").toFile());
        Path visits = folder.resolve("working-day/visits.csv");
        Files.writeString(visits, Files.readString(visits).replace("shopping", MARKUP));
        Files.copy(Path.of("jobs/working-day.yaml"), folder.resolve("job.yaml"));
        run("out/report.html", 0, "sweep", "job.yaml", "--out", "out");

        assertThat(all(".finding").get(0).getText()).contains("lowers the cost (wages and prices) by 10.2%");
        assertThat(texts("#scenarios .effects :is(th, td)")).containsSubsequence("Cost with prices, %", "−10.2");
        assertThat(all("#scenarios details").get(0).getDomProperty("textContent"))
                .contains("Wage bill, %", "+10.4")
                .doesNotContain("Cost");
        assertThat(all("#left-out").get(0).getText()).isEqualTo("Left out by choice: visit 11 (" + MARKUP + ").");
        assertThat(all("#timetable td"))
                .filteredOn(cell -> cell.getText().equals("break"))
                .hasSize(2);
        assertThat(all("#plan svg").get(0).getDomProperty("textContent")).contains("break");
        assertThat(all("#plan svg").get(1).getDomProperty("textContent"))
                .contains("start or end", "left out", "staff row 2");
        assertThat(all("#plan svg").get(1).findElements(By.tagName("path"))).hasSizeGreaterThan(12);
        assertThat(all("img, p b")).isEmpty();
    }

    @Test
    void drawsItsChartsSwitchesPlansAndKeepsNamesText() throws Exception {
        Days.write(Generator.generate(10, 1), folder.resolve("days").resolve(MARKUP));
        Days.write(Generator.generate(14, 2), folder.resolve("days/=1+1"));
        Files.writeString(folder.resolve("days/udine.json"), UdineDay.JSON);
        Files.writeString(folder.resolve("job.yaml"), """
                instances: [days/*]
                scenarios: {splitting: [none, optional], travel_factor: [1, 1.2]}
                solvers: {"<b>x</b>": {iterations: 1000}, short: {iterations: 0}}
                """);
        run("out/report.html", 3, "sweep", "job.yaml", "--out", "out");

        all("#scenarios summary").forEach(WebElement::click);
        settle();
        assertThat(all("#answer .chart, #scenarios .chart")).hasSizeGreaterThan(1);
        assertThat(all("#solvers .chart")).hasSize(3);
        assertThat(all(".chart"))
                .allSatisfy(chart -> assertThat(chart.findElements(By.cssSelector("svg path")))
                        .hasSizeGreaterThan(5));

        Set<String> drawn = new HashSet<>();
        for (String option : List.of(
                "#plan-scenario option:first-child",
                "#plan-scenario option:last-child",
                "#plan-instance option:nth-child(2)",
                "#plan-instance option:last-child")) {
            all(option).get(0).click();
            drawn.add(all("#plan svg").get(0).getDomProperty("textContent"));
        }
        assertThat(drawn).hasSize(4);

        new Actions(browser)
                .moveToElement(all("#plan svg path[fill='#005f96'][d^='M']").get(0))
                .pause(500)
                .perform();
        assertThat(all("#plan .chart").get(0).getText()).contains("window for the start");

        all("#filter").get(0).sendKeys("onerror short");
        assertThat(all("#results tbody td:first-child"))
                .hasSize(4)
                .allSatisfy(cell -> assertThat(cell.getText()).isEqualTo(MARKUP));
        browser.findElement(By.xpath("//th/button[.='Best']")).click();
        int best = all("#results th").stream().map(WebElement::getText).toList().indexOf("Best") + 1;
        assertThat(all("#results tbody td:nth-child(" + best + ")"))
                .map(cell -> Double.valueOf(cell.getText().replace(",", "")))
                .isSorted();
        assertThat(all("img, td b, option b, p b")).isEmpty();

        assertThat(all(".save")).hasSameSizeAs(all(".chart"));
        assertThat(saved("#solvers .save", "gap-by-solver-in-out.svg")).contains("<b>x</b>", "gap, %");
        assertThat(saved(
                        "#plan .save", "timeline-of-udine-objective-lateness-splitting-optional-travel-factor-1.2.svg"))
                .contains("travel");
    }

    @Test
    void drawsACurveAlongANumericAxisOfThreeValues() throws Exception {
        Days.write(Generator.generate(10, 1), folder.resolve("days/a"));
        Days.write(Generator.generate(14, 2), folder.resolve("days/b"));
        Files.writeString(folder.resolve("job.yaml"), """
                instances: [days/*]
                scenarios: {objective: staff, splitting: [none, optional], split_from: [60, 90], split_extra: [-5, as-is, 20]}
                solvers: {search: {iterations: 1000}}
                """);
        run("out/report.html", 0, "sweep", "job.yaml", "--out", "out");

        assertThat(all("#scenarios .pair h3"))
                .map(WebElement::getText)
                .containsExactly(
                        "Splitting optional against none, by split_extra",
                        "Splitting optional against none, by split_extra",
                        "split_extra against as-is",
                        "split_extra against as-is");
        assertThat(texts("#scenarios .pair .note").subList(0, 2))
                .map(note -> note.substring(0, note.indexOf('.')))
                .containsExactly("With split_from 60", "With split_from 90");
        assertThat(all("#scenarios .pair .chart"))
                .allSatisfy(chart -> assertThat(chart.findElements(By.cssSelector("svg [fill-opacity='0.18']")))
                        .hasSize(1));
        assertThat(all("#answer").get(0).getText())
                .contains("the number of caregivers needed")
                .containsPattern("Bounds guarantee that the best possible plans differ by \\S+ to \\S+%");
    }

    @Test
    void aSweepWithoutAnyPlanSaysSo() throws Exception {
        Days.write(Generator.generate(10, 1), folder.resolve("day"));
        Files.writeString(
                folder.resolve("job.yaml"), "instances: day\nscenarios: {splitting: [none, optional], staff_count: 0}");
        run("out/report.html", 0, "sweep", "job.yaml", "--out", "out");
        assertThat(all("main").get(0).getText())
                .contains("nobody on duty is qualified")
                .doesNotContain("NaN", "undefined");
        assertThat(all("#scenarios, #visits, #solvers, #plans, nav [href='#solvers'], nav [href='#plans']"))
                .isEmpty();
    }

    @Test
    void solveWritesATimeline() throws Exception {
        Days.write(Generator.generate(10, 1), folder.resolve("day"));
        run("plan.html", 0, "solve", "day", "--iterations", 1000, "--html", "plan.html");
        assertThat(all("#plan svg").get(0).getDomProperty("textContent")).contains("staff row 1", "travel");
    }

    @Test
    void aPlannersDayShowsItsClockIdsAndNamesAndALoneRunNoGap() throws Exception {
        FileUtils.copyDirectory(
                new File("src/test/resources/days/as-exported"),
                folder.resolve("day").toFile());
        for (String name : List.of("visits.csv", "travel_times.txt")) {
            Path file = folder.resolve("day").resolve(name);
            Files.writeString(file, Files.readString(file).replace("Birch", MARKUP));
        }
        Files.writeString(folder.resolve("job.yaml"), "instances: day\nsolvers: {quick: {iterations: 100}}");
        run("out/report.html", 0, "sweep", "job.yaml", "--out", "out");
        assertThat(all("#timetable tbody tr").get(0).getText()).contains("08:30", "09:00", "C-101", MARKUP);
        assertThat(all("#plan svg").get(0).getDomProperty("textContent")).contains("time of day", "09:00");
        assertThat(all("#solvers h3, #results th"))
                .map(WebElement::getText)
                .isNotEmpty()
                .noneMatch(title -> title.contains("Gap"));
        assertThat(all("img, td b")).isEmpty();
    }
}
