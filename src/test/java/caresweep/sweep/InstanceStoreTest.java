package caresweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.Solver;
import caresweep.model.Instance;
import caresweep.scenario.Generator;
import caresweep.solve.Settings;
import caresweep.testing.Bucket;
import caresweep.testing.RandomDays;
import caresweep.testing.UdineDay;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceStoreTest {
    @TempDir
    Path folder;

    private InstanceStore store() {
        return new InstanceStore(Bucket.in(folder).results());
    }

    @Test
    void anExecutorGetsTheDayWhateverItsFormat() throws IOException {
        Instance udine = Solver.read(Files.writeString(folder.resolve("day.json"), UdineDay.JSON));
        for (Instance day : List.of(udine, RandomDays.weighted(Generator.generate(40, 99), 1))) {
            store().send(Hashes.of(day), () -> day);
            assertThat(store().load(Hashes.of(day))).isEqualTo(day).isNotSameAs(day);
        }
    }

    @Test
    void filesThatHaveChangedAreNotSentUnderTheOldHash() {
        assertThatThrownBy(() -> store().send("stale", () -> Generator.generate(3, 1)))
                .hasMessageContaining("files changed");
    }

    @Test
    void anotherDayOrAnotherClassInItsPlaceIsRefused() throws IOException {
        Path file = Files.createDirectories(folder.resolve("state/instances")).resolve("hash");
        for (Map.Entry<Object, String> stored : Map.<Object, String>of(
                        Generator.generate(3, 1), "not the one", Settings.DEFAULT, "REJECTED")
                .entrySet()) {
            try (ObjectOutputStream out =
                    new ObjectOutputStream(new DeflaterOutputStream(Files.newOutputStream(file)))) {
                out.writeObject(stored.getKey());
            }
            assertThatThrownBy(() -> store().load("hash"))
                    .hasMessageContainingAll("could not read its copy", stored.getValue());
        }
    }
}
