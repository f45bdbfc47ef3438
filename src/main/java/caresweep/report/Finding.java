package caresweep.report;

import static caresweep.report.Wording.size;

import caresweep.model.Splitting;
import caresweep.scenario.Axis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One question, answered in sentences: the effects of one solver, objective and axis. They are alternatives, so it gives
 * their range and never their mean.
 */
final class Finding {
    final List<Effect> effects;
    /** Those that have a change, the lowest first. */
    final List<Effect> measured;
    /** Those that tell the effects apart. */
    final List<Axis> axes;

    private final Contrast first;

    Finding(List<Effect> effects) {
        this.effects = effects;
        first = effects.get(0).contrast;
        measured = effects.stream()
                .filter(effect -> effect.main().days() > 0)
                .sorted(Comparator.comparingDouble(Effect::change))
                .toList();
        axes = Levels.AXES.stream()
                .filter(axis -> effects.stream()
                        .anyMatch(effect -> !effect.contrast
                                .levels()
                                .get(axis)
                                .equals(first.levels().get(axis))))
                .toList();
    }

    boolean hasNothingToSplit() {
        return effects.stream().allMatch(effect -> effect.certainty() == Certainty.NOTHING_TO_SPLIT);
    }

    String label(Effect effect) {
        return Wording.scenario(effect.contrast.levels(), axes.isEmpty() ? List.of(first.axis()) : axes);
    }

    /** As in " with staff mix 0/0/100"; empty if there is only one. */
    String where(Effect effect) {
        if (axes.size() > 1 && best().filter(effect::equals).isPresent()) {
            return " in the best case";
        }
        return axes.isEmpty() ? "" : " with " + label(effect);
    }

    /** The largest of several savings. {@link #extremes} introduces it, so that a long label need not be repeated. */
    private Optional<Effect> best() {
        return measured.stream()
                .filter(Effect::stands)
                .findFirst()
                .filter(effect -> measured.size() > 1 && effect.change() < 0);
    }

    /** What changes, and by how much. */
    String headline() {
        if (hasNothingToSplit()) {
            return nothingToSplit(first.levels());
        }
        if (measured.isEmpty()) {
            return "%s cannot be measured in %s: no day has a plan both ways, with a value above 0."
                    .formatted(subject(), Wording.objective(effects));
        }
        if (measured.stream().noneMatch(Effect::stands)) {
            boolean noise = measured.stream().allMatch(effect -> effect.certainty() == Certainty.WITHIN_NOISE);
            return "%s shows no effect on %s: any change is %swithin the search's noise."
                    .formatted(subject(), Wording.objective(effects), noise ? "" : "below 0.05% or ");
        }
        List<String> others = axes.stream()
                .filter(axis -> axis != first.axis())
                .map(Wording::name)
                .toList();
        String depending =
                others.isEmpty() ? "" : ", depending on the " + (others.size() > 2 ? "scenario" : Wording.and(others));
        return "%s %s%s.".formatted(subject(), change(), measured.size() == 1 ? where(measured.get(0)) : depending);
    }

    static String nothingToSplit(Levels levels) {
        return levels.get(Axis.SPLIT_FROM).equals(Axis.AS_IS)
                ? "Nothing can be split, since no visit of these days has parts. To give each visit of an hour or more two parts, add split_from: 60 to the job's scenarios."
                : "Nothing can be split: no visit is as long as split_from and has room in its window for the parts. Lower split_from or split_extra, or give split_slack.";
    }

    private String subject() {
        if (first.isAgainstUnsplit()) {
            return first.level().equals(Splitting.ALL.toString())
                    ? "Splitting every visit that can be split"
                    : "Allowing visits to be split";
        }
        String other = axes.contains(first.axis())
                ? "changing the " + Wording.name(first.axis())
                : Wording.level(first.axis(), first.level());
        return "Compared with %s, %s".formatted(Wording.level(first.axis(), first.baseline()), other);
    }

    /** A change within the noise counts as none here, and is given as it is wherever the scenarios are listed. */
    private String change() {
        DoubleSummaryStatistics changes = measured.stream()
                .filter(Effect::stands)
                .mapToDouble(Effect::change)
                .summaryStatistics();
        String what = Wording.objective(effects);
        if (changes.getMin() < 0 && changes.getMax() > 0) {
            return "can lower %s by %s%% or raise it by %s%%"
                    .formatted(what, size(changes.getMin()), size(changes.getMax()));
        }
        boolean lowers = changes.getMin() < 0;
        String least = size(lowers ? changes.getMax() : changes.getMin()) + "%";
        String most = size(lowers ? changes.getMin() : changes.getMax()) + "%";
        return "%s %s by %s"
                .formatted(
                        lowers ? "lowers" : "raises",
                        what,
                        changes.getCount() < measured.size() ? "up to " + most : Wording.range(least, most));
    }

    /** Where it does most and least, and where the saving ends. */
    Stream<String> extremes() {
        List<Effect> standing = measured.stream().filter(Effect::stands).toList();
        if (measured.size() < 2 || standing.isEmpty()) {
            return Stream.empty();
        }
        Effect worst = standing.get(standing.size() - 1);
        Optional<Effect> other =
                Optional.of(worst).filter(effect -> effect.change() > 0 || standing.size() == measured.size());
        return Stream.of(
                        best().map(effect -> outcome("At best", effect)).stream(),
                        other.map(effect -> outcome("At worst", effect)).stream(),
                        axes.stream().flatMap(axis -> endAlong(axis).stream()))
                .flatMap(Function.identity());
    }

    private String outcome(String which, Effect effect) {
        return "%s it %s %s%%, with %s."
                .formatted(which, effect.change() < 0 ? "saves" : "adds", size(effect.change()), label(effect));
    }

    /** What a newcomer must know to read the headline. */
    Stream<String> setting() {
        String cost = Wording.objective(effects).equals("the cost")
                ? " The cost is the wages for all paid time, which includes travel and waiting."
                : "";
        return first.isAgainstUnsplit() && !hasNothingToSplit()
                ? Stream.of(
                        "A split visit is done in two parts, by one caregiver or by two. Each day was planned with and without splitting."
                                + cost)
                : Stream.empty();
    }

    /** The two levels of a numeric axis beyond which no scenario saves, if there are such. */
    private Optional<String> endAlong(Axis axis) {
        NavigableMap<Double, String> levels = new TreeMap<>();
        NavigableSet<Double> saving = new TreeSet<>();
        for (Effect effect : measured) {
            double position = effect.contrast.levels().position(axis);
            levels.put(position, effect.contrast.levels().get(axis));
            if (effect.stands() && effect.change() < 0) {
                saving.add(position);
            }
        }
        if (saving.isEmpty() || levels.containsKey(Double.NaN)) {
            return Optional.empty();
        }
        Map.Entry<Double, String> above = levels.higherEntry(saving.last());
        Map.Entry<Double, String> beyond = above == null ? levels.lowerEntry(saving.first()) : above;
        boolean hidden = measured.stream()
                .anyMatch(effect -> !saving.contains(effect.contrast.levels().position(axis)) && effect.change() <= -1);
        return Optional.ofNullable(beyond)
                .map(end -> "The saving %s between %s %s and %s."
                        .formatted(
                                hidden ? "is lost in the search's noise" : "ends",
                                Wording.name(axis),
                                levels.get(above == null ? saving.first() : saving.last()),
                                end.getValue()));
    }

    /** The days that have a plan on one side only, in the scenario that has most of them. */
    Stream<String> daysWithOnePlan() {
        return Stream.of(
                        oneSided("The plan is lost", effect -> effect.lost, effect -> effect.lostProven),
                        oneSided("A plan is gained", effect -> effect.gained, effect -> effect.gainedProven))
                .flatMap(Optional::stream);
    }

    /** For a finding that is not the first. */
    Optional<String> daysInBrief() {
        List<String> counts = new ArrayList<>();
        mostDays(effect -> effect.lost).ifPresent(days -> counts.add("lost on " + days));
        mostDays(effect -> effect.gained).ifPresent(days -> counts.add("gained on " + days));
        return counts.isEmpty() ? Optional.empty() : Optional.of("A plan is %s.".formatted(Wording.and(counts)));
    }

    private Optional<String> mostDays(Function<Effect, DayList> days) {
        int most = effects.stream()
                .mapToInt(effect -> days.apply(effect).count())
                .max()
                .orElse(0);
        return most == 0
                ? Optional.empty()
                : Optional.of((effects.size() > 1 ? "up to " : "") + Numbers.count(most, "day"));
    }

    private Optional<String> oneSided(String what, Function<Effect, DayList> all, Function<Effect, DayList> proven) {
        Effect most = Collections.max(
                effects, Comparator.comparingInt(effect -> all.apply(effect).count()));
        DayList days = all.apply(most);
        DayList sure = proven.apply(most);
        if (days.count() == 0) {
            return Optional.empty();
        }
        long others =
                effects.stream().filter(effect -> all.apply(effect).count() > 0).count() - 1;
        String proof = sure.count() == 0
                ? "without proof (" + days + "), so a longer search may differ"
                : "provably on " + sure;
        return Optional.of("%s on %s of %s%s, %s.%s"
                .formatted(
                        what,
                        days.count(),
                        Numbers.count(most.days, "day"),
                        where(most),
                        proof,
                        others == 0
                                ? ""
                                : " That happens in %s too.".formatted(Numbers.count(others, "other scenario"))));
    }
}
