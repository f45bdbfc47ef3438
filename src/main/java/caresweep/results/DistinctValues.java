package caresweep.results;

import java.util.ArrayList;
import java.util.List;

/** Numbers values in the order in which they first come. A HashMap is slow on whole numbers held as doubles. */
final class DistinctValues {
    private final List<Object> values = new ArrayList<>();
    /** By hash, a value's number plus one. */
    private int[] slots = new int[16];

    private int last = -1;
    private long characters;

    int numberOf(Object value) {
        if (last < 0 || !value.equals(values.get(last))) {
            int slot = slotOf(value);
            last = slots[slot] == 0 ? add(value, slot) : slots[slot] - 1;
        }
        return last;
    }

    private int slotOf(Object value) {
        int slot = (value.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
        while (slots[slot] != 0 && !value.equals(values.get(slots[slot] - 1))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private int add(Object value, int slot) {
        values.add(value);
        slots[slot] = values.size();
        characters += value instanceof String text ? text.length() : 0;
        if (4 * values.size() > slots.length) {
            slots = new int[4 * slots.length];
            for (int number = 0; number < values.size(); number++) {
                slots[slotOf(values.get(number))] = number + 1;
            }
        }
        return values.size() - 1;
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
