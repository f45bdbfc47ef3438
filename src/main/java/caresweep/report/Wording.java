package caresweep.report;

import caresweep.model.Legend;
import caresweep.scenario.Axis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Axes, scenarios and objectives in words that need no manual. */
final class Wording {
    private static final int MAX_NAMES = 4;

    /** An axis without an entry is called by its key. */
    private static final Map<Axis, String> NAMES = Map.of(
            Axis.VISIT_MIX, "care mix",
            Axis.STAFF_COUNT, "team size",
            Axis.RELAXED_PARTS, "parts that need less skill",
            Axis.SPLIT_FROM, "shortest visit to split",
            Axis.SPLIT_CUT, "first part's share",
            Axis.SPLIT_EXTRA, "handover time",
            Axis.SPLIT_SLACK, "extra time to finish",
            Axis.SPLIT_RELAX, "part that anyone may do",
            Axis.SPLIT_ORDER, "order of the parts",
            Axis.SPLIT_GAP, "longest wait between the parts");

    private Wording() {}

    static String name(Axis axis) {
        return axis == Axis.SPLIT_APART
                ? "need for two caregivers"
                : NAMES.getOrDefault(axis, axis.key().replace('_', ' '));
    }

    static String level(Axis axis, String level) {
        if (axis == Axis.SPLIT_APART && !level.equals(Axis.AS_IS)) {
            return Boolean.parseBoolean(level) ? "two caregivers required" : "one caregiver allowed";
        }
        return name(axis) + " " + (level.equals(Axis.AS_IS) && !axis.shapesParts() ? "as in the files" : level);
    }

    /** Its levels on these axes. */
    static String scenario(Levels levels, List<Axis> axes) {
        return axes.stream().map(axis -> level(axis, levels.get(axis))).collect(Collectors.joining(", "));
    }

    /** What an axis means, with one of its levels as the example where that is a mix. */
    static String explanation(Axis axis, List<String> levels) {
        String example = levels.stream()
                .filter(level -> level.contains("/"))
                .findFirst()
                .map(level -> mix(axis, level))
                .orElse("");
        return "%s (%s): %s%s."
                .formatted(
                        StringUtils.capitalize(name(axis)),
                        axis.key(),
                        StringUtils.uncapitalize(axis.meaning()),
                        example);
    }

    private static String mix(Axis axis, String level) {
        String[] numbers = StringUtils.split(level, '/');
        double sum = Arrays.stream(numbers).mapToDouble(Double::parseDouble).sum();
        String kind = axis == Axis.VISIT_MIX ? "level" : "type";
        List<String> shares = IntStream.range(0, numbers.length)
                .mapToObj(i -> (axis == Axis.WAGES
                                ? numbers[i] + " for "
                                : Numbers.fixed(100 * Double.parseDouble(numbers[i]) / sum, 0) + "% of ")
                        + kind + " " + (i + 1))
                .toList();
        return ", from the %s. %s is %s"
                .formatted(
                        axis == Axis.VISIT_MIX ? "lightest care to the most demanding" : "least qualified to the most",
                        level,
                        and(shares));
    }

    /** What the change of these effects is measured in. */
    static String objective(List<Effect> effects) {
        boolean prices = effects.stream().anyMatch(effect -> effect.hasPrices);
        return switch (effects.get(0).contrast.objective()) {
            case "" -> "the wage bill";
            case "cost" -> prices ? "the cost (wages and prices)" : "the cost";
            case "travel" -> prices ? "the travel time plus prices" : "the travel time";
            case "staff" -> "the number of caregivers needed";
            default -> "the objective's value";
        };
    }

    /** As in "a, b and c". */
    static String and(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The first few of so many names. */
    static String some(List<String> names, int count) {
        List<String> shown = new ArrayList<>(
                names.stream().limit(MAX_NAMES).map(Legend::printable).toList());
        if (count > shown.size()) {
            shown.add((count - shown.size()) + " more");
        }
        return and(shown);
    }

    /** Without its sign. A change that one decimal would hide gets two. */
    static String size(double change) {
        double size = Math.abs(change);
        return Numbers.fixed(size, size < 0.095 && size >= 0.005 ? 2 : 1);
    }

    /** As in "3 to 5", or "3" if they are the same. */
    static String range(String low, String high) {
        return low.equals(high) ? low : low + " to " + high;
    }
}
