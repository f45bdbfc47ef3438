package caresweep.report;

import caresweep.results.table.ResultRow;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Which visits the plans of one scenario split, who takes the parts, and how long the client waits between them. */
final class SplitProfile implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MAX_LENGTHS = 5;
    private static final int MAX_KINDS = 20;
    /** Less than the input's last decimal place. */
    private static final double NO_TIME = 5e-7;
    /** Keeps the number of different times small. */
    private static final MathContext DIGITS = new MathContext(4);

    /** A row of the visits table; {@code number} is 0 for a whole visit. */
    record Part(int number, int route, int type, double start, double end) {
        static Part of(ResultRow visit) {
            return new Part(
                    (int) visit.number("split_part"),
                    (int) visit.number("route"),
                    (int) visit.number("staff_type"),
                    visit.number("start"),
                    visit.number("end"));
        }
    }

    /** How many visits could be split, and how many were. */
    record Rate(long visits, long splits) implements Serializable {
        Rate plus(Rate other) {
            return new Rate(visits + other.visits, splits + other.splits);
        }

        double percent() {
            return 100.0 * splits / visits;
        }
    }

    /** The parts that one type of caregiver takes, and those of visits whose whole needs a higher type. */
    private record Taken(long first, long second, long ofHigher) implements Serializable {
        Taken plus(Taken other) {
            return new Taken(first + other.first, second + other.second, ofHigher + other.ofHigher);
        }
    }

    private static final class Waits implements Serializable {
        private static final long serialVersionUID = 1;

        private long overlapping;
        private long atOnce;
        private final NavigableMap<Double, Long> waiting = new TreeMap<>();

        void add(double wait) {
            if (wait > NO_TIME) {
                waiting.merge(rounded(wait), 1L, Long::sum);
            } else if (wait < -NO_TIME) {
                overlapping++;
            } else {
                atOnce++;
            }
        }

        void add(Waits other) {
            overlapping += other.overlapping;
            atOnce += other.atOnce;
            other.waiting.forEach((wait, splits) -> waiting.merge(wait, splits, Long::sum));
        }

        void addTo(ObjectNode row) {
            long count = waiting.values().stream().mapToLong(Long::longValue).sum();
            row.put("splits", overlapping + atOnce + count)
                    .put("overlapping", overlapping)
                    .put("at_once", atOnce)
                    .put("waiting", count);
            long seen = 0;
            for (Map.Entry<Double, Long> wait : waiting.entrySet()) {
                if (2 * seen < count) {
                    row.put("median", wait.getKey());
                }
                seen += wait.getValue();
                row.put("longest", wait.getKey());
            }
        }
    }

    private final NavigableMap<Double, Rate> byLength = new TreeMap<>();
    private final Map<Integer, Rate> byLevel = new TreeMap<>();
    private final Map<String, Rate> byCare = new TreeMap<>();
    private final Map<Boolean, Rate> byRelaxed = new TreeMap<>();
    /** By the sign of the parts' duration less the whole's. */
    private final Map<Integer, Rate> byChange = new TreeMap<>();

    private final Map<Integer, Taken> byType = new TreeMap<>();
    private final Waits withHandover = new Waits();
    private final Waits withoutHandover = new Waits();
    private long plans;
    private long olderPlans;

    /** An older plan was stored without the columns that describe a whole visit. */
    void addPlan(boolean older) {
        plans++;
        olderPlans += older ? 1 : 0;
    }

    SplitProfile add(SplitProfile other) {
        plans += other.plans;
        olderPlans += other.olderPlans;
        addRates(byLength, other.byLength);
        addRates(byLevel, other.byLevel);
        addRates(byCare, other.byCare);
        addRates(byRelaxed, other.byRelaxed);
        addRates(byChange, other.byChange);
        other.byType.forEach((type, taken) -> byType.merge(type, taken, Taken::plus));
        withHandover.add(other.withHandover);
        withoutHandover.add(other.withoutHandover);
        return this;
    }

    private static <K> void addRates(Map<K, Rate> rates, Map<K, Rate> more) {
        more.forEach((key, rate) -> rates.merge(key, rate, Rate::plus));
    }

    void addSplittable(ResultRow visit, boolean split) {
        if (!(visit.get("relaxed_part") instanceof Boolean relaxed)) {
            return;
        }
        Rate one = new Rate(1, split ? 1 : 0);
        double length = visit.number("whole_duration");
        byLength.merge(rounded(length), one, Rate::plus);
        byRelaxed.merge(relaxed, one, Rate::plus);
        byChange.merge((int) Math.signum(visit.number("parts_duration") - length), one, Rate::plus);
        if (visit.get("care") instanceof String care) {
            byCare.merge(care, one, Rate::plus);
        }
        if (visit.get("whole_level") instanceof Integer level) {
            byLevel.merge(level, one, Rate::plus);
        }
    }

    void addSplit(ResultRow visit, Part one, Part other) {
        addSplittable(visit, true);
        for (Part part : List.of(one, other)) {
            int first = part.number == 1 ? 1 : 0;
            byType.merge(
                    part.type,
                    new Taken(first, 1L - first, part.type < visit.number("whole_level") ? 1 : 0),
                    Taken::plus);
        }
        (one.route == other.route ? withoutHandover : withHandover)
                .add(Math.max(one.start, other.start) - Math.min(one.end, other.end));
    }

    private static double rounded(double time) {
        return BigDecimal.valueOf(time).round(DIGITS).doubleValue();
    }

    void addTo(ObjectNode node) {
        node.put("plans", plans).put("older_plans", olderPlans);
        ArrayNode rates = node.putArray("rates");
        commonestCare().forEach((care, rate) -> add(rates, "Care", care, rate));
        addLengths(rates);
        byLevel.forEach((level, rate) -> add(rates, "Level", "level " + level, rate));
        byRelaxed.forEach((relaxed, rate) ->
                add(rates, "Skill", relaxed ? "a part needs less skill" : "no part needs less skill", rate));
        byChange.forEach((sign, rate) -> add(
                rates,
                "Parts together",
                List.of("parts shorter than whole", "parts as long as whole", "parts longer than whole")
                        .get(sign + 1),
                rate));
        ArrayNode types = node.putArray("types");
        byType.forEach((type, taken) -> types.addObject()
                .put("type", type)
                .put("first", taken.first)
                .put("second", taken.second)
                .put("of_higher", taken.ofHigher));
        withHandover.addTo(node.putObject("handover"));
        withoutHandover.addTo(node.putObject("alone"));
    }

    /** The kinds of care that could be split most often, in that order. */
    Map<String, Rate> commonestCare() {
        Map<String, Rate> commonest = new LinkedHashMap<>();
        byCare.entrySet().stream()
                .sorted(Comparator.comparingLong(kind -> -kind.getValue().visits))
                .limit(MAX_KINDS)
                .forEach(kind -> commonest.put(kind.getKey(), kind.getValue()));
        return commonest;
    }

    /** In a few classes with about as many visits each. */
    private void addLengths(ArrayNode rates) {
        long all = byLength.values().stream().mapToLong(Rate::visits).sum();
        Map<Long, NavigableMap<Double, Rate>> classes = new TreeMap<>();
        long seen = 0;
        for (Map.Entry<Double, Rate> length : byLength.entrySet()) {
            long number = byLength.size() <= MAX_LENGTHS ? seen : seen * MAX_LENGTHS / all;
            classes.computeIfAbsent(number, key -> new TreeMap<>()).put(length.getKey(), length.getValue());
            seen += length.getValue().visits;
        }
        classes.values()
                .forEach(lengths -> add(
                        rates,
                        "Length",
                        "length "
                                + Wording.range(
                                        NumberText.full(lengths.firstKey()), NumberText.full(lengths.lastKey())),
                        lengths.values().stream().reduce(Rate::plus).orElseThrow()));
    }

    private static void add(ArrayNode rates, String trait, String label, Rate rate) {
        rates.addObject()
                .put("trait", trait)
                .put("label", label)
                .put("visits", rate.visits)
                .put("splits", rate.splits);
    }
}
