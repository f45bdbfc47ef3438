package caresweep.results.parquet;

import caresweep.results.table.ResultColumn;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.io.ParquetDecodingException;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;

/** Makes rows of one row group, column by column, and decodes nothing for the runs that are not wanted. */
final class RowAssembler {
    /** Few enough to stay in the processor's cache. */
    private static final int ROWS_AT_ONCE = 256;

    private final ResultTable table;
    private final MessageType read;
    private final PageReadStore group;
    private final ColumnReadStoreImpl store;

    RowAssembler(ResultTable table, MessageType read, PageReadStore group, String createdBy) {
        this.table = table;
        this.read = read;
        this.group = group;
        store = new ColumnReadStoreImpl(group, new GroupRecordConverter(read).getRootConverter(), read, createdBy);
    }

    void read(LongPredicate wanted, Consumer<ResultRow> rows) {
        Map<String, List<Leaf>> byName = read.getColumns().stream()
                .collect(Collectors.groupingBy(
                        column -> column.getPath()[0], Collectors.mapping(Leaf::new, Collectors.toList())));
        Leaf ids = Objects.requireNonNull(byName.remove("run_id")).get(0);
        for (long left = group.getRowCount(); left > 0; left -= ROWS_AT_ONCE) {
            @Nullable ResultRow[] made = begin((int) Math.min(left, ROWS_AT_ONCE), ids, wanted);
            byName.forEach((name, leaves) -> fill(made, table.place(name), leaves));
            for (ResultRow row : made) {
                if (row != null) {
                    rows.accept(row);
                }
            }
        }
    }

    /** Null stands for a row that is not wanted. */
    private @Nullable ResultRow[] begin(int count, Leaf ids, LongPredicate wanted) {
        @Nullable ResultRow[] made = new ResultRow[count];
        Object last = null;
        boolean isWanted = false;
        for (int i = 0; i < count; i++) {
            if (!(ids.next(true) instanceof String id)) {
                throw new ParquetDecodingException("a row has no run_id");
            }
            if (!id.equals(last)) {
                last = id;
                isWanted = wanted.test(HexFormat.fromHexDigitsToLong(id));
            }
            if (isWanted) {
                ResultRow row = new ResultRow(table);
                row.set(0, id);
                made[i] = row;
            }
        }
        return made;
    }

    private void fill(@Nullable ResultRow[] rows, int place, List<Leaf> leaves) {
        ResultColumn.Type type = table.columns().get(place).type();
        Leaf first = leaves.get(0);
        for (ResultRow row : rows) {
            Object value =
                    switch (type) {
                        case INT_LIST -> first.nextItems();
                        case TEXT_TO_INT -> map(first.nextItems(), leaves.get(1).nextItems());
                        case TIMESTAMP ->
                            first.next(row != null) instanceof Long micros
                                    ? Instant.EPOCH.plus(micros, ChronoUnit.MICROS)
                                    : null;
                        default -> first.next(row != null);
                    };
            if (row != null && value != null) {
                row.set(place, value);
            }
        }
    }

    private static @Nullable Map<Object, Object> map(@Nullable List<Object> keys, @Nullable List<Object> values) {
        if (keys == null || values == null) {
            return null;
        }
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            entries.put(keys.get(i), values.get(i));
        }
        return entries;
    }

    /** One of Parquet's columns, of which a map has two. */
    private final class Leaf {
        private final ColumnReader column;
        private final int present;
        private final PrimitiveType.PrimitiveTypeName type;
        private @Nullable Binary lastBytes;
        private String lastText = "";

        Leaf(ColumnDescriptor descriptor) {
            column = store.getColumnReader(descriptor);
            present = descriptor.getMaxDefinitionLevel();
            type = descriptor.getPrimitiveType().getPrimitiveTypeName();
        }

        @Nullable
        Object next(boolean wanted) {
            Object value = null;
            if (column.getCurrentDefinitionLevel() == present) {
                if (wanted) {
                    value = value();
                } else {
                    column.skip();
                }
            }
            column.consume();
            return value;
        }

        @Nullable
        List<Object> nextItems() {
            List<Object> items = column.getCurrentDefinitionLevel() == 0 ? null : new ArrayList<>();
            do {
                Object item = next(true);
                if (item != null && items != null) {
                    items.add(item);
                }
            } while (column.getCurrentRepetitionLevel() > 0);
            return items;
        }

        private Object value() {
            return switch (type) {
                case INT32 -> column.getInteger();
                case INT64 -> column.getLong();
                case DOUBLE -> column.getDouble();
                case BOOLEAN -> column.getBoolean();
                default -> text(column.getBinary());
            };
        }

        @SuppressWarnings("ReferenceEquality") // A dictionary gives the same object again; any other is decoded.
        private String text(Binary bytes) {
            if (bytes != lastBytes) {
                lastBytes = bytes;
                lastText = bytes.toStringUsingUTF8();
            }
            return lastText;
        }
    }
}
