package caresweep.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.check.Checker;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.testing.Days;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BufferTest {
    private static Instance padded(Days day) {
        return Scenario.AS_IS.with(Axis.BUFFER, "0.1").apply(day.build());
    }

    @Test
    void visitsAndLegsGrowAndWindowsStay() {
        Instance day = padded(new Days().staff(3, 1, 1).visit(20, 40, 45, 1));

        assertThat(LongStream.of(
                                day.visit(2).duration(),
                                day.travel().between(1, 2),
                                day.visit(2).earliest(),
                                day.visit(2).latest())
                        .mapToObj(Millionths::text))
                .containsExactly("49.5", "11", "20", "40");
    }

    @Test
    void aLagMovesOnlyIfItCountsFromTheFirstVisitsEnd() {
        Days day = new Days()
                .staff(3, 2, 1)
                .visit(0, 200, 60, 1)
                .visit(0, 200, 10, 1)
                .visit(0, 200, 10, 1)
                .visit(0, 200, 10, 1);

        assertThat(padded(day.before(2, 3, 60, 90).before(2, 4, 20, 90).together(2, 5))
                        .dependencies())
                .map(Dependency::forward)
                .containsExactly(Days.lag(66, 96, true), Days.lag(20, 90, true), Days.lag(0, 0, false));
    }

    @Test
    void partsThatAScenarioMakesGrowTooAndStillMayFollowAtOnce() {
        Instance day = Scenario.AS_IS
                .with(Axis.BUFFER, "0.1")
                .with(Axis.SPLIT_FROM, "60")
                .with(Axis.SPLIT_GAP, "0")
                .apply(new Days().staff(3, 2, 1).visit(11, 100, 60, 1).build());

        assertThat(Checker.check(day, Days.plan(Days.route(1, 3, 11), Days.route(1, 4, 44)))
                        .violations())
                .isEmpty();
        assertThat(Checker.check(day, Days.plan(Days.route(1, 3, 11), Days.route(1, 4, 41)))
                        .violations())
                .isNotEmpty();
    }
}
