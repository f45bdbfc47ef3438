package caresweep.report;

import caresweep.model.Objective;
import caresweep.scenario.Axis;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says where a {@link Finding} does most and least, where its saving ends, and what its percentages amount to. */
final class Sizes {
    private final Finding finding;
    private final List<Effect> measured;
    private final List<Effect> standing;

    Sizes(Finding finding) {
        this.finding = finding;
        measured = finding.measured;
        standing = measured.stream().filter(Effect::stands).toList();
    }

    Stream<String> sentences() {
        if (standing.isEmpty()) {
            return inReturn().stream();
        }
        Stream<String> ends = finding.first.isAgainstUnsplit()
                ? finding.axes.stream().flatMap(axis -> endAlong(axis).stream())
                : Stream.empty();
        return Stream.of(extremes(), ends, caregivers().stream(), inReturn().stream())
                .flatMap(Function.identity());
    }

    private Stream<String> extremes() {
        Effect last = standing.get(standing.size() - 1);
        Optional<String> most = finding.best().map(effect -> outcome("saves most", effect));
        Optional<String> least = Optional.of(last)
                .filter(effect -> measured.size() > 1 && (effect.change() > 0 || standing.size() == measured.size()))
                .map(effect -> outcome(effect.change() > 0 ? "adds most" : "saves least", effect));
        return Stream.concat(most.stream(), least.stream());
    }

    private String outcome(String what, Effect effect) {
        String days = effect.pairs < effect.days ? ", on %s of %s days".formatted(effect.pairs, effect.days) : "";
        return "It %s with %s (%s%%%s).".formatted(what, finding.label(effect), Wording.size(effect.change()), days);
    }

    /** The two levels of a numeric axis beyond which no scenario saves, if there are such. */
    private Optional<String> endAlong(Axis axis) {
        NavigableMap<Double, String> levels = new TreeMap<>();
        measured.forEach(effect ->
                levels.put(position(effect, axis), effect.contrast.levels().get(axis)));
        NavigableSet<Double> saving = standing.stream()
                .filter(effect -> effect.change() < 0)
                .map(effect -> position(effect, axis))
                .collect(Collectors.toCollection(TreeSet::new));
        if (saving.isEmpty() || levels.containsKey(Double.NaN)) {
            return Optional.empty();
        }
        boolean hidden = measured.stream()
                .filter(effect -> !saving.contains(position(effect, axis)))
                .anyMatch(effect -> effect.splits.value() > 0 && NumberText.rounded(effect.change(), 1) < 0);
        String sentence = "The saving %s between %s %s and %s.";
        String name = Wording.name(axis);
        return Optional.ofNullable(levels.higherEntry(saving.last()))
                .map(above -> sentence.formatted(
                        hidden ? "sinks into the noise" : "ends", name, levels.get(saving.last()), above.getValue()))
                .or(() -> Optional.ofNullable(levels.lowerEntry(saving.first()))
                        .map(below -> sentence.formatted(
                                hidden ? "rises above the noise" : "begins",
                                name,
                                below.getValue(),
                                levels.get(saving.first()))));
    }

    private static double position(Effect effect, Axis axis) {
        return effect.contrast.levels().position(axis);
    }

    /** A percentage of a small team says little. */
    private Optional<String> caregivers() {
        return standing.stream()
                .findFirst()
                .filter(effect -> effect.contrast.objective().equals(Objective.STAFF.toString()))
                .map(effect -> "A day then needs %s caregivers in place of %s, on average%s."
                        .formatted(
                                NumberText.fixed(effect.value.value(), 1),
                                NumberText.fixed(effect.baseValue.value(), 1),
                                finding.where(effect)));
    }

    /** Another objective pays in wages for what it minimises. */
    Optional<String> inReturn() {
        if (finding.first.axis() != Axis.OBJECTIVE || measured.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("It changes the travel time by %s, and the caregivers used by %s."
                .formatted(range(Measure.TRAVEL), range(Measure.CAREGIVERS)));
    }

    private String range(Measure measure) {
        DoubleSummaryStatistics changes = measured.stream()
                .mapToDouble(effect -> effect.of(measure).mean())
                .filter(Double::isFinite)
                .summaryStatistics();
        return changes.getCount() == 0
                ? "no percentage"
                : Wording.range(
                        NumberText.signed(changes.getMin(), 1) + "%", NumberText.signed(changes.getMax(), 1) + "%");
    }
}
