package caresweep.solve.exact;

import caresweep.solve.Budget;
import caresweep.solve.exact.lp.LinearProgram;
import caresweep.solve.exact.lp.SparseVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The linear relaxation of choosing routes, over the columns at hand. Costs are in ticks. */
final class Master {
    /** Values nearer than this to a whole number count as whole. */
    static final double TOLERANCE = 1e-6;

    final List<MasterRow> rows;

    private final LinearProgram lp;
    private final Set<RouteColumn> known;

    /** By variable of the program. */
    private final List<Variable> variables;

    /** The ticks in one of the program's units of cost. */
    private final double unit;

    private final double penalty;

    /** What a variable stands for. */
    sealed interface Variable permits RouteColumn, Skip, Room, Shortfall {}

    /** By how much an inequality has room. */
    record Room(MasterRow row) implements Variable {}

    /** By how much a row falls short. It costs the penalty, and lets the master always have a solution. */
    record Shortfall(MasterRow row) implements Variable {}

    /** What a master leaves to the next. */
    record Seed(List<MasterRow> rows, List<RouteColumn> columns, List<Variable> basis) {
        Seed with(List<? extends MasterRow> more) {
            List<Variable> grown = new ArrayList<>(basis);
            more.forEach(row -> grown.add(new Room(row)));
            return new Seed(Stream.concat(rows.stream(), more.stream()).toList(), columns, grown);
        }
    }

    Master(Seed seed, List<Skip> skips, Predicate<RouteColumn> allowed, double unit, double penalty) {
        this.unit = unit;
        this.penalty = penalty;
        rows = new ArrayList<>(seed.rows);
        variables = new ArrayList<>();
        known = new HashSet<>();
        lp = new LinearProgram(rows.stream().mapToDouble(Master::side).toArray());
        int[] logical =
                IntStream.range(0, rows.size()).map(this::addOwnVariables).toArray();
        skips.forEach(skip -> add(skip, skip.cost(), false));
        Set<Variable> basis = new HashSet<>(seed.basis);
        for (RouteColumn column : seed.columns) {
            boolean banned = !allowed.test(column);
            if (!banned || basis.contains(column)) {
                add(column, banned);
            }
        }
        BitSet wanted = new BitSet();
        IntStream.range(0, variables.size())
                .filter(index -> basis.contains(variables.get(index)))
                .forEach(wanted::set);
        lp.start(logical, wanted);
    }

    Master(Master other) {
        rows = new ArrayList<>(other.rows);
        lp = new LinearProgram(other.lp);
        known = new HashSet<>();
        variables = new ArrayList<>(other.variables);
        unit = other.unit;
        penalty = other.penalty;
    }

    private static double side(MasterRow row) {
        return Double.isFinite(row.upper()) ? row.upper() : row.lower();
    }

    /** Gives the one that makes the row hold when no route is chosen. */
    private int addOwnVariables(int index) {
        MasterRow row = rows.get(index);
        if (row.lower() != row.upper()) {
            variables.add(new Room(row));
            lp.add(new LinearProgram.Variable(0, SparseVector.unit(index, row.lower() > 0 ? -1 : 1), false));
        }
        addShortfall(index);
        return variables.size() - 1;
    }

    private void addShortfall(int index) {
        if (rows.get(index).lower() > 0) {
            variables.add(new Shortfall(rows.get(index)));
            lp.add(new LinearProgram.Variable(penalty / unit, SparseVector.unit(index, 1), false));
        }
    }

    /** Adds an inequality. */
    void add(MasterRow row) {
        int[] coefficients = new int[variables.size()];
        Arrays.setAll(coefficients, index -> coefficient(row, variables.get(index)));
        lp.addRow(coefficients, side(row), row.lower() > 0 ? -1 : 1);
        variables.add(new Room(row));
        rows.add(row);
        addShortfall(rows.size() - 1);
    }

    /** False if it was added before. */
    boolean add(RouteColumn column) {
        return add(column, false);
    }

    private boolean add(RouteColumn column, boolean banned) {
        if (!banned && !known.add(column)) {
            return false;
        }
        add(column, column.cost, banned);
        return true;
    }

    private void add(Variable variable, double cost, boolean banned) {
        int[] coefficients = new int[rows.size()];
        for (int row = 0; row < coefficients.length; row++) {
            coefficients[row] = coefficient(rows.get(row), variable);
        }
        lp.add(new LinearProgram.Variable(cost / unit, SparseVector.of(coefficients), banned));
        variables.add(variable);
    }

    /** A row's own variables are not asked for. */
    private static int coefficient(MasterRow row, Variable variable) {
        if (variable instanceof RouteColumn column) {
            return row.coefficient(column);
        }
        return variable instanceof Skip skip && row.counts(skip) ? 1 : 0;
    }

    /** False if time ran out, or the simplex method failed. */
    boolean solve(Budget budget) {
        return lp.solve(budget);
    }

    /** About the value with one more row and no more columns. */
    double trial(MasterRow row, int steps) {
        Master copy = new Master(this);
        copy.add(row);
        return copy.lp.estimate(steps) * unit;
    }

    /** The same with fewer columns. */
    double trial(Predicate<RouteColumn> allowed, int steps) {
        LinearProgram copy = new LinearProgram(lp);
        for (int index = 0; index < variables.size(); index++) {
            if (variables.get(index) instanceof RouteColumn column && !allowed.test(column)) {
                copy.ban(index);
            }
        }
        return copy.estimate(steps) * unit;
    }

    double value() {
        return lp.value() * unit;
    }

    /** Each has a sign that its row allows, whatever the solver's rounding. */
    double[] duals() {
        double[] duals = lp.duals().clone();
        for (int index = 0; index < duals.length; index++) {
            MasterRow row = rows.get(index);
            boolean allowed = Double.isFinite(duals[index] > 0 ? row.lower() : row.upper());
            duals[index] = allowed && Math.abs(duals[index]) > 1e-9 ? duals[index] * unit : 0;
        }
        return duals;
    }

    /** The duals' share of a Lagrangian bound. */
    double dualValue(double[] duals) {
        return IntStream.range(0, duals.length)
                .mapToDouble(row -> duals[row] * side(rows.get(row)))
                .sum();
    }

    /** What the duals add to the cost of a route or a skip, to make its reduced cost. */
    double dualCost(Variable variable, double[] duals) {
        double cost = 0;
        for (int row = 0; row < duals.length; row++) {
            cost -= duals[row] == 0 ? 0 : duals[row] * coefficient(rows.get(row), variable);
        }
        return cost;
    }

    List<ColumnValue> support() {
        List<ColumnValue> support = new ArrayList<>();
        for (int place = 0; place < rows.size(); place++) {
            if (lp.basicValue(place) > TOLERANCE
                    && variables.get(lp.basicVariable(place)) instanceof RouteColumn column) {
                support.add(new ColumnValue(column, lp.basicValue(place)));
            }
        }
        return support;
    }

    boolean fallsShort() {
        return IntStream.range(0, rows.size())
                .anyMatch(place -> lp.basicValue(place) > TOLERANCE
                        && variables.get(lp.basicVariable(place)) instanceof Shortfall);
    }

    /** The basis with so many more columns of the least reduced cost, and if it is solved, without the spare cuts. */
    Seed seed(int spare, boolean solved) {
        List<Variable> basis = new ArrayList<>();
        Set<MasterRow> slack = new HashSet<>();
        for (int place = 0; place < rows.size(); place++) {
            Variable variable = variables.get(lp.basicVariable(place));
            if (solved && variable instanceof Room room && room.row.isSpare(lp.basicValue(place))) {
                slack.add(room.row);
            } else {
                basis.add(variable);
            }
        }
        Stream<Variable> cheapest = lp.nonBasic().limit(spare).map(variables::get);
        return new Seed(
                rows.stream().filter(row -> !slack.contains(row)).toList(),
                Stream.concat(basis.stream(), cheapest)
                        .filter(RouteColumn.class::isInstance)
                        .map(RouteColumn.class::cast)
                        .toList(),
                basis);
    }
}
