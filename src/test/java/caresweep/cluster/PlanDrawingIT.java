package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.UdineDay;
import caresweep.testing.UhhcDays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.WebElement;

/** The timeline, tables and map of one plan, as {@code solve --html} writes them. */
class PlanDrawingIT extends InBrowser {
    private void solve(Object day, String... more) throws Exception {
        List<Object> call = new ArrayList<>(List.of("solve", day, "--iterations", 1000, "--html", "plan.html"));
        call.addAll(List.of(more));
        run("plan.html", 0, call.toArray());
    }

    private void assertFitsEverywhere(String name) throws Exception {
        for (int pixels : List.of(1280, 390)) {
            width(pixels);
            screenshot(name + "-" + pixels, "#page");
            assertThat(overflows("#page")).isEmpty();
            assertThat(overlaps("#page")).isEmpty();
        }
        assertThat(print(name, "#page").faults()).isEmpty();
    }

    @Test
    void aPlanOf300VisitsCanBeRead() throws Exception {
        scatter(Days.write(Generator.generate(300, 1), folder.resolve("day")).resolve("visits.csv"));
        solve("day");

        List<Integer> axes = heightsOf("200");
        assertThat(heightsOf("staff row .*"))
                .hasSizeGreaterThan(40)
                .allSatisfy(row -> assertThat(axes).anyMatch(axis -> Math.abs(axis - row) < 260));
        assertThat(texts("#timetable td:first-child").stream().filter(who -> !who.isEmpty()))
                .doesNotHaveDuplicates();
        // What comes later in an SVG is drawn on top.
        assertThat(all("#plan svg").get(0).getDomProperty("innerHTML"))
                .satisfies(svg -> assertThat(svg.lastIndexOf("stroke-dasharray"))
                        .isPositive()
                        .isLessThan(svg.indexOf("fill=\"#005f96\"")));
        int splits = Integer.parseInt(texts("#outcome").get(0).replaceAll(".* (\\d+) visits split.*", "$1"));
        assertThat(all("#split-visits tbody tr")).hasSize(splits);

        assertThat(all("#map svg text")).hasSizeGreaterThan(50);
        all("summary").forEach(WebElement::click);
        assertFitsEverywhere("plan-300");
    }

    /** Gives the visits coordinates, so that they crowd a map. */
    private static void scatter(Path visits) throws IOException {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (String row : Files.readAllLines(visits)) {
            rows.add(row
                    + (rows.isEmpty()
                            ? ",lon,lat"
                            : "," + (5 + random.nextDouble()) + "," + (52 + random.nextDouble())));
        }
        Files.write(visits, rows);
    }

    @Test
    void allCopiesOfTheTimeAxisZoomTogether() throws Exception {
        Days.write(Generator.generate(60, 1), folder.resolve("day"));
        solve("day");
        int copies = heightsOf("0").size();
        browser.executeScript("""
                echarts.getInstanceByDom(document.querySelector('.chart')).dispatchAction({type: 'dataZoom', startValue: 200, endValue: 400})
                """);
        settle();
        screenshot("plan-zoomed", "figure");
        assertThat(heightsOf("0")).isEmpty();
        assertThat(heightsOf("300")).hasSizeGreaterThan(2).hasSize(copies);
    }

    /** How far down the page the timeline's axis labels with such a text are. */
    private List<Integer> heightsOf(String pattern) {
        List<String> labels = texts("#plan > div:not(#map) svg text");
        List<WebElement> places = all("#plan > div:not(#map) svg text");
        return IntStream.range(0, labels.size())
                .filter(i -> Pattern.matches(pattern, labels.get(i)))
                .mapToObj(places::get)
                .filter(label -> "#1c2127".equals(label.getDomAttribute("fill")))
                .map(label -> label.getRect().y)
                .toList();
    }

    @Test
    void aSplitVisitNamesWhoDoesEachPartAndTheClientsWait() throws Exception {
        Days day = new Days().staff(3, 1, 100, 200, 3).staff(1, 1, 0, 45, 1).splittable(10, 90, 40, 3);
        Days.write(day.before(3, 4, 20, 200).build(), folder.resolve("day"));
        solve("day", "--splitting", "all");

        List<String> cells = texts("#split-visits td");
        assertThat(cells).hasSize(7).containsSubsequence("2", "staff row 2 (type 1)", "staff row 1 (type 3)");
        int firstEnds = Integer.parseInt(cells.get(2).replaceAll("2a: \\d+ to ", ""));
        int secondStarts = Integer.parseInt(cells.get(4).replaceAll("2b: | to \\d+", ""));
        assertThat(Integer.parseInt(cells.get(6))).isPositive().isEqualTo(secondStarts - firstEnds);
        assertThat(texts("#split-visits summary")).containsExactly("Split visits: 1, of which 1 with two caregivers");
    }

    @Test
    void lateVisitsAreMarked() throws Exception {
        solve(Files.writeString(folder.resolve("udine.json"), UdineDay.JSON));
        assertThat(texts("#late")).containsExactly("Late: 3 visits, by 41.5 in all and 15.5 at most.");
        assertThat(texts("#timetable .late")).containsExactlyInAnyOrder("▼ by 15.5", "▼ by 15.5", "▼ by 10.5");
        // One more is in the legend.
        assertThat(all("#plan svg path[fill='#c1121f']")).hasSize(4);

        solve(Files.writeString(folder.resolve("uhhc.json"), UhhcDays.JSON.replace("\"end\": 45", "\"end\": 42")));
        assertThat(texts("#timetable .late")).isNotEmpty();
        assertFitsEverywhere("plan-late");
    }

    @Test
    void theMapHasLabelsAndArrowsAndShowsOneRouteAlone() throws Exception {
        solve(Path.of("jobs/working-day").toAbsolutePath());
        assertThat(texts("#map svg text")).contains("2 insulin", "staff row 1 (type 2)", "staff row 2 (type 1)");
        assertThat(browser.executeScript("""
                // Each arrow must point along a leg, at its end.
                const chart = echarts.getInstanceByDom(document.querySelector('#map .chart'));
                const [line, arrows] = chart.getOption().series.filter(series => series.name?.startsWith('staff row 1'));
                const at = point => chart.convertToPixel('grid', point.value);
                const turn = ([x, y], [toX, toY]) => Math.atan2(x - toX, y - toY) * 180 / Math.PI;
                return arrows.data.length > 1 && arrows.data.every(arrow => line.data.slice(1).some((to, i) =>
                  [arrow, line.data[i]].every(from => Math.abs(turn(at(from), at(to)) - arrow.symbolRotate) < 1)));
                """)).isEqualTo(true);
        assertFitsEverywhere("plan-map");

        choose("#map-route", "staff row 2 (type 1)");
        assertThat(saved("#map .save", "map-of-working-day-staff-row-2-type-1.svg"))
                .doesNotContain("staff row 1", "insulin");
    }
}
