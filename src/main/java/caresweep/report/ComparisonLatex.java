package caresweep.report;

import static caresweep.report.Latex.NONE;
import static caresweep.report.Latex.line;
import static caresweep.report.Latex.number;
import static caresweep.report.Latex.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a {@link Comparison} as LaTeX tables, to be taken in by a paper. */
final class ComparisonLatex {
    private static final int SOLVERS_PER_TABLE = 3;
    private static final int MAX_DECIMALS = 3;

    private final Comparison table;
    private final List<Problem> rows;
    private final Conditions conditions;
    private final Writer out;
    private final int decimals;

    ComparisonLatex(Comparison table, Conditions conditions, Writer out) {
        this.conditions = conditions;
        this.table = table;
        this.out = out;
        rows = table.rows();
        decimals = rows.stream()
                        .flatMapToDouble(row -> DoubleStream.concat(
                                DoubleStream.of(row.bestKnown),
                                row.cells.stream().mapToDouble(cell -> cell.best)))
                        .allMatch(value -> Double.isNaN(value) || value == Math.rint(value))
                ? 0
                : MAX_DECIMALS;
    }

    void write(List<String> citations) throws IOException {
        out.write(Latex.preface(citations));
        for (int from = 0; from < table.solvers.size(); from += SOLVERS_PER_TABLE) {
            writeTable(table.solvers.subList(from, Math.min(table.solvers.size(), from + SOLVERS_PER_TABLE)));
        }
    }

    private void writeTable(List<String> solvers) throws IOException {
        int labels = table.headings().size();
        out.write(Latex.beginTable(
                "l".repeat(labels) + "r" + "rrrr".repeat(solvers.size()), caption(solvers), head(solvers, labels)));
        for (Problem problem : rows) {
            out.write(line(
                    table.labels(problem).stream().map(Latex::text),
                    Stream.concat(
                            Stream.of(reference(problem)),
                            solvers.stream().flatMap(solver -> figures(problem, solver)))));
        }
        out.write(means(solvers, labels) + Latex.END_TABLE);
    }

    private String caption(List<String> solvers) {
        boolean found = rows.stream().anyMatch(row -> Double.isNaN(row.bestKnown));
        boolean some = rows.stream().flatMap(row -> row.cells.stream()).anyMatch(ComparisonLatex::lacksSeeds);
        return "Best and mean value over the seeds, gap of the mean to the best known value, and mean time. The lowest value of all solvers is bold."
                + (found ? " Where none is known, the best found stands in parentheses." : "")
                + (some ? " A fraction counts the runs that found a plan." : "")
                + Latex.conditions(conditions, solvers);
    }

    private static boolean lacksSeeds(Cell cell) {
        return cell.feasible() > 0 && cell.feasible() < cell.runs;
    }

    private String head(List<String> solvers, int labels) {
        String rules = IntStream.range(0, solvers.size())
                .map(solver -> labels + 2 + 4 * solver)
                .mapToObj(first -> "\\cmidrule(lr){" + first + "-" + (first + 3) + "}")
                .collect(Collectors.joining());
        return "\\toprule\n"
                + line(
                        Collections.nCopies(labels + 1, "").stream(),
                        solvers.stream().map(solver -> "\\multicolumn{4}{c}{" + stacked(solver) + "}"))
                + rules + "\n"
                + line(
                        table.headings().stream().map(Latex::text),
                        Stream.concat(
                                Stream.of("known"),
                                solvers.stream().flatMap(solver -> Stream.of("best", "mean", "gap (\\%)", "time (s)"))))
                + "\\midrule\n";
    }

    /** A tuned solver's name has a line for each parameter. */
    private static String stacked(String solver) {
        String lines = text(solver).replace("/", "/\\\\");
        return solver.contains("/") ? "\\shortstack{" + lines + "}" : lines;
    }

    private String reference(Problem problem) {
        String value = number(problem.reference(), decimals);
        return Double.isNaN(problem.bestKnown) && !value.equals(NONE) ? "(" + value + ")" : value;
    }

    private Stream<String> figures(Problem problem, String solver) {
        Cell cell = problem.cell(solver).orElseGet(() -> new Cell(solver));
        String best = number(cell.best, decimals);
        boolean lowest = problem.cells.size() > 1
                && cell.feasible() > 0
                && problem.cells.stream().noneMatch(other -> other.best < cell.best);
        return Stream.of(
                (lowest ? "\\textbf{" + best + "}" : best) + Latex.lateMark(cell.late),
                number(cell.meanValue(), Math.max(1, decimals))
                        + (lacksSeeds(cell) ? "$^{" + cell.feasible() + "/" + cell.runs + "}$" : ""),
                number(problem.meanGap(cell), 2),
                number(cell.mean(Figure.SECONDS), 2));
    }

    /** Over the same rows for all solvers, so that none gains by having no plan for the hard ones. */
    private String means(List<String> solvers, int labels) {
        List<Problem> common = rows.stream()
                .filter(row -> row.cells.size() == table.solvers.size()
                        && row.cells.stream().allMatch(cell -> !Double.isNaN(row.meanGap(cell))))
                .toList();
        if (common.isEmpty()) {
            return "";
        }
        String title = "\\multicolumn{%s}{l}{mean of %s with all gaps}".formatted(labels + 1, common.size());
        return "\\midrule\n"
                + line(Stream.of(title), solvers.stream().flatMap(solver -> {
                    Mean gap = new Mean();
                    Mean seconds = new Mean();
                    common.forEach(row -> row.cell(solver).ifPresent(cell -> {
                        gap.add(row.meanGap(cell));
                        seconds.add(cell.mean(Figure.SECONDS));
                    }));
                    return Stream.of(
                            "",
                            "",
                            number(gap.value(), 2)
                                    + Latex.lateMark(common.stream()
                                            .flatMap(row -> row.cell(solver).stream())
                                            .mapToLong(cell -> cell.late)
                                            .sum()),
                            number(seconds.value(), 2));
                }));
    }
}
