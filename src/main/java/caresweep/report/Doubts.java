package caresweep.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says how sure a {@link Finding} is: against the search's noise, and for other days. */
final class Doubts {
    static final String ONE_SEED =
            "One seed cannot tell how much of a change is the search's noise. Add seeds: 1..3 to the job, and run it again.";

    private final Finding finding;
    private final List<Effect> effects;

    Doubts(Finding finding) {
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
        if (most == 0) {
            return Optional.of("The seeds agree, or the plans are proven to be the best.")
                    .filter(sentence -> having(Certainty.ONE_SEED).isEmpty());
        }
        return Optional.of("The search is partly random, and other seeds would move the result by %s percentage points."
                        .formatted(most < 0.005 ? "less than 0.01" : "up to " + Numbers.fixed(most, 2)))
                .filter(sentence -> !Double.isNaN(most));
    }

    private Optional<String> verdict() {
        List<Effect> within = having(Certainty.WITHIN_NOISE);
        boolean allKnown = having(Certainty.ONE_SEED).isEmpty();
        if (within.isEmpty()) {
            return Optional.of((effects.size() == 1 ? "The" : "Each") + " change is beyond the search's noise.")
                    .filter(sentence -> allKnown);
        }
        Effect example = within.get(0);
        String more = within.size() == 1 ? "" : ", as it is in " + Numbers.count(within.size() - 1L, "other scenario");
        return Optional.of("The change of %s%%%s is within the search's noise%s.%s"
                .formatted(
                        Numbers.signed(example.change(), 1),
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
                                        Numbers.count(
                                                effects.stream()
                                                        .mapToInt(effect -> effect.pairs)
                                                        .sum(),
                                                "comparison"),
                                        Wording.size(largest)))
                .filter(sentence -> worse > 0);
    }

    private Optional<String> guarantee() {
        return effects.stream()
                .filter(effect -> effect.guaranteed.count() == effect.main().days())
                .findFirst()
                .map(effect -> "Bounds guarantee that the best possible plans differ by %s%s."
                        .formatted(effect.guaranteeText(), finding.where(effect)));
    }

    Stream<String> aboutOtherDays() {
        if (effects.isEmpty()) {
            return Stream.empty();
        }
        IntSummaryStatistics days =
                effects.stream().mapToInt(effect -> effect.main().days()).summaryStatistics();
        if (days.getMax() == 1) {
            return Stream.of("This is one day, which says nothing about others.");
        }
        Effect widest = Collections.max(
                effects, Comparator.comparingInt(effect -> effect.main().days()));
        String mean = "Each figure is a mean over %s days%s."
                .formatted(
                        Wording.range(Integer.toString(days.getMin()), Integer.toString(days.getMax())),
                        days.getMin() < days.getMax() ? ", those with a plan both ways" : "");
        String shared = widest.sources < widest.main().days()
                ? " They were made from %s, and days of one source count as one observation."
                        .formatted(Numbers.count(widest.sources, "source"))
                : "";
        return Stream.concat(Stream.of(mean + shared), interval().stream());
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
                : " In %s, that range includes no change at all.".formatted(Numbers.count(open, "scenario"));
        return standing.stream()
                .findFirst()
                .map(effect -> "Over many days like these, expect %s%s (the 95%% interval).%s"
                        .formatted(range(effect.main()), finding.where(effect), open > 0 ? doubt : ""));
    }

    private static String range(Estimate change) {
        return change.high() < 0
                ? "a saving of " + Wording.range(Wording.size(change.high()) + "%", Wording.size(change.low()) + "%")
                : "a change of %s%% to %s%%"
                        .formatted(Numbers.signed(change.low(), 1), Numbers.signed(change.high(), 1));
    }
}
