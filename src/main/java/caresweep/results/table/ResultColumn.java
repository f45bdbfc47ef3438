package caresweep.results.table;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A column of a result table.
 *
 * @param <S> what its value is taken from
 * @param meaning as the manual gives it
 * @param absent what it reads as in rows that were stored before it existed
 */
public record ResultColumn<S>(
        String name,
        Type type,
        String meaning,
        Getter<S, ?> getter,
        @Nullable Object absent) {
    /** Null where the column does not apply. */
    interface Getter<S, T> {
        @Nullable
        T from(S source);
    }

    /** What a column holds, and as which Java type. */
    public enum Type {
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
    }

    static <S> ResultColumn<S> text(String name, String meaning, Getter<S, String> getter) {
        return new ResultColumn<>(name, Type.TEXT, meaning, getter, null);
    }

    static <S> ResultColumn<S> int32(String name, String meaning, Getter<S, Integer> getter) {
        return new ResultColumn<>(name, Type.INT, meaning, getter, null);
    }

    static <S> ResultColumn<S> int64(String name, String meaning, Getter<S, Long> getter) {
        return new ResultColumn<>(name, Type.LONG, meaning, getter, null);
    }

    static <S> ResultColumn<S> decimal(String name, String meaning, Getter<S, Number> getter) {
        return new ResultColumn<>(name, Type.DOUBLE, meaning, getter, null);
    }

    static <S> ResultColumn<S> flag(String name, String meaning, Getter<S, Boolean> getter) {
        return new ResultColumn<>(name, Type.BOOLEAN, meaning, getter, null);
    }

    static <S> ResultColumn<S> timestamp(String name, String meaning, Getter<S, Instant> getter) {
        return new ResultColumn<>(name, Type.TIMESTAMP, meaning, getter, null);
    }

    static <S> ResultColumn<S> ids(String name, String meaning, Getter<S, List<Integer>> getter) {
        return new ResultColumn<>(name, Type.INT_LIST, meaning, getter, null);
    }

    static <S> ResultColumn<S> counts(String name, String meaning, Getter<S, Map<String, Integer>> getter) {
        return new ResultColumn<>(name, Type.TEXT_TO_INT, meaning, getter, null);
    }

    ResultColumn<S> whenAbsent(Object value) {
        return new ResultColumn<>(name, type, meaning, getter, value);
    }

    /** The value as this column holds it. A wrong type fails here, and not when a night's runs are collected. */
    Object accept(Object value) {
        if (value.getClass() == type.held) {
            return value;
        }
        if (type == Type.DOUBLE && value instanceof Number number) {
            return number.doubleValue();
        }
        if (type.held.isInstance(value)) {
            return value;
        }
        throw new IllegalArgumentException(
                "the column %s holds %s, and not %s".formatted(name, type, value.getClass()));
    }
}
