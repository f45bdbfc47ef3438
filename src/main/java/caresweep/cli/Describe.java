package caresweep.cli;

import caresweep.check.AsWorked;
import caresweep.check.Metrics;
import caresweep.model.CostFunction;
import caresweep.model.CostTerm;
import caresweep.model.Feature;
import caresweep.model.Instance;
import caresweep.model.Millionths;
import caresweep.model.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Instances and plans in words, for the terminal. */
final class Describe {

    private Describe() {}

    static String instance(Instance instance) {
        Set<Feature> features = Feature.of(instance);
        return "%s visits (%s splittable), %s dependencies, %s caregivers%s"
                .formatted(
                        instance.originalCount(),
                        instance.splittableCount(),
                        instance.dependencies().size(),
                        instance.teamSize(),
                        features.isEmpty() ? "" : "; " + Feature.inWords(features));
    }

    static String figures(Instance instance, Metrics metrics) {
        String common = "travel %s, care %s, waiting %s, %s of %s caregivers"
                .formatted(
                        plain(metrics.travel()),
                        plain(metrics.careTime()),
                        plain(metrics.waitingTime()),
                        metrics.caregiversUsed(),
                        instance.teamSize());
        String lateness = instance.softWindows()
                ? "total lateness %s, largest lateness %s, "
                        .formatted(plain(metrics.totalLateness()), plain(metrics.largestLateness()))
                : "";
        return lateness
                + (instance.variant().hasWages()
                        ? "%s %s, %s, %s of %s splittable visits split"
                                .formatted(
                                        Feature.of(instance).isEmpty() ? "cost" : "wages",
                                        plain(metrics.cost()),
                                        common,
                                        metrics.splits(),
                                        instance.splittableCount())
                        : common)
                + otherTerms(instance, metrics);
    }

    /** Those that the day has a weight or a rule for, and that are not named before. */
    private static String otherTerms(Instance instance, Metrics metrics) {
        Set<CostTerm> terms = EnumSet.range(CostTerm.MAX_WAITING, CostTerm.SHIFT_COST);
        CostFunction function = instance.costFunction();
        boolean overtime = Feature.of(instance).contains(Feature.OVERTIME);
        terms.removeIf(term -> !function.has(term) && !(overtime && term == CostTerm.OVERTIME));
        List<String> amounts = new ArrayList<>();
        terms.forEach(term -> amounts.add(term + " " + plain(metrics.amount(term))));
        if (Feature.of(instance).contains(Feature.GUARANTEED_HOURS)) {
            amounts.add("unused paid time " + plain(metrics.unusedPaidTime()));
        }
        return amounts.isEmpty() ? "" : "\n" + String.join(", ", amounts);
    }

    static String asWorked(AsWorked worked) {
        List<String> broken = worked.broken().entrySet().stream()
                .map(rule -> rule.getKey() + " " + rule.getValue())
                .toList();
        return "As worked: cost %s, %s; %s"
                .formatted(
                        plain(BigDecimal.valueOf(worked.cost())),
                        Words.count(worked.caregivers(), "caregiver"),
                        broken.isEmpty() ? "it breaks no rule" : "broken rules: " + String.join(", ", broken));
    }

    static String plain(BigDecimal number) {
        return Millionths.tidy(number).toPlainString();
    }

    /** Of each column of a table. */
    static int[] widths(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
    }
}
