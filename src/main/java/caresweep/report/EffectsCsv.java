package caresweep.report;

import caresweep.format.text.CsvText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.function.Uncheck;

/** Writes effects.csv: a row per comparison of two scenarios. */
final class EffectsCsv {
    private static final Map<String, Function<Effect, Object>> COLUMNS = new LinkedHashMap<>();

    static {
        COLUMNS.put("axis", effect -> effect.contrast.axis().key());
        COLUMNS.put("level", effect -> effect.contrast.level());
        COLUMNS.put("baseline", effect -> effect.contrast.baseline());
        COLUMNS.put("solver", effect -> effect.contrast.solver());
        COLUMNS.put("days", effect -> effect.days);
        COLUMNS.put("pairs", effect -> effect.pairs);
        COLUMNS.put("sources", effect -> effect.sources);
        COLUMNS.put("change_pct", Effect::change);
        COLUMNS.put("low_pct", effect -> effect.main().low());
        COLUMNS.put("high_pct", effect -> effect.main().high());
        COLUMNS.put("noise_pct", effect -> effect.main().noise());
        COLUMNS.put("certainty", Effect::certainty);
        COLUMNS.put("looser_worse", effect -> effect.looserWorse.count());
        for (Cause cause : Cause.values()) {
            COLUMNS.put(
                    cause.column(),
                    effect -> effect.breakdown().map(parts -> parts.part(cause)).orElse(Double.NaN));
        }
        COLUMNS.put("mean_splits", effect -> effect.splits.value());
        COLUMNS.put("mean_handovers", Effect::meanHandovers);
        COLUMNS.put("gained", effect -> effect.gained.count());
        COLUMNS.put("gained_proven", effect -> effect.gainedProven.count());
        COLUMNS.put("lost", effect -> effect.lost.count());
        COLUMNS.put("lost_proven", effect -> effect.lostProven.count());
        COLUMNS.put("guaranteed_pairs", effect -> effect.guaranteed.count());
        COLUMNS.put(
                "guaranteed_low_pct",
                effect -> guaranteed(effect).map(Guarantee::low).orElse(Double.NaN));
        COLUMNS.put(
                "guaranteed_high_pct",
                effect -> guaranteed(effect).map(Guarantee::high).orElse(Double.NaN));
        EnumSet.range(Measure.WAGE_BILL, Measure.FEASIBILITY).forEach(EffectsCsv::addColumn);
        Levels.AXES.forEach(axis ->
                COLUMNS.put(axis.key(), effect -> effect.contrast.levels().get(axis)));
        EnumSet.range(Measure.REPLAY_ON_TIME, Measure.REPLAY_COST).forEach(EffectsCsv::addColumn);
    }

    private EffectsCsv() {}

    private static void addColumn(Measure measure) {
        COLUMNS.put(
                measure.key() + (measure.isShare() ? "_points" : "_pct"),
                effect -> effect.of(measure).mean());
    }

    private static Optional<Guarantee> guaranteed(Effect effect) {
        return effect.guaranteed.value().map(range -> range.rounded(NumberText.CSV_DECIMALS));
    }

    static boolean isOwn(String firstLine) {
        return firstLine.startsWith("axis,level,baseline,solver,days,pairs,sources,");
    }

    static void write(Effects effects, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.DEFAULT);
        csv.printRecord(COLUMNS.keySet());
        try {
            effects.all()
                    .forEachOrdered(effect -> Uncheck.run(() ->
                            csv.printRecord(COLUMNS.values().stream().map(column -> text(column.apply(effect))))));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static String text(Object value) {
        return value instanceof Double figure ? NumberText.full(figure) : CsvText.guarded(value.toString());
    }
}
