package caresweep.report;

import static caresweep.report.Latex.line;
import static caresweep.report.Latex.number;
import static caresweep.report.Latex.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the ranking, the duels and the figures by size as LaTeX tables. */
record RankingLatex(SolverComparison solvers, SizeGroups sizes) {
    private static final List<String> FIGURES = List.of(
            "problems", "plans", "best (\\%)", "mean (\\%)", "sd", "integral", "target (\\%)", "ERT (s)", "time (s)");

    private static final String LEGEND = text("""
            The columns give the problems and the runs with a plan; the gap of the best seed, the mean gap, and its \
            standard deviation over the seeds; the primal integral, which is the gap averaged over the run's own time \
            limit, at most %s%% and that much until a plan is handed over; the share of runs that reached a gap of %s%%, \
            and the expected running time to that (ERT); and the mean time. Gaps are to the best known value, or else \
            the best found. Figures in parentheses lack some problems.""".formatted(Anytime.CAP, Anytime.TARGET));

    void write(List<String> citations, Writer out) throws IOException {
        out.write(Latex.preface(citations));
        if (sizes.all.problems > 0) {
            out.write(ranking());
        }
        if (!solvers.ranking.duels().isEmpty()) {
            out.write(duels());
        }
        if (!sizes.groups().isEmpty()) {
            out.write(bySize());
        }
    }

    private String conditions() {
        return Latex.conditions(solvers.conditions, solvers.shownAsListed());
    }

    private static String begin(String labels, String caption, Stream<String> headings, List<String> figures) {
        return Latex.beginTable(
                labels + "r".repeat(figures.size()),
                caption,
                "\\toprule\n" + line(headings, figures.stream()) + "\\midrule\n");
    }

    private String ranking() {
        String caption = (text(solvers.ranking.verdict()) + " " + LEGEND + conditions()).strip();
        return sizes.all
                .lines(solvers.shown())
                .map(row -> line(Stream.of(name(row), number(solvers.ranking.meanRank(row.solver), 2)), figures(row)))
                .collect(Collectors.joining(
                        "", begin("lr", caption, Stream.of("solver", "rank"), FIGURES), Latex.END_TABLE));
    }

    private String bySize() {
        String caption = "The solvers by the number of visits. " + LEGEND + conditions();
        return sizes.groups().stream()
                .map(group -> group.lines(solvers.shownAsListed())
                        .map(row -> line(Stream.of(group.name(), name(row)), figures(row)))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining(
                        "\\midrule\n", begin("ll", caption, Stream.of("visits", "solver"), FIGURES), Latex.END_TABLE));
    }

    private static String name(SizeGroups.Line row) {
        return text(row.solver) + Latex.lateMark(row.runs.late);
    }

    private String name(String solver) {
        return text(solver) + Latex.lateMark(solvers.conditions.lateRuns(solver));
    }

    private static Stream<String> figures(SizeGroups.Line row) {
        return Stream.of(
                row.solved + "/" + row.group.problems,
                row.runs.feasible() + "/" + row.runs.count(Figure.FEASIBLE),
                mean(row.bestGap, row.isPartial()),
                mean(row.meanGap, row.isPartial()),
                mean(row.spread, row.isPartial()),
                mean(row.primalIntegral, row.lacksProblems()),
                number(100 * row.runs.mean(Figure.ON_TARGET), 0),
                number(row.runs.secondsToTarget(), 2),
                number(row.seconds.value(), 2));
    }

    private static String mean(Mean figure, boolean isPartial) {
        String number = number(figure.value(), 2);
        return isPartial && figure.count() > 0 ? "(" + number + ")" : number;
    }

    private String duels() {
        String caption =
                "Problems won, tied and lost, and independent days won and lost, by the mean gap. A run without a"
                        + " plan is worse than any with one. $p$ is from a two-sided Wilcoxon signed-rank test over the days."
                        + " A winner needs $p < " + RankTests.LEVEL + "$ after Holm's correction, and "
                        + Duel.LEAST_DAYS + " days that are not tied.";
        String head = begin(
                "lll",
                caption + conditions(),
                Stream.of("solver", "against", "winner"),
                List.of("problems", "days", "$p$", "$p$ (Holm)"));
        return solvers.ranking.duels().stream()
                .map(duel -> line(
                        Stream.of(
                                name(duel.solver),
                                name(duel.rival),
                                duel.winner().map(this::name).orElse(Latex.NONE)),
                        Stream.of(
                                duel.wins + ":" + duel.ties + ":" + duel.losses,
                                duel.test.positive() + ":" + duel.test.negative(),
                                "$" + NumberText.probability(duel.test.p()) + "$",
                                "$" + NumberText.probability(duel.correctedP) + "$")))
                .collect(Collectors.joining("", head, Latex.END_TABLE));
    }
}
