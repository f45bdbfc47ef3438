package caresweep.report;

import static caresweep.report.Wording.size;

import caresweep.model.Splitting;
import caresweep.scenario.Axis;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One question, answered in sentences: the effects of one solver, objective and axis. They are alternatives, so it gives
 * their range and never their mean.
 */
final class Finding {
    /** In percent. */
    private static final double NEGLIGIBLE = 0.5;

    final List<Effect> effects;
    /** Those that have a change, the lowest first. */
    final List<Effect> measured;
    /** Those that tell the effects apart. */
    final List<Axis> axes;

    final Contrast first;

    Finding(List<Effect> effects) {
        this.effects = effects;
        first = effects.get(0).contrast;
        measured = effects.stream()
                .filter(effect -> effect.pairs > 0)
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
            return " in the scenario that saves most";
        }
        return axes.isEmpty() ? "" : " with " + label(effect);
    }

    /** The largest of several savings. {@link Sizes} introduces it, so that a long label need not be repeated. */
    Optional<Effect> best() {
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
            return "%s cannot be put in percent of %s: %s."
                    .formatted(
                            subject(),
                            Wording.objective(effects),
                            effects.stream().anyMatch(effect -> effect.fromZero > 0)
                                    ? "that is 0"
                                    : "no day has a plan both ways");
        }
        if (measured.stream().noneMatch(Effect::stands)) {
            return noEffect();
        }
        List<String> others = axes.stream()
                .filter(axis -> axis != first.axis())
                .map(Wording::name)
                .toList();
        boolean alike = NumberText.rounded(measured.get(0).change(), 1)
                == NumberText.rounded(measured.get(measured.size() - 1).change(), 1);
        String depending = others.isEmpty() || alike
                ? ""
                : ", depending on the " + (others.size() > 2 ? "scenario" : String.join(" and the ", others));
        return "%s %s%s.".formatted(subject(), change(), measured.size() == 1 ? where(measured.get(0)) : depending);
    }

    /** A large noise is no evidence that nothing changes. */
    private String noEffect() {
        Effect largest = Collections.max(measured, Comparator.comparingDouble(effect -> Math.abs(effect.change())));
        double noise =
                measured.stream().mapToDouble(effect -> effect.main().noise()).reduce(0, Statistics::most);
        if (Math.max(Math.abs(largest.change()), noise) < NEGLIGIBLE) {
            return "%s shows no effect on %s: any change is below 0.05%% or within the search's noise."
                    .formatted(subject(), Wording.objective(effects));
        }
        return "%s may or may not change %s: the %schange of %s%% is within the search's noise. More seeds or a longer search would tell more."
                .formatted(
                        subject(),
                        Wording.objective(effects),
                        measured.size() > 1 ? "largest " : "",
                        NumberText.signed(largest.change(), 1));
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
}
