package caresweep.data;

import caresweep.runtime.Phase;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The waits between the tries for one file. A set is many requests, and one that is turned away should not end a sweep. */
final class Retries {
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int TRIES = 3;
    private static final Duration PAUSE = Duration.ofMillis(300);
    private static final int MAX_WAITS = 8;
    private static final long MAX_SECONDS = 600;
    private static final long MAX_UNASKED_SECONDS = 60;

    private final Consumer<String> messages;
    private int failures;
    private int waits;
    private long waited;

    Retries(Consumer<String> messages) {
        this.messages = messages;
    }

    /** Pauses for another try, or throws the failure. */
    void after(IOException failure) throws IOException {
        if (++failures == TRIES || failure instanceof SocketTimeoutException || failure instanceof DownloadException) {
            throw failure;
        }
        sleep(PAUSE.multipliedBy(failures));
    }

    /** Waits if this answer asks for that, and says whether it did. */
    boolean obeys(HttpURLConnection answer) throws IOException {
        int status = answer.getResponseCode();
        OptionalLong asked = secondsAsked(answer);
        if (status != TOO_MANY_REQUESTS && asked.isEmpty()) {
            return false;
        }
        long seconds = asked.orElse(Math.min(MAX_UNASKED_SECONDS, 1L << waits));
        String busy = "the server is busy or limits requests (status " + status + ")";
        if (++waits > MAX_WAITS || seconds > MAX_SECONDS - waited) {
            throw new DownloadException(
                    waits > MAX_WAITS
                            ? busy + ", also after " + MAX_WAITS + " waits"
                            : "%s and asks for a wait of %s, but caresweep waits at most %s minutes for a file"
                                    .formatted(busy, Phase.clock((double) seconds), MAX_SECONDS / 60),
                    "run the same command later, which keeps the days that are fetched, or set "
                            + DownloadSource.SETTING + " to another source");
        }
        messages.accept("%s; waiting %s s".formatted(busy, seconds));
        waited += seconds;
        sleep(Duration.ofSeconds(seconds));
        return true;
    }

    /** A date is held against the server's own clock, since ours may differ. */
    private static OptionalLong secondsAsked(HttpURLConnection answer) {
        String asked = answer.getHeaderField("Retry-After");
        if (asked != null && asked.strip().matches("\\d+(\\.\\d+)?")) {
            return OptionalLong.of((long) Math.ceil(Double.parseDouble(asked)));
        }
        long until = answer.getHeaderFieldDate("Retry-After", -1);
        long now = answer.getHeaderFieldDate("Date", System.currentTimeMillis());
        return until < 0 ? OptionalLong.empty() : OptionalLong.of(Math.max(0, (until - now + 999) / 1000));
    }

    private static void sleep(Duration time) throws InterruptedIOException {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the wait was interrupted");
        }
    }
}
