package caresweep.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.model.BadInputException;
import caresweep.results.table.ResultTable;
import caresweep.testing.Bucket;
import caresweep.testing.Duck;
import caresweep.testing.Journals;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The result folder is at the root of its file system throughout. */
class RewritingTest {
    @TempDir
    Path path;

    private Bucket bucket;
    private ResultFolder folder;
    private final List<String> messages = new ArrayList<>();

    @BeforeEach
    void open() {
        bucket = Bucket.in(path);
        folder = bucket.results();
    }

    private static ObjectNode run(int seed, int value) {
        return Journals.run("day", "none", "s", seed, value);
    }

    private static ObjectNode error(int seed) {
        return Journals.run("day", "none", "s", seed, null).put("status", "ERROR");
    }

    private void merge() {
        Journals.merge(folder, () -> {}, messages::add);
    }

    private List<String> stored() {
        return Duck.lines(
                path,
                "SELECT seed, r.value, t.value, (SELECT count(*) FROM visits v WHERE v.run_id = r.run_id) FROM runs r LEFT JOIN trace t USING (run_id) ORDER BY 1");
    }

    private void storeOneAndJournalAnother() {
        Journals.add(folder, run(1, 10));
        merge();
        Journals.add(folder, run(2, 20));
        bucket.steps.clear();
    }

    private void assertBothAreMerged() {
        merge();
        assertThat(stored()).containsExactly("1 10.0 10.0 1", "2 20.0 20.0 1");
    }

    private Path part(String table) {
        return path.resolve(table).toFile().listFiles()[0].toPath();
    }

    @Test
    void eachRunIsStoredOnceWithItsOwnVisitsAndTrace() {
        Journals.add(folder, run(1, 10), error(2), error(3), run(4, 41).put("finished_at", "2026-01-02T00:00:00Z"));
        Journals.add(folder, run(3, 30), run(4, 40));
        merge();
        assertThat(stored()).containsExactly("1 10.0 10.0 1", "2 null null 0", "3 30.0 30.0 1", "4 40.0 40.0 1");

        Journals.add(folder, run(1, 11), run(2, 20));
        merge();
        assertThat(stored()).containsExactly("1 10.0 10.0 1", "2 20.0 20.0 1", "3 30.0 30.0 1", "4 40.0 40.0 1");
        assertThat(path.resolve("runs").toFile().list()).hasSize(2);
        assertThat(folder.journalFolders()).isEmpty();
    }

    @Test
    void aCrashAtAnyStepLosesNothing() throws IOException {
        storeOneAndJournalAnother();
        merge();
        int steps = bucket.steps.size();
        assertThat(steps).isGreaterThan(15);
        for (int done = 0; done < steps; done++) {
            FileUtils.cleanDirectory(path.toFile());
            storeOneAndJournalAnother();
            int last = done;
            bucket.before = step -> {
                if (bucket.steps.size() == last) {
                    throw new IOException("crash");
                }
            };
            assertThatThrownBy(this::merge).hasRootCauseMessage("crash");
            bucket.before = step -> {};

            for (ResultTable table : ResultTable.values()) {
                assertThat(Journals.stored(folder, table))
                        .as("after %s steps", done)
                        .hasSize(2);
            }
            assertBothAreMerged();
        }
    }

    @Test
    void newFilesAreSyncedAndReadBackBeforeAnyIsDeletedAndTheJournalGoesInBulk() {
        storeOneAndJournalAnother();
        Journals.add(folder, run(2, 20));
        List<String> steps = new ArrayList<>();
        bucket.before = step -> steps.add(step.replaceAll("/caresweep-.*", ""));
        merge();

        List<String> beforeDeleting =
                steps.stream().takeWhile(step -> !step.startsWith("delete")).toList();
        for (String table : List.of("runs", "visits", "trace")) {
            assertThat(beforeDeleting)
                    .containsSubsequence("sync /state/staging/" + table, "open /state/staging/" + table);
        }
        assertThat(steps).contains("delete /state/journal/round").noneMatch(step -> step.matches("delete .*json"));
    }

    static Stream<UnaryOperator<byte[]>> badStorage() {
        return Stream.of(bytes -> new byte[0], bytes -> Arrays.copyOf(bytes, bytes.length - 1), bytes -> {
            bytes[40] ^= 1;
            return bytes;
        });
    }

    @ParameterizedTest
    @MethodSource("badStorage")
    void tablesThatDoNotReadBackReplaceNothing(UnaryOperator<byte[]> storing) {
        storeOneAndJournalAnother();
        bucket.storing = storing;
        assertThatThrownBy(this::merge).hasMessageContaining("does not read back as it was written");
        assertThat(bucket.steps).noneMatch(step -> step.matches("delete /(?!state/staging).*"));
        bucket.storing = bytes -> bytes;
        assertBothAreMerged();
    }

    @Test
    void aSweepThatHasLostTheLockReplacesNothing() {
        storeOneAndJournalAnother();
        Runnable lost = () -> {
            throw new BadInputException("taken over");
        };

        assertThatThrownBy(() -> Journals.merge(folder, lost, messages::add)).hasMessage("taken over");
        assertThat(bucket.steps).noneMatch(step -> step.startsWith("delete"));
    }

    @Test
    void newFilesThatTheDriverDoesNotSeeReplaceNothing() {
        storeOneAndJournalAnother();
        bucket.before = step -> {
            if (step.startsWith("open /state/staging/runs")) {
                FileUtils.cleanDirectory(path.resolve("state/staging/visits").toFile());
            }
        };

        assertThatThrownBy(this::merge).hasMessageContaining("does not see this new file");

        bucket.before = step -> {};
        assertBothAreMerged();
    }

    @Test
    void aBatchThatHasLostItsPlansIsNamed() throws IOException {
        storeOneAndJournalAnother();
        Path visits = part("visits");
        Files.delete(visits);

        assertThatThrownBy(this::merge).hasMessageContaining(visits.getFileName() + ": this file is missing");
    }

    @Test
    void aSpoiltTableIsNamedAndNotPassedOver() throws IOException {
        storeOneAndJournalAnother();
        Path visits = part("visits");
        byte[] sound = Files.readAllBytes(visits);
        Files.write(visits, Arrays.copyOf(sound, 100));
        assertThatThrownBy(this::merge)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(visits.getFileName().toString());
        Files.write(visits, sound);
        assertBothAreMerged();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "* REPLACE (seed::DOUBLE AS seed) | the column seed has another type",
                "*, 1 AS newer | does not know the columns [newer]"
            })
    void aTableThatCouldNotBeRewrittenWholeIsRefused(String columns, String fault) {
        storeOneAndJournalAnother();
        Duck.rewrite(part("runs"), columns);
        assertThatThrownBy(this::merge).isInstanceOf(BadInputException.class).hasMessageContaining(fault);
        assertThat(bucket.steps).noneMatch(step -> step.matches("delete /(runs|visits|trace|state/journal).*"));
    }

    @Test
    void linesThatCannotBeReadAreNamedAndKept() {
        ObjectNode wrong = new ObjectMapper().createObjectNode().put("status", "FEASIBLE");
        wrong.setAll(run(2, 21).put("splits", "two"));
        Journals.add(folder, run(1, 10), wrong, run(2, 20).put("finished_at", "2026-01-02T00:00:00Z"));
        String cut = run(5, 50).toString().substring(0, 300);
        folder.journal().child("round").child("z.json").write(cut);
        StoredRuns.all(folder, new ThreadTaskPool(messages::add)).readWarnings().warnOfDamage(messages::add);
        assertThat(messages.get(0)).contains("2 pieces", ".json, line 2: the field splits has the wrong type");

        assertBothAreMerged();
        assertThat(folder.state("damaged").list())
                .hasSize(2)
                .map(file -> file.read().orElseThrow())
                .contains(cut);
    }

    @Test
    void anAxisThatStoredRowsLackReadsAsIs() {
        storeOneAndJournalAnother();
        Duck.rewrite(part("runs"), "* EXCLUDE (wages)");
        Journals.add(folder, run(3, 30).without("wages"));
        merge();
        assertThat(Duck.lines(path, "SELECT wages FROM runs")).containsExactly("as-is", "as-is", "as-is");
    }

    @Test
    void halfACharacterDoesNotStopTheMerge() {
        folder.journal()
                .child("round")
                .child("a.json")
                .write(error(1).put("message", "a@").toString().replace("@", "\\ud83d"));
        merge();
        assertThat(Duck.lines(path, "SELECT message FROM runs")).containsExactly("a?");
    }

    @Test
    void rowsThatTheFirstReleaseDoubledAtARootAreStoredOnceAgain() throws IOException {
        Journals.add(folder, run(1, 10), run(2, 20));
        merge();
        for (String table : List.of("runs", "visits", "trace")) {
            Path one = Files.move(part(table), path.resolve(table + "/caresweep-one.parquet"));
            Files.copy(one, path.resolve(table + "/caresweep-copy.parquet"));
        }
        assertBothAreMerged();
    }

    @Test
    void aSwapThatTheFirstReleaseCommittedAtARootIsCompleted() throws IOException {
        Journals.add(folder, run(1, 10), run(2, 20));
        merge();
        StringBuilder replaced = new StringBuilder();
        for (String table : List.of("runs", "visits", "trace")) {
            FileUtils.copyFile(
                    part(table).toFile(),
                    path.resolve("state/staging/" + table + "/part-00000-a-c000.snappy.parquet")
                            .toFile());
            FileUtils.touch(path.resolve("state/staging/" + table + "/_SUCCESS").toFile());
            replaced.append(table.substring(1) + "/" + part(table).getFileName() + "\n");
        }
        folder.state("replaced").write(replaced.toString());
        new Rewriting(folder, () -> {}, messages::add);
        assertThat(stored()).containsExactly("1 10.0 10.0 1", "2 20.0 20.0 1");
    }
}
