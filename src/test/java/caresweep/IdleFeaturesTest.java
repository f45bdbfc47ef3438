package caresweep;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.model.BreakRule;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.StaffTerms;
import caresweep.model.Visit;
import caresweep.model.Window;
import caresweep.scenario.Generator;
import caresweep.solve.Settings;
import caresweep.testing.Days;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A feature that cannot bind leaves the search on the way that it takes on the plain day. */
class IdleFeaturesTest {
    private static final Instance PLAIN = Generator.generate(30, 1);
    private static final long END = PLAIN.staff().get(0).shiftEnd();

    static Stream<Instance> days() {
        return Stream.of(
                withStaff(null, Days.time(1)),
                withStaff(new BreakRule(0, END, Days.time(30)), 0),
                PLAIN.withVisits(PLAIN.visits().stream()
                        .map(IdleFeaturesTest::withWindowAfterTheDay)
                        .toList()));
    }

    private static Instance withStaff(BreakRule rule, long overtime) {
        return PLAIN.withStaff(PLAIN.staff().stream()
                .map(row -> row.withTerms(new StaffTerms(
                        row.terms().startPoint(),
                        row.terms().endPoint(),
                        rule,
                        overtime,
                        row.terms().overtimeFactor())))
                .toList());
    }

    private static Visit withWindowAfterTheDay(Visit visit) {
        return visit.duration() == 0
                ? visit
                : visit.withWindows(
                        List.of(new Window(visit.earliest(), visit.latest()), new Window(2 * END, 3 * END)));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("days")
    void thePlanIsThatOfThePlainDay(Instance day) {
        Solver solver = new Solver(Settings.DEFAULT.withIterations(1_000));

        assertThat(Feature.of(day)).isNotEmpty();
        assertThat(solver.solve(day).plan()).isEqualTo(solver.solve(PLAIN).plan());
    }
}
