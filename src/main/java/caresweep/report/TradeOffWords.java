package caresweep.report;

import caresweep.scenario.Axis;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A {@link TradeOff} in sentences. {@code effect} is that of splitting with the least buffer, on all days that have it. */
record TradeOffWords(TradeOff tradeOff, Optional<Effect> effect) {
    private static String percent(double share) {
        return NumberText.fixed(share, 1) + "%";
    }

    private static String saving(double percent) {
        return (percent < 0 ? "costs %s%% more" : "saves %s%%").formatted(Wording.size(percent));
    }

    /** The answer to the question, in a sentence or two. */
    String headline() {
        if (tradeOff.rungs.isEmpty()) {
            return "No day has a replayed plan both with and without splitting.";
        }
        if (!tradeOff.hasBothSides()) {
            return "%s of the visits start on time. To learn what splitting saves at equal punctuality, list splitting: [none, optional] under the job's scenarios."
                    .formatted(percent(tradeOff.spot(tradeOff.rungs.get(0)).onTime()));
        }
        if (tradeOff.side(true).stream().allMatch(rung -> tradeOff.mean(rung, Figure.SPLITS) == 0)) {
            return "No plan splits a visit, so splitting saves nothing at any punctuality.";
        }
        return tradeOff.overlap().map(this::atEqualPunctuality).orElseGet(this::apart);
    }

    private String atEqualPunctuality(Overlap overlap) {
        DoubleSummaryStatistics savings = overlap.savings();
        String levels = Wording.range(percent(overlap.from()), percent(overlap.to()));
        String low = percent(savings.getMin());
        String high = percent(savings.getMax());
        return "At equal punctuality, splitting %s. That is the mean over %s of visits on time, where the curves overlap%s."
                .formatted(
                        saving(savings.getAverage()),
                        levels,
                        low.equals(high) ? "" : "; the saving there lies between %s and %s".formatted(low, high));
    }

    private String apart() {
        CostCurve whole = tradeOff.curve(false);
        CostCurve split = tradeOff.curve(true);
        return "The curves do not overlap, so this sweep cannot say what splitting saves at equal punctuality: %s of the visits start on time without splitting, and %s with it. %s"
                .formatted(
                        Wording.range(percent(whole.leastOnTime()), percent(whole.mostOnTime())),
                        Wording.range(percent(split.leastOnTime()), percent(split.mostOnTime())),
                        tradeOff.rungs.size() <= 2 && tradeOff.buffersLeftOut.isEmpty()
                                ? "To get curves, list buffer: [0, 0.05, 0.1] under the job's scenarios."
                                : "Try other values of buffer.");
    }

    Stream<String> details() {
        return Stream.of(interval(), atTheSameBuffer(), theSearch(), days()).flatMap(Optional::stream);
    }

    private Optional<String> interval() {
        return tradeOff.overlap().map(overlap -> {
            double mean = overlap.savings().getAverage();
            double half = tradeOff.halfInterval();
            return Double.isNaN(half)
                    ? "The days are too few for an interval."
                    : "On other days like these, the 95%% interval of that saving is %s to %s%s."
                            .formatted(
                                    percent(mean - half),
                                    percent(mean + half),
                                    half >= Math.abs(mean) ? ", so it may be none" : "");
        });
    }

    private Optional<String> atTheSameBuffer() {
        List<TradeOff.Rung> first = tradeOff.rungs.stream()
                .filter(rung -> rung.buffer().equals(tradeOff.rungs.get(0).buffer()))
                .toList();
        if (first.size() < 2) {
            return Optional.empty();
        }
        CostCurve.Spot whole = tradeOff.spot(first.get(0));
        CostCurve.Spot split = tradeOff.spot(first.get(1));
        return Optional.of(
                "With %s on both sides, splitting %s on the random days, and %s of the visits start on time, against %s without it."
                        .formatted(
                                Wording.level(Axis.BUFFER, first.get(0).buffer()),
                                saving(whole.cost() - split.cost()),
                                percent(split.onTime()),
                                percent(whole.onTime())));
    }

    private Optional<String> theSearch() {
        return effect.map(Effect::certainty).flatMap(certainty -> switch (certainty) {
            case WITHIN_NOISE -> Optional.of("Even as planned, the change in cost is within the search's noise.");
            case ONE_SEED -> Optional.of("There are too few seeds to tell these differences from the search's noise.");
            default -> Optional.empty();
        });
    }

    private Optional<String> days() {
        int days = tradeOff.days.size();
        int lost = tradeOff.daysAtFirst - days;
        List<String> out = tradeOff.buffersLeftOut;
        return Optional.of((days == 1
                                ? "This rests on one day."
                                : "All points are means over the same %s days.".formatted(days))
                        + (lost == 0
                                ? ""
                                : " A larger buffer left %s more without a plan on some side.".formatted(lost))
                        + (out.isEmpty()
                                ? ""
                                : " Too few days have plans for buffer %s.".formatted(Wording.some(out, out.size()))))
                .filter(text -> !tradeOff.rungs.isEmpty());
    }
}
