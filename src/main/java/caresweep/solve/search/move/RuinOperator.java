package caresweep.solve.search.move;

import caresweep.solve.OperatorCounts;
import caresweep.solve.data.ProblemData;

/**
 * The first half of a move: it takes visits out of the working plan, and may rearrange others.
 *
 * <p>After {@link #ruin} has returned true, the solution is settled, no visit has just one of its parts performed, and
 * each visit that the operator has left unserved is in {@link Move#removed}. The move audit asserts that. After
 * false, the plan may be in any state, since the caller undoes the move. An operator changes the plan only through the
 * {@link Move} and the {@link WorkingSolution}, draws only from the context's generator, and
 * allocates nothing.
 */
public abstract class RuinOperator {
    protected final SearchContext context;
    protected final WorkingSolution solution;
    protected final ProblemData problem;

    protected final Rng rng;

    private final String name;
    private long calls;
    private long accepted;
    private long improvements;

    protected RuinOperator(String name, SearchContext context) {
        this.name = name;
        this.context = context;
        solution = context.solution();
        problem = solution.problem;

        rng = context.rng();
    }

    /** Whether it takes a move that the operators before it have passed on. It changes nothing in the plan. */
    public abstract boolean takes(Move move);

    /** False if what is left of the plan does not hold together. */
    public abstract boolean ruin(Move move);

    public final void count(boolean wasAccepted, boolean improved) {
        calls++;
        accepted += wasAccepted ? 1 : 0;
        improvements += improved ? 1 : 0;
    }

    public final OperatorCounts counts() {
        return new OperatorCounts(name, calls, accepted, improvements);
    }
}
