package caresweep.report;

import caresweep.results.Row;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** A scenario as the runs table has it: a level for each axis, in the order of the axes. */
record Levels(List<String> values) implements Comparable<Levels> {
    static final List<Axis> AXES = List.of(Axis.values());
    static final List<String> KEYS = AXES.stream().map(Axis::key).toList();

    static Levels of(Row run) {
        return new Levels(KEYS.stream().map(run::text).toList());
    }

    String get(Axis axis) {
        return values.get(AXES.indexOf(axis));
    }

    Levels with(Axis axis, String level) {
        List<String> changed = new ArrayList<>(values);
        changed.set(AXES.indexOf(axis), level);
        return new Levels(changed);
    }

    ObjectNode addTo(ObjectNode node) {
        AXES.forEach(axis -> node.put(axis.key(), get(axis)));
        return node;
    }

    @Override
    public int compareTo(Levels other) {
        for (int axis = 0; axis < values.size(); axis++) {
            int order = values.get(axis).compareTo(other.values.get(axis));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}
