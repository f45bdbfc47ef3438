package caresweep.report;

import caresweep.format.text.CsvText;
import caresweep.results.storage.Location;
import caresweep.results.table.ResultTable;
import caresweep.scenario.Axis;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes summary.csv: a row per problem and solver. */
final class SummaryFile {

    private SummaryFile() {}

    static boolean isOwn(Location file) {
        return file.firstLine().startsWith("instance,objective,")
                && file.firstLine().contains(",vs_no_splitting_pct");
    }

    /** Streams the rows into the file, and shows each to {@code reader} on the way. */
    static void write(Location file, Problems problems, Consumer<ObjectNode> reader) {
        file.write(out -> {
            try (CSVPrinter csv = new CSVPrinter(
                    new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), CSVFormat.DEFAULT)) {
                for (List<Problem> ofInstance : problems.byInstance()) {
                    for (Problem problem : ofInstance) {
                        for (Cell cell : problem.cells) {
                            print(
                                    withRace(
                                            withSaving(
                                                    row(problem, cell), cell, problems.againstUnsplit(problem, cell)),
                                            problem,
                                            cell),
                                    csv,
                                    reader);
                        }
                    }
                }
            }
        });
    }

    private static void print(ObjectNode row, CSVPrinter csv, Consumer<ObjectNode> reader) throws IOException {
        if (csv.getRecordCount() == 0) {
            csv.printRecord(row.propertyStream().map(Map.Entry::getKey));
        }
        csv.printRecord(row.valueStream().map(SummaryFile::text));
        reader.accept(row.removeIf(SummaryFile::isMissing));
    }

    private static ObjectNode row(Problem problem, Cell cell) {
        ObjectNode row = problem.toJson()
                .put("solver", cell.solver)
                .put("runs", cell.runs)
                .put("feasible", cell.feasible())
                .put("optimal", cell.optimal)
                .put("infeasible", cell.infeasible)
                .put("unknown", cell.unknown)
                .put("failed", cell.failed)
                .put("best_value", cell.best)
                .put("mean_value", cell.meanValue())
                .put("lower_bound", cell.lowerBound)
                .put("best_known", problem.bestKnown)
                .put("mean_gap_pct", problem.meanGap(cell))
                .put("mean_cost", cell.mean(Figure.COST))
                .put("mean_travel", cell.mean(Figure.TRAVEL))
                .put("mean_splits", cell.mean(Figure.SPLITS))
                .put("mean_caregivers_used", cell.mean(Figure.CAREGIVERS_USED))
                .put("mean_below_level_share", cell.mean(Figure.BELOW_LEVEL_SHARE))
                .put("mean_seconds", cell.mean(Figure.SECONDS))
                .put("rejected", cell.rejected)
                .put("mean_cpu_seconds", cell.mean(Figure.CPU_SECONDS));
        return withLast(row, ResultTable.axesOfBatch(2));
    }

    /** New columns go last, for the scripts that count columns. */
    private static ObjectNode withSaving(ObjectNode row, Cell cell, Optional<Pair> pair) {
        Optional<Guarantee> range =
                pair.flatMap(Pair::guarantee).map(guarantee -> guarantee.rounded(NumberText.CSV_DECIMALS));
        row.put("vs_no_splitting_pct", pair.map(Pair::change).orElse(Double.NaN))
                .put("guaranteed_low_pct", range.map(Guarantee::low).orElse(Double.NaN))
                .put("guaranteed_high_pct", range.map(Guarantee::high).orElse(Double.NaN));
        Optional<Breakdown> breakdown = pair.flatMap(Breakdown::of);
        for (Cause cause : Cause.values()) {
            row.put(cause.column(), breakdown.map(parts -> parts.part(cause)).orElse(Double.NaN));
        }
        row.put("noise_pct", pair.map(Pair::noise).orElse(Double.NaN))
                .put(
                        "looser_worse",
                        pair.filter(Pair::hasBothPlans).map(Pair::isLooserWorse).orElse(null))
                .put("mean_handovers", cell.mean(Figure.HANDOVERS));
        return withLast(row, ResultTable.axesOfBatch(3));
    }

    private static ObjectNode withRace(ObjectNode row, Problem problem, Cell cell) {
        row.put("sd_value", Math.sqrt(cell.variance(Figure.VALUE)))
                .put("primal_integral", cell.mean(Figure.PRIMAL_INTEGRAL))
                .put("target_share", cell.mean(Figure.ON_TARGET))
                .put("seconds_to_target", cell.secondsToTarget())
                .put("late", cell.late)
                .put("claimed_bound", Double.isFinite(cell.claimedBound) ? cell.claimedBound : Double.NaN)
                .put("false_claim", Double.isNaN(cell.claimedBound) ? null : Boolean.valueOf(problem.refutes(cell)));
        return withPeople(withLast(row, ResultTable.axesOfBatch(4)), cell);
    }

    private static ObjectNode withPeople(ObjectNode row, Cell cell) {
        putMeans(row, cell, Figure.UNUSED_PAID_TIME, Figure.WORKDAY_SD, Figure.CAREGIVERS_PER_CLIENT);
        withLast(row, ResultTable.axesOfBatch(5));
        putMeans(row, cell, Figure.REPLAY_ON_TIME, Figure.REPLAY_LATENESS, Figure.REPLAY_OVERTIME, Figure.REPLAY_COST);
        return row;
    }

    private static void putMeans(ObjectNode row, Cell cell, Figure... figures) {
        Stream.of(figures).forEach(figure -> row.put("mean_" + figure.column, cell.mean(figure)));
    }

    private static ObjectNode withLast(ObjectNode row, Set<Axis> axes) {
        axes.forEach(axis -> row.set(axis.key(), row.remove(axis.key())));
        return row;
    }

    static boolean isMissing(JsonNode value) {
        return value.isNull() || value.isMissingNode() || (value.isDouble() && Double.isNaN(value.doubleValue()));
    }

    /** A field of a CSV file. */
    static String text(JsonNode value) {
        if (isMissing(value)) {
            return "";
        }
        return value.isDouble() ? NumberText.full(value.doubleValue()) : CsvText.guarded(value.asText());
    }
}
