package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.OperatorCounts;
import caresweep.solve.Parameter;
import caresweep.solve.search.move.CostScale;
import caresweep.solve.search.move.Costs;
import caresweep.solve.search.move.IntSet;
import caresweep.solve.search.move.Move;
import caresweep.solve.search.move.Recreate;
import caresweep.solve.search.move.Rng;
import caresweep.solve.search.move.RuinOperator;
import caresweep.solve.search.move.SearchContext;
import caresweep.solve.search.move.WorkingSolution;
import caresweep.solve.search.ruin.CallOut;
import caresweep.solve.search.ruin.StringRemoval;
import caresweep.solve.search.ruin.TailSwap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One ruin and recreate at a time, accepted as in simulated annealing. It compares scores: the cost plus the
 * {@link Penalties}.
 */
public final class Annealer {
    /** How far the first plan may overrun a time limit: without it, the run has nothing to show. */
    private static final double GRACE_SECONDS = 0.05;

    /** The cost of a typical short journey: the unit of temperature, whatever the time unit and the wages. */
    public final double scale;

    final Penalties penalties;

    private final SearchContext context;
    private final WorkingSolution solution;
    private final CostScale costs;
    private final Rng rng;
    private final Move move;
    private final RuinOperator[] operators;
    private final Recreate recreate;
    private double cost;
    private double penalty;

    public Annealer(SearchContext context) {
        this(context, operators(context));
    }

    public Annealer(SearchContext context, RuinOperator... operators) {
        this.context = context;
        this.operators = operators;
        solution = context.solution();
        rng = context.rng();
        move = new Move(context);
        costs = new CostScale(context);
        scale = costs.unit();
        recreate = solution.recreate(context, move, costs);
        penalties = new Penalties(context, costs);
    }

    /** In the order in which they are asked: the evaluator's own, and then the shared ones. The last takes every move. */
    private static RuinOperator[] operators(SearchContext context) {
        StringRemoval strings = new StringRemoval(context);
        return Stream.concat(
                        context.solution().operators(context).stream(),
                        Stream.of(new CallOut(context, strings), new TailSwap(context, strings), strings))
                .toArray(RuinOperator[]::new);
    }

    public double cost() {
        return cost;
    }

    double score() {
        return cost + penalty;
    }

    /** Fills up the plan greedily. */
    public void construct(Budget budget) {
        recreate.construct(() -> budget.isCancelled() || budget.overrun() > GRACE_SECONDS);
        resume();
    }

    /** Takes up the solution as someone else has left it. */
    void resume() {
        cost = solution.freshCost();
        penalty = penalties.total(solution.unserved);
    }

    void adjustPenalties() {
        penalties.adjust(solution.unserved);
        solution.adjust(penalties.dearest(), context, costs);
        penalty = penalties.total(solution.unserved);
    }

    /** Sets the surcharges that fade during a run to this share of their full size. */
    public void fade(double share) {
        solution.fade(share, context, costs);
        penalty = penalties.total(solution.unserved);
    }

    void ageUnserved() {
        penalties.age(solution.unserved);
        penalty = penalties.total(solution.unserved);
    }

    /** Tries one move, and says whether it was kept. The threshold is drawn first, so that the recreate can give up early. */
    public boolean step(double temperature) {
        double before = score();
        double limit = before - temperature * StrictMath.log(1 - rng.fraction());
        double noise = context.chance(Parameter.NOISE_RATE) ? context.get(Parameter.NOISE) * scale * rng.fraction() : 0;
        solution.begin();
        move.begin();
        move.allowance = limit - before;
        RuinOperator operator = chooseOperator();
        boolean kept = operator.ruin(move)
                && recreate.run(noise, penalties.ofVisit, limit - penalties.of(move.resting))
                && solution.hasChanged()
                && keepIfBelow(limit);
        if (!kept) {
            solution.undo();
        }
        assert solution.passesAudit(kept, cost) : "a wrong cost after " + operator.counts();
        operator.count(kept, Costs.isCheaper(score(), before));
        return kept;
    }

    private RuinOperator chooseOperator() {
        int index = 0;
        while (!operators[index].takes(move)) {
            index++;
        }
        return operators[index];
    }

    private boolean keepIfBelow(double limit) {
        IntSet unserved = move.allUnserved();
        double newCost = solution.cost();
        double newPenalty = penalties.total(unserved);
        if (newCost + newPenalty > limit) {
            return false;
        }
        solution.keep();
        solution.unserved.clear();
        solution.unserved.addAll(unserved);
        cost = newCost;
        penalty = newPenalty;
        return true;
    }

    public List<OperatorCounts> counts() {
        return Arrays.stream(operators).map(RuinOperator::counts).toList();
    }
}
