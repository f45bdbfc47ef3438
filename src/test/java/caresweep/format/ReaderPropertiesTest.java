package caresweep.format;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.Solver;
import caresweep.format.text.InputFile;
import caresweep.job.Job;
import caresweep.job.JobFileTest;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.solve.Settings;
import caresweep.testing.Days;
import caresweep.testing.RandomDays;
import caresweep.testing.UdineDay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.FileUtils;

class ReaderPropertiesTest {
    private static final List<String> DEBRIS = List.of(
            "",
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            " ",
            "-",
            ".",
            "e999",
            "9".repeat(30),
            "\0",
            "é",
            "#",
            "{",
            "]",
            "null",
            "0",
            ":",
            "*",
            "&a ");

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("caresweep-test");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        FileUtils.deleteDirectory(folder.toFile());
    }

    @Property(tries = 200, seed = "1")
    void writingThenReadingGivesTheSameInstance(@ForAll int seed) {
        Random random = new Random(seed);
        Instance day = RandomDays.of(random, 1 + random.nextInt(20), 1 + random.nextInt(6), random.nextInt(12));
        long divisor = (long) Math.pow(10, random.nextInt(7));
        Instance decimal = day.withTravel(day.travel().map(time -> time / divisor));
        assertThat(Solver.read(Days.write(decimal, folder))).isEqualTo(decimal);
    }

    @Property(tries = 1500, seed = "2")
    void aDamagedInstanceIsReadOrRefusedWithAPlace(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Sample sample = new Sample(folder);
        String name = List.of(Sample.STAFF, Sample.VISITS, Sample.MATRIX, Sample.DEPENDENCIES)
                .get(random.nextInt(4));
        Files.writeString(folder.resolve(name), damage(Sample.FILES.get(name), random));
        readsOrRefuses(
                () -> new Solver(Settings.DEFAULT.withIterations(5).withSubproblem(false)).solve(sample.read()),
                "\\.(csv|txt)(, line \\d+|: the file needs|: there is no row|: and \\d+ more)");
    }

    @Property(tries = 500, seed = "3")
    void aDamagedUdineFileIsReadOrRefused(@ForAll long seed) throws IOException {
        Path file = Files.writeString(folder.resolve("day.json"), damage(UdineDay.JSON, new Random(seed)));
        readsOrRefuses(() -> new Solver(Settings.DEFAULT.withIterations(5)).solve(Solver.read(file)), "day\\.json");
    }

    @Property(tries = 500, seed = "4")
    void aDamagedJobIsReadOrRefused(@ForAll long seed) throws IOException {
        Path file = Files.writeString(folder.resolve("job.yaml"), damage(JobFileTest.JOB, new Random(seed)));
        readsOrRefuses(() -> Job.read(InputFile.of(file)).scenarios(), "job\\.yaml");
    }

    private static void readsOrRefuses(Supplier<Object> reader, String place) {
        try {
            assertThat(reader.get()).isNotNull();
        } catch (BadInputException e) {
            assertThat(e.getMessage().lines().findFirst().orElseThrow()).containsPattern(place);
        }
    }

    private static String damage(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
            int from = random.nextInt(damaged.length() + 1);
            int to = Math.min(damaged.length(), from + random.nextInt(random.nextInt(6) == 0 ? 200 : 3));
            damaged.replace(
                    from,
                    to,
                    random.nextInt(8) == 0
                            ? damaged.substring(from, to).repeat(2)
                            : DEBRIS.get(random.nextInt(DEBRIS.size())));
        }
        return damaged.toString();
    }
}
