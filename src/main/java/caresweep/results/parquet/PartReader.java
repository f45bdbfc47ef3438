package caresweep.results.parquet;

import caresweep.model.BadInputException;
import caresweep.model.Legend;
import caresweep.results.storage.Location;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import java.io.EOFException;
import java.io.IOException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.filter2.compat.FilterCompat;
import org.apache.parquet.filter2.predicate.FilterApi;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/** Reads one Parquet file of a table. It gives every row or fails, and never passes over a fault. */
public final class PartReader implements AutoCloseable {
    private final Location file;
    private final ResultTable table;
    private final ParquetFileReader reader;
    private final MessageType stored;

    private record Input(Location file) implements InputFile {
        @Override
        public String toString() {
            return file.name();
        }

        @Override
        public long getLength() {
            return file.size();
        }

        @Override
        public SeekableInputStream newStream() throws IOException {
            return HadoopStreams.wrap(file.open());
        }
    }

    public PartReader(Location file, ResultTable table) {
        this(file, table, Set.of());
    }

    /** If {@code runs} has any ids, the row groups that are sure to have none of them are left out. */
    public PartReader(Location file, ResultTable table, Set<Long> runs) {
        this.file = file;
        this.table = table;
        try {
            reader = ParquetFileReader.open(
                    new Input(file),
                    HadoopReadOptions.builder(ParquetSchema.settings())
                            .usePageChecksumVerification(true)
                            .useStatsFilter(false)
                            .withRecordFilter(filter(runs))
                            .build());
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
        stored = reader.getFileMetaData().getSchema();
    }

    private static FilterCompat.Filter filter(Set<Long> runs) {
        Set<Binary> ids = runs.stream()
                .map(id -> Binary.fromString(HexFormat.of().toHexDigits(id)))
                .collect(Collectors.toSet());
        return ids.isEmpty()
                ? FilterCompat.NOOP
                : FilterCompat.get(FilterApi.in(FilterApi.binaryColumn("run_id"), ids));
    }

    public List<String> columns() {
        return stored.getFields().stream().map(Type::getName).toList();
    }

    long rows() {
        return reader.getRecordCount();
    }

    /** Shows the rows of the {@code wanted} runs to {@code rows}. Columns that are not asked for read as absent. */
    public void read(Collection<String> columns, LongPredicate wanted, Consumer<ResultRow> rows) {
        MessageType read = projection(columns);
        reader.setRequestedSchema(read);
        long number = 0;
        try {
            for (PageReadStore group = reader.readNextRowGroup(); group != null; group = reader.readNextRowGroup()) {
                new RowAssembler(table, read, group, reader.getFileMetaData().getCreatedBy()).read(wanted, rows);
                number += group.getRowCount();
            }
        } catch (IOException | ParquetRuntimeException e) {
            throw unreadable(e);
        }
        if (number != rows()) {
            throw unreadable(new EOFException("it has " + number + " of its " + rows() + " rows"));
        }
    }

    /** Shows the pages of each column of each row group to {@code columns}. */
    void readColumns(IOBiConsumer<ColumnDescriptor, PageReader> columns) {
        try {
            for (PageReadStore group = reader.readNextRowGroup(); group != null; group = reader.readNextRowGroup()) {
                for (ColumnDescriptor column : stored.getColumns()) {
                    columns.accept(column, group.getPageReader(column));
                }
            }
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    private MessageType projection(Collection<String> columns) {
        MessageType ours = ParquetSchema.of(table);
        List<Type> fields = stored.getFields().stream()
                .filter(field -> field.getName().equals("run_id") || columns.contains(field.getName()))
                .toList();
        if (!stored.containsField("run_id")) {
            throw unreadable(new IOException("it has no column run_id"));
        }
        for (Type field : fields) {
            if (!ParquetSchema.areAlike(field, ours.getType(field.getName()))) {
                throw unreadable(
                        new IOException("the column " + field.getName() + " has another type than a sweep writes"));
            }
        }
        return new MessageType(stored.getName(), fields);
    }

    private BadInputException unreadable(Exception cause) {
        BadInputException failure = new BadInputException(
                "%s: this file of the table %s cannot be read (%s); nothing was deleted. Restore it, or move it out of the folder"
                        .formatted(file, table.folder(), Legend.printable(ExceptionUtils.getRootCauseMessage(cause))));
        failure.initCause(cause);
        return failure;
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }
}
