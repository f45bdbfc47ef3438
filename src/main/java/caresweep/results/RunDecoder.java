package caresweep.results;

import caresweep.results.table.ResultColumn;
import caresweep.results.table.ResultRow;
import caresweep.results.table.ResultTable;
import caresweep.results.table.RunRows;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.Decoder;
import org.apache.avro.util.Utf8;

/** Makes rows of the records in a file of the journal, which may have fewer or more columns than this release. */
final class RunDecoder {
    private final Field[] fields;
    private final Set<String> unknown;
    private final Utf8 buffer = new Utf8();
    private List<ResultRow> visits = new ArrayList<>();
    private List<ResultRow> trace = new ArrayList<>();

    private interface Field {
        void read(Decoder in, ResultRow row) throws IOException;
    }

    /** Fields that no table has are named in {@code unknown}. */
    RunDecoder(Schema stored, Set<String> unknown) {
        this.unknown = unknown;
        fields = fields(stored, ResultTable.RUNS);
    }

    private Field[] fields(Schema record, ResultTable table) {
        return record.getFields().stream().map(field -> field(field, table)).toArray(Field[]::new);
    }

    private Field field(Schema.Field stored, ResultTable table) {
        int place = table.place(stored.name());
        if (stored.name().equals(JournalSchema.VISITS)) {
            return rows(stored, ResultTable.VISITS, row -> visits.add(row));
        }
        if (stored.name().equals(JournalSchema.TRACE)) {
            return rows(stored, ResultTable.TRACE, row -> trace.add(row));
        }
        if (place >= 0
                && stored.schema()
                        .equals(JournalSchema.of(table.columns().get(place).type()))) {
            return new Value(place, table.columns().get(place).type());
        }
        unknown.add(stored.name());
        return (in, row) -> GenericDatumReader.skip(stored.schema(), in);
    }

    private Field rows(Schema.Field stored, ResultTable table, Consumer<ResultRow> rows) {
        Field[] inner = fields(stored.schema().getElementType(), table);
        return (in, run) -> {
            for (long left = in.readArrayStart(); left > 0; left = left > 1 ? left - 1 : in.arrayNext()) {
                ResultRow row = row(table, inner, in);
                row.set(0, run.get(0));
                rows.accept(row);
            }
        };
    }

    RunRows read(Decoder in) throws IOException {
        visits = new ArrayList<>();
        trace = new ArrayList<>();
        return new RunRows(row(ResultTable.RUNS, fields, in), visits, trace);
    }

    private static ResultRow row(ResultTable table, Field[] fields, Decoder in) throws IOException {
        ResultRow row = new ResultRow(table);
        for (Field field : fields) {
            field.read(in, row);
        }
        return row;
    }

    private final class Value implements Field {
        private final int place;
        private final ResultColumn.Type type;
        private final Utf8 lastBytes = new Utf8();
        private String lastText = "";

        Value(int place, ResultColumn.Type type) {
            this.place = place;
            this.type = type;
        }

        @Override
        public void read(Decoder in, ResultRow row) throws IOException {
            row.set(place, in.readIndex() == 0 ? null : value(in));
        }

        private Object value(Decoder in) throws IOException {
            return switch (type) {
                case TEXT -> text(in);
                case INT -> in.readInt();
                case LONG -> in.readLong();
                case DOUBLE -> in.readDouble();
                case BOOLEAN -> in.readBoolean();
                case TIMESTAMP -> Instant.EPOCH.plus(in.readLong(), ChronoUnit.MICROS);
                case INT_LIST -> list(in);
                case TEXT_TO_INT -> map(in);
            };
        }

        /** Most texts are the same as in the row before. */
        private String text(Decoder in) throws IOException {
            if (!in.readString(buffer).equals(lastBytes)) {
                lastText = buffer.toString();
                lastBytes.set(buffer);
            }
            return lastText;
        }
    }

    private static List<Integer> list(Decoder in) throws IOException {
        List<Integer> items = new ArrayList<>();
        for (long left = in.readArrayStart(); left > 0; left = left > 1 ? left - 1 : in.arrayNext()) {
            items.add(in.readInt());
        }
        return items;
    }

    private static Map<String, Integer> map(Decoder in) throws IOException {
        Map<String, Integer> entries = new LinkedHashMap<>();
        for (long left = in.readMapStart(); left > 0; left = left > 1 ? left - 1 : in.mapNext()) {
            entries.put(in.readString(), in.readInt());
        }
        return entries;
    }
}
