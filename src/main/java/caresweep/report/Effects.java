package caresweep.report;

import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.Stream;

/** The paired effects of the axes that vary. */
final class Effects {
    static final int MOST = 2_000;

    private static final List<String> MEASURES =
            List.of("lateness", "cost", "travel", "caregivers", "below_level", "feasibility");

    /** What the others are compared with, if the sweep has it. */
    private static final List<String> BASELINES =
            List.of("none", "cost", Axis.AS_IS, "1", "true", "optional", "travel");

    /** These have no least value, so the job's order decides. */
    private static final Set<Axis> MIXES = EnumSet.of(Axis.VISIT_MIX, Axis.STAFF_MIX, Axis.WAGES);

    private Effects() {}

    /** {@code levels} holds the values of each axis that has several, and {@code listed} those of the job, in its order. */
    static ArrayNode of(Queries queries, Map<String, NavigableSet<String>> levels, Map<Axis, List<String>> listed) {
        if (levels.isEmpty()) {
            return Page.JSON.createArrayNode();
        }
        queries.define("MOST_EFFECTS", MOST);
        queries.define(
                "SIDES",
                Queries.list(
                        levels.entrySet(),
                        axis -> side(
                                axis.getKey(),
                                queries.parameter(baseline(axis.getKey(), axis.getValue(), listed)),
                                levels.keySet())));
        ArrayNode effects = queries.rows("effects");
        for (JsonNode effect : effects) {
            MEASURES.forEach(measure -> addInterval((ObjectNode) effect.get(measure)));
        }
        return effects;
    }

    private static String baseline(String key, NavigableSet<String> levels, Map<Axis, List<String>> listed) {
        Axis axis = Axis.valueOf(key.toUpperCase(Locale.ROOT));
        Stream<String> preferred = MIXES.contains(axis)
                ? Stream.concat(Stream.of(Axis.AS_IS), listed.getOrDefault(axis, List.of()).stream())
                : BASELINES.stream();
        Comparator<String> byNumber =
                Comparator.comparingDouble(level -> level.matches("[\\d.]+") ? Double.parseDouble(level) : 0);
        return preferred.filter(levels::contains).findFirst().orElseGet(() -> Collections.min(levels, byNumber));
    }

    private static String side(String axis, String baseline, Set<String> varied) {
        List<String> others =
                Queries.AXES.stream().filter(other -> !other.equals(axis)).toList();
        List<String> contexts = new ArrayList<>(List.of("''"));
        if (axis.equals(Axis.SPLITTING.key())) {
            others.stream()
                    .filter(other -> varied.contains(other) && !other.equals(Axis.OBJECTIVE.key()))
                    .forEach(other -> contexts.add("concat('%s ', %s)".formatted(other, other)));
        }
        return "struct('%s' AS axis, %s AS level, %s AS baseline, concat_ws('|', %s) AS others, array(%s) AS contexts)"
                .formatted(axis, axis, baseline, String.join(", ", others), String.join(", ", contexts));
    }

    private static void addInterval(ObjectNode measure) {
        long count = measure.get("n").asLong();
        if (count > 1) {
            double half = Statistics.halfWidth(count, measure.get("sd").asDouble());
            measure.put("low", measure.get("mean").asDouble() - half)
                    .put("high", measure.get("mean").asDouble() + half);
        }
        measure.remove("sd");
    }
}
