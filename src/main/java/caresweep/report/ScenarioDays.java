package caresweep.report;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One solver's plans for one scenario, over all the days that it was tried on. */
final class ScenarioDays {
    final Levels levels;
    /** The days that were tried, and those of them that are proven to have no plan. */
    int days;

    int impossible;
    /** Of the days that have a plan with some seed. */
    private final Map<String, Cell> plans = new LinkedHashMap<>();

    ScenarioDays(Problems problems, String solver, Levels levels) {
        this.levels = levels;
        for (String day : problems.days()) {
            problems.find(day, levels)
                    .ifPresent(problem ->
                            problem.cell(solver).filter(Cell::wasTried).ifPresent(cell -> add(problem, cell)));
        }
    }

    private void add(Problem problem, Cell cell) {
        days++;
        impossible += problem.isInfeasible() ? 1 : 0;
        if (cell.feasible() > 0) {
            plans.put(problem.instance, cell);
        }
    }

    List<String> served() {
        return List.copyOf(plans.keySet());
    }

    boolean serves(String day) {
        return plans.containsKey(day);
    }

    /** The mean of the seeds with a plan. */
    double on(String day, Figure figure) {
        Cell cell = plans.get(day);
        return cell == null ? Double.NaN : cell.mean(figure);
    }

    /** Over the days that it serves. */
    double cost() {
        return plans.values().stream().mapToDouble(Cell::meanValue).sum();
    }

    double costPerYear() {
        return YearScale.perYear(served(), day -> on(day, Figure.VALUE));
    }

    /** Of that cost, between seeds; NaN if some day has a single plan. */
    double variance() {
        return plans.values().stream()
                .mapToDouble(cell -> cell.variance(Figure.VALUE) / cell.feasible())
                .sum();
    }

    DoubleSummaryStatistics over(Figure figure) {
        return plans.values().stream().mapToDouble(cell -> cell.mean(figure)).summaryStatistics();
    }
}
