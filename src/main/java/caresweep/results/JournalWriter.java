package caresweep.results;

import caresweep.results.storage.DurableOutput;
import caresweep.results.storage.Location;
import caresweep.results.table.RunRows;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.fs.FSError;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyError;

/**
 * Writes runs into a folder of the journal, as compressed blocks with checksums. It adds to one file where the file
 * system can sync an open one, and otherwise, or after a failure, begins a new file. One thread may add runs while
 * another flushes.
 */
public final class JournalWriter {
    private static final String SCHEMA = JournalSchema.RUN.toString();

    private final Location folder;
    private final String prefix;
    private final ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    private final DataFileWriter<Object> avro = new DataFileWriter<>(new GenericDatumWriter<>());
    /** The file's own encoder has no buffer, and takes three times as long. */
    private final ByteArrayOutputStream record = new ByteArrayOutputStream();

    private final Encoder encoder = EncoderFactory.get().binaryEncoder(record, null);
    private final byte[] header;
    private final List<byte[]> unwritten = new ArrayList<>();
    private @Nullable DurableOutput file;

    /** The names of its files begin with {@code prefix}. */
    public JournalWriter(Location folder, String prefix) {
        this.folder = folder;
        this.prefix = prefix;
        try {
            avro.setCodec(CodecFactory.snappyCodec())
                    .setMeta(JournalSchema.CHECKSUM, JournalSchema.checksum(SCHEMA.getBytes(StandardCharsets.UTF_8)))
                    .create(JournalSchema.RUN, blocks, JournalSchema.MARK.getBytes(StandardCharsets.ISO_8859_1));
            header = takeBlocks();
        } catch (IOException e) {
            throw folder.failure(e);
        }
    }

    /** What keeps this machine from writing a journal or a table, if anything. */
    public static Optional<String> fault() {
        try {
            Snappy.maxCompressedLength(0);
            return Optional.empty();
        } catch (LinkageError | SnappyError e) {
            return Optional.of("Snappy's native libraries did not load: " + e);
        }
    }

    /** Never waits for the file system. Gives the bytes that have gathered since the last flush. */
    public int add(RunRows rows) {
        synchronized (avro) {
            try {
                record.reset();
                RunEncoder.write(rows, encoder);
                encoder.flush();
                avro.appendEncoded(ByteBuffer.wrap(record.toByteArray()));
                return blocks.size();
            } catch (IOException e) {
                throw folder.failure(e);
            }
        }
    }

    private byte[] takeBlocks() throws IOException {
        synchronized (avro) {
            avro.flush();
            byte[] bytes = blocks.toByteArray();
            blocks.reset();
            return bytes;
        }
    }

    /** Makes all runs so far durable. If it fails, the next call tries them again. */
    public synchronized void flush() {
        try {
            byte[] more = takeBlocks();
            if (more.length > 0) {
                unwritten.add(more);
            }
            if (!unwritten.isEmpty()) {
                write();
                unwritten.clear();
            }
        } catch (IOException e) {
            throw folder.failure(e);
        } catch (FSError e) {
            throw folder.failure(DurableOutput.unwrapped(e));
        }
    }

    private void write() throws IOException {
        if (file != null) {
            addTo(file, new byte[0]);
            return;
        }
        Location location = folder.child(prefix + UUID.randomUUID() + JournalFile.ENDING);
        try {
            addTo(location.create(), header);
            folder.syncFolder();
        } catch (IOException e) {
            location.deleteAfter(e);
            throw e;
        }
    }

    private void addTo(DurableOutput out, byte[] first) throws IOException {
        file = null;
        try {
            out.write(first);
            for (byte[] bytes : unwritten) {
                out.write(bytes);
            }
            if (folder.isInObjectStore() || !out.canSync()) {
                out.close();
            } else {
                out.sync();
                file = out;
            }
        } catch (IOException e) {
            IOUtils.closeQuietly(out, e::addSuppressed);
            throw e;
        }
    }

    /** Lets go of the open file. What was flushed is durable already. */
    public synchronized void release() {
        if (file != null) {
            IOUtils.closeQuietly(file);
            file = null;
        }
    }
}
