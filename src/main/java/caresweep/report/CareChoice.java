package caresweep.report;

import caresweep.model.Words;
import caresweep.scenario.Axis;
import caresweep.scenario.CareKinds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which kinds of care are worth splitting.
 *
 * @param rates how often each kind is split where all of them may be
 * @param alone the savings of the scenarios that let fewer kinds be split, the largest first
 */
record CareChoice(Saving together, Map<String, SplitProfile.Rate> rates, List<Saving> alone) {
    private static final int MAX_NAMED = 5;

    private static CareKinds kinds(Saving saving) {
        return CareKinds.of(saving.split().levels.get(Axis.SPLIT_CARE));
    }

    private static String kindsOf(Saving saving) {
        return Words.and(kinds(saving).names().stream().map(CareChoice::quoted).toList());
    }

    /** A kind of care may have an "and" of its own. */
    private static String quoted(String care) {
        return '"' + care + '"';
    }

    Stream<String> sentences() {
        if (rates.isEmpty() && alone.isEmpty()) {
            return Stream.empty();
        }
        String allowed = kindsOf(together).isEmpty() ? "any kind of care" : kindsOf(together);
        return Stream.concat(
                alone.isEmpty() ? byRates() : bySavings(),
                Stream.of(
                        "Whether care can safely be split is a clinical question. All other figures here assume so for %s; the job's split_care changes that."
                                .formatted(allowed)));
    }

    private Stream<String> bySavings() {
        List<String> pay = alone.stream()
                .filter(Saving::isSure)
                .limit(MAX_NAMED)
                .map(saving -> "%s (%s)".formatted(kindsOf(saving), saving.inWords()))
                .toList();
        List<String> others = alone.stream()
                .filter(saving -> !saving.isSure())
                .map(CareChoice::kindsOf)
                .toList();
        return Stream.of(
                        pay.isEmpty()
                                ? ""
                                : "Worth splitting on its own: " + Words.and(pay) + "."
                                        + (pay.size() > 1 ? " Such savings need not add up." : ""),
                        others.isEmpty()
                                ? ""
                                : "No saving beyond the search's noise is shown for %s."
                                        .formatted(Wording.some(others, others.size())))
                .filter(sentence -> !sentence.isEmpty());
    }

    private Stream<String> byRates() {
        List<String> most = rates.entrySet().stream()
                .filter(kind -> kind.getValue().splits() > 0)
                .sorted(Comparator.comparingDouble(kind -> -kind.getValue().percent()))
                .limit(MAX_NAMED)
                .map(kind -> "%s (%s%%)"
                        .formatted(
                                quoted(kind.getKey()),
                                NumberText.fixed(kind.getValue().percent(), 0)))
                .toList();
        return most.isEmpty()
                ? Stream.of("The plans split none.")
                : Stream.of(
                        "The plans split these most often: " + Words.and(most) + ".",
                        "To learn what each saves on its own, list the kinds under split_care.");
    }

    private record Row(String care, Optional<SplitProfile.Rate> rate, Optional<Saving> saving) {}

    Optional<PageTable> table() {
        List<Row> rows = new ArrayList<>();
        Map<String, SplitProfile.Rate> left = new LinkedHashMap<>(rates);
        for (Saving saving : alone) {
            CareKinds kinds = kinds(saving);
            rows.add(new Row(
                    String.join(" + ", kinds.names()),
                    rates.entrySet().stream()
                            .filter(kind -> kinds.has(kind.getKey()))
                            .map(Map.Entry::getValue)
                            .reduce(SplitProfile.Rate::plus),
                    Optional.of(saving)));
            left.keySet().removeIf(care -> kinds.names().size() == 1 && kinds.has(care));
        }
        left.forEach((care, rate) -> rows.add(new Row(care, Optional.of(rate), Optional.empty())));
        return Optional.of(new PageTable.Builder<>(rows)
                        .add("Care", Row::care)
                        .add(
                                "Split, where all may be",
                                row -> row.rate
                                        .map(rate -> NumberText.fixed(rate.percent(), 0) + "%")
                                        .orElse(""))
                        .add(
                                "Saves, if it alone may be split",
                                row -> row.saving
                                        .map(saving -> NumberText.money(saving.total()))
                                        .orElse(""))
                        .add(
                                "Of the cost",
                                row -> row.saving
                                        .filter(saving -> !Double.isNaN(saving.percent()))
                                        .map(saving -> NumberText.fixed(saving.percent(), 2) + "%")
                                        .orElse(""))
                        .add(
                                "A year",
                                row -> row.saving
                                        .map(saving -> NumberText.about(saving.perYear(), 2))
                                        .orElse(""))
                        .add(
                                "How sure",
                                row -> row.saving
                                        .map(saving ->
                                                saving.effect().certainty().toString())
                                        .orElse(""))
                        .build(
                                "Kinds of care",
                                "The share is of the visits that could be split. A negative saving is a loss."))
                .filter(table -> !rows.isEmpty());
    }
}
