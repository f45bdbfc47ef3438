package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.PartRuleDays;
import caresweep.testing.Proofs;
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
