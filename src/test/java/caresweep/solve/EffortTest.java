package caresweep.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EffortTest {
    @Test
    void aThinnedTraceKeepsTheAreaUnderItsCurve() {
        Effort effort = new Effort(new Budget(0, () -> false), improvement -> {});
        Random random = new Random(1);
        double seconds = 0;
        double value = 5_000;
        double area = 0;
        for (int i = 0; i < 2_000; i++) {
            double lasts = i == 0 || i % 7 == 3 ? 0 : random.nextDouble();
            area += lasts * value;
            seconds += lasts;
            value -= random.nextDouble();
            effort.add(new Improvement(seconds, i, value, Improvement.Source.SEARCH));
        }

        List<Improvement> trace = effort.trace();
        assertThat(trace).hasSize(40);
        assertThat(IntStream.range(0, 39)
                        .mapToDouble(i -> effort.meanValueAfter(i)
                                * (trace.get(i + 1).seconds() - trace.get(i).seconds()))
                        .sum())
                .isCloseTo(area, within(1e-4));
    }
}
