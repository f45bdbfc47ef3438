package caresweep.solve.search.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Objective;
import caresweep.scenario.Generator;
import caresweep.solve.Budget;
import caresweep.solve.OperatorCounts;
import caresweep.solve.Parameter;
import caresweep.solve.SearchKind;
import caresweep.solve.SearchParameters;
import caresweep.solve.Settings;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import caresweep.solve.search.Annealer;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.ruin.StringRemoval;
import caresweep.testing.Manual;
import caresweep.testing.Programs;
import caresweep.testing.RandomWorkdays;
import caresweep.testing.TypicalUhhcDays;
import caresweep.testing.UhhcDays;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.platform.commons.support.ReflectionSupport;

/** The search's contracts: the manual's examples keep them, and the assertions catch code that does not. */
class ExtensionTest {
    private static final String PAGE = "docs/architecture.md";

    private static final ProblemData DAY = Presolve.of(Generator.generate(30, 1).withObjective(Objective.TRAVEL))
            .problem();

    @TempDir
    Path folder;

    private static SearchContext costedBy(BiFunction<TemporalNetwork, RouteLengths, TermCost> term) {
        NetworkSolution solution = new NetworkSolution(
                DAY, (schedule, measures) -> new TermCost[] {term.apply(schedule.network, measures)});
        return new SearchContext(solution, SearchParameters.DEFAULT, 1);
    }

    private static Annealer anneal(Annealer annealer) {
        annealer.construct(new Budget(Double.POSITIVE_INFINITY, () -> false));
        IntStream.range(0, 2_000).forEach(step -> annealer.step(annealer.scale / 4));
        return annealer;
    }

    /** Into this class's loader, since the example uses what is private to the package. */
    private Class<?> example(String name) throws Exception {
        Programs.compile(
                "package caresweep.solve.search.network;\nimport caresweep.solve.search.move.*;\n"
                        + Manual.block(PAGE, "java", "class " + name),
                folder);
        byte[] code = Files.readAllBytes(folder.resolve("caresweep/solve/search/network/" + name + ".class"));
        return MethodHandles.lookup().defineClass(code);
    }

    @Test
    void theManualsOperatorRunsAndIsCounted() throws Exception {
        SearchContext context = new SearchContext(new NetworkSolution(DAY), SearchParameters.DEFAULT, 1);
        RuinOperator own = (RuinOperator) ReflectionSupport.newInstance(example("RouteRemoval"), context);
        List<OperatorCounts> counts =
                anneal(new Annealer(context, own, new StringRemoval(context))).counts();
        assertThat(counts).map(OperatorCounts::name).containsExactly("route removal", "string removal");
        assertThat(counts.get(0).calls() + counts.get(1).calls()).isEqualTo(2_000);
        assertThat(counts)
                .allMatch(one ->
                        one.calls() > one.accepted() && one.accepted() > one.improvements() && one.improvements() > 0);
    }

    @Test
    void theManualsCostTermChargesEachRoute() throws Exception {
        Constructor<?> own = example("CaregiverCost").getDeclaredConstructors()[0];
        SearchContext context =
                costedBy((network, measures) -> (TermCost) assertDoesNotThrow(() -> own.newInstance(network, 7.0)));
        assertThat(anneal(new Annealer(context)).cost())
                .isEqualTo(7.0 * Millionths.ONE * context.solution().fleet.usedInAll())
                .isPositive();
    }

    @Test
    void aTermThatPredictsWronglyIsCaught() {
        SearchContext context = costedBy((network, measures) -> new TermCost(network) {
            @Override
            double routeCost(int route) {
                return measures.travel[route];
            }

            @Override
            double insertionCost(int after, long detour, long care, long arrival, long departure, long late) {
                return 0.99 * detour;
            }

            @Override
            boolean dependsOnStartTimes() {
                return false;
            }
        });
        assertThatThrownBy(() -> anneal(new Annealer(context)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("predicted");
    }

    @Test
    void anOperatorThatLosesVisitsOrLeavesTheScheduleUnsettledIsCaught() {
        for (boolean loses : List.of(true, false)) {
            SearchContext fresh = new SearchContext(new NetworkSolution(DAY), SearchParameters.DEFAULT, 1);
            Annealer annealer = new Annealer(fresh, new RuinOperator("careless", fresh) {
                @Override
                public boolean takes(Move move) {
                    return true;
                }

                @Override
                public boolean ruin(Move move) {
                    move.remove(move.seed);
                    if (loses) {
                        move.removed.clear();
                    }
                    return !loses || solution.settle();
                }
            });
            annealer.construct(new Budget(Double.POSITIVE_INFINITY, () -> false));
            assertThatThrownBy(() -> IntStream.range(0, 100).forEach(annealer::step))
                    .hasMessageContaining("broken its contract");
        }
    }

    @ParameterizedTest
    @EnumSource(Parameter.class)
    void eachParameterWorksAtBothEndsOfItsRange(Parameter parameter) {
        List<Instance> days = Stream.of(
                        Generator.generate(40, 1),
                        Generator.generate(20, 1).withObjective(Objective.STAFF),
                        RandomWorkdays.generated(12, 1),
                        UhhcDays.read(TypicalUhhcDays.withLunches(1, 16), folder))
                .filter(day -> parameter.hasEffectOn(SearchKind.of(day)))
                .toList();
        for (double value : List.of(parameter.min, parameter.max)) {
            Solver solver = new Solver(Settings.DEFAULT
                    .withIterations(200)
                    .withSubproblem(parameter.toString().contains("subproblem"))
                    .withParameters(SearchParameters.DEFAULT.with(parameter, value)));
            days.forEach(
                    day -> assertThat(solver.solve(day).effort().iterations()).isEqualTo(200));
        }
        assertThatThrownBy(() -> SearchParameters.DEFAULT.with(parameter, parameter.max + 1))
                .hasMessageContaining("no value for " + parameter);
    }
}
