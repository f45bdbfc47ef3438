package caresweep.solve.workday;

import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;

/** The figures of the plan that annealing has last accepted. Its score is its cost and all penalties. */
final class KeptPlan {
    double cost;
    double score;
    int unserved;
    /** Whether it breaks no rule but cover. */
    boolean isSound;

    private final Workspace space;
    private final Valuation valuation;
    private final Absences absences;
    private final IntSet nothing;
    /** The largest idle time is scored as a soft maximum of this width, so that the second largest counts too. */
    private double softness;
    /** Its cost to the guide, and what that lacks of the exact one. */
    private double guided;

    KeptPlan(Workspace space) {
        this.space = space;
        valuation = space.valuation;
        absences = new Absences(space);
        nothing = new IntSet(space.groups.count);
    }

    /** Takes up the routes as someone else has left them. */
    void resume() {
        absences.recount();
        offer(nothing, Double.POSITIVE_INFINITY);
    }

    /** Between two periods of moves. */
    void adjust(double newSoftness) {
        softness = newSoftness;
        space.adjustUrgency(unserved == 0 && isSound);
        absences.adjustPenalties();
        offer(nothing, Double.POSITIVE_INFINITY);
    }

    double priceOfAbsence(int group) {
        return absences.priceOf(group);
    }

    /** Roughly how high the guide's cost may be within a limit on the score, if all these groups are served. */
    double mostGuide(IntSet pending, double limit) {
        return guided + (limit - score) + absences.priceOfThoseOut(pending);
    }

    int randomUnserved() {
        return unserved > 0 ? absences.randomUnserved() : Nodes.NONE;
    }

    /** Keeps the routes as they are, unless their score is above the limit. No other groups have come or gone. */
    boolean offer(IntSet moved, double limit) {
        space.guide.total();
        absences.weigh(moved);
        double bound = valuation.bound() + absences.prices;
        double surcharge = absences.penalties + idleSurcharge();
        if (bound + surcharge + valuation.breaches * space.guide.breach > limit) {
            return false;
        }
        double newCost = valuation.exact() + absences.prices;
        double newScore = newCost + surcharge + valuation.breaches * space.guide.breach;
        if (newScore > limit) {
            return false;
        }
        cost = newCost;
        score = newScore;
        keep(moved);
        return true;
    }

    private void keep(IntSet moved) {
        unserved = absences.unserved;
        isSound = valuation.breaches == 0;
        absences.keep(moved);
        space.routes.journal.forget();
        double margin = space.get(Parameter.IDLE_MARGIN) * space.journey * space.rng.fraction();
        space.guide.setMarks(valuation.maxIdle - margin, (double) valuation.maxLateness, valuation.meanLoad);
        guided = space.guide.total() + valuation.beyondBound();
    }

    private double idleSurcharge() {
        if (space.prices.maxIdle == 0 || softness <= 0) {
            return 0;
        }
        double sum = 0;
        for (int route = 0; route < space.nodes.routes; route++) {
            Figures own = space.measures.figures[route];
            double below = (valuation.maxIdle - space.nodes.caregivers[route].idle(own.returns, own.work())) / softness;
            sum += below < 8 ? StrictMath.exp(-below) : 0;
        }
        return space.prices.maxIdle * softness * StrictMath.log(Math.max(1, sum));
    }
}
