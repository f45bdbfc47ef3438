package caresweep.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void noFailureEndsTheTicking() throws InterruptedException {
        CountDownLatch ticks = new CountDownLatch(3);
        Ticker ticker = new Ticker("test", Duration.ofMillis(1), () -> {
            ticks.countDown();
            if (ticks.getCount() == 2) {
                throw new IllegalStateException("as an object store's client throws");
            } else if (ticks.getCount() == 1) {
                throw new OutOfMemoryError("for a moment");
            }
        });
        try (ticker) {
            assertThat(ticks.await(1, TimeUnit.MINUTES)).isTrue();
        }
    }

    @Test
    void aLongPhaseSaysWhatItIsDoingAndAShortOneIsSilent() throws InterruptedException {
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        new Phase("short", 1, lines::add, Duration.ofHours(1)).close();
        Phase phase = new Phase("merging", 200, lines::add, Duration.ofMillis(1));
        try (phase) {
            assertThat(lines.poll(1, TimeUnit.MINUTES)).matches("merging: 0% after \\d:\\d\\d:\\d\\d");
        }
    }
}
