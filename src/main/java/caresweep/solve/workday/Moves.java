package caresweep.solve.workday;

import caresweep.solve.OperatorCounts;
import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.anneal.Rng;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** One ruin and recreate at a time, accepted as in simulated annealing. */
final class Moves {
    /** The kept plan's cost, without any penalty. */
    double cost;

    double score;
    int unserved;
    boolean isSound;

    private final Workspace space;
    private final Routes routes;
    private final Rng rng;
    private final Ruin ruin;
    private final Insertion insertion;
    private final BreakInsertion breaks;
    private final Absences absences;
    private final long[][] counts = new long[Kind.values().length][3];
    /** The idle times are taken for a soft maximum of this width, so that the second largest counts too. */
    private double softness;

    private double offeredCost;

    private enum Kind {
        STRING_REMOVAL,
        TAIL_SWAP,
        RETIMING
    }

    Moves(Workspace space) {
        this.space = space;
        routes = space.routes;
        rng = space.rng;
        ruin = new Ruin(space);
        breaks = new BreakInsertion(space);
        insertion = new Insertion(space, breaks);
        absences = new Absences(space);
    }

    /** Takes up the routes as someone else has left them. */
    void resume() {
        ruin.begin();
        absences.recount();
        keep(evaluate(Double.POSITIVE_INFINITY));
    }

    /** Fills up the plan greedily, the earliest visits first. */
    void construct(BooleanSupplier stop) {
        Comparator<Integer> byTime =
                Comparator.comparingLong(group -> space.nodes.opens[space.groups.members[group][0]][0]);
        for (int group :
                IntStream.range(0, space.groups.count).boxed().sorted(byTime).toList()) {
            if (!space.isServed(group) && !stop.getAsBoolean()) {
                insertion.insert(group, ceiling(group), 0);
                routes.journal.forget();
            }
        }
        IntStream.range(0, space.nodes.routes).forEach(breaks::insertBest);
        resume();
    }

    /** Takes the visits off a route, and leaves them unserved. */
    boolean dissolve(int route) {
        ruin.begin();
        boolean done = ruin.emptyRoute(route);
        if (done) {
            IntStream.range(0, space.nodes.routes).forEach(breaks::insertBest);
        } else {
            routes.undo(0);
        }
        resume();
        return done;
    }

    /** Between two periods of steps. */
    void adjust(double newSoftness) {
        softness = newSoftness;
        absences.adjustPenalties();
        ruin.begin();
        keep(evaluate(Double.POSITIVE_INFINITY));
    }

    /** Tries one move, and says whether it was kept. */
    boolean step(double temperature) {
        double before = score;
        double limit = before - temperature * StrictMath.log(1 - rng.fraction());
        Kind kind = space.chance(Parameter.RETIMING_RATE)
                ? Kind.RETIMING
                : space.chance(Parameter.WORKDAY_SWAP_RATE) ? Kind.TAIL_SWAP : Kind.STRING_REMOVAL;
        ruin.begin();
        double offered = ruin(kind) && recreate() ? evaluate(limit) : Double.POSITIVE_INFINITY;
        boolean kept = offered <= limit;
        if (kept) {
            keep(offered);
        } else {
            routes.undo(0);
        }
        counts[kind.ordinal()][0]++;
        counts[kind.ordinal()][1] += kept ? 1 : 0;
        counts[kind.ordinal()][2] += score < before - 1 ? 1 : 0;
        return kept;
    }

    private boolean ruin(Kind kind) {
        int absent = unserved > 0 ? absences.randomUnserved() : Nodes.NONE;
        int seed = absent != Nodes.NONE && space.chance(Parameter.UNSERVED_SEED_RATE)
                ? absent
                : rng.below(space.groups.count);
        boolean done =
                switch (kind) {
                    case STRING_REMOVAL -> ruin.removeStrings(seed, 1);
                    case TAIL_SWAP -> swapTails(seed);
                    case RETIMING -> ruin.retime(rng.below(space.nodes.routes));
                };
        if (absent != Nodes.NONE) {
            ruin.pending.add(absent);
        }
        return done;
    }

    private boolean swapTails(int seed) {
        int[] near = space.neighbours.of(seed);
        int row = space.placedRowOf(seed);
        int partner = near.length == 0 || space.chance(Parameter.RANDOM_PARTNER_RATE)
                ? Nodes.NONE
                : space.placedRowOf(near[rng.below(1 + rng.below(near.length))]);
        int other = partner == Nodes.NONE ? rng.below(space.nodes.routes) : routes.routeOf[partner];
        if (row == Nodes.NONE || other == routes.routeOf[row]) {
            return false;
        }
        long time = space.chance(Parameter.WHOLE_ROUTE_RATE) ? 0 : routes.start[row] + rng.below(2);
        return ruin.swapTails(routes.routeOf[row], other, time)
                && (!space.chance(Parameter.STRINGS_AFTER_SWAP_RATE) || ruin.removeStrings(seed, 0.5));
    }

    private boolean recreate() {
        IntSet pending = ruin.pending;
        double noise = space.chance(Parameter.WORKDAY_NOISE_RATE)
                ? space.get(Parameter.WORKDAY_NOISE) * space.scale * rng.fraction()
                : 0;
        boolean forced = space.chance(Parameter.FORCED_RATE);
        int breaksAt = space.nodes.rostered && rng.flip() ? pending.size() : 0;
        rng.shuffle(pending);
        for (int i = 0; i < pending.size(); i++) {
            if (i == breaksAt) {
                insertBreaks();
            }
            int group = pending.get(i);
            insertion.insert(group, forced ? space.guide.breach / 2 : ceiling(group), noise);
        }
        insertBreaks();
        space.guide.total();
        return space.guide.used() <= space.fleetLimit;
    }

    private void insertBreaks() {
        for (int i = 0; i < ruin.ruined.size(); i++) {
            breaks.insertAnywhere(ruin.ruined.get(i));
        }
    }

    private double ceiling(int group) {
        return space.groups.optional[group] ? space.prices.leavingOut[group] : space.guide.breach / 2;
    }

    /** The score, or something above the limit. */
    private double evaluate(double limit) {
        Valuation valuation = space.valuation;
        space.guide.total();
        absences.weigh(ruin.pending);
        double bound = valuation.bound(absences.count > 0) + absences.prices;
        double surcharge = absences.penalties + idleSurcharge();
        if (bound + surcharge + valuation.breaches * space.guide.breach > limit) {
            return Double.POSITIVE_INFINITY;
        }
        offeredCost = valuation.exact() + absences.prices;
        return offeredCost + surcharge + valuation.breaches * space.guide.breach;
    }

    private double idleSurcharge() {
        if (space.prices.maxIdle == 0 || softness <= 0) {
            return 0;
        }
        double sum = 0;
        for (int route = 0; route < space.nodes.routes; route++) {
            Figures own = space.measures.figures[route];
            double below =
                    (space.valuation.maxIdle - space.nodes.caregivers[route].idle(own.returns, own.work())) / softness;
            sum += below < 8 ? StrictMath.exp(-below) : 0;
        }
        return space.prices.maxIdle * softness * StrictMath.log(Math.max(1, sum));
    }

    /** Straight after {@link #evaluate}. */
    private void keep(double newScore) {
        Valuation valuation = space.valuation;
        score = newScore;
        cost = offeredCost;
        unserved = absences.unserved;
        isSound = valuation.breaches == 0;
        absences.keep(ruin.pending);
        routes.journal.forget();
        space.guide.setMarks(
                valuation.maxIdle - space.get(Parameter.IDLE_MARGIN) * space.journey * rng.fraction(),
                (double) valuation.maxLateness,
                valuation.meanLoad);
    }

    List<OperatorCounts> counts() {
        return Arrays.stream(Kind.values())
                .map(kind -> new OperatorCounts(
                        kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                        counts[kind.ordinal()][0],
                        counts[kind.ordinal()][1],
                        counts[kind.ordinal()][2]))
                .toList();
    }
}
