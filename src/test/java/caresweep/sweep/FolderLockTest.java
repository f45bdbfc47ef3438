package caresweep.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import caresweep.results.ResultFolder;
import caresweep.results.storage.Location;
import caresweep.testing.Bucket;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderLockTest {
    @TempDir
    Path path;

    private Bucket bucket;
    private ResultFolder folder;

    @BeforeEach
    void open() {
        bucket = Bucket.in(path);
        folder = bucket.results();
    }

    private FolderLock lock() {
        return new FolderLock(folder, message -> {}, Duration.ofMillis(500));
    }

    private Location claim(String text) {
        Location claim = folder.state("locks").child("other");
        claim.overwrite(text);
        return claim;
    }

    private void assertTakenOver() {
        lock().close();
        assertThat(folder.state("locks").list()).isEmpty();
    }

    @Test
    void aFolderInUseIsRefusedUntilItIsFree() {
        try (FolderLock first = lock()) {
            assertThatThrownBy(this::lock).hasMessageContaining("is in use by another sweep");
            first.require();
        }
        assertTakenOver();
    }

    @Test
    void theClaimOfADeadProcessIsTakenOver() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        claim(Machine.PROCESS_SPACE + "\n" + gone.pid() + "\n7\nhost\n");
        assertTakenOver();
    }

    /** With another start time, and without one, as the first release wrote it. */
    @ParameterizedTest
    @ValueSource(strings = {"1\n", ""})
    void soIsOneWhoseProcessIdAnotherJvmHasNow(String started) {
        claim(Machine.PROCESS_SPACE + "\n" + ProcessHandle.current().pid() + "\n7\nhost\n" + started);
        assertTakenOver();
    }

    @Test
    void aClaimThatIsRewrittenWhileItIsReadIsAlive() {
        Location other = claim("elsewhere\n1\n7\nhost\n");
        bucket.before = step -> {
            if (step.equals("open /state/locks/other")) {
                bucket.before = later -> {};
                other.overwrite("elsewhere\n1\n8\nhost\n");
                throw new IOException("the object has changed");
            }
        };
        assertThatThrownBy(this::lock).hasMessageContaining("is in use by another sweep");
        assertThat(folder.state("locks").list()).hasSize(1);
    }

    @Test
    void aHeartbeatThatComesTooLateDoesNotWinTheFolderBack() throws InterruptedException {
        try (FolderLock first = lock()) {
            CountDownLatch lost = new CountDownLatch(1);
            first.onLoss(lost::countDown);
            Location own = folder.state("locks").list().get(0);
            bucket.before = step -> {
                if (step.equals("create /state/locks/" + own.name())) {
                    // The first sweep has seen its claim, and sleeps before writing it, while one far away takes over.
                    bucket.before = later -> {};
                    own.overwrite("elsewhere\n1\n7\nhost\n");
                    lock().close();
                }
            };
            assertThat(lost.await(1, TimeUnit.MINUTES)).isTrue();
            assertThatThrownBy(first::require).hasMessageContaining("taken over");
        }
    }
}
