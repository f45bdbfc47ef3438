package caresweep.report;

import caresweep.format.text.CsvText;
import caresweep.model.Objective;
import caresweep.scenario.Axis;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes totals.csv: a row per solver and scenario under the objective cost, with its cost over all days. */
final class TotalsCsv {
    private static final List<String> COLUMNS =
            List.of("solver", "days", "days_served", "days_impossible", "total_cost", "cost_per_year");

    private TotalsCsv() {}

    static boolean isOwn(String firstLine) {
        return firstLine.startsWith(String.join(",", COLUMNS));
    }

    static void write(Problems problems, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.DEFAULT);
        csv.printRecord(Stream.concat(COLUMNS.stream(), Levels.KEYS.stream()));
        List<Levels> inMoney = problems.scenarios().stream()
                .filter(levels -> levels.get(Axis.OBJECTIVE).equals(Objective.COST.toString()))
                .toList();
        for (String solver : problems.solvers()) {
            for (Levels levels : inMoney) {
                ScenarioDays plans = new ScenarioDays(problems, solver, levels);
                boolean servesAll = plans.served().size() == plans.days;
                if (plans.days > 0) {
                    Stream<Object> figures = Stream.of(
                            CsvText.guarded(solver),
                            plans.days,
                            plans.served().size(),
                            plans.impossible,
                            servesAll ? NumberText.full(plans.cost()) : "",
                            servesAll ? NumberText.full(plans.costPerYear()) : "");
                    csv.printRecord(
                            Stream.concat(figures, levels.values().stream().map(CsvText::guarded)));
                }
            }
        }
    }
}
