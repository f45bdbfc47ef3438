package caresweep.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads one output of a process in the background, up to a limit, and keeps its end. */
final class OutputTail {
    static final long MAX_BYTES = 16 << 20;

    private static final int KEPT_BYTES = 1_500;
    private static final long MILLIS_TO_DRAIN = 1_000;

    private final Thread reader;
    private byte[] kept = new byte[0];
    private long bytes;

    OutputTail(InputStream in) {
        reader = new Thread(() -> read(in), "caresweep output");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(InputStream in) {
        byte[] buffer = new byte[1 << 16];
        try {
            for (int read = in.read(buffer); read >= 0 && bytes() <= MAX_BYTES; read = in.read(buffer)) {
                keep(buffer, read);
            }
        } catch (IOException e) {
            // The process is gone.
        }
    }

    private synchronized void keep(byte[] buffer, int length) {
        int fresh = Math.min(length, KEPT_BYTES);
        int old = Math.min(kept.length, KEPT_BYTES - fresh);
        kept = Arrays.copyOfRange(kept, kept.length - old, kept.length + fresh);
        System.arraycopy(buffer, length - fresh, kept, old, fresh);
        bytes += length;
    }

    synchronized long bytes() {
        return bytes;
    }

    /** Waits for the rest, but not for a process that has got away with the pipe. */
    void drain() throws InterruptedException {
        reader.join(MILLIS_TO_DRAIN);
    }

    /** Without control characters, fit for a terminal. */
    synchronized String text() {
        String text = new String(kept, StandardCharsets.UTF_8)
                .replaceAll("\\r\\n?", "\n")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?")
                .strip();
        return bytes > kept.length ? "..." + text : text;
    }
}
