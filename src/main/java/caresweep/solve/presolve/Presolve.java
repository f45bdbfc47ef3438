package caresweep.solve.presolve;

import caresweep.model.Instance;
import caresweep.solve.data.ProblemData;
import java.util.Optional;

/**
 * A day's arrays without the rows and classes that quick proofs rule out.
 *
 * @param obstacle why the day has no plan within its horizon, if a proof shows it. No solver can then use the arrays.
 */
public record Presolve(ProblemData problem, Optional<String> obstacle) {
    public static Presolve of(Instance day) {
        ProblemData problem = ProblemData.asGiven(day);
        return new Presolve(problem, QuickProofs.of(problem, new Reachability(problem)));
    }

    /** With nothing concluded from the need to serve every visit, for questions about some of the visits. */
    public static ProblemData byReachAlone(Instance day) {
        return new Reachability(ProblemData.asGiven(day)).problem;
    }

    /** Why the day has no plan at all, if a quick proof shows it. */
    public Optional<String> impossibility() {
        return obstacle.filter(reason -> !problem.horizon.isCutShort());
    }
}
