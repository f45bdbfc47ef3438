package caresweep.report;

import caresweep.model.Splitting;
import caresweep.results.table.ResultRow;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** A scenario as the runs table has it: a level for each axis, in the order of the axes. */
record Levels(List<String> values) implements Comparable<Levels>, Serializable {
    static final List<Axis> AXES = List.of(Axis.values());
    static final List<String> KEYS = AXES.stream().map(Axis::key).toList();

    private static final Set<Axis> PARTS_ALONE =
            EnumSet.of(Axis.RELAXED_PARTS, Axis.SPLIT_FROM, Axis.SPLIT_APART, Axis.SPLIT_GAP);
    /** The axes on which as-is stands for one number. */
    private static final Map<Axis, Double> AS_IS = Map.of(
            Axis.TRAVEL_FACTOR,
            1.0,
            Axis.DEMAND,
            1.0,
            Axis.SPLIT_CUT,
            0.5,
            Axis.SPLIT_EXTRA,
            0.0,
            Axis.SPLIT_SLACK,
            0.0,
            Axis.BUFFER,
            0.0,
            Axis.SPLIT_GAP,
            Double.POSITIVE_INFINITY);

    /** Sorting a large report would parse each level many thousand times. */
    private static final Map<String, double[]> NUMBERS = new ConcurrentHashMap<>();

    static Levels of(ResultRow run) {
        return new Levels(KEYS.stream().map(run::text).toList());
    }

    String get(Axis axis) {
        return values.get(AXES.indexOf(axis));
    }

    /** Where the level lies on a numeric axis; NaN if it is no number. */
    double position(Axis axis) {
        if (axis == Axis.SPLIT_CARE) {
            return Double.NaN;
        }
        return get(axis).equals(Axis.AS_IS) ? AS_IS.getOrDefault(axis, Double.NaN) : number(get(axis));
    }

    boolean splits() {
        return !get(Axis.SPLITTING).equals(Splitting.NONE.toString());
    }

    /** Whether an axis changes parts alone, and so does nothing where nothing is split. */
    static boolean isAboutParts(Axis axis) {
        return axis.shapesParts() || PARTS_ALONE.contains(axis);
    }

    /** The same for all scenarios that are alike as long as no visit is split. */
    Levels apartFromSplitting() {
        return new Levels(AXES.stream()
                .map(axis -> axis == Axis.SPLITTING || isAboutParts(axis) ? "" : get(axis))
                .toList());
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
            int order = compare(values.get(axis), other.values.get(axis));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** Numbers by their size, also those of a mix; they come before words. */
    static int compare(String level, String other) {
        if (level.equals(other)) {
            return 0;
        }
        int order = Arrays.compare(numbersIn(level), numbersIn(other));
        return order == 0 ? level.compareTo(other) : order;
    }

    private static double[] numbersIn(String level) {
        return NUMBERS.computeIfAbsent(
                level,
                text -> Arrays.stream(StringUtils.split(text, '/'))
                        .mapToDouble(Levels::number)
                        .toArray());
    }

    private static double number(String text) {
        return NumberUtils.isParsable(text) ? Double.parseDouble(text) : Double.NaN;
    }
}
