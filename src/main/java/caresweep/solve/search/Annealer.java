package caresweep.solve.search;

import caresweep.solve.Budget;
import caresweep.solve.OperatorCounts;
import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.anneal.Rng;
import java.util.Arrays;
import java.util.List;

/**
 * One ruin and recreate at a time, accepted as in simulated annealing. It compares scores: the cost plus the
 * {@link Penalties}.
 */
final class Annealer {
    /** How far the first plan may overrun a time limit: without it, the run has nothing to show. */
    private static final double GRACE_SECONDS = 0.05;

    final WorkingSolution solution;
    final Penalties penalties;
    /** The cost of a typical short journey: the unit of temperature, whatever the time unit and the wages. */
    final double scale;

    private final SearchContext context;
    private final Rng rng;
    private final Move move;
    private final RuinOperator[] operators;
    private final Recreate recreate;
    private final MoveAudit audit;
    private double cost;
    private double penalty;

    Annealer(SearchContext context, RuinOperator... operators) {
        this.context = context;
        this.operators = operators;
        solution = context.solution();
        rng = context.rng();
        move = new Move(context);
        CostScale costs = new CostScale(context);
        scale = costs.unit();
        recreate = new Recreate(context, move, scale);
        penalties = new Penalties(context, costs);
        audit = new MoveAudit(solution);
    }

    double cost() {
        return cost;
    }

    double score() {
        return cost + penalty;
    }

    /** Fills up the plan greedily. */
    void construct(Budget budget) {
        recreate.construct(solution.unserved, () -> budget.isCancelled() || budget.overrun() > GRACE_SECONDS);
        resume();
    }

    /** Takes up the solution as someone else has left it. */
    void resume() {
        cost = solution.freshCost();
        penalty = penalties.total(solution.unserved);
    }

    void adjustPenalties() {
        penalties.adjust(solution.unserved);
        penalty = penalties.total(solution.unserved);
    }

    /** Sets the surcharge on travel to this share of its full size. */
    void chargeTravel(double share) {
        solution.surcharges.chargeTravel(share * context.get(Parameter.TRAVEL_SURCHARGE));
        penalty = penalties.total(solution.unserved);
    }

    void ageUnserved() {
        penalties.age(solution.unserved);
        penalty = penalties.total(solution.unserved);
    }

    /**
     * Tries one move, and says whether it was kept. The threshold is drawn first, so that the recreate can give up
     * early.
     */
    boolean step(double temperature) {
        double before = score();
        double limit = before - temperature * StrictMath.log(1 - rng.fraction());
        double noise = context.chance(Parameter.NOISE_RATE) ? scale * rng.fraction() : 0;
        double bound = solution.costs.bound();
        solution.begin();
        move.begin();
        move.allowance = limit - before;
        long fingerprint = solution.network.fingerprint;
        RuinOperator operator = chooseOperator();
        boolean kept = operator.ruin(move)
                && recreate(noise, limit)
                && solution.network.fingerprint != fingerprint
                && keepIfBelow(limit);
        if (!kept) {
            solution.undo();
        }
        assert kept ? audit.costHolds(cost) : audit.areEqual(bound, solution.costs.bound())
                : "a wrong cost after " + operator.counts();
        operator.count(kept, BestSolution.isCheaper(score(), before));
        return kept;
    }

    private RuinOperator chooseOperator() {
        int index = 0;
        while (!operators[index].takes(move)) {
            index++;
        }
        return operators[index];
    }

    private boolean recreate(double noise, double limit) {
        assert audit.ruinHolds(move) : "a ruin operator has broken its contract";
        solution.costs.refresh();
        return solution.fleet.isWithinLimit()
                && recreate.run(noise, penalties.ofVisit, limit - penalties.of(move.resting));
    }

    private boolean keepIfBelow(double limit) {
        IntSet unserved = move.allUnserved();
        double newCost = solution.cost();
        double newPenalty = penalties.total(unserved);
        if (newCost + newPenalty > limit) {
            return false;
        }
        solution.keep(unserved);
        cost = newCost;
        penalty = newPenalty;
        return true;
    }

    List<OperatorCounts> counts() {
        return Arrays.stream(operators).map(RuinOperator::counts).toList();
    }
}
