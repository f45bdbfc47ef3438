package caresweep.scenario;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** Every combination of some axes' values, made on demand: a million take no more room than their axes. */
final class Combinations extends AbstractList<Scenario> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    private final Map<Axis, List<String>> axes = new EnumMap<>(Axis.class);
    private final int size;

    Combinations(Map<Axis, List<String>> listed) {
        listed.forEach((axis, values) ->
                axes.put(axis, values.stream().map(axis::canonical).toList()));
        size = axes.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact);
    }

    /** The last axis changes fastest. */
    @Override
    public Scenario get(int index) {
        Objects.checkIndex(index, size);
        Map<Axis, String> changes = new EnumMap<>(Axis.class);
        int stride = size;
        for (Map.Entry<Axis, List<String>> axis : axes.entrySet()) {
            List<String> values = axis.getValue();
            stride /= values.size();
            changes.put(axis.getKey(), values.get(index / stride % values.size()));
            changes.remove(axis.getKey(), Axis.AS_IS);
        }
        return new Scenario(changes);
    }

    @Override
    public int size() {
        return size;
    }
}
