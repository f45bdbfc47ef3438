package caresweep.solve.ortools;

import caresweep.model.Instance;
import caresweep.solve.Budget;
import caresweep.solve.data.ProblemData;
import caresweep.solve.presolve.Presolve;
import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Shrinks a day that has no plan to a few visits that cannot all be served, whatever becomes of the others. */
public final class Conflict {
    /** A reason may take a few times as long as the proof that it explains. */
    private static final double TIMES_THE_PROOF = 3;

    private static final double MIN_SECONDS = 2;

    /** The most of the time that is left that one question may take. */
    private static final double SHARE = 0.3;

    private Conflict() {}

    /** Original visits, as few as the time allowed: each step drops some only if CP-SAT proves the rest impossible. */
    public static List<Integer> of(Instance impossible, long seed, Budget run) {
        Budget budget = run.atMost(MIN_SECONDS + TIMES_THE_PROOF * run.elapsed());
        ProblemData problem = Presolve.byReachAlone(impossible);
        List<Integer> conflict = Arrays.stream(problem.required()).boxed().toList();
        if (ExactModel.obstacle(problem, budget).isPresent()) {
            return conflict;
        }
        ExactModel exact = new ExactModel(problem, Optional.empty());
        exact.model.clearObjective();
        for (int chunk = Integer.highestOneBit(Math.max(1, conflict.size() / 2)); chunk > 0; chunk /= 2) {
            for (int from = 0; from < conflict.size() && !budget.isOver(); ) {
                List<Integer> rest = new ArrayList<>(conflict);
                rest.subList(from, Math.min(rest.size(), from + chunk)).clear();
                exact.require(rest::contains);
                if (CpSat.solve(CpSat.solver(1, seed), exact.model, budget.share(SHARE)) == CpSolverStatus.INFEASIBLE) {
                    conflict = rest;
                } else {
                    from += chunk;
                }
            }
        }
        return conflict;
    }
}
