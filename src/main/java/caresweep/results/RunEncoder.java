package caresweep.results;

import caresweep.results.table.ResultColumn;
import caresweep.results.table.ResultRow;
import caresweep.results.table.RunRows;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.apache.avro.io.Encoder;

/** Hands a run to Avro value by value, in the layout of {@link JournalSchema}. */
final class RunEncoder {
    private RunEncoder() {}

    static void write(RunRows rows, Encoder out) throws IOException {
        fields(rows.run(), out);
        rows(rows.visits(), out);
        rows(rows.trace(), out);
    }

    private static void rows(List<ResultRow> rows, Encoder out) throws IOException {
        out.writeArrayStart();
        out.setItemCount(rows.size());
        for (ResultRow row : rows) {
            out.startItem();
            fields(row, out);
        }
        out.writeArrayEnd();
    }

    private static void fields(ResultRow row, Encoder out) throws IOException {
        List<ResultColumn<?>> columns = row.table().columns();
        for (int place = JournalSchema.firstPlace(row.table()); place < columns.size(); place++) {
            Object value = row.get(place);
            out.writeIndex(value == null ? 0 : 1);
            if (value != null) {
                value(columns.get(place).type(), value, out);
            }
        }
    }

    private static void value(ResultColumn.Type type, Object value, Encoder out) throws IOException {
        switch (type) {
            case TEXT -> out.writeString((String) value);
            case INT -> out.writeInt((Integer) value);
            case LONG -> out.writeLong((Long) value);
            case DOUBLE -> out.writeDouble((Double) value);
            case BOOLEAN -> out.writeBoolean((Boolean) value);
            case TIMESTAMP -> out.writeLong(ChronoUnit.MICROS.between(Instant.EPOCH, (Instant) value));
            case INT_LIST -> list((List<?>) value, out);
            case TEXT_TO_INT -> map((Map<?, ?>) value, out);
        }
    }

    private static void list(List<?> items, Encoder out) throws IOException {
        out.writeArrayStart();
        out.setItemCount(items.size());
        for (Object item : items) {
            out.startItem();
            out.writeInt((Integer) item);
        }
        out.writeArrayEnd();
    }

    private static void map(Map<?, ?> entries, Encoder out) throws IOException {
        out.writeMapStart();
        out.setItemCount(entries.size());
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            out.startItem();
            out.writeString((String) entry.getKey());
            out.writeInt((Integer) entry.getValue());
        }
        out.writeMapEnd();
    }
}
