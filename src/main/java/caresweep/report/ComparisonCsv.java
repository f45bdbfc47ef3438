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

    /** They follow those of all solvers, for the scripts that count columns. */
    private static final List<String> LATER = List.of("late", "score");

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
        header.addAll(headings(table, FIGURES));
        header.add("source");
        header.addAll(headings(table, LATER));
        csv.printRecord(header);
        for (Problem problem : table.rows()) {
            List<Cell> cells = table.solvers.stream()
                    .map(solver -> problem.cell(solver).orElseGet(() -> new Cell(solver)))
                    .toList();
            Stream<String> figures = Stream.of(
                            DoubleStream.of(problem.bestKnown),
                            cells.stream().flatMapToDouble(cell -> figures(problem, cell)),
                            DoubleStream.of(table.source(problem)),
                            cells.stream().flatMapToDouble(cell -> DoubleStream.of(cell.late, problem.score(cell))))
                    .flatMap(part -> part.mapToObj(NumberText::full));
            csv.printRecord(Stream.concat(table.labels(problem).stream().map(CsvText::guarded), figures));
        }
    }

    private static List<String> headings(Comparison table, List<String> figures) {
        return table.solvers.stream()
                .flatMap(solver -> figures.stream().map(figure -> CsvText.guarded(solver + ":" + figure)))
                .toList();
    }

    private static DoubleStream figures(Problem problem, Cell cell) {
        return DoubleStream.of(
                cell.runs,
                cell.feasible(),
                cell.best,
                cell.meanValue(),
                problem.meanGap(cell),
                cell.mean(Figure.SECONDS),
                cell.mean(Figure.CPU_SECONDS));
    }
}
