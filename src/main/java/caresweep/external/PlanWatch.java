package caresweep.external;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Copies each line that a solver appends to its stream of plans, with the time at which it came. The lines are checked
 * only after the run, so that checking takes no processor from the solver.
 */
final class PlanWatch {
    static final int MAX_PLAN_BYTES = 8 << 20;

    private static final long MAX_BYTES = 512 << 20;
    private static final int MAX_LINES = 1_000_000;
    private static final long POLL_NANOS = 4_000_000;

    private final RunFolder folder;
    private final Thread thread = new Thread(this::watch, "caresweep plans");
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[1 << 16];
    private final DataOutputStream copy;
    private DoubleSupplier clock = () -> 0;
    private volatile boolean isOver;
    private volatile String breach = "";

    private byte[] lastLine = {};
    private long position;
    private long lastChange;
    private long bytes;
    private int lines;
    private double lastLook;
    private double came;

    PlanWatch(RunFolder folder) throws IOException {
        this.folder = folder;
        copy = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.received())));
    }

    /** {@code seconds} tells the time since the solver started. */
    void start(DoubleSupplier seconds) {
        clock = seconds;
        thread.setDaemon(true);
        thread.start();
    }

    /** Why the solver must be stopped, or empty. */
    String breach() {
        return breach;
    }

    /** Takes the rest, once the solver has ended. */
    void finish() throws InterruptedException {
        isOver = true;
        thread.join();
    }

    private void watch() {
        try (copy) {
            for (boolean isLast = false; !isLast && breach.isEmpty(); LockSupport.parkNanos(POLL_NANOS)) {
                isLast = isOver;
                look();
            }
            if (breach.isEmpty() && line.size() > 0) {
                endLine(false);
            }
        } catch (IOException e) {
            breach = "was stopped, since its plans could not be kept: " + e.getMessage();
        }
    }

    private void look() throws IOException {
        double before = lastLook;
        lastLook = clock.getAsDouble();
        File file = folder.plans().toFile();
        long length = file.length();
        long changed = file.lastModified();
        // A pipe in its place would never open.
        if ((length == position && changed == lastChange) || !file.isFile()) {
            return;
        }
        lastChange = changed;
        // The file's date keeps a solver from being charged for a late look.
        double age = Math.max(0, System.currentTimeMillis() - changed) / 1e3;
        came = Math.max(came, Math.max(before, clock.getAsDouble() - age));
        try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
            if (wasRewritten(in)) {
                position = 0;
                line.reset();
                lastLine = new byte[0];
            }
            readUpTo(length, in);
        } catch (FileNotFoundException e) {
            // It has just been removed.
        }
    }

    /** Whether the solver has written the file anew, and not appended to it. */
    private boolean wasRewritten(RandomAccessFile in) throws IOException {
        byte[] known = ArrayUtils.addAll(lastLine, line.toByteArray());
        byte[] now = new byte[known.length];
        in.seek(position - known.length);
        return known.length > 0 && (in.read(now) < known.length || !Arrays.equals(known, now));
    }

    private void readUpTo(long length, RandomAccessFile in) throws IOException {
        in.seek(position);
        while (position < length && breach.isEmpty()) {
            int read = in.read(buffer, 0, (int) Math.min(buffer.length, length - position));
            if (read < 0) {
                return;
            }
            position += read;
            bytes += read;
            split(read);
            breach = limitPassed();
        }
    }

    private void split(int length) throws IOException {
        int from = 0;
        for (int at = 0; at < length; at++) {
            if (buffer[at] == '\n') {
                line.write(buffer, from, at + 1 - from);
                endLine(true);
                from = at + 1;
            }
        }
        line.write(buffer, from, length - from);
    }

    private void endLine(boolean isEnded) throws IOException {
        lines++;
        byte[] text = line.toByteArray();
        if (!Arrays.equals(text, lastLine)) {
            new ReceivedLine(lines, came, isEnded, text).write(copy);
        }
        lastLine = text;
        line.reset();
    }

    private String limitPassed() {
        if (line.size() > MAX_PLAN_BYTES) {
            return "was stopped for writing a line of over " + (MAX_PLAN_BYTES >> 20) + " MB";
        }
        return bytes > MAX_BYTES || lines > MAX_LINES
                ? "was stopped for writing over " + MAX_LINES + " lines or " + (MAX_BYTES >> 20) + " MB of plans"
                : "";
    }
}
