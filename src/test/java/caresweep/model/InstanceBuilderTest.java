package caresweep.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.check.Checker;
import caresweep.testing.Days;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class InstanceBuilderTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final double[][] TRAVEL = {{0, 5, 7}, {6, 0, OPEN}, {8, 0.1 + 0.2, 0}};

    @TempDir
    Path folder;

    private static InstanceBuilder oneVisit() {
        InstanceBuilder builder = new InstanceBuilder(TRAVEL).staff(1, 2, 0, 480, 1);
        builder.visit(1, 0, 100, 30, 1);
        return builder;
    }

    @Test
    void aBuiltDayIsTheOneThatItsFilesGive() {
        InstanceBuilder builder = oneVisit().staff(3, 1, 60, OPEN, 2.5);
        int whole = builder.visit(2, 1.0 / 3, 200.0 / 3, 90, 3);
        int first = builder.part(0, OPEN, 40, 1, 3);
        int second = builder.part(0, 300, 50, 3);
        Instance day = builder.precedence(first, second, 40, OPEN)
                .disjunction(2, whole)
                .synchronisation(2, first)
                .build();

        assertThat(Solver.read(Days.write(day, folder))).isEqualTo(day);
        assertThat(day.realVisits())
                .map(Visit::kind)
                .containsExactly(Visit.Kind.SINGLE, Visit.Kind.WHOLE, Visit.Kind.FIRST_PART, Visit.Kind.SECOND_PART);
        assertThat(List.of(day.visit(whole).earliest(), day.visit(whole).latest()))
                .containsExactly(333_333L, 66_666_667L);
        assertThat(List.of(
                        day.travel().between(second, 2),
                        day.travel().between(2, first),
                        day.travel().between(first, 6)))
                .containsExactly(300_000L, TravelMatrix.NO_ROUTE, Days.time(8));
    }

    @Test
    void theThreeDependenciesMeanWhatTheySay() {
        Map<String, UnaryOperator<InstanceBuilder>> kinds = Map.of(
                "0",
                builder -> builder.synchronisation(2, 3),
                "10 20",
                builder -> builder.precedence(2, 3, 10, 20),
                "-20 30",
                builder -> builder.disjunction(2, 3));
        kinds.forEach((allowed, dependency) -> {
            InstanceBuilder builder = oneVisit();
            builder.visit(2, 0, 100, 20, 1);
            Instance day = dependency.apply(builder).build();
            assertThat(IntStream.of(-20, -10, 0, 10, 20, 30)
                            .filter(lag -> Checker.check(
                                            day, Days.plan(Days.route(1, 2, 50), Days.route(1, 3, 50 + lag)))
                                    .feasible())
                            .mapToObj(Integer::toString)
                            .collect(Collectors.joining(" ")))
                    .isEqualTo(allowed);
        });
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("the window of visit 3 ends at 5, before it starts at 9", day -> day.visit(1, 9, 5, 1, 1)),
                fault(
                        "the duration of visit 3 must be a number from 0 to 1000000000",
                        day -> day.visit(1, 0, 5, Double.NaN, 1)),
                fault("the duration of visit 3 must be", day -> day.visit(1, 0, 5, 2e9, 1)),
                fault("the start of the window of visit 3 must be", day -> day.visit(1, -1, 5, 1, 1)),
                fault("the start of the window of visit 3 must be", day -> day.visit(1, OPEN, OPEN, 1, 1)),
                fault("the end of the window of visit 3 must be", day -> day.visit(1, 0, 1e300, 1, 1)),
                fault("visit 3 is at place 3; the travel matrix has places 0 to 2", day -> day.visit(3, 0, 5, 1, 1)),
                fault("visit 3 names a type below 1", day -> day.visit(1, 0, 5, 1, 0)),
                fault("count all times from the same origin", day -> day.visit(1, 2e9, 3e9, 1, 1)),
                fault("visit 2 lacks a part", day -> day.part(0, 5, 1, 1)),
                fault("two parts at most", day -> IntStream.range(0, 3).forEach(part -> day.part(0, 5, 1, 1))),
                fault("the shift of staff row 2 ends at 1, before", day -> day.staff(1, 1, 2, 1, 1)),
                fault("the wage of staff row 2 must be", day -> day.staff(1, 1, 0, 1, -1)),
                fault("staff row 2 has -1 caregivers", day -> day.staff(1, -1, 0, 1, 1)),
                fault("over the limit of 100000 caregivers", day -> day.staff(1, Integer.MAX_VALUE, 0, 1, 1)),
                fault("ids 2 and 2 must name two different visits", day -> day.synchronisation(2, 2)),
                fault("ids 2 and 3 must name two different visits", day -> day.synchronisation(2, 3)),
                fault("the least lag of the dependency", day -> day.precedence(2, day.visit(1, 0, 5, 1, 1), -5, 5)),
                fault("a minLag above its maxLag", day -> day.precedence(2, day.visit(1, 0, 5, 1, 1), 6, 5)),
                fault("names id 9, which is no visit", day -> day.disjunction(2, 9)),
                fault(
                        "over the limit of 19998 visits",
                        day -> IntStream.range(0, 20_000).forEach(i -> day.visit(1, 0, 5, 1, 1))),
                fault("must be square", day -> new InstanceBuilder(new double[][] {{0, 1}})),
                fault(
                        "the travel time from place 1 to place 0 must be",
                        day -> new InstanceBuilder(new double[][] {{0, 1}, {-1, 0}})),
                fault("no staff row", day -> new InstanceBuilder(TRAVEL).build()));
    }

    private static Arguments fault(String message, Consumer<InstanceBuilder> step) {
        return Arguments.of(message, step);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void refusesInWords(String message, Consumer<InstanceBuilder> step) {
        InstanceBuilder builder = oneVisit();
        assertThatThrownBy(() -> {
                    step.accept(builder);
                    builder.build();
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesAllFaultsAtOnce() {
        InstanceBuilder builder = oneVisit().staff(0, 1, 0, 1, 1);
        builder.visit(1, 9, 5, 1, 1);
        assertThatThrownBy(builder::build).hasMessageContainingAll("staff row 2 has type 0", "the window of visit 3");
    }
}
