package caresweep.results;

import caresweep.results.storage.Location;
import caresweep.results.table.RunRows;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.xerial.snappy.Snappy;

/** Reads a file of the journal: Avro blocks, or the lines of JSON that format 1 has. */
public final class JournalFile {
    static final String ENDING = ".avro";
    private static final String OLD_ENDING = ".json";
    /** More than Snappy can shrink anything by. */
    private static final int MAX_EXPANSION = 32;

    private final Location file;
    private final byte[] bytes;
    /** Only to find the marks and line breaks, which a string does many bytes at a time. */
    private final String text;

    private final ReadWarnings found = new ReadWarnings();
    private final Consumer<RunRows> runs;

    private JournalFile(Location file, Consumer<RunRows> runs) {
        this.file = file;
        this.runs = runs;
        bytes = file.bytes();
        text = new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public static boolean isOne(Location file) {
        return file.name().endsWith(ENDING) || file.name().endsWith(OLD_ENDING);
    }

    /** Shows each sound run to {@code runs}, and tells what else it has met. */
    public static ReadWarnings read(Location file, Consumer<RunRows> runs) {
        JournalFile reading = new JournalFile(file, runs);
        if (file.name().endsWith(ENDING)) {
            reading.readBlocks();
        } else {
            reading.readLines();
        }
        return reading.found;
    }

    /** What follows the last mark was still being written, and has never counted as stored. */
    private void readBlocks() {
        int mark = text.indexOf(JournalSchema.MARK);
        Optional<RunDecoder> decoder = mark < 0 ? Optional.empty() : header(mark + JournalSchema.MARK.length());
        for (int block = 1; decoder.isPresent(); block++) {
            int from = mark + JournalSchema.MARK.length();
            mark = text.indexOf(JournalSchema.MARK, from);
            if (mark < 0) {
                return;
            }
            block(decoder.get(), from, mark, block).forEach(runs);
        }
    }

    private Optional<RunDecoder> header(int length) {
        try (DataFileStream<Object> header =
                new DataFileStream<>(new ByteArrayInputStream(bytes, 0, length), new GenericDatumReader<>())) {
            if (header.getMetaLong(JournalSchema.CHECKSUM) != JournalSchema.checksum(header.getMeta("avro.schema"))) {
                throw new IOException("its checksum is wrong");
            }
            if (header.hasNext()) {
                throw new IOException("its end is not marked");
            }
            Set<String> unknown = new TreeSet<>();
            RunDecoder decoder = new RunDecoder(header.getSchema(), unknown);
            found.addUnknown(file, unknown);
            return Optional.of(decoder);
        } catch (IOException | RuntimeException e) {
            found.addDamage(file, "header", String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Avro's own reader takes a wrong length for the end of the file, and says nothing. */
    private List<RunRows> block(RunDecoder decoder, int from, int to, int number) {
        try {
            BinaryDecoder head = DecoderFactory.get().binaryDecoder(bytes, from, to - from, null);
            long count = head.readLong();
            long length = head.readLong();
            if (length < Integer.BYTES || length != head.inputStream().available()) {
                throw new IOException("its length is wrong");
            }
            BinaryDecoder in = DecoderFactory.get().binaryDecoder(unpack(to - (int) length, to - Integer.BYTES), null);
            List<RunRows> inBlock = new ArrayList<>();
            while (!in.isEnd()) {
                inBlock.add(decoder.read(in));
            }
            if (inBlock.size() != count) {
                throw new IOException("its count of runs is wrong");
            }
            return inBlock;
        } catch (IOException | AvroRuntimeException e) {
            found.addDamage(file, "block " + number, String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    /** The checksum follows the packed bytes. */
    private byte[] unpack(int from, int to) throws IOException {
        int length = Snappy.uncompressedLength(bytes, from, to - from);
        if (length < 0 || length > (long) MAX_EXPANSION * (to - from)) {
            throw new IOException("its length is wrong");
        }
        byte[] plain = new byte[length];
        Snappy.uncompress(bytes, from, to - from, plain, 0);
        if ((int) JournalSchema.checksum(plain) != ByteBuffer.wrap(bytes).getInt(to)) {
            throw new IOException("its checksum is wrong");
        }
        return plain;
    }

    private void readLines() {
        Set<String> unknown = new TreeSet<>();
        for (int from = 0, line = 1; from < bytes.length; line++) {
            int end = text.indexOf('\n', from);
            int to = end < 0 ? bytes.length : end;
            try {
                if (to > from) {
                    runs.accept(JournalLine.read(bytes, from, to, unknown));
                }
            } catch (IOException e) {
                String cause = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
                found.addDamage(file, "line " + line, String.valueOf(cause));
            }
            from = to + 1;
        }
        found.addUnknown(file, unknown);
    }
}
