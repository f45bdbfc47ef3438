package caresweep.solve.ortools;

import caresweep.model.CostTerm;
import caresweep.solve.Budget;
import caresweep.solve.CaregiverClass;
import caresweep.solve.IndexedPlan;
import caresweep.solve.ProblemData;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pricing problem: finds a class's routes of least reduced cost, by dynamic programming over labels. It ranges over
 * more than the feasible routes, so its minimum is a bound: dependencies on other routes are ignored, and a route may
 * return to a visit after going far enough away. That is the ng-route relaxation of Baldacci, Mingozzi and Roberti
 * (2011).
 */
final class RoutePricing {
    private static final int REMEMBERED = 12;
    private static final int MAX_LABELS = 1_000_000;

    private final ProblemData problem;
    private final int caregiverClass;
    private final double wage;
    private final double travelRate;
    private final int[][] successors;

    /** By visit: the visits that cannot come later on its route, and those that are not forgotten on reaching it. */
    private final BitSet[] excludes;

    private final BitSet[] remembers;

    /** A route up to the start of a visit. Starting that visit at time t costs max(flat, slope + wage x t). */
    private record Label(
            int visit,
            long earliest,
            double flat,
            double slope,
            BitSet barred,
            @Nullable Label parent) {}

    /** A route, with its cost less the duals of its visits. */
    record PricedRoute(IndexedPlan.Route route, double net) {}

    RoutePricing(ProblemData problem, int caregiverClass) {
        this.problem = problem;
        this.caregiverClass = caregiverClass;
        wage = problem.weight(CostTerm.WAGES)
                * problem.classes.get(caregiverClass).wageRate();
        travelRate = problem.weight(CostTerm.TRAVEL);
        successors = IntStream.range(0, problem.home)
                .mapToObj(from -> IntStream.rangeClosed(1, problem.home)
                        .filter(to -> FeasibleArcs.exists(problem, caregiverClass, from, to))
                        .toArray())
                .toArray(int[][]::new);
        excludes = IntStream.range(0, problem.home).mapToObj(this::excluded).toArray(BitSet[]::new);
        remembers = IntStream.range(0, problem.home).mapToObj(this::near).toArray(BitSet[]::new);
    }

    private BitSet excluded(int visit) {
        BitSet excluded = new BitSet();
        IntStream.range(1, problem.home)
                .filter(later -> !problem.canBothBePerformed(visit, later)
                        || !FeasibleArcs.dependenciesAllow(problem, visit, later, problem.duration[visit]))
                .forEach(excluded::set);
        return excluded;
    }

    private BitSet near(int visit) {
        Set<Integer> originals = Arrays.stream(problem.originals)
                .boxed()
                .sorted(Comparator.comparingLong(other ->
                        problem.travel[visit][other] + Math.abs(problem.opens[visit] - problem.opens[other]) / 2))
                .limit(REMEMBERED)
                .collect(Collectors.toSet());
        BitSet near = new BitSet();
        IntStream.range(1, problem.home)
                .filter(row -> originals.contains(problem.originalOf[row]))
                .forEach(near::set);
        return near;
    }

    /**
     * The cheapest routes, cheapest first; empty if the budget or the memory ran out. Unless it is {@code exact}, it
     * is much quicker and may miss some.
     */
    Optional<List<PricedRoute>> cheapest(double[] duals, boolean exact, int most, Budget budget) {
        List<List<Label>> kept =
                Stream.<List<Label>>generate(ArrayList::new).limit(problem.size).toList();
        PriorityQueue<Label> open =
                new PriorityQueue<>(Comparator.comparingLong(Label::earliest).thenComparingDouble(Label::flat));
        CaregiverClass shift = problem.classes.get(caregiverClass);
        open.add(new Label(0, shift.leaves(), 0, -wage * shift.returns(), new BitSet(), null));
        for (int count = 0; !open.isEmpty(); count++) {
            if (open.size() + count > MAX_LABELS || (count % 256 == 0 && budget.isOver())) {
                return Optional.empty();
            }
            Label label = open.remove();
            if (label.visit == problem.home) {
                kept.get(problem.home).add(label);
            } else if (!isDominated(label, kept.get(label.visit), exact)) {
                kept.get(label.visit).add(label);
                Arrays.stream(successors[label.visit])
                        .forEach(next -> extend(label, next, duals[next]).ifPresent(open::add));
            }
        }
        return Optional.of(kept.get(problem.home).stream()
                .sorted(Comparator.comparingDouble(Label::flat))
                .limit(most)
                .map(this::pricedRoute)
                .toList());
    }

    /** Labels come in order of their earliest start, so those that are kept are never later than this one. */
    private static boolean isDominated(Label label, List<Label> kept, boolean exact) {
        for (int i = kept.size() - 1; i >= 0; i--) {
            Label other = kept.get(i);
            if (other.flat <= label.flat
                    && other.slope <= label.slope
                    && (!exact || isSubset(other.barred, label.barred))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSubset(BitSet part, BitSet whole) {
        for (int bit = part.nextSetBit(0); bit >= 0; bit = part.nextSetBit(bit + 1)) {
            if (!whole.get(bit)) {
                return false;
            }
        }
        return true;
    }

    private Optional<Label> extend(Label label, int next, double dual) {
        long gap = problem.gap(label.visit, next);
        long earliest = Math.max(label.earliest + gap, next == problem.home ? 0 : problem.opens[next]);
        long latest = FeasibleArcs.latest(problem, caregiverClass, next);
        if (earliest > latest || label.barred.get(next)) {
            return Optional.empty();
        }
        double step = travelRate * problem.travel[label.visit][next] - dual;
        double unhurried = label.flat + wage * gap + step;
        double slope = Math.max(label.slope + step, unhurried - wage * latest);
        BitSet barred = next == problem.home ? label.barred : barredAfter(label.barred, next, earliest);
        return Optional.of(
                new Label(next, earliest, Math.max(unhurried, slope + wage * earliest), slope, barred, label));
    }

    /** Visits whose window has passed need no barring, and leaving them out lets more labels be compared. */
    private BitSet barredAfter(BitSet before, int visit, long start) {
        BitSet barred = (BitSet) before.clone();
        barred.and(remembers[visit]);
        barred.or(excludes[visit]);
        for (int row = barred.nextSetBit(0); row >= 0; row = barred.nextSetBit(row + 1)) {
            if (problem.closes[row] < start + problem.duration[visit] || !problem.able[caregiverClass][row]) {
                barred.clear(row);
            }
        }
        return barred;
    }

    private PricedRoute pricedRoute(Label last) {
        Deque<Integer> visits = new ArrayDeque<>();
        for (Label label = last.parent; label != null && label.visit != 0; label = label.parent) {
            visits.addFirst(label.visit);
        }
        return new PricedRoute(
                new IndexedPlan.Route(
                        caregiverClass,
                        visits.stream().mapToInt(Integer::intValue).toArray()),
                last.flat);
    }
}
