package caresweep.solve.ortools;

import caresweep.solve.Budget;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;

/** Calls CP-SAT within a run's means. */
final class CpSat {
    private CpSat() {}

    /** A solver that keeps to its threads and leaves Ctrl-C to the JVM. */
    static CpSolver solver(int threads, long seed) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(threads)
                .setCatchSigintSignal(false)
                .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
                .setLinearizationLevel(2)
                // In 9.15, presolve turns about one small day in fifty into a false proof or a false optimum.
                .setCpModelPresolve(false);
        return solver;
    }

    static CpSolverStatus solve(CpSolver solver, CpModel model, Budget budget) {
        if (Double.isFinite(budget.remaining())) {
            solver.getParameters().setMaxTimeInSeconds(budget.remaining());
        }
        CpSolverStatus status = Watchdog.guard(budget, solver::stopSearch, () -> solver.solve(model));
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused the model: " + solver.getSolutionInfo());
        }
        return status;
    }

    static boolean hasSolution(CpSolverStatus status) {
        return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
    }
}
