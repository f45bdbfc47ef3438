package caresweep.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import caresweep.results.storage.Location;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.results.table.RunRows;
import caresweep.testing.Bucket;
import caresweep.testing.Duck;
import caresweep.testing.Journals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.commons.io.FileUtils;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch on its way from the journal into the tables. */
class JournalTest {
    @TempDir
    Path path;

    private Bucket bucket;
    private ResultFolder folder;
    private Location batch;
    private Location token;

    @BeforeEach
    void open() {
        bucket = Bucket.in(path);
        folder = bucket.results();
        batch = folder.journal().child("b");
        token = folder.state("token");
        token.overwrite("");
    }

    private static RunRows run(long seed) {
        String id = "%016x".formatted(seed);
        ResultRow run = new ResultRow(ResultTable.RUNS)
                .set("run_id", id)
                .set("seed", seed)
                .set("status", "FEASIBLE")
                .set("message", "é" + seed)
                .set("feasible", true)
                .set("value", 0.1 * seed)
                .set("unserved_ids", List.of(3, -4))
                .set("left_out_ids", List.of())
                .set("staff_used_by_type", Map.of("2", 5))
                .set("finished_at", Instant.parse("2026-01-01T00:00:00.000001Z"));
        return new RunRows(
                run,
                List.of(new ResultRow(ResultTable.VISITS).set("run_id", id).set("visit_id", 2)),
                List.of(new ResultRow(ResultTable.TRACE).set("run_id", id).set("value", seed)));
    }

    /** A block for each seed, in one file. */
    private static void journal(Location batch, long... seeds) {
        JournalWriter writer = new JournalWriter(batch, "0-");
        for (long seed : seeds) {
            writer.add(run(seed));
            writer.flush();
        }
        writer.release();
    }

    private void collect(int runs) {
        new Collector(folder, "b", runs, token).collect();
    }

    private static List<List<Object>> values(RunRows rows) {
        return Arrays.stream(ResultTable.values())
                .flatMap(table -> rows.of(table).stream())
                .map(ResultRow::values)
                .toList();
    }

    @Test
    void flushesShareAFileThatAvrosOwnReaderTakesAndEveryValueReturns() throws IOException {
        journal(batch, 1, 2, 3);

        List<RunRows> read = new ArrayList<>();
        assertThat(batch.list()).hasSize(1);
        JournalFile.read(batch.list().get(0), read::add);
        assertThat(read).map(JournalTest::values).containsExactly(values(run(1)), values(run(2)), values(run(3)));
        try (DataFileStream<GenericRecord> avro =
                new DataFileStream<>(batch.list().get(0).open(), new GenericDatumReader<>())) {
            assertThat((Iterable<GenericRecord>) avro)
                    .map(run -> run.get("seed"))
                    .containsExactly(1L, 2L, 3L);
        }
    }

    @Test
    void noFlippedBitAndNoCutGivesAWrongValue() throws IOException {
        Location onDisk = Location.of(path.resolve("disk").toString(), Configuration::new);
        journal(onDisk, 1, 2, 3);
        Location file = onDisk.list().get(0);
        byte[] sound = file.bytes();
        Set<Object> right = Set.of(values(run(1)), values(run(2)), values(run(3)));
        int header = new String(sound, StandardCharsets.ISO_8859_1).indexOf(JournalSchema.MARK)
                + JournalSchema.MARK.length();
        Random random = new Random(1);
        for (int at = 40; at < sound.length - JournalSchema.MARK.length(); at += at < header - 200 ? 97 : 1) {
            byte[] spoilt = sound.clone();
            spoilt[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            Files.write(Path.of(file.toString()), spoilt);
            List<Object> read = new ArrayList<>();
            ReadWarnings found = JournalFile.read(file, run -> read.add(values(run)));
            assertThat(right).containsAll(read);
            assertThat(read.size() == 3 || !found.damagedFiles().isEmpty())
                    .as("byte %s", at)
                    .isTrue();
            assertThat(at < header || !read.isEmpty()).as("byte %s", at).isTrue();
            found.requireWhole();

            Files.write(Path.of(file.toString()), Arrays.copyOf(sound, at));
            assertThat(JournalFile.read(file, run -> assertThat(right).contains(values(run)))
                            .damagedFiles())
                    .isEmpty();
        }
    }

    @Test
    void aFlushThatFailsIsMadeGoodInANewFile() {
        JournalWriter writer = new JournalWriter(batch, "0-");
        writer.add(run(1));
        writer.flush();
        writer.add(run(2));
        bucket.before = step -> {
            throw new IOException("gone");
        };
        assertThatThrownBy(writer::flush).hasMessageContaining("gone");
        bucket.before = step -> {};
        writer.add(run(3));
        writer.flush();
        writer.release();

        collect(3);

        assertThat(Duck.lines(path, "SELECT seed FROM runs JOIN visits USING (run_id) ORDER BY 1"))
                .containsExactly("1", "2", "3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void afterACrashAtAnyStepAnotherTryOrTheNextSweepStoresEachRunOnce(boolean nextSweep) throws IOException {
        for (int done = 0; ; done++) {
            FileUtils.cleanDirectory(path.toFile());
            open();
            journal(batch, 1, 2);
            journal(batch, 2);
            int last = bucket.steps.size() + done;
            bucket.before = step -> {
                if (bucket.steps.size() == last) {
                    throw new IOException("crash");
                }
            };
            if (catchThrowable(() -> collect(2)) == null) {
                assertThat(done).isGreaterThan(8);
                return;
            }
            bucket.before = step -> {};
            assertThat(Journals.stored(folder, ResultTable.VISITS)).hasSize(2);
            if (nextSweep) {
                Journals.merge(folder, () -> {}, message -> {});
            } else {
                collect(2);
            }
            assertThat(Duck.lines(
                            path,
                            "SELECT (FROM runs SELECT count(*)), (FROM visits SELECT count(*)), count(*) FROM trace"))
                    .as("after %s steps", done)
                    .containsExactly("2 2 2");
            assertThat(batch.exists()).isFalse();
        }
    }

    @Test
    void aBatchStaysInTheJournalIfItLacksARunOrDoesNotReadBackOrTheFolderIsAnothers() {
        journal(batch, 1, 2);

        assertThatThrownBy(() -> collect(3)).hasMessageContaining("does not hold the runs");
        bucket.storing = bytes -> Arrays.copyOf(bytes, bytes.length - 1);
        assertThatThrownBy(() -> collect(2)).hasMessageContaining("does not read back");
        bucket.storing = bytes -> bytes;
        token.delete();
        assertThatThrownBy(() -> collect(2)).hasMessageContaining("taken over");

        assertThat(path.resolve("runs")).doesNotExist();
        assertThat(Journals.stored(folder, ResultTable.RUNS)).hasSize(2);
    }

    @Test
    void aReaderFollowsABatchThatIsCollectedUnderIt() {
        journal(batch, 1, 2);
        bucket.before = step -> {
            if (step.endsWith(".avro")) {
                bucket.before = later -> {};
                collect(2);
            }
        };

        assertThat(Journals.stored(folder, ResultTable.VISITS)).hasSize(2);
        assertThat(batch.exists()).isFalse();
    }
}
