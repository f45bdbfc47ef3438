package caresweep.solve.exact;

import caresweep.solve.data.CaregiverClass;
import caresweep.solve.data.FeasibleArcs;
import caresweep.solve.data.IntegerScaling;
import caresweep.solve.data.ProblemData;
import caresweep.solve.data.TemporalDependency;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What a node of the tree leaves to each class: its arcs, and its windows. Rows 0 and home have its shift. */
final class Domain {
    private static final int MAX_PASSES = 20;

    private final RouteNetwork network;
    private final BitSet arcs;
    private final Span[][] windows;

    Domain(RouteNetwork network) {
        this.network = network;
        ProblemData problem = network.problem;
        IntegerScaling scaling = network.scaling;
        arcs = new BitSet();
        windows = new Span[network.classes][network.size];
        for (int c = 0; c < network.classes; c++) {
            for (int from = 0; from < network.home; from++) {
                windows[c][from] = problem.able[c][from]
                        ? new Span(
                                scaling.of(FeasibleArcs.earliest(problem, c, from)),
                                scaling.of(FeasibleArcs.latest(problem, c, from)))
                        : Span.EMPTY;
                for (int to = 1; to <= network.home; to++) {
                    arcs.set(network.arc(c, from, to), FeasibleArcs.exists(problem, c, from, to));
                }
            }
            CaregiverClass shift = problem.classes.get(c);
            windows[c][0] = new Span(scaling.of(shift.leaves()), scaling.of(shift.returns()));
            windows[c][network.home] = windows[c][0];
        }
    }

    Domain(Domain other) {
        network = other.network;
        arcs = (BitSet) other.arcs.clone();
        windows = Arrays.stream(other.windows).map(Span[]::clone).toArray(Span[][]::new);
    }

    Span window(int caregiverClass, int row) {
        return windows[caregiverClass][row];
    }

    /** For any class. */
    Span window(int row) {
        Span hull = Span.EMPTY;
        for (Span[] byRow : windows) {
            hull = hull.hull(byRow[row]);
        }
        return hull;
    }

    /** The first row from {@code least} on to which there is an arc, or the number of rows. */
    int successor(int caregiverClass, int from, int least) {
        int first = network.arc(caregiverClass, from, 0);
        int next = arcs.nextSetBit(first + least);
        return next < 0 ? network.size : Math.min(network.size, next - first);
    }

    void remove(BitSet removed) {
        arcs.andNot(removed);
    }

    /** Leaves a class only these of its arcs. */
    void retain(int caregiverClass, BitSet kept) {
        arcs.clear(network.arc(caregiverClass, 0, 0), network.arc(caregiverClass + 1, 0, 0));
        arcs.or(kept);
    }

    void narrow(int caregiverClass, int row, Span allowed) {
        windows[caregiverClass][row] = windows[caregiverClass][row].within(allowed);
    }

    void narrow(int row, Span allowed) {
        for (int c = 0; c < network.classes; c++) {
            narrow(c, row, allowed);
        }
    }

    boolean admits(RouteColumn column) {
        int c = column.caregiverClass;
        for (int leg = 0; leg <= column.visits.length; leg++) {
            int to = column.to(leg, network.home);
            if (!arcs.get(network.arc(c, column.from(leg), to))
                    || (to != network.home && !windows[c][to].contains(column.starts[leg]))) {
                return false;
            }
        }
        return true;
    }

    /** Narrows the windows by the dependencies, and drops the arcs that no longer fit them. */
    void propagate() {
        dropLateArcs();
        boolean changed = true;
        for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
            changed = false;
            for (TemporalDependency dependency : network.dependencies) {
                changed |= narrowPartner(dependency, dependency.first());
                changed |= narrowPartner(dependency, dependency.second());
            }
        }
        dropLateArcs();
    }

    private boolean narrowPartner(TemporalDependency dependency, int visit) {
        int partner = dependency.other(visit);
        if (!network.areParts(visit, partner) && !isCertain(visit)) {
            return false;
        }
        Span own = window(visit);
        List<Span> starts = own.isEmpty() ? List.of() : own.partnerStarts(dependency, visit);
        boolean changed = false;
        for (Span[] byRow : windows) {
            Span allowed = Span.EMPTY;
            for (Span span : starts) {
                allowed = allowed.hull(span.within(byRow[partner]));
            }
            changed |= !byRow[partner].isEmpty() && !allowed.equals(byRow[partner]);
            byRow[partner] = allowed;
        }
        return changed;
    }

    /** Whether every plan that is left performs the row. */
    private boolean isCertain(int row) {
        ProblemData problem = network.problem;
        int original = problem.originalOf[row];
        if (problem.prices.isOptional(original)) {
            return false;
        }
        if (row != original) {
            return window(original).isEmpty();
        }
        return !problem.hasParts(row)
                || window(problem.firstPart(row)).isEmpty()
                || window(problem.secondPart(row)).isEmpty();
    }

    private void dropLateArcs() {
        int size = network.size;
        boolean[][] entered = new boolean[network.classes][size];
        for (int arc = arcs.nextSetBit(0); arc >= 0; arc = arcs.nextSetBit(arc + 1)) {
            int c = arc / size / size;
            int from = arc / size % size;
            int to = arc % size;
            Span left = windows[c][from];
            Span reached = windows[c][to];
            if (left.isEmpty() || reached.isEmpty() || left.from() + network.gap(c, from, to) > reached.to()) {
                arcs.clear(arc);
            } else {
                entered[c][to] = true;
            }
        }
        for (int c = 0; c < network.classes; c++) {
            for (int row = 1; row < network.home; row++) {
                if (!entered[c][row]) {
                    windows[c][row] = Span.EMPTY;
                    arcs.clear(network.arc(c, row, 0), network.arc(c, row + 1, 0));
                }
            }
        }
    }
}
