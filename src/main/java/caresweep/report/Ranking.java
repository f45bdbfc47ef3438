package caresweep.report;

import caresweep.model.Words;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The solvers by their mean rank over independent days, and the tests that say whether that order is more than chance. */
final class Ranking {
    /** Among more solvers, just the best have duels. */
    private static final int MAX_DUELLING = 20;

    private final Problems problems;
    private final Conditions conditions;

    /** Those that have tried any problem, in the job's order; none if nobody has a plan. */
    private final Map<String, Integer> places = new LinkedHashMap<>();

    private final RankTests.Friedman friedman;
    private final List<String> order;
    private final List<Duel> duels;
    private long common;
    private long tried;

    /** {@code otherwise} orders solvers of equal rank. */
    Ranking(Problems problems, Conditions conditions, Comparator<String> otherwise) {
        this.problems = problems;
        this.conditions = conditions;
        boolean anyPlan = problems.all().anyMatch(problem -> !Double.isNaN(problem.bestFound));
        Set<String> active = problems.all()
                .filter(problem -> anyPlan)
                .flatMap(problem -> problem.tried().stream())
                .map(cell -> cell.solver)
                .collect(Collectors.toSet());
        problems.solvers().stream().filter(active::contains).forEach(solver -> places.put(solver, places.size()));
        friedman = new RankTests.Friedman(places.size());
        if (places.size() > 1) {
            problems.bySource().forEach(this::rank);
        }
        order = places.keySet().stream()
                .sorted(Comparator.comparingDouble(this::meanRank).thenComparing(otherwise))
                .toList();
        duels = duel(order.stream()
                .limit(MAX_DUELLING)
                .sorted(problems.solverOrder())
                .toList());
    }

    private Stream<Problem> problemsOf(List<String> source) {
        return source.stream().flatMap(day -> problems.of(day).stream());
    }

    /** NaN for a solver that has not tried the problem. */
    private double[] scores(Problem problem) {
        double[] scores = new double[places.size()];
        Arrays.fill(scores, Double.NaN);
        problem.tried().forEach(cell -> scores[place(cell.solver)] = problem.score(cell));
        return scores;
    }

    private int place(String solver) {
        return Objects.requireNonNull(places.get(solver));
    }

    private void rank(List<String> source) {
        tried +=
                problemsOf(source).filter(problem -> !problem.tried().isEmpty()).count();
        List<double[]> rows = problemsOf(source)
                .filter(problem -> problem.tried().size() == places.size())
                .map(this::scores)
                .toList();
        common += rows.size();
        if (!rows.isEmpty()) {
            friedman.add(IntStream.range(0, places.size())
                    .mapToDouble(solver ->
                            rows.stream().mapToDouble(row -> row[solver]).sum() / rows.size())
                    .toArray());
        }
    }

    private List<Duel> duel(List<String> solvers) {
        List<Duel> all = new ArrayList<>();
        for (int i = 0; i < solvers.size(); i++) {
            for (String rival : solvers.subList(i + 1, solvers.size())) {
                all.add(new Duel(solvers.get(i), rival));
            }
        }
        for (List<String> source : all.isEmpty() ? List.<List<String>>of() : problems.bySource()) {
            problemsOf(source)
                    .map(this::scores)
                    .forEach(scores ->
                            all.forEach(duel -> duel.add(scores[place(duel.rival)] - scores[place(duel.solver)])));
            all.forEach(Duel::endSource);
        }
        return corrected(all.stream().filter(Duel::tookPlace).toList());
    }

    /** The best solvers were chosen by their results, so the pairs that were left out count in the correction. */
    private List<Duel> corrected(List<Duel> held) {
        held.forEach(Duel::end);
        double[] p = RankTests.holm(
                held.stream().mapToDouble(duel -> duel.test.p()).toArray(),
                isCut() ? places.size() * (places.size() - 1L) / 2 : held.size());
        IntStream.range(0, p.length).forEach(i -> held.get(i).correctedP = p[i]);
        return held;
    }

    boolean isCut() {
        return places.size() > MAX_DUELLING;
    }

    /** Whether there are two solvers, and a problem that all have tried. */
    boolean hasRanks() {
        return friedman.days() > 0;
    }

    /** NaN if there is none. */
    double meanRank(String solver) {
        return places.containsKey(solver) ? friedman.meanRank(place(solver)) : Double.NaN;
    }

    double friedmanP() {
        return hasRanks() ? friedman.p() : Double.NaN;
    }

    /** The best first. */
    List<String> order() {
        return order;
    }

    List<Duel> duels() {
        return duels;
    }

    /** The other solvers that the first is not shown to be better than. */
    private List<String> unbeaten() {
        String first = order.get(0);
        List<Duel> won = duels.stream()
                .filter(duel -> duel.winner().equals(Optional.of(first)))
                .toList();
        return order.stream()
                .skip(1)
                .filter(other -> won.stream().noneMatch(duel -> duel.involves(other)))
                .toList();
    }

    /** Between two solvers, Friedman's test is a mere sign test, and their duel decides. */
    private boolean differ() {
        return order.size() == 2 || friedman.p() < RankTests.LEVEL;
    }

    /** For two solvers or more. */
    String headline() {
        String start = "Of %s solvers, ".formatted(order.size());
        if (!hasRanks()) {
            return start + "none can be said to win, since no problem was tried by all.";
        }
        String first = order.get(0);
        String late =
                conditions.lateRuns(first) == 0 ? "" : ", with " + Words.count(conditions.lateRuns(first), "late run");
        if (differ() && unbeaten().isEmpty()) {
            return start + first + " wins" + late + ".";
        }
        List<String> level = order.stream()
                .filter(solver -> meanRank(solver) == meanRank(first))
                .toList();
        return level.size() > 1
                ? start + Wording.some(level, level.size()) + " share the first place."
                : start + first + " comes first" + late + ", but is not shown to be the best.";
    }

    /** The reasons for the headline. */
    Stream<String> evidence() {
        if (!hasRanks()) {
            return Stream.empty();
        }
        String first = order.get(0);
        List<String> sentences = new ArrayList<>();
        sentences.add("Over %s, %s has a mean rank of %s, and %s of %s (Friedman test, p %s)."
                .formatted(
                        Words.count(friedman.days(), "independent day"),
                        first,
                        NumberText.fixed(meanRank(first), 2),
                        order.get(1),
                        NumberText.fixed(meanRank(order.get(1)), 2),
                        NumberText.afterP(friedman.p())));
        sentences.add(duelsOfTheFirst());
        if (common < tried) {
            sentences.add("The ranks rest on the %s of %s that all solvers have tried."
                    .formatted(common, Words.count(tried, "problem")));
        }
        List<String> absent = problems.solvers().stream()
                .filter(solver -> !places.containsKey(solver))
                .toList();
        if (!absent.isEmpty()) {
            sentences.add("No problem was tried by %s.".formatted(Wording.some(absent, absent.size())));
        }
        if (!conditions.haveEqualLimits(order)) {
            sentences.add("The solvers did not have the same limits.");
        }
        return sentences.stream();
    }

    private String duelsOfTheFirst() {
        String first = order.get(0);
        List<Duel> own = duels.stream().filter(duel -> duel.involves(first)).toList();
        String tests = order.size() == 2 ? "A Wilcoxon test" : "The Wilcoxon test with Holm's correction";
        List<String> better = own.stream()
                .flatMap(duel -> duel.winner().stream())
                .filter(winner -> !winner.equals(first))
                .toList();
        if (!better.isEmpty()) {
            return "%s, which weighs the size of each lead, shows %s to be better than %s."
                    .formatted(tests, Wording.some(better, better.size()), first);
        }
        List<String> unbeaten = unbeaten();
        double p = own.stream().mapToDouble(duel -> duel.correctedP).max().orElseThrow();
        String figure = (order.size() == 2 ? "p " : "largest p ") + NumberText.afterP(p);
        if (unbeaten.isEmpty()) {
            return "%s shows %s to be better than %s (%s)."
                    .formatted(tests, first, order.size() == 2 ? order.get(1) : "each other solver", figure);
        }
        String why = own.stream().anyMatch(Duel::hasTooFewDays)
                ? "; that takes " + Duel.LEAST_DAYS + " days on which two solvers differ"
                : isCut() ? "" : " (" + figure + ")";
        return "%s does not show %s to be better than %s%s."
                .formatted(tests, first, Wording.some(unbeaten, unbeaten.size()), why);
    }

    /** Empty where there is nothing to rank. */
    String verdict() {
        return order.size() < 2
                ? ""
                : Stream.concat(Stream.of(headline()), evidence()).collect(Collectors.joining(" "));
    }

    void addTo(ObjectNode data) {
        data.put("verdict", verdict()).put("duels_cut", isCut()).put("least_duel_days", Duel.LEAST_DAYS);
        data.putArray("duels").addAll(duels.stream().map(Duel::toJson).toList());
    }
}
