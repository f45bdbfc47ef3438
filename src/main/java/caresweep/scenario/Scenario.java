package caresweep.scenario;

import caresweep.model.Api;
import caresweep.model.BadInputException;
import caresweep.model.Instance;
import caresweep.model.Objective;
import caresweep.model.Splitting;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value for every {@link Axis}. It turns one instance into another before any solver sees it. */
@Api
public final class Scenario implements Serializable {
    private static final long serialVersionUID = 1;
    /** The files as they are. */
    public static final Scenario AS_IS = new Scenario(new EnumMap<>(Axis.class));

    private final Map<Axis, String> changes;

    Scenario(Map<Axis, String> changes) {
        this.changes = changes;
    }

    /** Every combination of the axes' values. No part of the documented API. */
    public static List<Scenario> combinations(Map<Axis, List<String>> axes) {
        return new Combinations(List.of(axes));
    }

    /** Those of each block in turn. No part of the documented API. */
    public static List<Scenario> combinations(List<Map<Axis, List<String>>> blocks) {
        return new Combinations(blocks);
    }

    /** This scenario with one axis set, in the words of a job file: {@code with(Axis.VISIT_MIX, "50/25/25")}. */
    public Scenario with(Axis axis, String value) {
        Map<Axis, String> changed = new EnumMap<>(Axis.class);
        changed.putAll(changes);
        changed.put(axis, axis.canonical(value));
        changed.remove(axis, Axis.AS_IS);
        return new Scenario(changed);
    }

    public String get(Axis axis) {
        return changes.getOrDefault(axis, Axis.AS_IS);
    }

    String getOrDefault(Axis axis) {
        return changes.getOrDefault(axis, axis.usual());
    }

    /** Whether this axis is not as-is. No part of the documented API. */
    public boolean changes(Axis axis) {
        return changes.containsKey(axis);
    }

    /**
     * The same scenario with the objective and the splitting rule spelt out, for a day with this objective of its own.
     */
    public Scenario resolved(Objective usual) {
        Scenario withObjective = changes(Axis.OBJECTIVE) ? this : with(Axis.OBJECTIVE, usual.toString());
        return changes(Axis.SPLITTING)
                ? withObjective
                : withObjective.with(Axis.SPLITTING, Splitting.OPTIONAL.toString());
    }

    /** The changed instance; throws {@link BadInputException} if an axis cannot apply to this one. */
    public Instance apply(Instance instance) {
        Instance changed = instance;
        // The other axes then treat new visits and parts like those of the files.
        List<Map.Entry<Axis, String>> partsFirst = changes.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        change -> -List.of(Axis.SPLIT_FROM, Axis.DEMAND).indexOf(change.getKey())))
                .toList();
        for (Map.Entry<Axis, String> change : partsFirst) {
            try {
                changed = apply(changed, change.getKey(), change.getValue());
            } catch (BadInputException e) {
                throw new BadInputException(
                        "%s %s cannot apply: %s".formatted(change.getKey().key(), change.getValue(), e.getMessage()));
            }
        }
        return changed;
    }

    /**
     * For each whole visit of the changed instance, in order, a number that it has in every scenario. No part of the
     * documented API.
     */
    public List<Integer> identities(Instance instance) {
        return Demand.identities(instance, new BigDecimal(changes.getOrDefault(Axis.DEMAND, "1")));
    }

    private Instance apply(Instance instance, Axis axis, String value) {
        if (axis.needsLevels(value) && !instance.variant().hasWages()) {
            throw new BadInputException(
                    "a %s instance has no splittable visits, levels, types or wages; leave the axis as-is"
                            .formatted(instance.legend().format()));
        }
        return axis.apply(instance, value, this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenario scenario && changes.equals(scenario.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    /** The axes that are set, in a fixed order. Run ids are made from this text. */
    @Override
    public String toString() {
        return changes.entrySet().stream()
                .map(change -> change.getKey().key() + "=" + change.getValue())
                .collect(Collectors.joining(" "));
    }
}
