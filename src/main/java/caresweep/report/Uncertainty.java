package caresweep.report;

import caresweep.model.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how sure a {@link Finding} is: against the search's noise, and for other days. */
final class Uncertainty {
    static final String ONE_SEED =
            "One seed cannot tell how much of a change is the search's noise. Give the job more, as in seeds: 1..3.";

    private final Finding finding;
    private final List<Effect> effects;

    Uncertainty(Finding finding) {
        this.finding = finding;
        effects = finding.measured.stream()
                .filter(effect -> effect.certainty() != Certainty.NOTHING_TO_SPLIT)
                .toList();
    }

    Stream<String> aboutTheSearch() {
        return effects.isEmpty()
                ? Stream.empty()
                : Stream.of(noise(), verdict(), oneSeed(), misses(), guarantee())
                        .flatMap(Optional::stream);
    }

    /** For a finding that is not the first. */
    Optional<String> inBrief() {
        int within = having(Certainty.WITHIN_NOISE).size();
        if (!having(Certainty.ONE_SEED).isEmpty()) {
            return Optional.of("One seed cannot tell that from the search's noise.");
        }
        if (!having(Certainty.SIGN_PROVEN).isEmpty()) {
            return guarantee();
        }
        if (within == effects.size()) {
            return Optional.empty();
        }
        return Optional.of(
                within == 0
                        ? "That is beyond the search's noise."
                        : "In %s of %s scenarios, the change is within the search's noise."
                                .formatted(within, effects.size()));
    }

    private List<Effect> having(Certainty certainty) {
        return effects.stream()
                .filter(effect -> effect.certainty() == certainty)
                .toList();
    }

    private Optional<String> noise() {
        double most =
                effects.stream().mapToDouble(effect -> effect.main().noise()).reduce(Double.NaN, Statistics::most);
        if (effects.stream().allMatch(effect -> effect.isProven)) {
            return Optional.of("The plans are proven to be the best.");
        }
        String size = most < 0.005 ? "less than 0.01" : "up to " + NumberText.fixed(most, 2);
        String spread = most == 0
                ? "They all give the same, which does not prove that no plan is better."
                : "Planning the same days again would move the result by %s percentage points, which is the search's noise."
                        .formatted(size);
        return Optional.of("The search for plans is partly random, so it was run with several seeds. " + spread)
                .filter(sentence -> most > 0 || (most == 0 && isNoiseKnown()));
    }

    private boolean isNoiseKnown() {
        return having(Certainty.ONE_SEED).isEmpty()
                && having(Certainty.SIGN_PROVEN).isEmpty();
    }

    private Optional<String> verdict() {
        List<Effect> within = having(Certainty.WITHIN_NOISE);
        boolean allKnown = isNoiseKnown();
        if (within.isEmpty()) {
            return Optional.of((effects.size() == 1 ? "The" : "Each") + " change is beyond the search's noise.")
                    .filter(sentence -> allKnown && !effects.stream().allMatch(effect -> effect.isProven));
        }
        Effect example = within.get(0);
        String more = within.size() == 1 ? "" : ", as it is in " + Words.count(within.size() - 1L, "other scenario");
        return Optional.of("The change of %s%%%s is within the search's noise%s.%s"
                .formatted(
                        NumberText.signed(example.change(), 1),
                        finding.where(example),
                        more,
                        allKnown && within.size() < effects.size() ? " Elsewhere it is beyond." : ""));
    }

    private Optional<String> oneSeed() {
        return having(Certainty.ONE_SEED).isEmpty() ? Optional.empty() : Optional.of(ONE_SEED);
    }

    private Optional<String> misses() {
        int worse =
                effects.stream().mapToInt(effect -> effect.looserWorse.count()).sum();
        double largest =
                effects.stream().mapToDouble(effect -> effect.largestMiss).reduce(0, Statistics::most);
        return Optional.of(
                        "In %s of %s, the scenario with more freedom came out worse, by up to %s%%. Only a miss of the search can cause that, and it stays in the figures."
                                .formatted(
                                        worse,
                                        Words.count(
                                                effects.stream()
                                                        .mapToInt(effect -> effect.pairs)
                                                        .sum(),
                                                "comparison"),
                                        Wording.size(largest)))
                .filter(sentence -> worse > 0);
    }

    private Optional<String> guarantee() {
        return effects.stream()
                .filter(effect -> effect.guaranteed.count() == effect.pairs)
                .findFirst()
                .map(effect -> "Bounds guarantee that the best possible plans differ by %s%s.%s"
                        .formatted(
                                effect.guaranteeText(),
                                finding.where(effect),
                                isOutside(effect)
                                        ? " The plans found lie outside that range, so trust the range."
                                        : ""));
    }

    private static boolean isOutside(Effect effect) {
        return effect.guaranteed
                .value()
                .map(range -> range.rounded(1))
                .filter(range -> effect.change() < range.low() || effect.change() > range.high())
                .isPresent();
    }

    Stream<String> aboutOtherDays() {
        if (effects.isEmpty()) {
            return Stream.empty();
        }
        IntSummaryStatistics days =
                effects.stream().mapToInt(effect -> effect.pairs).summaryStatistics();
        if (days.getMax() == 1) {
            return Stream.of("This is one day, which says nothing about others.");
        }
        Effect widest = Collections.max(effects, Comparator.comparingInt(effect -> effect.pairs));
        String mean = "Each figure is a mean over %s days%s."
                .formatted(
                        Wording.range(Integer.toString(days.getMin()), Integer.toString(days.getMax())),
                        days.getMin() < days.getMax() ? ", those with a plan both ways" : "");
        String shared = widest.sources < widest.pairs
                ? " They were made from %s, and days of one source count as one observation."
                        .formatted(Words.count(widest.sources, "source"))
                : "";
        return Stream.of(Optional.of(mean + shared), unusualDays(), interval()).flatMap(Optional::stream);
    }

    private Optional<String> unusualDays() {
        int unsplittable = effects.stream()
                .filter(effect -> effect.contrast.isAgainstUnsplit())
                .mapToInt(effect -> effect.unsplittable)
                .max()
                .orElse(0);
        int fromZero = finding.effects.stream()
                .mapToInt(effect -> effect.fromZero)
                .max()
                .orElse(0);
        String text = (unsplittable == 0
                        ? ""
                        : " It includes %s on which nothing can be split.".formatted(Words.count(unsplittable, "day")))
                + (fromZero == 0 ? "" : " It leaves out %s with a value of 0.".formatted(Words.count(fromZero, "day")));
        return Optional.of(text.strip()).filter(sentence -> !sentence.isEmpty());
    }

    private Optional<String> interval() {
        List<Effect> standing = effects.stream()
                .filter(effect -> effect.stands() && effect.main().hasInterval())
                .toList();
        long open = standing.stream()
                .filter(effect -> effect.main().low() <= 0 && effect.main().high() >= 0)
                .count();
        String doubt = standing.size() == 1
                ? " That includes no change at all."
                : " In %s, the range includes no change at all.".formatted(Words.count(open, "scenario"));
        if (standing.isEmpty()) {
            return Optional.empty();
        }
        String ends = Stream.of(standing.get(0), standing.get(standing.size() - 1))
                .distinct()
                .map(effect -> range(effect.main()) + finding.where(effect))
                .collect(Collectors.joining(", and "));
        return Optional.of(
                "Other days would give other figures. Over many days like these, expect with 95%% confidence %s.%s"
                        .formatted(ends, open > 0 ? doubt : ""));
    }

    private static String range(MeanChange change) {
        return change.high() < 0
                ? "a saving of " + Wording.range(Wording.size(change.high()) + "%", Wording.size(change.low()) + "%")
                : "a change of %s%% to %s%%"
                        .formatted(NumberText.signed(change.low(), 1), NumberText.signed(change.high(), 1));
    }
}
