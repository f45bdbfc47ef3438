package caresweep.solve.search;

import caresweep.model.Objective;
import caresweep.solve.ProblemData;

/** Takes related visits out of the plan, now and then after handing parts of routes to other caregivers. */
final class Ruin {
    // Many small ruins do better than few large ones.
    private static final double MEAN_REMOVED = 3.5;
    private static final int LONGEST_STRING = 8;
    private static final int RETRIED_AT_ONCE = 10;

    // How often each variation is chosen.
    private static final double TAIL_SWAP = 0.25;
    private static final double WITH_PARTNERS = 0.6;
    private static final double AT_THE_SEEDS_TIME = 0.4;
    private static final double ANY_ROUTE = 0.25;
    private static final double WHOLE_DAYS = 0.2;
    private static final double STRINGS_AFTER_SWAP = 0.3;

    private static final int NONE = TemporalNetwork.NONE;

    /** The original visits to put back. */
    final IntSet removed;

    /** The unserved visits that this move does not try. */
    final IntSet resting;

    final IntSet freedRoutes;

    private final ProblemData problem;
    private final WorkingSolution solution;
    private final Schedule schedule;
    private final TemporalNetwork network;
    private final Neighbours neighbours;
    private final Rng rng;
    private final Detours detours;
    private final RandomChainInsertion rethread;
    private final IntSet tail;
    private final IntSet otherTail;
    /** The routes that have given their one string. */
    private final IntSet strung;

    private boolean withPartners;

    Ruin(WorkingSolution solution, Neighbours neighbours, Rng rng) {
        this.solution = solution;
        this.neighbours = neighbours;
        this.rng = rng;
        problem = solution.problem;
        schedule = solution.schedule;
        network = solution.network;
        removed = new IntSet(problem.size);
        resting = new IntSet(problem.size);
        freedRoutes = new IntSet(network.routeCount);
        tail = new IntSet(problem.size);
        otherTail = new IntSet(problem.size);
        strung = new IntSet(network.routeCount);
        detours = new Detours(problem);
        rethread = new RandomChainInsertion(solution, rng);
    }

    /** False if what is left of the plan does not hold together. */
    boolean run() {
        removed.clear();
        resting.clear();
        freedRoutes.clear();
        withPartners = rng.chance(WITH_PARTNERS);
        IntSet unserved = solution.unserved;
        rng.shuffle(unserved);
        for (int i = 0; i < unserved.size(); i++) {
            (i < RETRIED_AT_ONCE ? removed : resting).add(unserved.get(i));
        }
        int seed = unserved.size() > 0 && rng.chance(0.5) ? unserved.get(0) : anyOriginal();
        if (detours.share(unserved) > 0 && rng.chance(detours.share(unserved))) {
            return rethread(seed);
        }
        if (rng.chance(TAIL_SWAP) && network.isServed(seed)) {
            if (!swapTails(performedRow(seed))) {
                return false;
            }
            if (rng.chance(STRINGS_AFTER_SWAP)) {
                removeStrings(seed, MEAN_REMOVED / 2);
            }
        } else {
            removeStrings(seed, MEAN_REMOVED);
        }
        return schedule.settle();
    }

    private boolean rethread(int seed) {
        boolean holds = rethread.run(seed, removed, freedRoutes);
        resting.clear();
        for (int i = RETRIED_AT_ONCE; i < solution.unserved.size(); i++) {
            if (!network.isServed(solution.unserved.get(i))) {
                resting.add(solution.unserved.get(i));
            }
        }
        return holds;
    }

    private int anyOriginal() {
        return problem.originals[rng.below(problem.originals.length)];
    }

    /** The visit itself, or one of its parts if it is split. */
    private int performedRow(int original) {
        return network.isPlaced(original) || !problem.hasParts(original) ? original : original + 1 + rng.below(2);
    }

    /** A short string from each of a few routes that pass near the seed. */
    private void removeStrings(int seed, double meanRemoved) {
        int goal = removed.size() + 1 + rng.below((int) (2 * meanRemoved));
        int longest = 1 + rng.below(LONGEST_STRING);
        int row = performedRow(seed);
        long time = network.isPlaced(row) ? midTime(row) : (problem.opens[row] + problem.due[row]) / 2;
        boolean byTime = rng.chance(AT_THE_SEEDS_TIME);
        boolean anywhere = rng.chance(ANY_ROUTE);
        int[] near = neighbours.of(seed);
        strung.clear();
        for (int i = -1; i < near.length && removed.size() < goal; i++) {
            int visit = i < 0 ? row : performedRow(anywhere ? anyOriginal() : near[i]);
            if (network.isPlaced(visit) && !strung.contains(network.routeOf[visit])) {
                int route = network.routeOf[visit];
                strung.add(route);
                removeString(byTime && i >= 0 ? visitAt(route, time) : visit, 1 + rng.below(longest));
            }
        }
    }

    private long midTime(int visit) {
        long latest = problem.objective == Objective.LATENESS ? schedule.earliest[visit] : schedule.latest(visit);
        return (schedule.earliest[visit] + latest + problem.duration[visit]) / 2;
    }

    private int visitAt(int route, long time) {
        int visit = network.next[network.start(route)];
        while (network.isVisit(network.next[visit]) && midTime(network.next[visit]) - time < time - midTime(visit)) {
            visit = network.next[visit];
        }
        return visit;
    }

    private void removeString(int around, int length) {
        int first = around;
        for (int back = rng.below(length); back > 0 && network.isVisit(network.previous[first]); back--) {
            first = network.previous[first];
        }
        tail.clear();
        for (int visit = first; network.isVisit(visit) && tail.size() < length; visit = network.next[visit]) {
            tail.add(visit);
        }
        for (int i = 0; i < tail.size(); i++) {
            int visit = tail.get(i);
            take(problem.originalOf[visit]);
            for (int k = 0; withPartners && k < network.arcsOf[visit].length && k < 2; k++) {
                int[] arcs = network.arcsOf[visit];
                int partner = network.target[arcs[arcs.length > 2 ? rng.below(arcs.length) : k]];
                if (network.isPlaced(partner)) {
                    take(problem.originalOf[partner]);
                }
            }
        }
    }

    private void take(int original) {
        removed.add(original);
        for (int visit = original; problem.originalOf[visit] == original; visit++) {
            if (network.isPlaced(visit)) {
                int after = network.previous[visit];
                int before = network.next[visit];
                freedRoutes.add(network.routeOf[visit]);
                schedule.remove(visit);
                // Without the triangle inequality, the next visit may have been in reach only by way of this one.
                if (network.isVisit(before) && network.isVisit(after) && isOutOfReach(after, before)) {
                    take(problem.originalOf[before]);
                }
            }
        }
    }

    private boolean isOutOfReach(int from, int to) {
        return problem.opens[from] + problem.gap(from, to) > problem.closes[to];
    }

    /** Two caregivers trade the rest of their days, or all of them. What no longer fits is taken out. */
    private boolean swapTails(int visit) {
        int route = network.routeOf[visit];
        int other = partnerRoute(visit);
        if (other == NONE || other == route) {
            return true;
        }
        boolean wholeDays = network.classOf[route] != network.classOf[other] && rng.chance(WHOLE_DAYS);
        boolean heads = !wholeDays && network.classOf[route] != network.classOf[other] && rng.chance(0.5);
        long time = wholeDays ? -1 : midTime(visit) - problem.duration[visit] / 2 - 1;
        cut(route, time, heads, tail);
        cut(other, time, heads, otherTail);
        if (!schedule.settle()) {
            return false;
        }
        int before = removed.size();
        boolean backwards = rng.chance(0.5);
        append(tail, other, heads, backwards);
        append(otherTail, route, heads, backwards);
        for (int i = before; i < removed.size(); i++) {
            take(removed.get(i));
        }
        return true;
    }

    private int partnerRoute(int visit) {
        Fleet fleet = solution.costs.fleet;
        int[] near = neighbours.of(problem.originalOf[visit]);
        if (near.length == 0 || rng.chance(0.3)) {
            int caregiverClass = rng.below(fleet.classCount());
            int idle = fleet.idle(caregiverClass);
            return idle != NONE && rng.chance(0.3)
                    ? idle
                    : fleet.route(caregiverClass, rng.below(fleet.choices(caregiverClass)));
        }
        return network.routeOf[performedRow(near[rng.below(1 + rng.below(near.length))])];
    }

    private void cut(int route, long time, boolean head, IntSet into) {
        into.clear();
        freedRoutes.add(route);
        for (int visit = network.next[network.start(route)]; network.isVisit(visit); visit = network.next[visit]) {
            if (midTime(visit) > time != head) {
                into.add(visit);
            }
        }
        solution.lift(into);
    }

    private void append(IntSet visits, int route, boolean atHead, boolean backwards) {
        int last = atHead ? network.start(route) : network.previous[network.end(route)];
        for (int i = 0; i < visits.size(); i++) {
            int visit = visits.get(backwards ? visits.size() - 1 - i : i);
            if (solution.tryInsert(visit, last)) {
                last = backwards ? last : visit;
            } else {
                removed.add(problem.originalOf[visit]);
            }
        }
    }
}
