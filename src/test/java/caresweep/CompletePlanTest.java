package caresweep;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.Instance;
import caresweep.model.InstanceBuilder;
import caresweep.solve.Settings;
import caresweep.testing.PlantedDays;
import caresweep.testing.UhhcDays;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a complete plan exists, the default search finds one, whatever it costs. */
class CompletePlanTest {
    private static final Path DAYS = Path.of("src/test/resources/days");
    private static final Settings BRIEF = Settings.DEFAULT.withIterations(2_000);

    @Test
    void onDaysThatAreBuiltAroundAPlan() {
        assertThat(PlantedDays.leftIncomplete(300)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "three-at-once, 120",
        "chain-of-lags, 216",
        "pair-with-break-rule, 80",
        "dear-optional-evicts-required, 5080",
        "long-wait, 5999920"
    })
    void smallDaysGetTheirOptimumWithEverySeed(String name, BigDecimal optimum) {
        Instance day = Solver.read(DAYS.resolve(name));

        for (int seed = 1; seed <= 20; seed++) {
            assertThat(new Solver(BRIEF).seed(seed).solve(day).value())
                    .as("seed %s", seed)
                    .contains(optimum);
        }
    }

    @Test
    void aRequiredPatientComesBeforeAnOptionalOneAtAnyPrice(@TempDir Path folder) {
        Instance day = UhhcDays.read("""
                {"metadata": {"cost_components": {"travel_time": 1, "total_tardiness": "HARD", "optional_patients": 1000000000}},
                 "central_offices": [{"id": "d"}], "services": [{"id": "s", "default_duration": 60}],
                 "distances": [[0, 5, 10], [5, 0, 10], [10, 10, 0]], "caregivers": [{"id": "c", "abilities": ["s"]}],
                 "patients": [{"id": "may", "required_services": [{"service": "s"}], "time_window": [99, 110], "optional": true},
                              {"id": "must", "required_services": [{"service": "s"}], "time_window": [100, 110]}]}
                """, folder);

        assertThat(new Solver(BRIEF).solve(day).value()).contains(BigDecimal.valueOf(1_000_000_020));
    }

    /** Both must wait all day. The dear one should take the morning visit that can start later. */
    @Test
    void onAPlainDayTooNoWaitIsTooLong() {
        InstanceBuilder day = new InstanceBuilder(new double[][] {{0, 5}, {5, 0}});
        day.staff(1, 1, 0, 7_000_000, 1).staff(2, 1, 0, 7_000_000, 2);
        day.visit(1, 100, 100, 10, 1, 2);
        day.visit(1, 100, 105, 10, 1, 2);
        day.visit(1, 6_000_000, 6_000_000, 10, 1, 2);
        day.visit(1, 6_000_000, 6_000_000, 10, 1);

        Outcome outcome = new Solver(BRIEF).solve(day.build());

        assertThat(outcome.value()).contains(BigDecimal.valueOf(5_999_920 + 2 * 5_999_915));
    }
}
