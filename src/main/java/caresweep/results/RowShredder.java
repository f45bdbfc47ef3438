package caresweep.results;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;

/** Hands rows to Parquet value by value, in the layout of {@link ParquetSchema}. */
final class RowShredder extends WriteSupport<Row> {
    private final ResultTable table;

    @SuppressWarnings("NullAway.Init") // Parquet sets it before the first row.
    private RecordConsumer out;

    RowShredder(ResultTable table) {
        this.table = table;
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 3.5's Parquet has no other.
    public WriteContext init(Configuration settings) {
        return new WriteContext(ParquetSchema.of(table), Map.of());
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
        out = consumer;
    }

    @Override
    public void write(Row row) {
        out.startMessage();
        List<Column<?>> columns = table.columns();
        for (int place = 0; place < columns.size(); place++) {
            Object value = row.get(place);
            if (value != null) {
                field(columns.get(place).name(), place, columns.get(place).type(), value);
            }
        }
        out.endMessage();
    }

    private void field(String name, int place, Column.Type type, Object value) {
        out.startField(name, place);
        switch (type) {
            case TEXT -> out.addBinary(Binary.fromConstantByteArray(((String) value).getBytes(StandardCharsets.UTF_8)));
            case INT -> out.addInteger((Integer) value);
            case LONG -> out.addLong((Long) value);
            case DOUBLE -> out.addDouble((Double) value);
            case BOOLEAN -> out.addBoolean((Boolean) value);
            case TIMESTAMP -> out.addLong(ChronoUnit.MICROS.between(Instant.EPOCH, (Instant) value));
            case INT_LIST -> repeated("list", (List<?>) value, item -> field("element", 0, Column.Type.INT, item));
            case TEXT_TO_INT ->
                repeated("key_value", ((Map<?, ?>) value).entrySet(), entry -> {
                    field("key", 0, Column.Type.TEXT, entry.getKey());
                    field("value", 1, Column.Type.INT, entry.getValue());
                });
        }
        out.endField(name, place);
    }

    private <T> void repeated(String name, Collection<T> items, Consumer<T> fields) {
        out.startGroup();
        if (!items.isEmpty()) {
            out.startField(name, 0);
            for (T item : items) {
                out.startGroup();
                fields.accept(item);
                out.endGroup();
            }
            out.endField(name, 0);
        }
        out.endGroup();
    }
}
