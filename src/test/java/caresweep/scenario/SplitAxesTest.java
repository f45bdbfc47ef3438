package caresweep.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import caresweep.Solver;
import caresweep.model.Dependency;
import caresweep.model.Instance;
import caresweep.model.InstanceBuilder;
import caresweep.model.InstanceRules;
import caresweep.model.Millionths;
import caresweep.model.Splitting;
import caresweep.model.Visit;
import caresweep.solve.data.TemporalDependency;
import caresweep.solve.presolve.Presolve;
import caresweep.testing.Days;
import caresweep.testing.Exhaustive;
import caresweep.testing.RandomDays;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitAxesTest {
    private static final Instance ONE_VISIT =
            new Days().staff(3, 1, 1).visit(100, 120, 61, 3).build();

    /** Axes as in "from=60 cut=0.3". */
    private static Instance with(Instance day, String axes) {
        Scenario scenario = Scenario.AS_IS;
        for (String axis : axes.split(" ", -1)) {
            String[] words = axis.split("=", -1);
            String name = words[0].toUpperCase(Locale.ROOT);
            scenario = scenario.with(Axis.valueOf(name.contains("_") ? name : "SPLIT_" + name), words[1]);
        }
        return InstanceRules.require(scenario.apply(day), axes);
    }

    /** Each row's window, duration and level. */
    private static String rows(Instance day) {
        return day.realVisits().stream()
                .map(visit -> "%s-%s %s L%s"
                        .formatted(
                                Millionths.text(visit.earliest()),
                                day.legend().time(visit.latest()),
                                Millionths.text(visit.duration()),
                                Collections.min(visit.qualified())))
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from=61                                 | 100-151 30 L3, 100-150 31 L3
            from=0 cut=0.25 relax=first             | 100-166 15 L1, 100-135 46 L3
            from=60 extra=10 relax=second           | 100-151 30 L3, 100-140 41 L1
            from=60 extra=-10 slack=5               | 100-151 30 L3, 100-165 21 L3
            from=60 extra=50                        | 100-151 30 L3, 100-100 81 L3
            from=60 travel_factor=1.05              | 100-151 30 L3, 100-150 31 L3
            from=60 relax=first relaxed_parts=false | 100-151 30 L3, 100-150 31 L3
            """)
    void partsFollowTheAxes(String axes, String parts) {
        assertThat(rows(with(ONE_VISIT, axes))).isEqualTo("100-120 61 L3, " + parts);
    }

    @ParameterizedTest
    @CsvSource({"from=61.5", "from=1 cut=0.01", "from=1 extra=-31", "from=1 extra=51"})
    void aVisitStaysWholeIfItIsShortOrAPartIsEmptyOrCannotStart(String axes) {
        assertThat(with(ONE_VISIT, axes)).isEqualTo(ONE_VISIT);
    }

    @Test
    void aVisitThatExistsOnlyInPartsIsRefused(@TempDir Path folder) {
        Instance onlyParts = Solver.read(Days.write(with(ONE_VISIT, "from=60").withSplitting(Splitting.ALL), folder));

        assertThatThrownBy(() -> with(onlyParts, "from=60"))
                .hasMessageContaining("visit 2 may be performed only in its own parts");
    }

    @Test
    void aVisitMixSeesTheNewParts() {
        assertThat(rows(with(ONE_VISIT, "visit_mix=0/1/0 from=60 relax=second")))
                .isEqualTo("100-120 61 L2, 100-151 30 L2, 100-150 31 L1");
    }

    @Test
    void theCutHasTheDaysPrecisionAnOpenEndStaysOpenAndOldIdsAreKept() {
        InstanceBuilder builder = new InstanceBuilder(new double[][] {{0, 2.5}, {2.5, 7}}).staff(1, 1, 0, 500, 1);
        builder.visit(1, 0, Double.POSITIVE_INFINITY, 10, 1);
        builder.visit(1, 0, 50, 1, 1);
        Instance day = with(builder.build(), "from=5 cut=0.333");

        assertThat(rows(day)).isEqualTo("0-open 10 L1, 0-open 3.3 L1, 0-open 6.7 L1, 0-50 1 L1");
        assertThat(day.realVisits()).map(Visit::originalId).containsExactly(2, 2, 2, 3);
        assertThat(day.travel().from(3)).containsExactly(2_500_000, 0, 0, 0, Days.time(7), 2_500_000);
    }

    @ParameterizedTest
    @CsvSource({
        "precedence, 30, true, false",
        "precedence, 29, false, false",
        "disjoint, 31, true, true",
        "disjoint, 30, true, false"
    })
    void theOrderDecidesHowFarApartThePartsStart(String order, int lag, boolean after, boolean before) {
        TemporalDependency ranges = Presolve.of(with(ONE_VISIT, "from=60 order=" + order))
                .problem()
                .dependencies
                .get(0);

        assertThat(ranges.rangeOf(Days.time(lag)) >= 0).isEqualTo(after);
        assertThat(ranges.rangeOf(-Days.time(lag)) >= 0).isEqualTo(before);
    }

    @Test
    void theFilesPartsGoAndDependentVisitsStayWhole() {
        Instance day = new Days()
                .staff(3, 3, 1)
                .splittable(0, 99, 40, 1)
                .before(3, 4, 20, 99)
                .splittable(0, 99, 80, 1)
                .visit(0, 99, 80, 1)
                .visit(0, 99, 80, 1)
                .together(8, 9)
                .before(6, 8, 0, 99)
                .visit(0, 99, 80, 1)
                .build();

        Instance split = with(day, "from=60 order=free");

        assertThat(split.realVisits()).map(Visit::originalId).containsExactly(1, 4, 7, 8, 9, 9, 9);
        assertThat(split.splittableCount()).isOne();
        assertThat(split.dependencies())
                .map(Dependency::first, Dependency::second)
                .containsExactly(tuple(4, 5));
    }

    @Property(tries = 60, seed = "5")
    void withoutSplittingTheNewPartsChangeNoOptimum(@ForAll int seed) {
        Instance day = RandomDays.tiny(seed).withSplitting(Splitting.NONE);
        assertThat(Exhaustive.optimum(with(day, "from=20 extra=5"))).isCloseTo(Exhaustive.optimum(day), within(1e-6));
    }

    @Test
    void aConvertedDayKeepsItsPartsIdsAndNames(@TempDir Path folder) {
        Instance day = with(Solver.read(Path.of("jobs/exports/monday")), "from=80 order=disjoint relax=first");

        Instance again = Solver.read(Days.write(day, folder));

        assertThat(again.withLegend(again.legend().withClock(true))).isEqualTo(day);
        assertThat(List.of(4, 5, 6, 7)).map(again::orgIdOf).containsExactly("C-103", "C-103", "C-103", "C-104");
    }

    @ParameterizedTest
    @CsvSource({
        "cut=0.3, split_from",
        "order=free, split_from",
        "from=1 cut=1, no value",
        "from=1 cut=0, no value",
        "from=-1, no value",
        "from=1 slack=-1, no value"
    })
    void whatCannotApplyIsRefused(String axes, String message) {
        assertThatThrownBy(() -> with(ONE_VISIT, axes)).hasMessageContaining(message);
    }
}
