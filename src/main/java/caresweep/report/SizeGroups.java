package caresweep.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Each solver's figures over all problems that have a plan, and over those of a like size. */
final class SizeGroups {
    static final String ALL = "all";

    /** Days of more sizes than this are put in classes. */
    private static final int MAX_SIZES = 8;

    private static final List<Integer> CLASS_ENDS = List.of(25, 50, 100, 200, 500, 1_000, 2_000, Integer.MAX_VALUE);

    /** One solver in one group. Each problem has the same weight, except in the figures of the target. */
    static final class Line {
        final String solver;
        final Group group;
        final Mean bestGap = new Mean();
        final Mean meanGap = new Mean();

        /** The standard deviation between the seeds, in points of the gap. */
        final Mean spread = new Mean();

        final Mean primalIntegral = new Mean();
        final Mean seconds = new Mean();

        /** All its runs. */
        final Cell runs;

        long tried;
        long solved;

        private Line(String solver, Group group) {
            this.solver = solver;
            this.group = group;
            runs = new Cell(solver);
        }

        private void add(Problem problem, Cell cell) {
            runs.add(cell);
            tried++;
            solved += cell.feasible() > 0 ? 1 : 0;
            bestGap.add(problem.gap(cell.best));
            meanGap.add(problem.meanGap(cell));
            spread.add(
                    problem.reference() > 0
                            ? 100 * Math.sqrt(cell.variance(Figure.VALUE)) / problem.reference()
                            : Double.NaN);
            primalIntegral.add(cell.mean(Figure.PRIMAL_INTEGRAL));
            seconds.add(cell.mean(Figure.SECONDS));
        }

        /** Whether its gaps are over fewer problems than the group has, and so cannot be held against the others. */
        boolean isPartial() {
            return solved < group.problems;
        }

        /** The same for the figures that a run without a plan has too. */
        boolean lacksProblems() {
            return tried < group.problems;
        }

        ObjectNode toJson() {
            return Page.JSON
                    .createObjectNode()
                    .put("visits", group.name())
                    .put("solver", solver)
                    .put("problems", group.problems)
                    .put("tried", tried)
                    .put("solved", solved)
                    .put("runs", runs.count(Figure.FEASIBLE))
                    .put("feasible", runs.feasible())
                    .put("late", runs.late)
                    .put("best_gap_pct", bestGap.value())
                    .put("mean_gap_pct", meanGap.value())
                    .put("sd_pct", spread.value())
                    .put("primal_integral", primalIntegral.value())
                    .put("target_share", runs.mean(Figure.ON_TARGET))
                    .put("seconds_to_target", runs.secondsToTarget())
                    .put("mean_seconds", seconds.value());
        }
    }

    /** Problems of a like size, or all. */
    static final class Group {
        private final Map<String, Line> lines = new HashMap<>();
        private final IntSummaryStatistics visits = new IntSummaryStatistics();
        private final boolean isAll;
        long problems;

        private Group(boolean isAll) {
            this.isAll = isAll;
        }

        private void add(Problem problem) {
            problems++;
            visits.accept((int) problem.visits);
            problem.tried()
                    .forEach(cell -> lines.computeIfAbsent(cell.solver, solver -> new Line(solver, this))
                            .add(problem, cell));
        }

        String name() {
            return isAll ? ALL : Wording.range(Integer.toString(visits.getMin()), Integer.toString(visits.getMax()));
        }

        /** In this order, for those of the solvers that have tried any of its problems. */
        Stream<Line> lines(List<String> solvers) {
            return solvers.stream().flatMap(solver -> Stream.ofNullable(lines.get(solver)));
        }
    }

    final Group all = new Group(true);
    private final Map<Integer, Group> bySize = new TreeMap<>();

    SizeGroups(Problems problems) {
        boolean few = withPlan(problems)
                        .mapToDouble(problem -> problem.visits)
                        .distinct()
                        .count()
                <= MAX_SIZES;
        withPlan(problems).forEach(problem -> {
            int visits = (int) problem.visits;
            int key = few
                    ? visits
                    : CLASS_ENDS.stream()
                            .filter(end -> visits <= end)
                            .findFirst()
                            .orElseThrow();
            bySize.computeIfAbsent(key, size -> new Group(false)).add(problem);
            all.add(problem);
        });
    }

    private static Stream<Problem> withPlan(Problems problems) {
        return problems.all().filter(problem -> !Double.isNaN(problem.bestFound));
    }

    /** From small to large; none if all days are in one. */
    List<Group> groups() {
        return bySize.size() < 2 ? List.of() : List.copyOf(bySize.values());
    }
}
