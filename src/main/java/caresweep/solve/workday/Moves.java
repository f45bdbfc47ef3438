package caresweep.solve.workday;

import caresweep.solve.OperatorCounts;
import caresweep.solve.Parameter;
import caresweep.solve.anneal.IntSet;
import caresweep.solve.anneal.Rng;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One ruin and recreate at a time, accepted as in simulated annealing. */
final class Moves {
    final KeptPlan kept;

    private final Workspace space;
    private final Routes routes;
    private final Rng rng;
    private final Ruin ruin;
    private final Insertion insertion;
    private final BreakInsertion breaks;
    private final Operator stringRemoval;
    private final Operator tailSwap;
    private final Operator retiming;

    /** A way to begin a move from a seed, and how it has fared. */
    private static final class Operator {
        private final String name;
        private final IntPredicate ruin;
        private long calls;
        private long accepted;
        private long improvements;

        Operator(String name, IntPredicate ruin) {
            this.name = name;
            this.ruin = ruin;
        }

        OperatorCounts counts() {
            return new OperatorCounts(name, calls, accepted, improvements);
        }
    }

    Moves(Workspace space) {
        this.space = space;
        routes = space.routes;
        rng = space.rng;
        ruin = new Ruin(space);
        breaks = new BreakInsertion(space);
        insertion = new Insertion(space, breaks);
        kept = new KeptPlan(space);
        stringRemoval = new Operator("string removal", seed -> ruin.removeStrings(seed, 1));
        tailSwap = new Operator("tail swap", this::swapTails);
        retiming = new Operator("retiming", seed -> ruin.retime(rng.below(space.nodes.routes)));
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
        kept.resume();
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
        kept.resume();
        return done;
    }

    /** Tries one move, and says whether it was kept. */
    boolean step(double temperature) {
        double before = kept.score;
        double limit = before - temperature * StrictMath.log(1 - rng.fraction());
        Operator operator = space.chance(Parameter.RETIMING_RATE)
                ? retiming
                : space.chance(Parameter.WORKDAY_SWAP_RATE) ? tailSwap : stringRemoval;
        boolean accepted = ruin(operator) && recreate(limit) && kept.offer(ruin.pending, limit);
        if (!accepted) {
            routes.undo(0);
        }
        operator.calls++;
        operator.accepted += accepted ? 1 : 0;
        operator.improvements += kept.score < before - 1 ? 1 : 0;
        return accepted;
    }

    private boolean ruin(Operator operator) {
        ruin.begin();
        int absent = kept.randomUnserved();
        boolean aroundIt = absent != Nodes.NONE && space.chance(Parameter.UNSERVED_SEED_RATE);
        boolean done = operator.ruin.test(aroundIt ? absent : rng.below(space.groups.count));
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

    private boolean recreate(double limit) {
        IntSet pending = ruin.pending;
        double noise = space.chance(Parameter.WORKDAY_NOISE_RATE)
                ? space.get(Parameter.WORKDAY_NOISE) * space.scale * rng.fraction()
                : 0;
        boolean forced = space.chance(Parameter.FORCED_RATE);
        boolean breaksLast = putsBreaksLast(forced);
        rng.shuffle(pending);
        // The guide's cost that the move may come to. Noise and forcing are there to get past such estimates.
        boolean givesUp = !space.prices.rewardsWork && noise == 0 && !forced && !breaksLast;
        double most = givesUp ? kept.mostGuide(pending, limit) - expected(pending) : Double.POSITIVE_INFINITY;
        for (int i = 0; i < pending.size(); i++) {
            if (i == 0 && !breaksLast) {
                insertBreaks();
            }
            int group = pending.get(i);
            most += givesUp ? expected(group) : 0;
            double room = most - space.guide.total();
            if (!insertion.insert(group, Math.min(room, forced ? space.guide.breach / 2 : ceiling(group)), noise)) {
                most -= kept.priceOfAbsence(group);
                if (most < space.guide.total()) {
                    return false;
                }
            }
        }
        if (space.nodes.rostered && !reviewLunches()) {
            return false;
        }
        insertBreaks();
        space.guide.total();
        return space.guide.used() <= space.fleetLimit;
    }

    /** A break that goes back first may stand in the only place for a visit. */
    private boolean putsBreaksLast(boolean forced) {
        return space.nodes.hasBreaks && (space.prices.rewardsWork || forced || kept.unserved > 0) && rng.flip();
    }

    /** A lunch needs a patient after it, so a route that has lost or gained visits may have lost or gained its chance. */
    private boolean reviewLunches() {
        for (int i = 0; i < ruin.pending.size(); i++) {
            for (int visit : space.groups.members[ruin.pending.get(i)]) {
                if (routes.isPlaced(visit)) {
                    ruin.ruined.add(routes.routeOf[visit]);
                }
            }
        }
        for (int i = 0; i < ruin.ruined.size(); i++) {
            if (!breaks.dropIfLast(ruin.ruined.get(i))) {
                return false;
            }
        }
        return true;
    }

    private double expected(IntSet groups) {
        double sum = 0;
        for (int i = 0; i < groups.size(); i++) {
            sum += expected(groups.get(i));
        }
        return sum;
    }

    private double expected(int group) {
        double sum = 0;
        for (int whole : space.groups.members[group]) {
            double parts = space.groups.hasParts[whole]
                    ? space.expected(whole + 1) + space.expected(whole + 2)
                    : Double.POSITIVE_INFINITY;
            sum += Math.min(space.expected(whole), parts);
        }
        return Math.min(sum, kept.priceOfAbsence(group));
    }

    private void insertBreaks() {
        for (int i = 0; i < ruin.ruined.size(); i++) {
            breaks.insertAnywhere(ruin.ruined.get(i));
        }
    }

    private double ceiling(int group) {
        return space.groups.optional[group] ? space.prices.leavingOut[group] : space.guide.breach / 2;
    }

    List<OperatorCounts> counts() {
        return Stream.of(stringRemoval, tailSwap, retiming)
                .map(Operator::counts)
                .toList();
    }
}
