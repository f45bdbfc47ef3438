package caresweep.solve.exact.lp;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One phase of the revised simplex method on a {@link LinearProgram}. Against stalling it shifts the values or the
 * reduced costs a little, which the next phase undoes.
 */
final class Simplex {
    private static final double PRIMAL_TOLERANCE = 1e-9;
    private static final double DUAL_TOLERANCE = 1e-8;
    private static final double MIN_PIVOT = 1e-7;
    private static final int MAX_STEPS = 1_000;

    /** The first phases look at so many columns beside the basis, since a step's time goes with their number. */
    private static final int SIFTED = 150;

    private static final int SIFTING_PHASES = 8;

    private final LinearProgram lp;

    /** The variables that take part: the basic ones, and those of the least reduced cost. Arrays here follow this order. */
    private final int[] variables;

    private final SparseVector[] columns;
    private final double[] reducedCosts;
    private final boolean[] banned;

    /** Whether it is out of the basis, and allowed in. */
    private final boolean[] eligible;

    /** By place: the basic one of {@link #variables}. */
    private final int[] basis;

    /** The pivot row: by variable, and 0 for those that cannot enter. */
    private final double[] row;

    private final double shift;

    Simplex(LinearProgram lp, int phase) {
        this.lp = lp;
        variables = promising(lp, phase < SIFTING_PHASES ? SIFTED : Integer.MAX_VALUE);
        int count = variables.length;
        columns = new SparseVector[count];
        reducedCosts = new double[count];
        banned = new boolean[count];
        eligible = new boolean[count];
        for (int index = 0; index < count; index++) {
            LinearProgram.Variable variable = lp.variables.get(variables[index]);
            columns[index] = variable.column();
            reducedCosts[index] = lp.reducedCosts[variables[index]];
            banned[index] = variable.banned();
            eligible[index] = !banned[index] && !lp.basic.get(variables[index]);
        }
        basis = Arrays.stream(lp.basis)
                .map(variable -> Arrays.binarySearch(variables, variable))
                .toArray();
        row = new double[count];
        shift = 1e-6 / (1 + phase);
    }

    /** Those that belong to one row cost nothing to keep, and keep the program feasible. */
    private static int[] promising(LinearProgram lp, int most) {
        double[] sorted = lp.reducedCosts.clone();
        Arrays.sort(sorted);
        double limit = Math.max(0, sorted[(int) Math.min(sorted.length - 1L, (long) lp.basis.length + most)]);
        return IntStream.range(0, sorted.length)
                .filter(index -> lp.reducedCosts[index] <= limit
                        || lp.variables.get(index).column().rows.length == 1)
                .toArray();
    }

    /** From 1 to 2, evenly spread. */
    private static double jitter(int index) {
        return 1 + ((index * 0x9E3779B9) >>> 8) / 0x1p24;
    }

    boolean dual() {
        return dual(MAX_STEPS);
    }

    /** Moves towards feasible values. False if they are that already. */
    boolean dual(int steps) {
        int place = leavingByInfeasibility();
        if (place < 0) {
            return false;
        }
        for (int index = 0; index < columns.length; index++) {
            reducedCosts[index] = !eligible[index] ? 0 : Math.max(0, reducedCosts[index]) + 100 * shift * jitter(index);
        }
        for (int step = 0; step < steps && place >= 0; step++) {
            readRow(place);
            int index = enteringByRatio(Math.signum(lp.values[place]));
            if (index < 0) {
                // The master always has a solution, so the inverse has drifted.
                lp.pivots = Integer.MAX_VALUE;
                break;
            }
            exchange(place, index, lp.inverse.times(columns[index]));
            place = leavingByInfeasibility();
        }
        return true;
    }

    /** By the steepest dual edge. */
    private int leavingByInfeasibility() {
        double[] weights = {};
        int best = -1;
        double steepest = 0;
        for (int place = 0; place < basis.length; place++) {
            double value = lp.values[place];
            if (value < -PRIMAL_TOLERANCE || (value > PRIMAL_TOLERANCE && banned[basis[place]])) {
                weights = weights.length == 0 ? lp.inverse.edgeWeights() : weights;
                if (value * value > steepest * weights[place]) {
                    steepest = value * value / weights[place];
                    best = place;
                }
            }
        }
        return best;
    }

    /** Harris's test: the largest pivot among the ratios that are as good as the least. */
    private int enteringByRatio(double sign) {
        double limit = Double.POSITIVE_INFINITY;
        for (int index = 0; index < row.length; index++) {
            double entry = sign * row[index];
            if (entry > MIN_PIVOT && reducedCosts[index] + DUAL_TOLERANCE < limit * entry) {
                limit = (reducedCosts[index] + DUAL_TOLERANCE) / entry;
            }
        }
        int best = -1;
        double largest = MIN_PIVOT;
        for (int index = 0; index < row.length; index++) {
            double entry = sign * row[index];
            if (entry > largest && reducedCosts[index] <= limit * entry) {
                largest = entry;
                best = index;
            }
        }
        return best;
    }

    /** Moves from feasible values towards the optimum, with Devex pricing. False if it is there already. */
    boolean primal() {
        double[] weights = new double[columns.length];
        Arrays.fill(weights, 1);
        int index = enteringByCost(weights);
        if (index < 0) {
            return false;
        }
        for (int place = 0; place < basis.length; place++) {
            lp.values[place] = banned[basis[place]] ? 0 : Math.max(0, lp.values[place]) + shift * jitter(place);
        }
        for (int step = 0; step < MAX_STEPS && index >= 0; step++) {
            double[] entering = lp.inverse.times(columns[index]);
            int place = leavingByRatio(entering);
            if (place < 0) {
                // No cost is negative, so the inverse has drifted.
                lp.pivots = Integer.MAX_VALUE;
                break;
            }
            readRow(place);
            reweigh(weights, index, basis[place]);
            exchange(place, index, entering);
            index = enteringByCost(weights);
        }
        return true;
    }

    private int enteringByCost(double[] weights) {
        int best = -1;
        double steepest = 0;
        for (int index = 0; index < columns.length; index++) {
            double cost = reducedCosts[index];
            if (cost < -DUAL_TOLERANCE && cost * cost > steepest * weights[index] && eligible[index]) {
                steepest = cost * cost / weights[index];
                best = index;
            }
        }
        return best;
    }

    private int leavingByRatio(double[] entering) {
        double limit = Double.POSITIVE_INFINITY;
        for (int place = 0; place < entering.length; place++) {
            double fall = fall(entering, place);
            if (fall > MIN_PIVOT && lp.values[place] + PRIMAL_TOLERANCE < limit * fall) {
                limit = (lp.values[place] + PRIMAL_TOLERANCE) / fall;
            }
        }
        int best = -1;
        double largest = MIN_PIVOT;
        for (int place = 0; place < entering.length; place++) {
            double fall = fall(entering, place);
            if (fall > largest && lp.values[place] <= limit * fall) {
                largest = fall;
                best = place;
            }
        }
        return best;
    }

    /** A banned variable blocks in both directions. */
    private double fall(double[] entering, int place) {
        return banned[basis[place]] ? Math.abs(entering[place]) : entering[place];
    }

    private void reweigh(double[] weights, int entering, int leaving) {
        double weight = weights[entering] / (row[entering] * row[entering]);
        for (int index = 0; index < row.length; index++) {
            double reference = row[index] * row[index] * weight;
            if (reference > weights[index]) {
                weights[index] = reference;
            }
        }
        weights[leaving] = Math.max(1, weight);
    }

    private void readRow(int place) {
        double[] multipliers = lp.inverse.at(place);
        for (int index = 0; index < row.length; index++) {
            row[index] = eligible[index] ? columns[index].dot(multipliers) : 0;
        }
    }

    private void exchange(int place, int index, double[] entering) {
        double dualStep = reducedCosts[index] / row[index];
        BasisInverse.addMultiple(reducedCosts, row, -dualStep);
        reducedCosts[index] = 0;
        reducedCosts[basis[place]] = -dualStep;
        double primalStep = lp.values[place] / entering[place];
        BasisInverse.addMultiple(lp.values, entering, -primalStep);
        lp.values[place] = primalStep;
        eligible[basis[place]] = !banned[basis[place]];
        eligible[index] = false;
        basis[place] = index;
        lp.pivot(place, variables[index], entering);
    }
}
