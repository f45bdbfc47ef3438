package caresweep.model;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in the order of its keys, so that equal ones read the same in every JVM. It is two arrays with shared
 * texts, since a sweep holds the legends of all its days at once.
 */
final class IdMap<V> extends AbstractMap<Integer, V> implements Serializable {
    private static final long serialVersionUID = 1;

    private final int[] ids;
    private final ArrayList<V> values;

    @SuppressWarnings("unchecked") // A text stays a text.
    private IdMap(Map<Integer, V> map) {
        ids = map.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        values = new ArrayList<>(ids.length);
        for (int id : ids) {
            V value = Objects.requireNonNull(map.get(id));
            values.add(value instanceof String text ? (V) text.intern() : value);
        }
    }

    static <V> Map<Integer, V> copyOf(Map<Integer, V> map) {
        return map instanceof IdMap ? map : new IdMap<>(map);
    }

    @Override
    public @Nullable V get(Object key) {
        int index = key instanceof Integer id ? Arrays.binarySearch(ids, id) : -1;
        return index < 0 ? null : values.get(index);
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public Set<Entry<Integer, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<Integer, V>> iterator() {
                return IntStream.range(0, ids.length)
                        .mapToObj(i -> Map.entry(ids[i], values.get(i)))
                        .iterator();
            }

            @Override
            public int size() {
                return ids.length;
            }
        };
    }

    /** Shares the texts on the receiving side too. */
    private Object readResolve() {
        return new IdMap<>(this);
    }
}
