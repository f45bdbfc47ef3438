package caresweep.report;

import caresweep.results.table.Percent;
import caresweep.results.table.ResultRow;
import caresweep.run.Claims;
import caresweep.run.RunStatus;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An instance in one scenario, and what each solver made of it. */
final class Problem implements Serializable {
    private static final long serialVersionUID = 1;
    static final List<String> COLUMNS = List.of("solver", "seed", "best_known", "visits", "unserved_visits", "plans");

    /** The gap in percent that a run without a plan counts as. */
    private static final double NO_PLAN = 1e6;

    private static final Comparator<Best> BETTER_FIRST = Comparator.comparingDouble(Best::unserved)
            .thenComparingDouble(Best::value)
            .thenComparingDouble(Best::cost)
            .thenComparing(Best::solver)
            .thenComparingLong(Best::seed);

    private static final Comparator<Setback> MOST_TELLING_FIRST =
            Comparator.comparing(Setback::status).thenComparingLong(Setback::runId);

    final String instance;
    final Levels levels;
    /** By the solver's name. */
    final List<Cell> cells = new ArrayList<>(1);

    double bestKnown = Double.NaN;

    /** Of any solver. */
    double bestFound = Double.NaN;

    double lowerBound = Double.NaN;

    /** Before any is split. */
    double visits = Double.NaN;

    private int runs;
    private @Nullable Best best;
    private @Nullable Setback setback;

    /** The run with the best plan, complete or not. */
    record Best(
            double unserved,
            double value,
            double cost,
            String solver,
            long seed,
            long runId,
            int stops,
            boolean isStored)
            implements Serializable {}

    /** A run without a complete plan. */
    private record Setback(RunStatus status, long runId) implements Serializable {}

    Problem(String instance, Levels levels) {
        this.instance = instance;
        this.levels = levels;
    }

    void add(ResultRow run) {
        Cell cell = cell(run.text("solver")).orElseGet(() -> addCell(run.text("solver")));
        cell.add(run);
        runs++;
        visits = Statistics.most(visits, run.number("visits"));
        bestKnown = Statistics.least(bestKnown, run.number("best_known"));
        bestFound = Statistics.least(bestFound, run.number("value"));
        lowerBound = Statistics.most(lowerBound, run.number("lower_bound"));
        noteSetback(new Setback(run.status(), run.runId()));
        if (run.number("unserved_visits") < run.number("visits")
                && !run.text("status").equals(RunStatus.REJECTED.name())) {
            long seed = run.get("seed") instanceof Long number ? number : 0;
            int stops = (int) run.number("visits") + (run.get("splits") instanceof Integer splits ? splits : 0);
            Best plan = new Best(
                    run.number("unserved_visits"),
                    run.number("value"),
                    run.number("cost"),
                    cell.solver,
                    seed,
                    run.runId(),
                    stops,
                    Boolean.TRUE.equals(run.get("plans")));
            notePlan(plan);
        }
    }

    void add(Problem other) {
        other.cells.forEach(
                part -> cell(part.solver).orElseGet(() -> addCell(part.solver)).add(part));
        runs += other.runs;
        visits = Statistics.most(visits, other.visits);
        bestKnown = Statistics.least(bestKnown, other.bestKnown);
        bestFound = Statistics.least(bestFound, other.bestFound);
        lowerBound = Statistics.most(lowerBound, other.lowerBound);
        Optional.ofNullable(other.setback).ifPresent(this::noteSetback);
        other.best().ifPresent(this::notePlan);
    }

    private void notePlan(Best plan) {
        best = best == null || BETTER_FIRST.compare(plan, best) < 0 ? plan : best;
    }

    private void noteSetback(Setback run) {
        if (!run.status.hasPlan() && (setback == null || MOST_TELLING_FIRST.compare(run, setback) < 0)) {
            setback = run;
        }
    }

    private Cell addCell(String solver) {
        Cell cell = new Cell(solver.intern());
        cells.add(cell);
        cells.sort(Comparator.comparing(one -> one.solver));
        return cell;
    }

    Optional<Cell> cell(String solver) {
        for (Cell cell : cells) {
            if (cell.solver.equals(solver)) {
                return Optional.of(cell);
            }
        }
        return Optional.empty();
    }

    List<Cell> tried() {
        return cells.stream().filter(Cell::wasTried).toList();
    }

    Optional<Best> best() {
        return Optional.ofNullable(best);
    }

    /** The id of the run that says best why there is no complete plan; empty if there is one. */
    OptionalLong whyNoPlan() {
        return setback == null || !Double.isNaN(bestFound) ? OptionalLong.empty() : OptionalLong.of(setback.runId);
    }

    /** Any solver's proof counts for all. */
    boolean isInfeasible() {
        return Double.isNaN(bestFound) && setback != null && setback.status == RunStatus.INFEASIBLE;
    }

    /** Whether it has a plan and a bound that agree. */
    boolean isBounded() {
        return lowerBound <= bestFound;
    }

    /** Whether each plan of the cell is known to be the best, so that no other seed could change its value. */
    boolean isProvenBy(Cell cell) {
        return cell.optimal == cell.feasible() || cell.worst <= lowerBound;
    }

    /** What gaps are measured to: the best known value, or else the best found. */
    double reference() {
        return Double.isNaN(bestKnown) ? bestFound : bestKnown;
    }

    double meanGap(Cell cell) {
        return gap(cell.meanValue());
    }

    /** A lone run has no gap to itself, and nothing has one to 0. */
    boolean hasGaps() {
        return reference() > 0 && (runs > 1 || !Double.isNaN(bestKnown));
    }

    double gap(double value) {
        return hasGaps() ? Percent.change(value, reference()) : Double.NaN;
    }

    /** What solvers are ranked by: the mean gap of all runs, with or without a plan. NaN if the cell was not tried. */
    double score(Cell cell) {
        if (!cell.wasTried()) {
            return Double.NaN;
        }
        double gap = reference() == 0 ? 100 * cell.meanValue() : Percent.change(cell.meanValue(), reference());
        double score = cell.share() == 0 ? NO_PLAN : cell.share() * gap + (1 - cell.share()) * NO_PLAN;
        return NumberText.rounded(score, NumberText.CSV_DECIMALS);
    }

    /** Whether a checked plan of any solver contradicts what this one has claimed. */
    boolean refutes(Cell cell) {
        return Claims.refutes(bestFound, cell.claimedBound);
    }

    ObjectNode toJson() {
        return levels.addTo(Page.JSON.createObjectNode().put("instance", instance));
    }
}
