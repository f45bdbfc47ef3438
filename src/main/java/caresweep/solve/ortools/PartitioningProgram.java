package caresweep.solve.ortools;

import caresweep.solve.Budget;
import caresweep.solve.data.RouteSelection.Choice;
import caresweep.solve.data.RouteSelection.Column;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Some columns of a set partitioning problem in OR-Tools: as a linear program for GLOP, or in whole numbers for SCIP. */
final class PartitioningProgram implements AutoCloseable {
    private static final double ROUNDING = 1e-6;

    /** On a matrix of ones, presolve and scaling gain nothing, and the dual method takes half the time. */
    private static final String GLOP = "use_preprocessing:false use_scaling:false use_dual_simplex:true";

    /**
     * The relaxation is nearly whole, so plain branching is done before presolve, cuts or these heuristics would pay.
     * Ctrl-C stays with the JVM.
     */
    private static final String SCIP = """
            misc/catchctrlc=FALSE
            branching/pscost/priority=100000
            conflict/enable=FALSE
            presolving/maxrounds=0
            propagating/maxroundsroot=0
            separating/maxrounds=0
            separating/maxroundsroot=0
            lp/initalgorithm=d
            lp/scaling=0
            lp/presolving=FALSE
            lp/checkdualfeas=FALSE
            lp/checkstability=FALSE
            """ + without("""
            adaptivediving alns clique conflictdiving crossover distributiondiving farkasdiving feaspump fracdiving gins
            guideddiving intshifting linesearchdiving locks objpscostdiving pscostdiving randrounding rens rins
            rootsoldiving shiftandpropagate shifting vbounds veclendiving""");

    private final MPSolver solver;
    private final List<Integer> columns;
    private final MPConstraint[] rows;
    private final MPVariable[] shares;

    private PartitioningProgram(String solverName, String settings, Choice choice, List<Integer> columns) {
        this.columns = columns;
        solver = MPSolver.createSolver(solverName);
        solver.setSolverSpecificParametersAsString(settings);
        rows = choice.rows().stream()
                .map(row -> solver.makeConstraint(row.isExact() ? row.most() : -MPSolver.infinity(), row.most()))
                .toArray(MPConstraint[]::new);
        shares = solver.makeNumVarArray(columns.size(), 0, MPSolver.infinity());
        MPObjective objective = solver.objective();
        for (int i = 0; i < shares.length; i++) {
            Column column = choice.columns().get(columns.get(i));
            objective.setCoefficient(shares[i], column.cost());
            for (int row : column.rows()) {
                rows[row].setCoefficient(shares[i], 1);
            }
        }
    }

    private static String without(String heuristics) {
        return Arrays.stream(heuristics.split("\\s"))
                .map(name -> "heuristics/" + name + "/freq=-1\n")
                .collect(Collectors.joining());
    }

    static PartitioningProgram relaxed(Choice choice, List<Integer> columns) {
        return new PartitioningProgram("GLOP", GLOP, choice, columns);
    }

    /** The columns must include the current solution, from which it starts. */
    static PartitioningProgram whole(Choice choice, List<Integer> columns, int nodes) {
        PartitioningProgram program =
                new PartitioningProgram("SCIP", SCIP + "limits/totalnodes=" + nodes, choice, columns);
        for (MPVariable share : program.shares) {
            share.setUb(1);
            share.setInteger(true);
        }
        program.solver.setHint(
                program.shares,
                columns.stream()
                        .mapToDouble(column -> column < choice.current() ? 1 : 0)
                        .toArray());
        return program;
    }

    /** Whether it has a solution. */
    boolean solve(Budget budget) {
        MPSolverParameters exact = new MPSolverParameters();
        // The usual gap is as large as what there is to gain.
        exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (Double.isFinite(budget.remaining())) {
            solver.setTimeLimit(1 + (long) (1000 * budget.remaining()));
        }
        MPSolver.ResultStatus status = Watchdog.guard(budget, solver::interruptSolve, () -> solver.solve(exact));
        exact.delete();
        return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
    }

    double cost() {
        return solver.objective().value();
    }

    double[] duals() {
        return Arrays.stream(rows).mapToDouble(MPConstraint::dualValue).toArray();
    }

    /** The columns that have a share in the solution. */
    List<Integer> used() {
        return IntStream.range(0, shares.length)
                .filter(i -> shares[i].solutionValue() > ROUNDING)
                .mapToObj(columns::get)
                .toList();
    }

    @Override
    public void close() {
        solver.delete();
    }
}
