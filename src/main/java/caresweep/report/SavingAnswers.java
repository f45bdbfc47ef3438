package caresweep.report;

import caresweep.model.Words;
import caresweep.scenario.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Says whether splitting pays, under which rules, and what it comes to in a year. */
record SavingAnswers(Saving saving, DayFacts facts) {
    Stream<String> whether() {
        Effect effect = saving.effect();
        if (effect.certainty() == Certainty.NOTHING_TO_SPLIT) {
            return Stream.of(Finding.nothingToSplit(saving.split().levels));
        }
        Stream<String> figures = saving.hasFigures()
                ? Stream.of(verdict(), costs(), noise())
                : Stream.of("It cannot be put in money: no day has a plan both ways.");
        return Stream.of(figures, lonePlans(effect.gained, "with"), lonePlans(effect.lost, "without"), rules().stream())
                .flatMap(Function.identity())
                .filter(sentence -> !sentence.isEmpty());
    }

    private String verdict() {
        if (saving.isSure()) {
            return saving.effect().main().high() >= 0
                    ? "It pays on these days, but they differ too much to promise that for others."
                    : "Yes, it pays.";
        }
        return switch (saving.effect().certainty()) {
            case ONE_SEED -> "These runs cannot tell.";
            case BEYOND_NOISE, SIGN_PROVEN -> "No, it costs more.";
            default -> "No saving is shown.";
        };
    }

    private String costs() {
        return "With %s, %s %s with splitting and %s without, which is %s or %s%% %s."
                .formatted(
                        Teams.name(saving.split()),
                        saving.days().size() == 1
                                ? "the day costs"
                                : "the " + saving.days().size() + " days cost",
                        NumberText.money(saving.costOf(saving.split())),
                        NumberText.money(saving.costOf(saving.whole())),
                        NumberText.money(Math.abs(saving.total())),
                        Wording.size(saving.percent()),
                        saving.total() >= 0 ? "less" : "more");
    }

    private String noise() {
        double noise = saving.effect().main().noise();
        return switch (saving.effect().certainty()) {
            case ONE_SEED -> Uncertainty.ONE_SEED;
            case WITHIN_NOISE -> "Planning the same days again could give such a difference by chance.";
            default ->
                noise > 0
                        ? "Planning the same days again would move that by up to %s percentage points."
                                .formatted(NumberText.fixed(noise, 2))
                        : "";
        };
    }

    private static Stream<String> lonePlans(DayList days, String side) {
        return Stream.of("Only %s splitting was a plan found for %s, which %s in no sum."
                        .formatted(side, days, days.count() == 1 ? "is" : "are"))
                .filter(sentence -> days.count() > 0);
    }

    /** Those that the job has set, which a reader must be able to dispute. */
    private Optional<String> rules() {
        Levels levels = saving.split().levels;
        List<String> rules = new ArrayList<>();
        BiConsumer<Axis, UnaryOperator<String>> add = (axis, words) -> {
            if (!levels.get(axis).equals(Axis.AS_IS) && !axis.mayBeAsIs(levels.get(axis))) {
                rules.add(words.apply(levels.get(axis)));
            }
        };
        add.accept(Axis.SPLIT_FROM, time -> "a visit of " + facts.minutes(time) + " or more may be split");
        add.accept(Axis.SPLIT_RELAX, part -> "any caregiver may do the " + part + " part");
        add.accept(Axis.SPLIT_EXTRA, time -> "a split adds " + facts.minutes(time));
        add.accept(Axis.SPLIT_GAP, time -> "the client waits at most " + facts.minutes(time) + " between the parts");
        return Optional.of("The job assumes that " + Words.and(rules) + ".").filter(sentence -> !rules.isEmpty());
    }

    /** Nothing for days without dates. */
    Stream<String> perYear() {
        Optional<YearScale> year = YearScale.of(saving.days()).filter(dated -> saving.hasFigures());
        if (year.isEmpty()) {
            return Stream.empty();
        }
        MeanChange change = saving.effect().main();
        String margin = change.hasInterval()
                ? ", give or take " + NumberText.about(saving.ofAYear((change.high() - change.low()) / 2), 2)
                : "";
        String size = NumberText.about(Math.abs(saving.perYear()), 2) + margin;
        String figure = saving.isSure()
                ? "About " + size
                : "Nothing that can be counted on: the estimate is a %s of %s"
                        .formatted(saving.perYear() >= 0 ? "saving" : "loss", size);
        List<String> missing = year.get().missing();
        return Stream.of(
                        "%s, on a cost of about %s a year without splitting."
                                .formatted(figure, NumberText.about(saving.ofAYear(100), 3)),
                        "That takes every week of the year to be like %s, and is in the currency of the wages."
                                .formatted(
                                        saving.days().size() == 1
                                                ? "this day"
                                                : "these " + saving.days().size() + " days"),
                        missing.isEmpty()
                                ? ""
                                : Words.and(missing)
                                        + " are not among the days with both plans, and so are not in the figure.")
                .filter(sentence -> !sentence.isEmpty());
    }
}
