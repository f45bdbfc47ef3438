package caresweep.job;

import caresweep.format.text.Faults;
import caresweep.scenario.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a job's scenarios: one block of axes, or a list of blocks. */
final class ScenarioBlocks {
    private final Faults faults;
    private final List<Map<Axis, List<String>>> blocks = new ArrayList<>();

    ScenarioBlocks(Faults faults) {
        this.faults = faults;
    }

    List<Map<Axis, List<String>>> all() {
        return blocks.isEmpty() ? List.of(Map.of()) : blocks;
    }

    void read(Yaml value) {
        faults.each(value.items(), this::readBlock);
    }

    private void readBlock(Yaml block) {
        Map<Axis, List<String>> axes = new EnumMap<>(Axis.class);
        block.eachKey(
                Arrays.stream(Axis.values()).map(Axis::key).toList(), faults, (key, list) -> readAxis(key, list, axes));
        if (blocks.stream().anyMatch(earlier -> shareAScenario(earlier, axes))) {
            throw block.fault("this block repeats a scenario of an earlier one; let them differ in some axis");
        }
        blocks.add(axes);
        if (axes.getOrDefault(Axis.SPLIT_FROM, List.of(Axis.AS_IS)).contains(Axis.AS_IS)) {
            axes.forEach((axis, values) -> {
                if (axis.shapesParts() && !values.stream().allMatch(Axis.AS_IS::equals)) {
                    throw block.fault(
                            axis.key()
                                    + " shapes the parts that split_from makes, so that needs a duration in every scenario, as in 'split_from: 60'; to compare with whole visits, add 'splitting: [none, optional]'");
                }
            });
        }
    }

    private void readAxis(String key, Yaml list, Map<Axis, List<String>> axes) {
        Axis axis = Axis.valueOf(key.toUpperCase(Locale.ROOT));

        Set<String> values = new LinkedHashSet<>();
        faults.each(list.items(), item -> {
            String value = item.parse(axis::canonical);
            boolean repeatsAsIs = value.equals(Axis.AS_IS)
                    ? values.stream().anyMatch(axis::mayBeAsIs)
                    : axis.mayBeAsIs(value) && values.contains(Axis.AS_IS);
            item.requireNew(!values.contains(value) && !repeatsAsIs);
            values.add(value);
        });
        axes.put(axis, List.copyOf(values));
    }

    static List<String> valuesOf(Axis axis, Map<Axis, List<String>> block) {
        return block.getOrDefault(axis, List.of(Axis.AS_IS));
    }

    private static boolean shareAScenario(Map<Axis, List<String>> one, Map<Axis, List<String>> other) {
        return Arrays.stream(Axis.values())
                .noneMatch(axis -> Collections.disjoint(meanings(axis, one), meanings(axis, other)));
    }

    private static Set<String> meanings(Axis axis, Map<Axis, List<String>> block) {
        return valuesOf(axis, block).stream()
                .map(value -> axis.mayBeAsIs(value) ? Axis.AS_IS : value)
                .collect(Collectors.toSet());
    }
}
