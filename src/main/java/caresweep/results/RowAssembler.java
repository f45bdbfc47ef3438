package caresweep.results;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.MessageType;

/** Makes rows of the values that Parquet hands over one by one. */
final class RowAssembler extends RecordMaterializer<Row> {
    private final GroupConverter root;
    private Row row;

    RowAssembler(ResultTable table, MessageType read) {
        row = new Row(table);
        root = group(
                () -> row = new Row(table),
                read.getFields().stream()
                        .map(field -> converter(table, table.place(field.getName())))
                        .toArray(Converter[]::new));
    }

    private Converter converter(ResultTable table, int place) {
        return switch (table.columns().get(place).type()) {
            case TEXT -> new Text(value -> row.set(place, value));
            case INT, LONG, DOUBLE, BOOLEAN -> new Plain(value -> row.set(place, value));
            case TIMESTAMP -> new Plain(micros -> row.set(place, Instant.EPOCH.plus((Long) micros, ChronoUnit.MICROS)));
            case INT_LIST -> new Items(place).list();
            case TEXT_TO_INT -> new Items(place).map();
        };
    }

    /** The list or map that is being filled. */
    private final class Items {
        private final int place;
        private List<Object> list = List.of();
        private Map<String, Object> map = Map.of();
        private String key = "";

        Items(int place) {
            this.place = place;
        }

        Converter list() {
            return group(
                    () -> {
                        list = new ArrayList<>();
                        row.set(place, list);
                    },
                    group(() -> {}, new Plain(item -> list.add(item))));
        }

        Converter map() {
            return group(
                    () -> {
                        map = new LinkedHashMap<>();
                        row.set(place, map);
                    },
                    group(() -> {}, new Text(text -> key = text), new Plain(value -> map.put(key, value))));
        }
    }

    private static GroupConverter group(Runnable start, Converter... fields) {
        return new GroupConverter() {
            @Override
            public Converter getConverter(int field) {
                return fields[field];
            }

            @Override
            public void start() {
                start.run();
            }

            @Override
            public void end() {}
        };
    }

    private static final class Plain extends PrimitiveConverter {
        private final Consumer<Object> taker;

        Plain(Consumer<Object> taker) {
            this.taker = taker;
        }

        @Override
        public void addInt(int value) {
            taker.accept(value);
        }

        @Override
        public void addLong(long value) {
            taker.accept(value);
        }

        @Override
        public void addDouble(double value) {
            taker.accept(value);
        }

        @Override
        public void addBoolean(boolean value) {
            taker.accept(value);
        }
    }

    /** Decodes each word of a dictionary once. */
    private static final class Text extends PrimitiveConverter {
        private final Consumer<String> taker;
        private String[] words = {};

        Text(Consumer<String> taker) {
            this.taker = taker;
        }

        @Override
        public boolean hasDictionarySupport() {
            return true;
        }

        @Override
        public void setDictionary(Dictionary dictionary) {
            words = new String[dictionary.getMaxId() + 1];
            Arrays.setAll(words, id -> dictionary.decodeToBinary(id).toStringUsingUTF8());
        }

        @Override
        public void addValueFromDictionary(int id) {
            taker.accept(words[id]);
        }

        @Override
        public void addBinary(Binary value) {
            taker.accept(value.toStringUsingUTF8());
        }
    }

    @Override
    public Row getCurrentRecord() {
        return row;
    }

    @Override
    public GroupConverter getRootConverter() {
        return root;
    }
}
