package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Visit.Kind;
import caresweep.testing.Days;
import caresweep.testing.Reports;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real sweeps of days whose answer is known, which the report must find. */
class PlantedAnswersTest {
    private static final String[] PARTS = {
        "change_pct", "by_care_pct", "by_wage_pct", "by_travel_pct", "by_waiting_pct", "by_other_pct", "certainty"
    };

    @TempDir
    Path folder;

    private Path study(int iterations, IntFunction<Days> day) throws IOException {
        for (int number = 1; number <= 3; number++) {
            Days.write(day.apply(number).build(), folder.resolve("days/" + number));
        }
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                instances: days/*
                scenarios: {splitting: [none, optional]}
                solvers: {search: {iterations: %s, subproblem: false}}
                seeds: 1..3
                """.formatted(iterations));
        Call.of("sweep", job, "--out", folder.resolve("out")).expect(0);
        return folder.resolve("out");
    }

    @Test
    void partsThatAreAFifthShorterSaveAFifthByLessCare() throws IOException {
        Path out = study(300, visits -> {
            Days day = new Days().staff(3, 2, 3).travel((from, to) -> 0);
            for (int i = 0; i < visits; i++) {
                day.row(Kind.WHOLE, 0, 400, 100, 3)
                        .row(Kind.FIRST_PART, 0, 400, 40, 3)
                        .row(Kind.SECOND_PART, 0, 400, 40, 3);
            }
            return day;
        });

        assertThat(Reports.csv(out.resolve("effects.csv"), PARTS)).containsExactly("-20 -20 0 0 0 0 beyond noise");
        assertThat(Reports.answer(out))
                .contains("lowers the cost by 20.0%", "All of it comes from less care", "That is an assumption");
    }

    @Test
    void halvesForAQuarterOfTheWageSaveThreeEighthsByCheaperStaff() throws IOException {
        Path out = study(300, visits -> {
            Days day = new Days().staff(1, 1, 1).staff(3, 1, 4).travel((from, to) -> 0);
            for (int i = 0; i < visits; i++) {
                day.splittable(0, 400, 100, 3);
            }
            return day;
        });

        assertThat(Reports.csv(out.resolve("effects.csv"), PARTS)).containsExactly("-37.5 0 -37.5 0 0 0 beyond noise");
        assertThat(Reports.answer(out))
                .contains(
                        "lowers the cost by 37.5%",
                        "All of it comes from cheaper staff", "takes over in 100% of the splits")
                .doesNotContain("less care");
    }

    /** One caregiver, open windows and no shortcut by any detour: a split cannot save anything. */
    @Test
    void noEffectIsCalledWithinNoiseThoughTheRunsDiffer() throws IOException {
        Path out = study(20, seed -> {
            Days day = new Days().staff(1, 1, 1);
            for (int i = 0; i < 40; i++) {
                day.splittable(0, 490, 2, 1);
            }
            List<int[]> places = new Random(seed)
                    .ints(42, 0, 900)
                    .mapToObj(n -> new int[] {n / 30, n % 30})
                    .toList();
            return day.travel((from, to) -> {
                int[] one = places.get((from + 1) / 3);
                int[] other = places.get((to + 1) / 3);
                return Math.abs(one[0] - other[0]) + Math.abs(one[1] - other[1]);
            });
        });

        assertThat(Reports.csv(out.resolve("effects.csv"), "pairs", "certainty"))
                .containsExactly("3 within noise");
        JsonNode change = Reports.data(out).at("/effects/0/value");
        assertThat(Math.abs(change.get("mean").asDouble()))
                .isPositive()
                .isLessThan(change.get("noise").asDouble());
        assertThat(Reports.answer(out)).contains("is within the search's noise").doesNotContain("main cause");
    }
}
