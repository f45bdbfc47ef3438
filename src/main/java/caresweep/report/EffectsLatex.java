package caresweep.report;

import static caresweep.report.Latex.line;
import static caresweep.report.Latex.number;
import static caresweep.report.Latex.text;

import caresweep.scenario.Axis;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Writes the comparisons of scenarios as LaTeX tables: one for each solver, axis and objective. */
final class EffectsLatex {
    private record LatexColumn(String title, Function<Effect, String> text) {}

    private final List<Effect> rows;
    private final List<Axis> labels;
    private final List<LatexColumn> columns = new ArrayList<>();

    private EffectsLatex(List<Effect> rows, List<Axis> varied) {
        this.rows = rows;
        Axis own = rows.get(0).contrast.axis();
        labels = Stream.concat(Stream.of(own), varied.stream().filter(axis -> axis != own && axis != Axis.OBJECTIVE))
                .toList();
        columns.add(new LatexColumn("days", effect -> Integer.toString(effect.pairs)));
        add("change", Effect::change, 1);
        if (rows.stream().anyMatch(effect -> effect.main().hasInterval())) {
            columns.add(new LatexColumn("95\\% interval", EffectsLatex::interval));
        }
        columns.add(new LatexColumn("noise", EffectsLatex::noise));
        for (Cause cause : Cause.values()) {
            add(
                    cause.key(),
                    effect -> effect.breakdown()
                            .map(parts -> parts.rounded().part(cause))
                            .orElse(Double.NaN),
                    1);
        }
        add("splits", effect -> effect.splits.value(), 1);
        add("handovers", Effect::meanHandovers, 1);
        add("gained", effect -> effect.gained.count(), 0);
        add("lost", effect -> effect.lost.count(), 0);
    }

    static void write(Effects effects, List<Axis> varied, List<String> citations, Writer out) throws IOException {
        out.write(Latex.preface(citations));
        if (effects.isCut()) {
            out.write("%% These are the first %s comparisons; effects.csv has all.\n"
                    .formatted(effects.kept().size()));
        }
        for (List<Effect> table : Effects.grouped(
                effects.kept(), contrast -> List.of(contrast.solver(), contrast.axis(), contrast.objective()))) {
            new EffectsLatex(table, varied).write(out);
        }
    }

    /** Unless it has nothing but zeros, which only the change itself may show. */
    private void add(String title, ToDoubleFunction<Effect> figure, int decimals) {
        if (columns.size() == 1 || rows.stream().mapToDouble(figure).anyMatch(value -> Math.abs(value) > 0)) {
            columns.add(new LatexColumn(title, effect -> number(figure.applyAsDouble(effect), decimals)));
        }
    }

    private static String interval(Effect effect) {
        MeanChange change = effect.main();
        return change.hasInterval() ? number(change.low(), 1) + " to " + number(change.high(), 1) : Latex.NONE;
    }

    private static String noise(Effect effect) {
        return effect.certainty() == Certainty.NOTHING_TO_SPLIT
                ? effect.certainty().toString()
                : number(effect.main().noise(), 2) + (effect.certainty() == Certainty.WITHIN_NOISE ? "$^*$" : "");
    }

    private void write(Writer out) throws IOException {
        String head = "\\toprule\n"
                + line(
                        labels.stream().map(axis -> text(axis.key())),
                        columns.stream().map(LatexColumn::title))
                + "\\midrule\n";
        out.write(Latex.beginTable("l".repeat(labels.size()) + "r".repeat(columns.size()), caption(), head));
        for (Effect effect : rows) {
            out.write(line(
                    labels.stream().map(axis -> text(effect.contrast.levels().get(axis))),
                    columns.stream().map(column -> column.text.apply(effect))));
        }
        out.write(Latex.END_TABLE);
    }

    private String caption() {
        Contrast first = rows.get(0).contrast;
        return text(
                        "Change in %s against %s %s, in percent, with solver %s: the mean over the days with a plan both ways."
                                .formatted(
                                        Wording.objective(rows), first.axis().key(), first.baseline(), first.solver()))
                + " The interval is for other days like these. Noise is how far other seeds could move the change; a star marks a change that is no more than the search's doing, and a dash that one seed cannot tell."
                + (rows.stream().anyMatch(effect -> effect.breakdown().isPresent())
                        ? " The parts after it add up to the change."
                        : "")
                + (rows.stream().anyMatch(effect -> effect.gained.count() + effect.lost.count() > 0)
                        ? " Days gained or lost have a plan on one side only."
                        : "");
    }
}
