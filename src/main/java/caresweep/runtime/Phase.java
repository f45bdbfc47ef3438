package caresweep.runtime;

import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A stretch of work that says what it is doing if it takes long, and is silent otherwise. */
public final class Phase implements AutoCloseable {
    private static final Duration FIRST_LINE = Duration.ofSeconds(3);
    private static final double MIN_SECONDS_BETWEEN_LINES = 10;
    private static final double MAX_SECONDS_BETWEEN_LINES = 300;

    private final String doing;
    private final long work;
    private final Consumer<String> messages;
    private final long began = System.nanoTime();
    private final Ticker ticker;
    private long done;
    private double nextLine;
    private boolean closed;

    /** {@code work} is what the calls of {@link #advance} add up to, or 0 if that is not known. */
    public Phase(String doing, long work, Consumer<String> messages) {
        this(doing, work, messages, FIRST_LINE);
    }

    public Phase(String doing, long work, Consumer<String> messages, Duration firstLine) {
        this.doing = doing;
        this.work = work;
        this.messages = messages;
        ticker = new Ticker("caresweep phase", firstLine, this::show);
    }

    /** Does work whose amount is not known. */
    public static <T> T during(String doing, Consumer<String> messages, Supplier<T> work) {
        Phase phase = new Phase(doing, 0, messages);
        try (phase) {
            return work.get();
        }
    }

    public synchronized void advance(long amount) {
        done += amount;
    }

    private synchronized void show() {
        double elapsed = (System.nanoTime() - began) / 1e9;
        if (!closed && elapsed >= nextLine) {
            nextLine = nextLineAfter(elapsed);
            messages.accept(doing + ": " + (work > 0 ? 100 * done / work + "% after " : "") + clock(elapsed));
        }
    }

    /** Lines thin out, so that a night's log stays short. */
    public static double nextLineAfter(double seconds) {
        return seconds + Math.max(MIN_SECONDS_BETWEEN_LINES, Math.min(MAX_SECONDS_BETWEEN_LINES, seconds / 5));
    }

    public static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticker.close();
    }
}
