package caresweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.model.BadInputException;
import caresweep.solve.Method;
import caresweep.solve.Settings;
import caresweep.solve.Status;
import caresweep.testing.UhhcDays;
import caresweep.testing.WorkdayProofs;
import caresweep.testing.WorkdayProofs.Result;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkdayProofsTest {
    private static final Settings EXACT = Settings.DEFAULT.withMethod(Method.EXACT);

    @Test
    void tinyDaysAreProvenAtTheirOptimum() {
        assertThat(IntStream.range(0, 40)
                        .mapToObj(WorkdayProofs::assertProvenRight)
                        .toList())
                .contains(Result.PROVEN_OPTIMAL, Result.PROVEN_EMPTY);
    }

    @Test
    void breaksAndSeveralWindowsGetAValidBound() {
        assertThat(IntStream.range(0, 12)
                        .mapToObj(WorkdayProofs::assertBoundedRight)
                        .toList())
                .contains(Result.PROVEN_OPTIMAL, Result.BOUNDED);
    }

    @Test
    void theSearchGetsTheTimeThatTheRelaxedDayLeaves() {
        Outcome outcome = new Solver(EXACT.withTimeLimit("2s")).solve(Solver.read(Path.of("jobs/working-day")));

        assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
        assertThat(outcome.lowerBound().orElseThrow())
                .isPositive()
                .isLessThan(outcome.value().orElseThrow());
        assertThat(outcome.seconds()).isGreaterThan(1.8);
    }

    @Test
    void theFeaturesOfAUhhcDayAreDeclinedByName(@TempDir Path folder) {
        assertThatThrownBy(() -> new Solver(EXACT).solve(UhhcDays.read(UhhcDays.JSON, folder)))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching("method exact does not support .*breaks.* on a UHHC day; choose another solver");
    }

    @Test
    void theTreeAndTheCompactModelAgreeOnLargerDays() {
        assertThat(IntStream.range(0, 10)
                        .filter(WorkdayProofs::assertModelsAgree)
                        .count())
                .isGreaterThan(5);
    }
}
