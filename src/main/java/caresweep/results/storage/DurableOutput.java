package caresweep.results.storage;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.io.function.IORunnable;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.StreamCapabilities;

/** A new file that is on the disk once it is closed, and that fails as other streams do. */
public final class DurableOutput extends OutputStream {
    private final FSDataOutputStream file;
    private boolean closed;

    DurableOutput(FSDataOutputStream file) {
        this.file = file;
    }

    /** Hadoop reports a failure of the local disk as an {@link Error}, which no caller expects. */
    public static IOException unwrapped(FSError error) {
        return error.getCause() instanceof IOException cause ? cause : new IOException(error);
    }

    private static void attempt(IORunnable step) throws IOException {
        try {
            step.run();
        } catch (FSError e) {
            throw unwrapped(e);
        }
    }

    @Override
    public void write(int value) throws IOException {
        attempt(() -> file.write(value));
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        attempt(() -> file.write(bytes, from, length));
    }

    @Override
    public void flush() throws IOException {
        attempt(file::flush);
    }

    /** Whether what is written can be made durable while the file stays open. */
    public boolean canSync() {
        return file.hasCapability(StreamCapabilities.HSYNC);
    }

    public void sync() throws IOException {
        attempt(file::hsync);
    }

    @Override
    public void close() throws IOException {
        attempt(() -> {
            try (file) {
                if (!closed && canSync()) {
                    closed = true;
                    file.hsync();
                }
            }
        });
    }
}
