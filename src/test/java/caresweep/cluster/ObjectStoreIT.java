package caresweep.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import caresweep.testing.Duck;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hadoop's S3A connector against S3Proxy on loopback, with the result folder at the root of a bucket. */
class ObjectStoreIT {
    @TempDir
    Path folder;

    @Test
    void aSweepIsKilledResumedAndChangedInABucket() throws Exception {
        Study.write(folder);
        try (Lab lab = new Lab(folder);
                ObjectStore store = new ObjectStore(lab)) {
            Object[] sweep = {
                Lab.SUBMIT,
                "--master",
                "local-cluster[2,1,2048]",
                "--conf",
                "spark.ui.enabled=false",
                "--",
                "job.yaml",
                "--out",
                ObjectStore.BUCKET
            };

            Lab.Started first = lab.start(sweep);
            first.await("stored runs", store::hasJournal);
            first.stop();
            Map<String, Instant> early = Study.stored(store.download());
            assertThat(early).isNotEmpty().hasSizeLessThan(Study.RUNS);
            lab.start(sweep).expect(0);
            Path resumed = store.download();
            assertThat(Duck.repeatable(resumed)).isEqualTo(Study.expected(folder));
            Study.assertNotSolvedAgain(resumed, early);
            assertThat(store.hasJournal()).isFalse();

            Files.writeString(
                    folder.resolve("job.yaml"),
                    Files.readString(folder.resolve("job.yaml")).replace("1..6", "1..2"));
            assertThat(lab.start(sweep).expect(0)).contains("8 stored, 0 to do");
            Path changed = store.download();
            assertThat(Duck.lines(changed, "SELECT count(*) FROM runs")).containsExactly("8");
            assertThat(Duck.lines(changed.resolve("earlier"), "SELECT count(*) FROM runs"))
                    .containsExactly("16");
            assertThat(changed.resolve("report.html")).exists();
        }
    }
}
