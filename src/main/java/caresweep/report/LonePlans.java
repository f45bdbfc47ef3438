package caresweep.report;

import caresweep.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Says which days of a {@link Finding} have a plan on one side only. */
final class LonePlans {
    private final Finding finding;
    private final List<Effect> effects;

    LonePlans(Finding finding) {
        this.finding = finding;
        effects = finding.effects;
    }

    /** About the scenario that has most of them. */
    Stream<String> sentences() {
        return Stream.of(
                        oneSided("The plan is lost", effect -> effect.lost, effect -> effect.lostProven),
                        oneSided("A plan is gained", effect -> effect.gained, effect -> effect.gainedProven))
                .flatMap(Optional::stream);
    }

    /** A saving must not be read without these. */
    Optional<String> lossInBrief() {
        return mostDays(effect -> effect.lost).map(days -> "The plan is lost on " + days + ".");
    }

    /** For a finding that is not the first. */
    Optional<String> inBrief() {
        List<String> counts = new ArrayList<>();
        mostDays(effect -> effect.lost).ifPresent(days -> counts.add("lost on " + days));
        mostDays(effect -> effect.gained).ifPresent(days -> counts.add("gained on " + days));
        return counts.isEmpty() ? Optional.empty() : Optional.of("A plan is %s.".formatted(Words.and(counts)));
    }

    private Optional<String> mostDays(Function<Effect, DayList> days) {
        int most = effects.stream()
                .mapToInt(effect -> days.apply(effect).count())
                .max()
                .orElse(0);
        return most == 0
                ? Optional.empty()
                : Optional.of((effects.size() > 1 ? "up to " : "") + Words.count(most, "day"));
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
                        Words.count(most.days, "day"),
                        finding.where(most),
                        proof,
                        others == 0
                                ? ""
                                : " That happens in %s too.".formatted(Words.count(others, "other scenario"))));
    }
}
