package caresweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.model.BadInputException;
import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.scenario.Generator;
import caresweep.testing.Days;
import caresweep.testing.UdineDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command destroys an instance, or leaves a file half written. */
class OutputsTest {
    @TempDir
    Path folder;

    private Path day;
    private Path other;

    @BeforeEach
    void writeDays() {
        day = Days.write(Generator.generate(5, 1), folder.resolve("day"));
        other = Days.write(Generator.generate(6, 2), folder.resolve("other"));
    }

    @AfterEach
    void bothAreAsTheyWere() {
        assertThat(Solver.read(day)).isEqualTo(Generator.generate(5, 1));
        assertThat(Solver.read(other)).isEqualTo(Generator.generate(6, 2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--plan", "--html"})
    void solveWritesOverNoInstance(String flag) throws IOException {
        Path udine = Files.writeString(folder.resolve("udine.json"), UdineDay.JSON);
        for (Path file : List.of(
                day.resolve("visits.csv"),
                other.resolve("../other/staff.csv"),
                udine,
                Files.createSymbolicLink(folder.resolve("soft"), other.resolve("temp_dep.txt")),
                Files.createLink(folder.resolve("hard"), day.resolve("staff.csv")))) {
            assertThat(Call.of("solve", day, "--iterations", 1, flag, file)
                            .expect(2)
                            .err())
                    .contains("name another file");
        }
        assertThat(udine).hasContent(UdineDay.JSON);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--plan", "--html"})
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsOneLine(String flag) {
        assertThat(Call.of("solve", day, "--iterations", 1, flag, "/dev/full")
                        .expect(2)
                        .err())
                .endsWith(
                        "\nerror: /dev/full: cannot be written (No space left on device); free some space there, and run the same command again\n");
    }

    @Test
    void aWriteThatBreaksOffLeavesTheEarlierFileAndNoOther() throws IOException {
        Path plan =
                Files.writeString(Files.createDirectory(folder.resolve("plans")).resolve("plan.json"), "earlier");
        IOException full = new IOException("No space left on device");

        assertThatThrownBy(() -> Outputs.whole(file -> {
                            Files.writeString(file, "half");
                            throw full;
                        })
                        .write(plan))
                .isSameAs(full);
        assertThatThrownBy(
                        () -> Location.of(plan.toString(), Configuration::new).write(out -> {
                            out.write(1);
                            throw full;
                        }))
                .hasCause(full);

        assertThat(plan).hasContent("earlier");
        assertThat(plan.getParent().toFile().list()).containsExactly("plan.json");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullResultFolderIsOneLine() {
        ResultFolder results = new ResultFolder(Location.of("/dev", Configuration::new));

        assertThatThrownBy(() -> ReportCommand.writing(results, () -> {
                    results.root().child("full").overwrite("a row");
                    return 0;
                }))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("/dev: cannot be written (No space left on device)");
    }

    @Test
    void aPlanIsWrittenThroughALinkAndKeepsItsPermissions() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.json"), "earlier");
        Files.setPosixFilePermissions(plan, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.json"), plan);

        Call.of("solve", day, "--iterations", 50, "--plan", link).expect(0);

        assertThat(plan).content().contains("routes");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(plan)))
                .isEqualTo("rw-------");
    }

    @Test
    void aPlanBesideTheDayCanBeWrittenAgain() {
        Path plan = day.resolve("plan.json");
        Call.of("solve", day, "--iterations", 50, "--plan", plan).expect(0);
        Call.of("solve", day, "--iterations", 50, "--plan", plan, "--warm-start", plan)
                .expect(0);
        Call.of("solve", day, "--iterations", 50, "--plan", plan, "--html", plan)
                .expect(2);
        Call.of("check", day, plan).expect(0);
    }

    @Test
    void generateAndConvertWriteOverNoOtherDay() {
        assertThat(Call.of("generate", "--visits", 9, "--out", day).expect(2).err())
                .contains("would be lost");
        assertThat(Call.of("convert", day, "--out", other).expect(2).err()).contains("would be lost");
    }

    @Test
    void aCommandThatWritesTheSameDayCanBeRepeated() throws IOException {
        Files.delete(day.resolve("staff.csv"));
        Call.of("generate", "--visits", 5, "--seed", 1, "--out", day).expect(0);
        assertThat(day.toFile().list())
                .containsExactlyInAnyOrder("staff.csv", "visits.csv", "travel_times.txt", "temp_dep.txt");
    }
}
