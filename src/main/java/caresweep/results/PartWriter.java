package caresweep.results;

import caresweep.model.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes one Parquet file of a table, and proves that it reads back as it was written. */
final class PartWriter implements AutoCloseable {
    /**
     * Small: an executor has several files open at once, and a reader can pass over groups without the runs it wants.
     */
    private static final long ROW_GROUP_BYTES = 2L << 20;

    private final Location file;
    private final ResultTable table;
    private final ParquetWriter<Row> writer;
    private final Digest written;

    PartWriter(Location file, ResultTable table) {
        this.file = file;
        this.table = table;
        written = new Digest(table);
        try {
            writer = new Builder(new Output(file), table)
                    .withConf(ParquetSchema.settings())
                    .withCompressionCodec(CompressionCodecName.SNAPPY)
                    .withRowGroupSize(ROW_GROUP_BYTES)
                    .build();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    void write(Row row) {
        written.add(row);
        try {
            writer.write(row);
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** Makes the file durable. */
    @Override
    public void close() {
        try {
            writer.close();
        } catch (IOException e) {
            throw file.failure(e);
        }
    }

    /** Lets go of a file that will not be used, without hiding the reason. */
    void closeAfter(Throwable failure) {
        try {
            close();
        } catch (RuntimeException e) {
            failure.addSuppressed(e);
        }
    }

    /** Reads every value of the closed file back, and gives the number of rows. */
    long verify() {
        Digest read = new Digest(table);
        try (PartReader reader = new PartReader(file, table)) {
            reader.readColumns(read::add);
        } catch (BadInputException e) {
            throw notAsWritten(e);
        }
        if (!read.matches(written)) {
            throw notAsWritten(null);
        }
        return read.rows();
    }

    private UncheckedIOException notAsWritten(@Nullable Exception cause) {
        return file.failure(new IOException(
                "it does not read back as it was written; nothing was deleted, and the same command tries again",
                cause));
    }

    private record Output(Location file) implements OutputFile {
        @Override
        public PositionOutputStream create(long blockSizeHint) throws IOException {
            CountingOutputStream out = new CountingOutputStream(file.create());
            return new DelegatingPositionOutputStream(out) {
                @Override
                public long getPos() {
                    return out.getByteCount();
                }
            };
        }

        @Override
        public PositionOutputStream createOrOverwrite(long blockSizeHint) throws IOException {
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

    private static final class Builder extends ParquetWriter.Builder<Row, Builder> {
        private final ResultTable table;

        Builder(OutputFile file, ResultTable table) {
            super(file);
            this.table = table;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        @SuppressWarnings("deprecation") // Spark 3.5's Parquet has no other.
        protected WriteSupport<Row> getWriteSupport(Configuration settings) {
            return new RowShredder(table);
        }
    }
}
