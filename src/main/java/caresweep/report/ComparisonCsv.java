package caresweep.report;

import caresweep.format.text.CsvText;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a {@link Comparison} as CSV. */
final class ComparisonCsv {
    private static final List<String> FIGURES =
            List.of("runs", "feasible", "best", "mean", "gap_pct", "seconds", "cpu_seconds");

    private ComparisonCsv() {}

    static boolean isOwn(String firstLine) {
        return firstLine.startsWith("instance,")
                && firstLine.contains(",best_known,")
                && firstLine.contains(":gap_pct");
    }

    static void write(Comparison table, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.DEFAULT);
        List<String> header = new ArrayList<>(table.headings());
        header.add("best_known");
        table.solvers.forEach(solver -> FIGURES.forEach(figure -> header.add(CsvText.guarded(solver + ":" + figure))));
        csv.printRecord(header);
        for (Problem problem : table.rows()) {
            DoubleStream figures = table.solvers.stream()
                    .map(solver -> problem.cell(solver).orElseGet(() -> new Cell(solver)))
                    .flatMapToDouble(cell -> DoubleStream.of(
                            cell.runs,
                            cell.feasible(),
                            cell.best,
                            cell.meanValue(),
                            problem.meanGap(cell),
                            cell.mean(Figure.SECONDS),
                            cell.mean(Figure.CPU_SECONDS)));
            csv.printRecord(Stream.concat(
                    table.labels(problem).stream().map(CsvText::guarded),
                    DoubleStream.concat(DoubleStream.of(problem.bestKnown), figures)
                            .mapToObj(NumberText::full)));
        }
    }
}
