package caresweep.results.parquet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers the values of one column in the order in which they first come. A HashMap of boxed numbers is far slower. */
final class DistinctValues {
    private final List<Object> values = new ArrayList<>();
    private long[] keys = new long[16];
    /** By hash, a value's number plus one. */
    private int[] slots = new int[4 * keys.length];

    private long characters;

    /** {@code bits} are the value's {@link Digest#bits}, which only texts can share. */
    int numberOf(Object value, long bits) {
        int slot = firstSlot(bits);
        for (int number = slots[slot] - 1; number >= 0; number = slots[slot] - 1) {
            if (keys[number] == bits && (!(value instanceof String text) || text.equals(values.get(number)))) {
                return number;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return add(value, bits);
    }

    private int firstSlot(long bits) {
        return (int) ((bits * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    private int add(Object value, long bits) {
        int number = values.size();
        if (number == keys.length) {
            keys = Arrays.copyOf(keys, 4 * number);
            slots = new int[4 * keys.length];
            IntStream.range(0, number).forEach(this::place);
        }
        values.add(value);
        keys[number] = bits;
        place(number);
        characters += value instanceof String text ? text.length() : 0;
        return number;
    }

    private void place(int number) {
        int slot = firstSlot(keys[number]);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = number + 1;
    }

    Object get(int number) {
        return values.get(number);
    }

    int size() {
        return values.size();
    }

    /** Of the values that are texts. */
    long characters() {
        return characters;
    }
}
