package caresweep.results;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a result table.
 *
 * @param absent what it reads as in rows that were stored before it existed
 */
record Column(String name, Type type, @Nullable Object absent) {
    /** What a column holds, and as which Java type. */
    enum Type {
        TEXT(String.class),
        INT(Integer.class),
        LONG(Long.class),
        DOUBLE(Double.class),
        BOOLEAN(Boolean.class),
        TIMESTAMP(Instant.class),
        INT_LIST(List.class),
        TEXT_TO_INT(Map.class);

        private final Class<?> held;

        Type(Class<?> held) {
            this.held = held;
        }

        /** Columns of this type, from names with blanks between. */
        Stream<Column> columns(String names) {
            return Arrays.stream(names.split(" ", -1)).map(name -> new Column(name, this, null));
        }
    }

    /** The value as this column holds it. A wrong type fails here, and not when a night's runs are merged. */
    Object accept(Object value) {
        if (type.held.isInstance(value)) {
            return value;
        }
        if (type == Type.DOUBLE && value instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException(
                "the column %s holds %s, and not %s".formatted(name, type, value.getClass()));
    }
}
