package caresweep.report;

import caresweep.model.Legend;
import caresweep.model.Words;
import caresweep.scenario.Axis;
import caresweep.scenario.CareKinds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Axes, scenarios and objectives in words that need no manual. */
final class Wording {
    private static final int MAX_NAMES = 4;

    /** An axis without an entry is called by its key. */
    private static final Map<Axis, String> NAMES = Map.ofEntries(
            Map.entry(Axis.VISIT_MIX, "care mix"),
            Map.entry(Axis.STAFF_COUNT, "team size"),
            Map.entry(Axis.RELAXED_PARTS, "skill that parts need"),
            Map.entry(Axis.SPLIT_FROM, "least length to split"),
            Map.entry(Axis.SPLIT_CUT, "first part's share"),
            Map.entry(Axis.SPLIT_EXTRA, "handover time"),
            Map.entry(Axis.SPLIT_SLACK, "extra time to finish"),
            Map.entry(Axis.SPLIT_RELAX, "part that is open to all staff"),
            Map.entry(Axis.SPLIT_ORDER, "order of the parts"),
            Map.entry(Axis.SPLIT_APART, "need for two caregivers"),
            Map.entry(Axis.SPLIT_GAP, "limit on the client's wait"),
            Map.entry(Axis.SPLIT_CARE, "care that may be split"));

    /** The levels that do not read well after their axis' name. */
    private static final Map<String, String> PHRASES = Map.of(
            "relaxed_parts true",
            "parts that may need less skill",
            "relaxed_parts false",
            "parts that need the same skill",
            "split_relax none",
            "no part open to all staff",
            "split_relax first",
            "the first part open to all staff",
            "split_relax second",
            "the second part open to all staff",
            "split_apart true",
            "two caregivers required",
            "split_apart false",
            "one caregiver allowed",
            "split_gap 0",
            "no wait between the parts",
            "split_gap as-is",
            "no added limit on the wait",
            "buffer as-is",
            "no buffer");

    private static final Set<Axis> TIMES = EnumSet.of(Axis.SPLIT_EXTRA, Axis.SPLIT_SLACK, Axis.SPLIT_GAP);

    private Wording() {}

    static String name(Axis axis) {
        return NAMES.getOrDefault(axis, axis.key().replace('_', ' '));
    }

    /** A level, with a long list of kinds of care cut short. */
    static String brief(Axis axis, String level) {
        List<String> kinds = axis == Axis.SPLIT_CARE ? CareKinds.of(level).names() : List.of();
        return kinds.size() > 2 ? "%s and %s more".formatted(kinds.get(0), kinds.size() - 1) : level;
    }

    static String level(Axis axis, String level) {
        if (axis == Axis.SPLIT_FROM && level.equals(Axis.AS_IS)) {
            return "the days' own parts";
        }
        if (axis == Axis.SPLIT_CARE) {
            return level.equals(Axis.AS_IS) ? "parts for any care" : "parts for " + brief(axis, level);
        }
        String own = level.equals(Axis.AS_IS) && axis.shapesParts() ? axis.usual() : level;
        return PHRASES.getOrDefault(
                axis.key() + " " + own, name(axis) + " " + own.replace(Axis.AS_IS, "as in the files"));
    }

    /** Its levels on these axes. How parts are made says nothing of a day's own parts. */
    static String scenario(Levels levels, List<Axis> axes) {
        boolean makesParts = !levels.get(Axis.SPLIT_FROM).equals(Axis.AS_IS);
        return axes.stream()
                .filter(axis -> makesParts || !axis.shapesParts())
                .map(axis -> level(axis, levels.get(axis)))
                .collect(Collectors.joining(", "));
    }

    /** What an axis means, with one of its levels as the example where that is a mix. */
    static String explanation(Axis axis, List<String> levels) {
        String example = levels.stream()
                .filter(level -> level.contains("/") && axis != Axis.SPLIT_CARE)
                .findFirst()
                .map(level -> mix(axis, level))
                .orElse(remark(axis));
        return "%s (%s): %s%s."
                .formatted(
                        StringUtils.capitalize(name(axis)),
                        axis.key(),
                        axis == Axis.SPLIT_FROM
                                ? "visits of this duration or more get two parts"
                                : StringUtils.uncapitalize(axis.meaning()),
                        example);
    }

    private static String remark(Axis axis) {
        if (axis == Axis.BUFFER) {
            return ". A plan's cost takes that time as worked, and only a replay has the true times";
        }
        return TIMES.contains(axis) ? ", in the days' unit of time" : "";
    }

    private static String mix(Axis axis, String level) {
        String[] numbers = StringUtils.split(level, '/');
        double sum = Arrays.stream(numbers).mapToDouble(Double::parseDouble).sum();
        List<String> shares = IntStream.range(0, numbers.length)
                .mapToObj(i -> axis == Axis.WAGES
                        ? "type %s earns %s".formatted(i + 1, numbers[i])
                        : "%s%% are of %s %s"
                                .formatted(
                                        NumberText.fixed(100 * Double.parseDouble(numbers[i]) / sum, 0),
                                        axis == Axis.VISIT_MIX ? "level" : "type",
                                        i + 1))
                .toList();
        return ", from the %s. In %s, %s"
                .formatted(
                        axis == Axis.VISIT_MIX ? "lightest care to the most demanding" : "least qualified to the most",
                        level,
                        Words.and(shares));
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

    /** The first few of so many names. */
    static String some(List<String> names, int count) {
        List<String> shown = new ArrayList<>(
                names.stream().limit(MAX_NAMES).map(Legend::printable).toList());
        if (count > shown.size()) {
            shown.add((count - shown.size()) + " more");
        }
        return Words.and(shown);
    }

    /** Without its sign. A change that one decimal would hide gets two. */
    static String size(double change) {
        double size = Math.abs(change);
        return NumberText.fixed(size, size < 0.095 && size >= 0.005 ? 2 : 1);
    }

    /** As in "3 to 5", or "3" if they are the same. */
    static String range(String low, String high) {
        return low.equals(high) ? low : low + " to " + high;
    }
}
