package caresweep.report;

import caresweep.model.Words;
import caresweep.run.Lateness;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** How the solvers compare: their figures, their ranking, and how far each is behind a problem's winner. */
final class SolverComparison {
    private static final List<Double> MARGINS = List.of(0.0, 0.01, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0);

    /** The page and the LaTeX tables have the figures of so many solvers, the best. */
    private static final int MAX_SHOWN = 50;

    /** Relative differences up to this are rounding. */
    private static final double TIE = 1e-9;

    /** A solver's results on the problems that some solver has a plan for. */
    private static final class Standing {
        private final DoubleStream.Builder gaps = DoubleStream.builder();
        private final long[] profile = new long[MARGINS.size()];
        private final Mean meanGap = new Mean();
        private long problems;
        private long solved;
    }

    final Ranking ranking;
    final Conditions conditions;

    /** In the job's order. */
    final List<String> names;

    private final Map<String, Standing> standings = new HashMap<>();
    private final Map<String, Long> falseClaims = new TreeMap<>();

    SolverComparison(Problems problems, Conditions conditions) {
        this.conditions = conditions;
        names = problems.solvers();
        problems.all().forEach(this::rank);
        ranking = new Ranking(problems, conditions, byPlans().thenComparing(byGap()));
    }

    private Comparator<String> byPlans() {
        return Comparator.comparingLong(solver -> -standing(solver).solved);
    }

    private Comparator<String> byGap() {
        return Comparator.comparingDouble(solver -> standing(solver).meanGap.value());
    }

    /** Those first that say most about scenarios: by the problems that they have a plan for, and then by their rank. */
    List<String> strongestFirst() {
        return names.stream()
                .sorted(byPlans().thenComparingDouble(ranking::meanRank).thenComparing(byGap()))
                .toList();
    }

    /** The best, in the order of the ranking. */
    List<String> shown() {
        return ranking.order().stream().limit(MAX_SHOWN).toList();
    }

    /** The same in the job's order. */
    List<String> shownAsListed() {
        return names.stream().filter(Set.copyOf(shown())::contains).toList();
    }

    private Standing standing(String solver) {
        return standings.getOrDefault(solver, new Standing());
    }

    boolean hasGaps() {
        return standings.values().stream().anyMatch(standing -> standing.meanGap.count() > 0);
    }

    Optional<String> claimWarning() {
        long cases = falseClaims.values().stream().mapToLong(Long::longValue).sum();
        return Optional.of(
                        "In %s, a checked plan refutes what %s claimed: a lower bound, or that the day has no plan. The column false_claim of summary.csv says where."
                                .formatted(
                                        Words.count(cases, "case"),
                                        Wording.some(List.copyOf(falseClaims.keySet()), falseClaims.size())))
                .filter(warning -> cases > 0);
    }

    /** What a solver achieved, to follow its name in a sentence. */
    String achievement(String solver) {
        Standing standing = standing(solver);
        String gap = standing.meanGap.count() == 0
                ? ""
                : ", with a mean gap of %s%% to the best known or else the best found value"
                        .formatted(NumberText.fixed(standing.meanGap.value(), 2));
        return "has a plan for %s of the %s that any run solved%s"
                .formatted(standing.solved, Words.count(standing.problems, "problem"), gap);
    }

    /**
     * The profile's reference is the problem's winner. With a plan from fewer seeds, a solver is within no margin of
     * it.
     */
    private void rank(Problem problem) {
        List<Cell> cells = problem.tried();
        double share = cells.stream().mapToDouble(Cell::share).max().orElse(0);
        if (share == 0) {
            return;
        }
        double least = cells.stream()
                .filter(cell -> cell.share() == share)
                .mapToDouble(Cell::meanValue)
                .min()
                .orElseThrow();
        for (Cell cell : cells) {
            Standing standing = standings.computeIfAbsent(cell.solver, solver -> new Standing());
            standing.problems++;
            if (problem.refutes(cell)) {
                falseClaims.merge(cell.solver, 1L, Long::sum);
            }
            standing.solved += cell.feasible() > 0 ? 1 : 0;
            standing.gaps.add(problem.meanGap(cell));
            standing.meanGap.add(problem.meanGap(cell));
            for (int i = 0; i < MARGINS.size(); i++) {
                standing.profile[i] +=
                        cell.share() == share && cell.meanValue() <= least * (1 + MARGINS.get(i) / 100 + TIE) ? 1 : 0;
            }
        }
    }

    void addTo(ObjectNode data, SizeGroups sizes) {
        data.set("margins", Page.JSON.valueToTree(MARGINS));
        ArrayNode solvers = data.putArray("solvers");
        names.stream()
                .filter(standings::containsKey)
                .forEach(solver -> describe(
                        standing(solver),
                        solvers.addObject().put("solver", solver).put("late", conditions.lateRuns(solver))));
        ranking.addTo(data);
        data.put("conditions", conditions.describe(shownAsListed()))
                .put("late_means", Lateness.IN_WORDS)
                .put("integral_cap", Anytime.CAP)
                .put("target", Anytime.TARGET);
        ArrayNode ranked = data.putArray("ranking");
        sizes.all
                .lines(shown())
                .forEach(line ->
                        ranked.add(withoutMissing(line.toJson().put("mean_rank", ranking.meanRank(line.solver)))));
        ArrayNode bySize = data.putArray("by_size");
        sizes.groups().stream()
                .flatMap(group -> group.lines(shownAsListed()))
                .forEach(line -> bySize.add(withoutMissing(line.toJson())));
    }

    private static ObjectNode withoutMissing(ObjectNode row) {
        return row.removeIf(SummaryFile::isMissing);
    }

    private static void describe(Standing standing, ObjectNode row) {
        double[] gaps = standing.gaps.build().filter(gap -> !Double.isNaN(gap)).toArray();
        row.put("problems", standing.problems).put("solved", standing.solved).put("measured", gaps.length);
        row.set("profile", Page.JSON.valueToTree(standing.profile));
        if (gaps.length > 0) {
            row.put("mean", standing.meanGap.value())
                    .set("quartiles", Page.JSON.valueToTree(Statistics.quartiles(gaps)));
        }
    }
}
