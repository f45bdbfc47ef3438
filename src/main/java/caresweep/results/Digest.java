package caresweep.results;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.LongSupplier;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.jspecify.annotations.Nullable;

/**
 * A hash of one Parquet column's values and nulls, in order. It comes out the same from the values that are written as
 * from what Parquet's own reader makes of the file.
 */
final class Digest {
    private long hash;

    /** Differs for any two values of a column, unless they are texts. */
    static long bits(Object value) {
        if (value instanceof Double number) {
            return Double.doubleToRawLongBits(number);
        }
        if (value instanceof Integer number) {
            return number;
        }
        if (value instanceof Long number) {
            return number;
        }
        return value instanceof Instant time ? ChronoUnit.MICROS.between(Instant.EPOCH, time) : value.hashCode();
    }

    /** {@code bits} are 0 where there is no value. */
    void add(int repetition, int definition, long bits) {
        hash = (Long.rotateLeft(hash, 23) + bits) * 0x9E3779B97F4A7C15L + 1 + 2L * definition + repetition;
    }

    /** Adds the column of one row group. */
    void add(ColumnReader column, long slots) {
        int present = column.getDescriptor().getMaxDefinitionLevel();
        LongSupplier bits = bitsOf(column);
        for (long left = slots; left > 0; left--) {
            int definition = column.getCurrentDefinitionLevel();
            add(column.getCurrentRepetitionLevel(), definition, definition == present ? bits.getAsLong() : 0);
            column.consume();
        }
    }

    private static LongSupplier bitsOf(ColumnReader column) {
        return switch (column.getDescriptor().getPrimitiveType().getPrimitiveTypeName()) {
            case INT32 -> column::getInteger;
            case INT64 -> column::getLong;
            case DOUBLE -> () -> Double.doubleToRawLongBits(column.getDouble());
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

    long hash() {
        return hash;
    }
}
