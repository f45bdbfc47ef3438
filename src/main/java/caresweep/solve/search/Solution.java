package caresweep.solve.search;

import caresweep.model.Objective;
import caresweep.solve.Draft;
import caresweep.solve.Problem;
import caresweep.solve.Tie;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A schedule with its price and its unserved visits: what a move changes, and then keeps or undoes. */
final class Solution {
    final Problem problem;
    final Schedule schedule;
    final Network network;
    final Ledger ledger;

    /** The original visits that the kept plan leaves out. */
    final IntSet unserved;

    private final @Nullable WageBill bill;

    /** Routes on which the wage bill was last worked out for a move that was then undone. */
    private final IntSet unbilled;

    private boolean billed;

    Solution(Problem problem, Objective objective) {
        this.problem = problem;
        schedule = new Schedule(problem);
        network = schedule.network;
        ledger = new Ledger(schedule, objective);
        bill = objective == Objective.COST ? new WageBill(schedule) : null;
        unbilled = new IntSet(network.routeCount);
        unserved = new IntSet(problem.size);
        Arrays.stream(problem.originals).forEach(unserved::add);
    }

    /** The exact price of the routes. */
    double price() {
        double bound = ledger.price();
        if (bill == null) {
            return bound;
        }
        unbilled.addAll(ledger.changed);
        double exact = bill.total(unbilled);
        unbilled.clear();
        billed = true;
        return exact;
    }

    /** The price with the rounding of running sums cleared out. */
    double freshPrice() {
        price();
        ledger.resum();
        if (bill != null) {
            bill.resum();
        }
        return price();
    }

    /** Starts a move on a plan that has been priced. */
    void begin() {
        ledger.changed.clear();
        billed = false;
        schedule.mark();
    }

    /** Keeps a move that has been priced, and that leaves these visits out. */
    void keep(IntSet leftOut) {
        schedule.keep();
        unserved.clear();
        unserved.addAll(leftOut);
    }

    void undo() {
        schedule.undo();
        ledger.total();
        if (billed) {
            unbilled.addAll(ledger.changed);
        }
    }

    /** Takes visits off their routes, to go back elsewhere with their ties in the same order. */
    void lift(IntSet visits) {
        for (int i = 0; i < visits.size(); i++) {
            preferOrderOf(schedule.earliest, visits.get(i));
            schedule.remove(visits.get(i));
        }
    }

    /** Inserts a visit if its caregiver is able and it fits; else nothing changes. */
    boolean tryInsert(int visit, int after) {
        schedule.mark();
        if (problem.able[network.crewOf[network.routeOf[after]]][visit] && schedule.insert(visit, after)) {
            schedule.keep();
            return true;
        }
        schedule.undo();
        return false;
    }

    /** Draws anew in which order a visit would like to start with its partners, where they have the choice. */
    void varyOrders(int visit, Dice dice) {
        for (int tie : problem.tiesOf[visit]) {
            if (schedule.rangeCount[tie] == 2) {
                schedule.preferredRange[tie] = dice.below(2);
            }
        }
    }

    /** Takes every visit off a route. */
    void clear(int route) {
        while (!network.isEmpty(route)) {
            schedule.remove(network.next[network.start(route)]);
        }
    }

    /** Puts the tours on idle routes, with ties in the order that the start times show. False if they do not fit. */
    boolean add(List<Draft.Tour> tours, long[] start) {
        for (Draft.Tour tour : tours) {
            ledger.total();
            int route = ledger.fleet.idle(tour.crew);
            if (route == Network.NONE) {
                return false;
            }
            int last = network.start(route);
            schedule.open(last);
            for (int visit : tour.visits) {
                preferOrderOf(start, visit);
                if (!problem.able[tour.crew][visit] || network.isPlaced(visit) || !schedule.insert(visit, last)) {
                    return false;
                }
                last = visit;
            }
            if (!schedule.close(last)) {
                return false;
            }
        }
        return true;
    }

    private void preferOrderOf(long[] start, int visit) {
        for (int index : problem.tiesOf[visit]) {
            Tie tie = problem.ties.get(index);
            schedule.preferredRange[index] = Math.max(0, tie.rangeOf(start[tie.second()] - start[tie.first()]));
        }
    }

    /** Replaces the plan by a draft. If the draft does not fit, the plan stays and the result is false. */
    boolean load(Draft draft) {
        price();
        begin();
        for (int route = 0; route < network.routeCount; route++) {
            clear(route);
        }
        if (!schedule.settle() || !add(draft.tours, draft.start)) {
            undo();
            return false;
        }
        price();
        schedule.keep();
        findUnserved();
        return true;
    }

    void findUnserved() {
        unserved.clear();
        Arrays.stream(problem.originals)
                .filter(original -> !network.isServed(original))
                .forEach(unserved::add);
    }

    Draft.Tour tour(int route) {
        int[] visits = new int[ledger.visitCount[route]];
        int node = network.start(route);
        for (int i = 0; i < visits.length; i++) {
            node = network.next[node];
            visits[i] = node;
        }
        return new Draft.Tour(network.crewOf[route], visits);
    }

    /** The plan, with the cheapest start times if it is priced by wages and the earliest if not. */
    Draft draft() {
        price();
        List<Draft.Tour> tours =
                IntStream.range(0, network.routeCount).mapToObj(this::tour).toList();
        return new Draft(tours, startTimes());
    }

    long[] startTimes() {
        return Arrays.copyOf(bill == null ? schedule.earliest : bill.startTimes(), problem.size);
    }
}
