package caresweep.scenario;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;

/** Every combination of the axes' values in each of some blocks, made on demand: a million take no more room than their axes. */
final class Combinations extends AbstractList<Scenario> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    private final List<Block> blocks;
    private final int size;

    private record Block(Map<Axis, List<String>> axes, int size) implements Serializable {
        static Block of(Map<Axis, List<String>> listed) {
            Map<Axis, List<String>> axes = new EnumMap<>(Axis.class);
            listed.forEach((axis, values) ->
                    axes.put(axis, values.stream().map(axis::canonical).toList()));
            return new Block(axes, axes.values().stream().mapToInt(List::size).reduce(1, Math::multiplyExact));
        }

        /** The last axis changes fastest. */
        Scenario get(int index) {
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
    }

    Combinations(List<Map<Axis, List<String>>> listed) {
        blocks = listed.stream().map(Block::of).toList();
        size = blocks.stream().mapToInt(Block::size).reduce(0, Math::addExact);
    }

    @Override
    public Scenario get(int index) {
        int left = Objects.checkIndex(index, size);
        int block = 0;
        while (left >= blocks.get(block).size) {
            left -= blocks.get(block++).size;
        }
        return blocks.get(block).get(left);
    }

    @Override
    public int size() {
        return size;
    }
}
