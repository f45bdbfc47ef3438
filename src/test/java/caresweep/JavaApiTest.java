package caresweep;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Manual;
import caresweep.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs written against docs/java-api.md. */
class JavaApiTest {
    private static final String PAGE = "docs/java-api.md";
    private static final Path CLIENT = Path.of("src/test/resources/api/ReleasedClient.java");
    /** What the client printed on the release that it was compiled against. */
    private static final Path OUTPUT = CLIENT.resolveSibling("released-client.txt");

    @TempDir
    Path folder;

    @Test
    void aClientCompiledAgainstTheFirstReleaseRunsUnchanged() throws Exception {
        assertThat(OUTPUT).hasContent(Programs.run("ReleasedClient", CLIENT.resolveSibling("released-client.jar")));
    }

    @Test
    void itsSourceStillCompilesAndRuns() throws Exception {
        assertThat(OUTPUT).hasContent(Programs.run(Programs.compile(Files.readString(CLIENT), folder), folder));
    }

    @Test
    void theFirstExampleSolvesAShippedDay() throws Exception {
        assertThat(Programs.run(Programs.compile(Manual.block(PAGE, "java", "class Example"), folder), folder))
                .startsWith("FEASIBLE Optional[")
                .contains("Route[staffRow=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"class OwnDay", "class OwnWorkingDay", "class WorkingDay"})
    void theOtherExamplesPrintWhatThePageSays(String example) throws Exception {
        String output = Programs.run(Programs.compile(Manual.block(PAGE, "java", example), folder), folder);
        assertThat(Manual.blocks(PAGE, "")).contains(output);
    }

    @Test
    void theseProgramsUseEveryDocumentedMember() throws IOException {
        String programs = Files.readString(CLIENT)
                + Manual.blocks(PAGE, "java")
                + Files.readString(Path.of("jobs/solvers/Greedy.java"));
        List<String> members = Manual.page(PAGE)
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(line -> Pattern.compile("`(\\w+)[^`]*`").matcher(line).results())
                .map(member -> member.group(1))
                .toList();
        assertThat(members)
                .contains("Solver", "warmStart", "waitingTime", "disjunction")
                .allSatisfy(member -> assertThat(programs)
                        .as(member)
                        .containsPattern(
                                Character.isUpperCase(member.charAt(0))
                                        ? "\\b" + member + "\\b"
                                        : "\\." + member + "\\("));
    }
}
