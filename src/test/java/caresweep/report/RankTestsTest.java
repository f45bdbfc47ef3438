package caresweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each p is what R 4.2.2 gives with its defaults: wilcox.test, friedman.test and p.adjust. */
class RankTestsTest {
    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "1 2 3 4 5 6, 0.03125, 1",
        "1.5 -2 3 4 -5.5 6 7 8, 0.1484375, 1",
        "-1 -1 1 -2 -2 -3 4 -5, 0.2310731963, -1",
        "0 0 1 2 -3 4 5 6, 0.1422132419, 1",
        "1e6 1e6 5e5 -0.25 0.5 0 2 -1e6, 0.2684524217, 1",
        "1 2 -3, 1, 0",
        "2, 1, 1",
        "1 -1, 1, 0",
        "0 0, 1, 0"
    })
    void wilcoxon(String differences, double p, int lean) {
        RankTests.Wilcoxon test = RankTests.Wilcoxon.of(numbers(differences));
        assertThat(test.p()).isCloseTo(p, within(1e-9));
        assertThat(test.lean()).isEqualTo(lean);
    }

    @Test
    void wilcoxonIsApproximatedOnManyDays() {
        double[] differences = IntStream.rangeClosed(1, 60)
                .mapToDouble(i -> i % 3 == 0 ? -i : i)
                .toArray();
        assertThat(RankTests.Wilcoxon.of(differences).p()).isCloseTo(0.03622649418, within(1e-9));
    }

    @Test
    void theNoiseOfFloatingPointBreaksNoTie() {
        assertThat(RankTests.Wilcoxon.of(new double[] {0.1 + 0.2, -0.3, 1, 0.3 - 0.1 - 0.2}))
                .isEqualTo(RankTests.Wilcoxon.of(numbers("0.3 -0.3 1 0")));
    }

    @Test
    void friedman() {
        RankTests.Friedman test = new RankTests.Friedman(3);
        Stream.of("1 2 3", "1 1 2", "2 1 1e6", "0 1e6 1e6", "5 5 5", "1 3 2").forEach(day -> test.add(numbers(day)));
        assertThat(test.p()).isCloseTo(0.06572852862, within(1e-9));
        assertThat(test.meanRank(0)).isEqualTo(8.5 / 6);
    }

    @Test
    void holm() {
        assertThat(RankTests.holm(numbers("0.04 0.01 0.03 0.5"), 4))
                .containsExactly(numbers("0.09 0.04 0.09 0.5"), within(1e-12));
        assertThat(RankTests.holm(numbers("0.04 0.01"), 6)).containsExactly(numbers("0.2 0.06"), within(1e-12));
    }
}
