package caresweep.solve.search;

import caresweep.solve.OperatorCounts;
import caresweep.solve.anneal.Rng;
import caresweep.solve.data.ProblemData;

/**
 * The first half of a move: it takes visits out of the working plan, and may rearrange others.
 *
 * <p>After {@link #ruin} has returned true, the schedule is settled, no visit has just one of its parts performed, and
 * each visit that the operator has left unserved is in {@link Move#removed}. {@link MoveAudit} asserts that. After
 * false, the plan may be in any state, since the caller undoes the move. An operator changes the plan only through the
 * {@link Move}, the {@link WorkingSolution} and its {@link Schedule}, draws only from the context's generator, and
 * allocates nothing.
 */
abstract class RuinOperator {
    final SearchContext context;
    final WorkingSolution solution;
    final ProblemData problem;
    final Schedule schedule;
    final TemporalNetwork network;
    final Rng rng;

    private final String name;
    private long calls;
    private long accepted;
    private long improvements;

    RuinOperator(String name, SearchContext context) {
        this.name = name;
        this.context = context;
        solution = context.solution();
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        rng = context.rng();
    }

    /** In the order in which they are asked. The last takes every move. */
    static RuinOperator[] all(SearchContext context) {
        StringRemoval strings = new StringRemoval(context);
        return new RuinOperator[] {
            new RandomChainInsertion(context), new SegmentExchange(context), new TailSwap(context, strings), strings
        };
    }

    /** Whether it takes a move that the operators before it have passed on. It changes nothing in the plan. */
    abstract boolean takes(Move move);

    /** False if what is left of the plan does not hold together. */
    abstract boolean ruin(Move move);

    final void count(boolean wasAccepted, boolean improved) {
        calls++;
        accepted += wasAccepted ? 1 : 0;
        improvements += improved ? 1 : 0;
    }

    final OperatorCounts counts() {
        return new OperatorCounts(name, calls, accepted, improvements);
    }
}
