package caresweep.solve;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run says which of its parameters have no effect, so that must be true of the code. */
class ParameterScopeTest {
    private static final JavaClass PARAMETER =
            new ClassFileImporter().importPath("target/classes/caresweep/solve").get(Parameter.class);

    @ParameterizedTest
    @CsvSource({"PLAIN, search|ortools|anneal", "WORKDAY, workday|anneal"})
    void aSearchReadsJustThoseThatItClaims(SearchKind search, String packages) {
        assertThat(Arrays.stream(Parameter.values()).filter(parameter -> isReadIn(parameter, packages)))
                .containsExactlyElementsOf(Arrays.stream(Parameter.values())
                        .filter(parameter -> parameter.isReadBy(search))
                        .toList());
    }

    private static boolean isReadIn(Parameter parameter, String packages) {
        return PARAMETER.getField(parameter.name()).getAccessesToSelf().stream()
                .anyMatch(access ->
                        access.getOriginOwner().getPackageName().matches("caresweep\\.solve\\.(" + packages + ")"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jobs/working-day | the parameters exchange_rate, mean_removed have no effect on a working day
            jobs/days/day-1  | the parameter workday_removed has no effect on a plain day
            """)
    void theRunNamesTheOthers(Path day, String message) {
        SearchParameters tuned = SearchParameters.DEFAULT
                .with(Parameter.MEAN_REMOVED, 5)
                .with(Parameter.EXCHANGE_RATE, 0)
                .with(Parameter.WORKDAY_REMOVED, 5)
                .with(Parameter.STAGES, 5);
        Settings settings =
                Settings.DEFAULT.withIterations(2_000).withSubproblem(false).withParameters(tuned);

        assertThat(new Solver(settings).solve(Solver.read(day)).message()).isEqualTo(message);
    }
}
