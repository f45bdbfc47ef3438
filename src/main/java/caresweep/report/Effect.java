package caresweep.report;

import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a {@link Contrast} comes to over the days. Nothing is averaged but days and seeds. */
final class Effect {
    /** A change in percent up to this is rounding. */
    private static final double NOTHING = 1e-9;

    final Contrast contrast;
    /** The days that have a plan on this side only, and those of them on which the baseline provably has none. */
    final DayList gained = new DayList();

    final DayList gainedProven = new DayList();
    final DayList lost = new DayList();
    final DayList lostProven = new DayList();
    final DayList looserWorse = new DayList();
    final Guarantee.MeanGuarantee guaranteed = new Guarantee.MeanGuarantee();
    final Mean splits = new Mean();
    final Mean handovers = new Mean();
    /** The mean value with the scenario, and with the baseline. */
    final Mean value = new Mean();

    final Mean baseValue = new Mean();
    /** How many more optional visits a plan serves than the baseline's. */
    final Mean moreServed = new Mean();
    /** The days on which both sides were tried, and those of them that have a change. */
    int days;

    int pairs;
    /** The days with both plans whose baseline has the value 0, and so no change in percent. */
    int fromZero;
    /** The pairs in which no visit can be split. */
    int unsplittable;

    int sources;
    /** The largest change among the days on which the looser side came out worse, without its sign. */
    double largestMiss;

    boolean hasPrices;
    boolean isProven = true;

    private final Map<Measure, MeanChange> estimates = new EnumMap<>(Measure.class);
    private final Breakdown.MeanParts breakdown = new Breakdown.MeanParts();
    private boolean nothingToSplit = true;

    /** {@code bySource} holds the pairs of the days that share a source together. */
    Effect(Contrast contrast, List<List<Pair>> bySource) {
        this.contrast = contrast;
        bySource.forEach(source -> source.forEach(this::add));
        for (Measure measure : Measure.values()) {
            MeanChange.Builder builder = new MeanChange.Builder(measure);
            for (List<Pair> source : bySource) {
                source.forEach(builder::add);
                builder.endSource();
            }
            // The values of two objectives are different things.
            if (measure != Measure.VALUE || contrast.axis() != Axis.OBJECTIVE) {
                estimates.put(measure, builder.build());
            }
            sources = measure == mainMeasure() ? builder.sources() : sources;
        }
    }

    private void add(Pair pair) {
        days++;
        nothingToSplit &= pair.cell().mean(Figure.SPLITTABLE) == 0;
        if (pair.hasBothPlans() && Double.isNaN(mainMeasure().change(pair.cell(), pair.base()))) {
            fromZero++;
        } else if (pair.hasBothPlans()) {
            addPlans(pair);
        } else if (pair.cell().feasible() > 0) {
            addLonePlan(pair.baseProblem(), gained, gainedProven);
        } else if (pair.base().feasible() > 0) {
            addLonePlan(pair.problem(), lost, lostProven);
        }
    }

    private static void addLonePlan(Problem without, DayList all, DayList proven) {
        all.add(without.instance);
        if (without.isInfeasible()) {
            proven.add(without.instance);
        }
    }

    private void addPlans(Pair pair) {
        pairs++;
        pair.guarantee().ifPresent(guaranteed::add);
        Breakdown.of(pair).ifPresent(breakdown::add);
        splits.add(pair.cell().mean(Figure.SPLITS));
        handovers.add(pair.cell().mean(Figure.HANDOVERS));
        hasPrices |= pair.hasPrices();
        value.add(pair.cell().meanValue());
        baseValue.add(pair.base().meanValue());
        moreServed.add(-pair.difference(Figure.LEFT_OUT_VISITS));
        unsplittable += pair.cell().mean(Figure.SPLITTABLE) == 0 ? 1 : 0;
        isProven &= pair.problem().isProvenBy(pair.cell()) && pair.baseProblem().isProvenBy(pair.base());
        if (pair.isLooserWorse()) {
            looserWorse.add(pair.problem().instance);
            largestMiss = Statistics.most(largestMiss, Math.abs(pair.change()));
        }
    }

    MeanChange of(Measure measure) {
        return estimates.getOrDefault(measure, MeanChange.NONE);
    }

    /** The objective's value, or the wage bill where two objectives are compared. */
    private Measure mainMeasure() {
        return contrast.axis() == Axis.OBJECTIVE ? Measure.WAGE_BILL : Measure.VALUE;
    }

    MeanChange main() {
        return of(mainMeasure());
    }

    double change() {
        return main().mean();
    }

    Optional<Breakdown> breakdown() {
        return breakdown.over(pairs);
    }

    /** NaN unless it is known on every day. */
    double meanHandovers() {
        return handovers.count() == splits.count() ? handovers.value() : Double.NaN;
    }

    Certainty certainty() {
        if (contrast.axis() == Axis.SPLITTING && nothingToSplit) {
            return Certainty.NOTHING_TO_SPLIT;
        }
        if (pairs == 0) {
            return Certainty.NO_PAIRS;
        }
        if (isTheSearchsDoing()) {
            return Certainty.WITHIN_NOISE;
        }
        if (Math.abs(change()) > main().noise()) {
            return Certainty.BEYOND_NOISE;
        }
        if (isSignGuaranteed()) {
            return Certainty.SIGN_PROVEN;
        }
        return Double.isNaN(main().noise()) ? Certainty.ONE_SEED : Certainty.WITHIN_NOISE;
    }

    /** What needs no second seed: nothing changed, nothing was split, or the looser scenario came out worse. */
    private boolean isTheSearchsDoing() {
        Levels levels = contrast.levels();
        Levels base = contrast.baseLevels();
        return Math.abs(change()) <= NOTHING
                || (contrast.isAgainstUnsplit() && splits.value() == 0)
                || Looseness.allowsAllPlans(
                        change() > 0 ? levels : base, change() > 0 ? base : levels, contrast.axis());
    }

    private boolean isSignGuaranteed() {
        return guaranteed.count() == pairs
                && guaranteed
                        .value()
                        .filter(range -> range.excludesZero() && range.low() * change() > 0)
                        .isPresent();
    }

    /** Whether it has a change that shows in the first decimal, and may be more than noise. */
    boolean stands() {
        return certainty().isChange() && NumberText.rounded(change(), 1) != 0;
    }

    /** The guaranteed range, with the number of its pairs if some have none; or empty. */
    String guaranteeText() {
        String some = guaranteed.count() < pairs ? " on " + guaranteed.count() : "";
        return guaranteed.value().map(range -> range.text() + some).orElse("");
    }

    ObjectNode toJson(List<Axis> varied) {
        ObjectNode row = Page.JSON
                .createObjectNode()
                .put("solver", contrast.solver())
                .put("axis", contrast.axis().key())
                .put("level", contrast.level())
                .put("baseline", contrast.baseline())
                .put("objective", contrast.objective())
                .put("certainty", certainty().toString())
                .put("prices", hasPrices)
                .put("days", days)
                .put("pairs", pairs)
                .put("gained", gained.count())
                .put("gained_proven", gainedProven.count())
                .put("lost", lost.count())
                .put("lost_proven", lostProven.count())
                .put("looser_worse", looserWorse.count())
                .put("guaranteed", guaranteeText());
        ObjectNode levels = row.putObject("levels");
        varied.forEach(axis -> levels.put(axis.key(), contrast.levels().get(axis)));
        Page.putFigure(row, "splits", splits.value());
        Page.putFigure(row, "handovers", meanHandovers());
        Arrays.stream(Measure.values()).forEach(measure -> of(measure).addTo(row.putObject(measure.key())));
        breakdown()
                .ifPresent(parts -> parts.rounded()
                        .parts()
                        .forEach(
                                (cause, part) -> row.withObjectProperty("parts").put(cause.key(), part)));
        return row;
    }
}
