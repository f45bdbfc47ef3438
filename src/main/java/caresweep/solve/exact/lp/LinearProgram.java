package caresweep.solve.exact.lp;

import caresweep.solve.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Minimises a cost over variables of 0 or more, with equations. It exists because a tree needs to copy a solved program
 * and to start from a parent's basis, neither of which OR-Tools offers in Java. No bound rests on its accuracy.
 */
public final class LinearProgram {
    private static final int MAX_PHASES = 40;
    private static final int PIVOTS_PER_INVERSION = 1_000;
    private static final double MIN_PIVOT = 1e-6;

    final List<Variable> variables;
    final BasisInverse inverse;

    /** By place: the basic variable. */
    int[] basis = new int[0];

    final BitSet basic;
    double[] values = new double[0];
    double[] reducedCosts = new double[0];
    int pivots;

    private double[] sides = new double[0];
    private double[] duals = new double[0];

    /** By row: the variable that is in no other row, and with which the row began. */
    private int[] logical = new int[0];

    /** One that is {@code banned} must be 0, and is there only to keep a basis whole. */
    public record Variable(double cost, SparseVector column, boolean banned) {}

    public LinearProgram(LinearProgram other) {
        variables = new ArrayList<>(other.variables);
        inverse = new BasisInverse(other.inverse);
        basis = other.basis.clone();
        basic = (BitSet) other.basic.clone();
        pivots = other.pivots;
        sides = other.sides;
        logical = other.logical;
    }

    /** Rows without variables yet; {@link #start} must follow. */
    public LinearProgram(double[] sides) {
        variables = new ArrayList<>();
        inverse = new BasisInverse();
        basic = new BitSet();
        this.sides = sides;
    }

    public int add(Variable variable) {
        variables.add(variable);
        return variables.size() - 1;
    }

    public void ban(int index) {
        Variable variable = variables.get(index);
        variables.set(index, new Variable(variable.cost, variable.column, true));
    }

    /** Sets the basis to as many of the wanted variables as fit, and fills it up with those of the rows. */
    public void start(int[] byRow, BitSet wanted) {
        logical = byRow;
        basis = byRow.clone();
        inverse.reset(Arrays.stream(byRow)
                .mapToDouble(index -> variables.get(index).column.sign)
                .toArray());
        basic.clear();
        Arrays.stream(basis).forEach(basic::set);
        for (int index = wanted.nextSetBit(0); index >= 0; index = wanted.nextSetBit(index + 1)) {
            if (!basic.get(index)) {
                double[] entering = inverse.times(variables.get(index).column);
                int place = largestFreePlace(entering, wanted);
                if (place >= 0) {
                    pivot(place, index, entering);
                }
            }
        }
        pivots = 0;
    }

    private int largestFreePlace(double[] entering, BitSet wanted) {
        int best = -1;
        double largest = MIN_PIVOT;
        for (int place = 0; place < basis.length; place++) {
            if (Math.abs(entering[place]) > largest && !wanted.get(basis[place])) {
                largest = Math.abs(entering[place]);
                best = place;
            }
        }
        return best;
    }

    /** Adds a row with a free variable of its own, of this sign, which enters the basis. */
    public void addRow(int[] byVariable, double side, int sign) {
        int row = sides.length;
        for (int index = 0; index < byVariable.length; index++) {
            if (byVariable[index] != 0) {
                Variable old = variables.get(index);
                variables.set(index, new Variable(old.cost, old.column.with(row, byVariable[index]), old.banned));
            }
        }
        inverse.grow(
                Arrays.stream(basis).mapToDouble(index -> byVariable[index]).toArray(), sign);
        sides = Arrays.copyOf(sides, row + 1);
        basis = Arrays.copyOf(basis, row + 1);
        logical = Arrays.copyOf(logical, row + 1);
        sides[row] = side;
        logical[row] = add(new Variable(0, SparseVector.unit(row, sign), false));
        basis[row] = logical[row];
        basic.set(logical[row]);
    }

    void pivot(int place, int index, double[] entering) {
        inverse.pivot(place, entering);
        basic.clear(basis[place]);
        basic.set(index);
        basis[place] = index;
        pivots++;
    }

    /** False if it found no optimum before the budget or its patience ran out. */
    public boolean solve(Budget budget) {
        for (int phase = 0; phase < MAX_PHASES && !budget.isOver(); phase++) {
            if (pivots >= PIVOTS_PER_INVERSION) {
                start(logical, (BitSet) basic.clone());
            }
            refresh();
            Simplex simplex = new Simplex(this, phase);
            if (!simplex.dual() && !simplex.primal()) {
                return true;
            }
        }
        return false;
    }

    /** No more than so many steps of the dual method, for an estimate of the optimum from below. */
    public double estimate(int steps) {
        refresh();
        new Simplex(this, 0).dual(steps);
        values = inverse.times(sides);
        return value();
    }

    private void refresh() {
        values = inverse.times(sides);
        double[] costs = new double[basis.length];
        Arrays.setAll(costs, place -> variables.get(basis[place]).cost);
        duals = inverse.timesOnLeft(costs);
        reducedCosts = new double[variables.size()];
        for (int index = 0; index < reducedCosts.length; index++) {
            Variable variable = variables.get(index);
            reducedCosts[index] = basic.get(index) ? 0 : variable.cost - variable.column.dot(duals);
        }
    }

    public double value() {
        double sum = 0;
        for (int place = 0; place < basis.length; place++) {
            sum += values[place] * variables.get(basis[place]).cost;
        }
        return sum;
    }

    /** The variable at a place of the basis, which has one place for each row. */
    public int basicVariable(int place) {
        return basis[place];
    }

    public double basicValue(int place) {
        return values[place];
    }

    /** The variables that may enter the basis, those of the least reduced cost first. */
    public Stream<Integer> nonBasic() {
        return IntStream.range(0, variables.size())
                .filter(index -> !basic.get(index) && !variables.get(index).banned)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> reducedCosts[index]));
    }

    public double[] duals() {
        return duals;
    }
}
