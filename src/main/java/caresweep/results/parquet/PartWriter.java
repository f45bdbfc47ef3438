package caresweep.results.parquet;

import caresweep.model.BadInputException;
import caresweep.results.storage.Location;
import caresweep.results.table.ResultColumn;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Writes one Parquet file of a table, and proves that it reads back as it was written. */
public final class PartWriter {
    /** Small: an executor has several files open at once, and a reader can pass over groups without the runs it wants. */
    private static final int VALUES_PER_ROW_GROUP = 2_000_000;

    private static final int CHARACTERS_PER_ROW_GROUP = 8_000_000;
    private static final int ROWS_BETWEEN_LOOKS = 256;
    private static final int INDEXED_BYTES = 64;

    private final Location file;
    private final ResultTable table;
    private final ResultColumn.Type[] types;
    private final MessageType schema;
    private final OutputStream out;
    private final ParquetFileWriter writer;
    private final Map<ColumnDescriptor, Digest> written = new HashMap<>();
    private ColumnChunk[] chunks;
    private int rows;
    private long rowsInFile;

    public PartWriter(Location file, ResultTable table) {
        this.file = file;
        this.table = table;
        types = table.columns().stream().map(ResultColumn::type).toArray(ResultColumn.Type[]::new);
        schema = ParquetSchema.of(table);
        chunks = newChunks();
        try {
            out = file.create();
            writer = new ParquetFileWriter(
                    new Output(out),
                    schema,
                    ParquetFileWriter.Mode.CREATE,
                    0,
                    0,
                    INDEXED_BYTES,
                    Integer.MAX_VALUE,
                    true);
            writer.start();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    private ColumnChunk[] newChunks() {
        return schema.getColumns().stream()
                .map(column -> new ColumnChunk(column, written.computeIfAbsent(column, key -> new Digest())))
                .toArray(ColumnChunk[]::new);
    }

    public void write(ResultRow row) {
        for (int place = 0, chunk = 0; place < types.length; place++) {
            Object value = row.get(place);
            if (types[place] == ResultColumn.Type.TEXT_TO_INT) {
                Map<?, ?> map = (Map<?, ?>) value;
                chunks[chunk++].addItems(map == null ? null : map.keySet());
                chunks[chunk++].addItems(map == null ? null : map.values());
            } else if (types[place] == ResultColumn.Type.INT_LIST) {
                chunks[chunk++].addItems((List<?>) value);
            } else {
                chunks[chunk++].add(value);
            }
        }
        if (++rows % ROWS_BETWEEN_LOOKS == 0 && isFull()) {
            attempt(this::endRowGroup);
        }
    }

    private boolean isFull() {
        return rows * chunks.length >= VALUES_PER_ROW_GROUP
                || Arrays.stream(chunks).mapToLong(ColumnChunk::characters).sum() >= CHARACTERS_PER_ROW_GROUP;
    }

    private void endRowGroup() throws IOException {
        if (rows > 0) {
            writer.startBlock(rows);
            for (ColumnChunk chunk : chunks) {
                chunk.writeTo(writer, rows);
            }
            writer.endBlock();
            chunks = newChunks();
            rowsInFile += rows;
            rows = 0;
        }
    }

    /** Makes the file durable. */
    public void finish() {
        attempt(() -> {
            endRowGroup();
            writer.end(Map.of());
        });
    }

    private void attempt(IORunnable step) {
        try {
            step.run();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** Lets go of a file that will not be used. */
    public void abandon() {
        IOUtils.closeQuietly(out);
    }

    /** Reads every value of the finished file back, and gives the number of rows. */
    public long verify() {
        Map<ColumnDescriptor, Digest> read = new HashMap<>();
        written.keySet().forEach(column -> read.put(column, new Digest()));
        long rowsRead;
        try (PartReader reader = new PartReader(file.settled(), table)) {
            reader.readColumns(
                    (column, pages) -> Objects.requireNonNull(read.get(column)).add(column, pages));
            rowsRead = reader.rows();
        } catch (BadInputException e) {
            throw notAsWritten(e);
        }
        if (rowsRead != rowsInFile || !hashes(read).equals(hashes(written))) {
            throw notAsWritten(null);
        }
        return rowsRead;
    }

    private static Map<ColumnDescriptor, Long> hashes(Map<ColumnDescriptor, Digest> digests) {
        return digests.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, digest -> digest.getValue().hash()));
    }

    private UncheckedIOException notAsWritten(@Nullable Exception cause) {
        return file.failure(new IOException(
                "it does not read back as it was written; nothing was deleted, and the same command tries again",
                cause));
    }

    private record Output(OutputStream file) implements OutputFile {
        @Override
        public PositionOutputStream create(long blockSizeHint) {
            CountingOutputStream out = new CountingOutputStream(file);
            return new DelegatingPositionOutputStream(out) {
                @Override
                public long getPos() {
                    return out.getByteCount();
                }
            };
        }

        @Override
        public PositionOutputStream createOrOverwrite(long blockSizeHint) {
            return create(blockSizeHint);
        }

        @Override
        public boolean supportsBlockSize() {
            return false;
        }

        @Override
        public long defaultBlockSize() {
            return 0;
        }
    }
}
