package caresweep.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * How the solvers compare. A problem is won by finding a plan with more of the seeds, or else by the lower mean value.
 */
final class SolverComparison {
    private static final List<Double> MARGINS = List.of(0.0, 0.01, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0, 30.0, 100.0);
    private static final int MAX_DUELS = 200;
    private static final double SIGNIFICANT = 0.05;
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

    private record Rivals(String solver, String rival) {}

    /** The test is over sources, since neither the scenarios of a day nor the days of a source are independent. */
    private static final class HeadToHead {
        private long wins;
        private long ties;
        private long losses;
        private int daysWon;
        private int daysLost;
        private int lead;

        void add(int outcome) {
            wins += outcome > 0 ? 1 : 0;
            ties += outcome == 0 ? 1 : 0;
            losses += outcome < 0 ? 1 : 0;
            lead += outcome;
        }

        void endSource() {
            daysWon += lead > 0 ? 1 : 0;
            daysLost += lead < 0 ? 1 : 0;
            lead = 0;
        }
    }

    private final Map<String, Standing> standings = new TreeMap<>();
    private final NavigableMap<Rivals, HeadToHead> duels =
            new TreeMap<>(Comparator.comparing(Rivals::solver).thenComparing(Rivals::rival));
    private final List<String> names;
    private boolean cut;

    SolverComparison(Problems problems) {
        names = problems.solvers();
        for (List<String> source : problems.bySource()) {
            source.stream().flatMap(day -> problems.of(day).stream()).forEach(problem -> {
                rank(problem);
                duel(problem.tried());
            });
            duels.values().forEach(HeadToHead::endSource);
        }
    }

    /** The strongest first: by the problems that it has a plan for, and then by its mean gap. */
    List<String> ranking() {
        return names.stream()
                .sorted(Comparator.comparingLong((String solver) -> -standing(solver).solved)
                        .thenComparingDouble(solver -> standing(solver).meanGap.value()))
                .toList();
    }

    private Standing standing(String solver) {
        return standings.getOrDefault(solver, new Standing());
    }

    boolean hasGaps() {
        return standings.values().stream().anyMatch(standing -> standing.meanGap.count() > 0);
    }

    /** How the first two of the ranking fare against each other. */
    Optional<String> leadingDuel() {
        List<String> two = ranking().stream().limit(2).sorted().toList();
        return Optional.ofNullable(two.size() < 2 ? null : duels.get(new Rivals(two.get(0), two.get(1))))
                .map(duel -> {
                    double p = Statistics.signTest(duel.daysWon, duel.daysLost);
                    return "Counting independent days, %s wins %s and %s wins %s. %s (sign test, p %s)."
                            .formatted(
                                    two.get(0),
                                    duel.daysWon,
                                    two.get(1),
                                    duel.daysLost,
                                    p < SIGNIFICANT
                                            ? "Chance is unlikely to explain that"
                                            : "Chance could explain that",
                                    p < 0.001 ? "< 0.001" : "= " + NumberText.fixed(p, 3));
                });
    }

    /** What a solver achieved, to follow its name in a sentence. */
    String achievement(String solver) {
        Standing standing = standing(solver);
        String gap = standing.meanGap.count() == 0
                ? ""
                : ", with a mean gap of %s%% to the best known or else the best found value"
                        .formatted(NumberText.fixed(standing.meanGap.value(), 2));
        return "has a plan for %s of the %s that any run solved%s"
                .formatted(standing.solved, NumberText.count(standing.problems, "problem"), gap);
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
            standing.solved += cell.feasible() > 0 ? 1 : 0;
            standing.gaps.add(problem.meanGap(cell));
            standing.meanGap.add(problem.meanGap(cell));
            for (int i = 0; i < MARGINS.size(); i++) {
                standing.profile[i] +=
                        cell.share() == share && cell.meanValue() <= least * (1 + MARGINS.get(i) / 100 + TIE) ? 1 : 0;
            }
        }
    }

    private void duel(List<Cell> cells) {
        for (int i = 0; i < cells.size(); i++) {
            for (Cell rival : cells.subList(i + 1, cells.size())) {
                duels.computeIfAbsent(new Rivals(cells.get(i).solver, rival.solver), rivals -> new HeadToHead())
                        .add(outcome(cells.get(i), rival));
                if (duels.size() > MAX_DUELS) {
                    duels.pollLastEntry();
                    cut = true;
                }
            }
        }
    }

    private static int outcome(Cell cell, Cell rival) {
        if (cell.share() != rival.share()) {
            return cell.share() > rival.share() ? 1 : -1;
        }
        double lead = rival.meanValue() - cell.meanValue();
        return cell.share() == 0 || Math.abs(lead) <= TIE * cell.meanValue() ? 0 : (int) Math.signum(lead);
    }

    void addTo(ObjectNode data) {
        data.set("margins", Page.JSON.valueToTree(MARGINS));
        ArrayNode solvers = data.putArray("solvers");
        standings.forEach(
                (solver, standing) -> describe(standing, solvers.addObject().put("solver", solver)));
        ArrayNode rows = data.put("duels_cut", cut).putArray("duels");
        duels.forEach((rivals, duel) -> rows.addObject()
                .put("solver", rivals.solver)
                .put("rival", rivals.rival)
                .put("wins", duel.wins)
                .put("ties", duel.ties)
                .put("losses", duel.losses)
                .put("days_won", duel.daysWon)
                .put("days_lost", duel.daysLost)
                .put("p", Statistics.signTest(duel.daysWon, duel.daysLost)));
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
