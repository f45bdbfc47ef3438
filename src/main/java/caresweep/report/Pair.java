package caresweep.report;

import caresweep.model.Objective;
import caresweep.scenario.Axis;
import java.util.Optional;
import java.util.stream.Stream;

/** A solver's runs on a problem, and on a baseline of the same instance that differs in one axis. */
record Pair(Axis axis, Problem problem, Cell cell, Problem baseProblem, Cell base) {
    /** Relative differences up to this are rounding. */
    private static final double TIE = 1e-9;

    /** The estimate, in percent; NaN without a plan on both sides. */
    double change() {
        return Measure.VALUE.change(cell, base);
    }

    double difference(Figure figure) {
        return cell.mean(figure) - base.mean(figure);
    }

    boolean hasBothPlans() {
        return cell.feasible() > 0 && base.feasible() > 0;
    }

    boolean minimises(Objective objective) {
        return axis != Axis.OBJECTIVE && problem.levels.get(Axis.OBJECTIVE).equals(objective.toString());
    }

    /** Whether prices make the value more than the wage bill or the travel time that is minimised. */
    boolean hasPrices() {
        Figure bare =
                minimises(Objective.COST) ? Figure.COST : minimises(Objective.TRAVEL) ? Figure.TRAVEL : Figure.VALUE;
        return Stream.of(cell, base).anyMatch(side -> side.meanValue() > side.mean(bare) * (1 + TIE));
    }

    /** Whether the side that allows all the other's plans has the higher value, which only the search can cause. */
    boolean isLooserWorse() {
        return (isLooser() && cell.meanValue() > base.meanValue() * (1 + TIE))
                || (isTighter() && base.meanValue() > cell.meanValue() * (1 + TIE));
    }

    boolean isLooser() {
        return Looseness.allowsAllPlans(problem.levels, baseProblem.levels, axis);
    }

    boolean isTighter() {
        return Looseness.allowsAllPlans(baseProblem.levels, problem.levels, axis);
    }

    /** Only beside an estimate, and only if both sides minimise the same. */
    Optional<Guarantee> guarantee() {
        return axis != Axis.OBJECTIVE && !Double.isNaN(change()) ? Guarantee.of(this) : Optional.empty();
    }

    double noise() {
        Noise noise = new Noise(Measure.VALUE);
        noise.add(this);
        return noise.value();
    }
}
