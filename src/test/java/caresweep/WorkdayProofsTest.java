package caresweep;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.WorkdayProofs;
import caresweep.testing.WorkdayProofs.Result;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkdayProofsTest {
    @Test
    void tinyDaysAreProvenAtTheirOptimum() {
        assertThat(IntStream.range(0, 60)
                        .mapToObj(WorkdayProofs::assertProvenRight)
                        .toList())
                .contains(Result.PROVEN_OPTIMAL, Result.PROVEN_EMPTY);
    }

    @Test
    void breaksAndSeveralWindowsGetAValidBound() {
        assertThat(IntStream.range(0, 20)
                        .mapToObj(WorkdayProofs::assertBoundedRight)
                        .toList())
                .contains(Result.PROVEN_OPTIMAL, Result.BOUNDED);
    }

    @Test
    void theTreeAndTheCompactModelAgreeOnLargerDays() {
        assertThat(IntStream.range(0, 15)
                        .filter(WorkdayProofs::assertModelsAgree)
                        .count())
                .isGreaterThan(7);
    }
}
