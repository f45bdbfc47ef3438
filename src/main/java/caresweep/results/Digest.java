package caresweep.results;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/**
 * A hash of each column's values and nulls, in order. It comes out the same from rows as from Parquet's columns, which
 * are read several times faster.
 */
final class Digest {
    private static final long NULL = 0x51ED270B;
    private static final long EMPTY = 0x7F4A7C15;

    private final ResultTable table;
    /** Two for each column, since a map's keys and values lie apart. */
    private final long[] hashes;

    private long rows;

    Digest(ResultTable table) {
        this.table = table;
        hashes = new long[2 * table.columns().size()];
    }

    private void mix(int leaf, long value) {
        hashes[leaf] = (Long.rotateLeft(hashes[leaf], 23) + value) * 0x9E3779B97F4A7C15L;
    }

    void add(Row row) {
        rows++;
        List<Column<?>> columns = table.columns();
        for (int place = 0; place < columns.size(); place++) {
            Object value = row.get(place);
            Column.Type type = columns.get(place).type();
            if (type == Column.Type.TEXT_TO_INT) {
                Map<?, ?> map = (Map<?, ?>) value;
                addItems(2 * place, map == null ? null : map.keySet());
                addItems(2 * place + 1, map == null ? null : map.values());
            } else if (type == Column.Type.INT_LIST) {
                addItems(2 * place, (List<?>) value);
            } else {
                mix(2 * place, value == null ? NULL : bits(value));
            }
        }
    }

    private void addItems(int leaf, @Nullable Collection<?> items) {
        if (items == null || items.isEmpty()) {
            mix(leaf, items == null ? NULL : EMPTY);
            return;
        }
        int repeated = 0;
        for (Object item : items) {
            mix(leaf, bits(item) ^ (long) repeated << 62);
            repeated = 1;
        }
    }

    private static long bits(Object value) {
        if (value instanceof Double number) {
            return Double.doubleToLongBits(number);
        }
        if (value instanceof Long number) {
            return number;
        }
        return value instanceof Instant time ? ChronoUnit.MICROS.between(Instant.EPOCH, time) : value.hashCode();
    }

    /** Adds a column of one row group. */
    void add(ColumnReader column, long values) {
        String[] path = column.getDescriptor().getPath();
        int leaf = 2 * table.place(path[0]) + (path.length > 1 && path[2].equals("value") ? 1 : 0);
        int present = column.getDescriptor().getMaxDefinitionLevel();
        LongSupplier bits = bitsOf(column);
        for (long left = values; left > 0; left--) {
            int level = column.getCurrentDefinitionLevel();
            long missing = level == 0 ? NULL : EMPTY;
            mix(leaf, level == present ? bits.getAsLong() ^ (long) column.getCurrentRepetitionLevel() << 62 : missing);
            column.consume();
        }
        rows += leaf == 0 ? values : 0;
    }

    private static LongSupplier bitsOf(ColumnReader column) {
        return switch (column.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
            case INT32 -> column::getInteger;
            case INT64 -> column::getLong;
            case DOUBLE -> () -> Double.doubleToLongBits(column.getDouble());
            case BOOLEAN -> () -> Boolean.hashCode(column.getBoolean());
            default -> new TextBits(column);
        };
    }

    /** A run's rows repeat its id, which is then decoded once. */
    private static final class TextBits implements LongSupplier {
        private final ColumnReader column;
        private @Nullable Binary last;
        private long hash;

        TextBits(ColumnReader column) {
            this.column = column;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // A dictionary gives the same object again; any other is decoded.
        public long getAsLong() {
            Binary text = column.getBinary();
            if (text != last) {
                last = text;
                hash = text.toStringUsingUTF8().hashCode();
            }
            return hash;
        }
    }

    long rows() {
        return rows;
    }

    boolean matches(Digest other) {
        return rows == other.rows && Arrays.equals(hashes, other.hashes);
    }
}
