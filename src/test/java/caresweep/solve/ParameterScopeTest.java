package caresweep.solve;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Outcome;
import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.testing.RandomWorkdays;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A run says which of its parameters have no effect, so that must be true of the code. */
class ParameterScopeTest {
    private static final JavaClass PARAMETER =
            new ClassFileImporter().importPath("target/classes/caresweep/solve").get(Parameter.class);
    private static final String NETWORK_ALONE =
            ".*(\\.network\\.|\\.ortools\\.|SubproblemCalls|SelectionCalls|RouteElimination|CallOut).*";

    @ParameterizedTest
    @EnumSource(Parameter.class)
    void anEvaluatorOrItsDriverReadsJustThoseThatItClaims(Parameter parameter) {
        Parameter read = parameter.newName().orElse(parameter);
        List<String> readers = PARAMETER.getField(read.name()).getAccessesToSelf().stream()
                .map(access -> access.getOriginOwner().getName() + "."
                        + access.getOrigin().getName())
                .filter(reader -> !reader.startsWith(Parameter.class.getName()))
                .toList();
        assertThat(readers.stream().anyMatch(reader -> !reader.contains(".weighted.")))
                .isEqualTo(parameter.hasEffectOn(SearchKind.WORKDAY));
        // Penalties age only during route elimination.
        assertThat(readers.stream()
                        .anyMatch(reader -> !reader.matches(NETWORK_ALONE) && !reader.endsWith("Penalties.age")))
                .isEqualTo(parameter.hasEffectOn(SearchKind.WEIGHTED));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jobs/working-day | the parameters idle_heat, mean_removed have no effect on a working day
            jobs/days/day-1  | the parameters idle_heat, workday_removed have no effect on a plain day
            """)
    void theRunNamesTheOthers(Path day, String message) {
        SearchParameters tuned = SearchParameters.DEFAULT
                .with(Parameter.MEAN_REMOVED, 5)
                .with(Parameter.EXCHANGE_RATE, 0)
                .with(Parameter.WORKDAY_REMOVED, 5)
                .with(Parameter.IDLE_HEAT, 5);
        assertThat(solve(Solver.read(day), tuned).message()).isEqualTo(message);
    }

    @Test
    void anOlderNameSetsItsParameterOnAWorkingDayAlone() {
        SearchParameters older = SearchParameters.DEFAULT.with(Parameter.WORKDAY_REMOVED, 6);
        Instance working = RandomWorkdays.generated(40, 1);
        assertThat(solve(working, older).plan())
                .isEqualTo(solve(working, SearchParameters.DEFAULT.with(Parameter.MEAN_REMOVED, 6))
                        .plan())
                .isNotEqualTo(solve(working, SearchParameters.DEFAULT).plan());
        assertThat(older.on(SearchKind.PLAIN).get(Parameter.MEAN_REMOVED)).isEqualTo(Parameter.MEAN_REMOVED.usual);
    }

    private static Outcome solve(Instance day, SearchParameters parameters) {
        return new Solver(Settings.DEFAULT
                        .withIterations(2_000)
                        .withSubproblem(false)
                        .withParameters(parameters))
                .solve(day);
    }
}
