package caresweep.results;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import caresweep.testing.Journals;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompactionTest {
    private static final Cluster CLUSTER = new Cluster("test", Optional.empty());

    @TempDir
    Path path;

    private ResultFolder folder;

    @BeforeEach
    void open() {
        folder = new ResultFolder(CLUSTER.location(path.toString()));
    }

    @AfterAll
    static void stop() {
        CLUSTER.close();
    }

    private static ObjectNode run(int seed, int value) {
        return Journals.run("day", "none", "s", seed, value);
    }

    private static ObjectNode error(int seed) {
        return Journals.run("day", "none", "s", seed, null).put("status", "ERROR");
    }

    private void merge() {
        new Compaction(CLUSTER.session(), folder).mergeJournal();
    }

    private List<String> stored() {
        return Duck.lines(
                path,
                "SELECT seed, r.value, t.value, (SELECT count(*) FROM visits v WHERE v.run_id = r.run_id) FROM runs r LEFT JOIN trace t USING (run_id) ORDER BY 1");
    }

    @Test
    void eachRunIsStoredOnceWithItsOwnVisitsAndTrace() {
        Journals.add(folder, run(1, 10), error(2), error(3), run(4, 41).put("finished_at", "2026-01-02T00:00:00Z"));
        Journals.add(folder, run(3, 30), run(4, 40));
        folder.journal()
                .child("round")
                .child("cut short.json")
                .write(run(5, 50).toString().substring(0, 300));
        merge();
        assertThat(stored()).containsExactly("1 10.0 10.0 1", "2 null null 0", "3 30.0 30.0 1", "4 40.0 40.0 1");
        Journals.add(folder, run(1, 11), run(2, 20));
        merge();
        assertThat(stored()).containsExactly("1 10.0 10.0 1", "2 20.0 20.0 1", "3 30.0 30.0 1", "4 40.0 40.0 1");
        assertThat(path.resolve("runs").toFile().list()).hasSize(1);
        assertThat(folder.journalFiles()).isEmpty();
    }

    /** The steps of a compaction, cut off after each. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aCrashAtAnyStepLosesNothing(int stepsDone) {
        Journals.add(folder, run(1, 10));
        merge();
        Journals.add(folder, run(2, 20));
        StoredRuns before = new StoredRuns(CLUSTER::session, folder, false);
        Swap swap = new Swap(folder);
        Arrays.stream(Table.values())
                .forEach(table -> before.table(table)
                        .coalesce(1)
                        .write()
                        .parquet(swap.staging(table.folder()).uri()));
        List<Runnable> steps = List.of(
                () -> swap.commit(before.files()),
                () -> before.files().forEach(Location::delete),
                () -> swap.staging("runs").list().stream()
                        .filter(file -> file.name().startsWith("part-"))
                        .forEach(file -> file.moveTo(
                                folder.root().child("runs").child(file.name().replace("part-", "caresweep-")))));
        steps.subList(0, stepsDone).forEach(Runnable::run);

        StoredRuns meanwhile = new StoredRuns(CLUSTER::session, folder, false);
        assertThat(Stream.of(Table.RUNS, Table.VISITS)
                        .map(table -> meanwhile.table(table).count()))
                .containsOnly(2L);
        merge();
        assertThat(stored()).containsExactly("1 10.0 10.0 1", "2 20.0 20.0 1");
    }
}
