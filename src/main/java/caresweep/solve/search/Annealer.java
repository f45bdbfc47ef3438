package caresweep.solve.search;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * One ruin and recreate at a time, accepted as in simulated annealing. What it compares is the score: the price, a
 * penalty for each unserved visit, and the tolls of the {@link Fleet}.
 */
final class Annealer {
    private static final double NOISY_SHARE = 0.1;

    // What one adjustment does to a penalty, and the range of a penalty around the cost of serving its visit.
    private static final double GROWTH = 1.05;
    private static final double DECAY = 0.975;
    private static final double LEAST_PENALTY = 0.3;
    private static final double MOST_PENALTY = 1000;

    /** In units of {@link #scale}. */
    private static final double MOST_TOLL = 3;

    final Solution solution;

    /** The price of a typical short journey: the unit of temperature, whatever the time unit and the wages. */
    final double scale;

    private final Dice dice;
    private final Ruin ruin;
    private final Recreate recreate;
    private final double[] penalty;
    private final double[] usualPenalty;
    private double price;
    private double charges;

    Annealer(Solution solution, Neighbours neighbours, Dice dice) {
        this.solution = solution;
        this.dice = dice;
        ruin = new Ruin(solution, neighbours, dice);
        recreate = new Recreate(solution, neighbours, dice);
        PriceScale prices = new PriceScale(solution.problem, neighbours);
        scale = prices.unit();
        usualPenalty = IntStream.range(0, solution.problem.size)
                .mapToDouble(visit -> Math.max(scale, prices.ofServing(visit)))
                .toArray();
        penalty = usualPenalty.clone();
    }

    double price() {
        return price;
    }

    double score() {
        return price + charges;
    }

    /** Fills up the plan greedily. */
    void construct(BooleanSupplier stop) {
        recreate.construct(solution.unserved, stop);
        resume();
    }

    /** Takes up the solution as someone else has left it. */
    void resume() {
        price = solution.freshPrice();
        charges = chargesWith(solution.unserved);
    }

    private double chargesWith(IntSet unserved) {
        return penaltiesOf(unserved) + solution.ledger.fleet.tolls();
    }

    private double penaltiesOf(IntSet visits) {
        double sum = 0;
        for (int i = 0; i < visits.size(); i++) {
            sum += penalty[visits.get(i)];
        }
        return sum;
    }

    /**
     * Visits that stay out grow dearer, until the search makes room for them. While all are served the penalties
     * sink, until leaving one out for a while is a way to get from one plan to another.
     */
    void adjustCharges() {
        for (int i = 0; i < solution.unserved.size(); i++) {
            int visit = solution.unserved.get(i);
            penalty[visit] = Math.min(penalty[visit] * GROWTH, MOST_PENALTY * usualPenalty[visit]);
        }
        int[] originals = solution.problem.originals;
        if (solution.unserved.size() == 0) {
            int visit = originals[dice.below(originals.length)];
            penalty[visit] = Math.max(penalty[visit] * DECAY, LEAST_PENALTY * usualPenalty[visit]);
        }
        solution.ledger.fleet.adjustTolls(scale / originals.length, MOST_TOLL * scale);
        charges = chargesWith(solution.unserved);
    }

    /** Tries one move, and says whether it was kept. */
    boolean step(double temperature) {
        double limit = score() - temperature * StrictMath.log(1 - dice.fraction());
        double noise = dice.chance(NOISY_SHARE) ? scale * dice.fraction() : 0;
        solution.begin();
        if (ruin.run()) {
            solution.ledger.total();
            double resting = penaltiesOf(ruin.resting);
            if (recreate.run(ruin.removed, ruin.freedRoutes, noise, penalty, limit - resting) && keepIfBelow(limit)) {
                return true;
            }
        }
        solution.undo();
        return false;
    }

    private boolean keepIfBelow(double limit) {
        IntSet leftOut = recreate.leftOut;
        for (int i = 0; i < ruin.resting.size(); i++) {
            if (!solution.network.isServed(ruin.resting.get(i))) {
                leftOut.add(ruin.resting.get(i));
            }
        }
        double newPrice = solution.price();
        double newCharges = chargesWith(leftOut);
        if (newPrice + newCharges > limit) {
            return false;
        }
        solution.keep(leftOut);
        price = newPrice;
        charges = newCharges;
        return true;
    }
}
