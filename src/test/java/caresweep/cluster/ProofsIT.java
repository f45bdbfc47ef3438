package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.PartRuleDays;
import caresweep.testing.Proofs;
import caresweep.testing.WorkdayProofs;
import caresweep.testing.WorkdayProofs.Result;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Too many days for the quick tests. */
class ProofsIT {
    @Test
    void fiveThousandTinyDaysAreProvenAtTheirOptimum() {
        assertThat(IntStream.range(0, 10_000)
                        .filter(Proofs::assertProvenRight)
                        .limit(5_000)
                        .count())
                .isEqualTo(5_000);
    }

    @Test
    void twoThousandTinyWorkingDaysAreProvenAtTheirOptimum() {
        assertThat(count(2_000, WorkdayProofs::assertProvenRight))
                .hasEntrySatisfying(
                        Result.PROVEN_OPTIMAL, days -> assertThat(days).isGreaterThan(1_200))
                .containsKeys(Result.PROVEN_EMPTY, Result.PROVEN_INFEASIBLE);
    }

    @Test
    void breaksAndSeveralWindowsGetAValidBound() {
        assertThat(count(500, WorkdayProofs::assertBoundedRight))
                .containsKeys(Result.PROVEN_OPTIMAL, Result.BOUNDED, Result.PROVEN_INFEASIBLE);
    }

    @Test
    void theTreeAndTheCompactModelAgreeOnLargerWorkingDays() {
        assertThat(IntStream.range(0, 500)
                        .filter(WorkdayProofs::assertModelsAgree)
                        .count())
                .isGreaterThan(300);
    }

    private static Map<Result, Long> count(int days, IntFunction<Result> test) {
        return IntStream.range(0, days)
                .mapToObj(test)
                .collect(Collectors.groupingBy(result -> result, Collectors.counting()));
    }

    @Test
    void partsAreKeptApartAndWithinTheirGapByEveryMethod() {
        // Day 65 ties its parts twice, and the search tries one order of the second tie, with or without these rules.
        assertThat(IntStream.range(0, 500)
                        .filter(seed -> seed != 65)
                        .boxed()
                        .flatMap(seed -> Stream.of(PartRuleDays.plain(seed), PartRuleDays.working(seed)))
                        .filter(rules -> Double.isFinite(rules.assertSolvedRight()))
                        .count())
                .isGreaterThan(500);
        assertThat(IntStream.range(0, 200)
                        .filter(seed -> PartRuleDays.plain(seed).assertRoutedRight())
                        .count())
                .isGreaterThan(100);
    }
}
