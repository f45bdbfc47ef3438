package caresweep.solve.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Raises the bound of one node by rounds of columns and cuts, and then closes it or branches. */
final class NodeSolver {
    /** A round is slow if it closes less than this share of the gap. Branching follows after so many slow ones. */
    private static final double SLOW = 0.03;

    private static final int SLOW_ROUNDS = 2;
    private static final int SLOW_ROUNDS_AT_ROOT = 4;

    /** Dependencies that are broken by so much get their cuts, slow or not, for up to so many rounds. */
    private static final double BADLY_BROKEN = 0.3;

    private static final int MAX_ROUNDS = 20;

    /** The root's first rounds go to the neighbourhoods alone. */
    private static final int ROUNDS_WITHOUT_SUBSETS = 2;

    /** Beyond so many extensions, nothing is added that makes the pricing harder. */
    private static final int HARD_PRICING = 1_500_000;

    /** Arcs are eliminated again once the gap has shrunk to this share. */
    private static final double SHRUNK = 0.8;

    private final TreeContext context;
    private final RouteNetwork network;
    private final StrongBranching branching;
    private final ColumnGeneration relaxation;
    private final int depth;
    private double gapAtElimination = Double.POSITIVE_INFINITY;
    private int round;
    private int slowRounds;
    private boolean urgent;

    NodeSolver(TreeContext context, StrongBranching branching, TreeNode node) {
        this.context = context;
        this.branching = branching;
        network = context.network();
        depth = node.depth();
        relaxation = new ColumnGeneration(context, node);
    }

    double bound() {
        return relaxation.bound();
    }

    /** The children; none if it is closed. Empty if time, memory or precision ran out. */
    Optional<List<TreeNode>> solve() {
        for (; ; round++) {
            double gap = relaxation.gap();
            if (!relaxation.solve()) {
                return relaxation.isClosed() ? Optional.of(List.of()) : Optional.empty();
            }
            slowRounds += round > 0 && !urgent && gap - relaxation.gap() < SLOW * gap ? 1 : 0;
            MasterSolution solution = MasterSolution.of(network, relaxation);
            boolean timed = solution.isWhole() && context.incumbent().offer(solution.routes());
            if (relaxation.isClosed()) {
                return Optional.of(List.of());
            }
            if (relaxation.gap() < SHRUNK * gapAtElimination) {
                gapAtElimination = relaxation.gap();
                relaxation.eliminateArcs();
            }
            if (!tighten(solution)) {
                return branch(solution, timed);
            }
        }
    }

    /** False if another round is not worth it. */
    private boolean tighten(MasterSolution solution) {
        List<TimeSeparation.Violated> broken = solution.broken();
        urgent = round < MAX_ROUNDS
                && !broken.isEmpty()
                && (solution.isWhole() || broken.get(0).violation() > BADLY_BROKEN);
        boolean gaining = slowRounds < (depth == 0 ? SLOW_ROUNDS_AT_ROOT : SLOW_ROUNDS);
        if (!gaining && !urgent) {
            return false;
        }
        List<MasterRow> cuts = new ArrayList<>();
        broken.forEach(violated -> cuts.add(violated.cut()));
        boolean grown = false;
        if (gaining && relaxation.effort() < HARD_PRICING) {
            for (ColumnValue chosen : solution.support()) {
                grown |= context.neighbourhoods().forbid(chosen.column());
            }
            if (!grown || depth > 0 || round >= ROUNDS_WITHOUT_SUBSETS) {
                cuts.addAll(new SubsetRowSeparation(network, solution.support()).cuts(relaxation.master().rows));
            }
        }
        if (!grown && cuts.isEmpty()) {
            return false;
        }
        relaxation.rebuild(cuts);
        return true;
    }

    /** Whole routes whose best times are known, and whose starts cannot be parted, are simply ruled out. */
    private Optional<List<TreeNode>> branch(MasterSolution solution, boolean timed) {
        List<Candidates.Candidate> candidates = new ArrayList<>(solution.fractional());
        candidates.addAll(new Candidates(network).onTimes(solution.starts()));
        TreeNode node = relaxation.node(depth, true);
        if (!candidates.isEmpty()) {
            return Optional.of(branching.children(node, relaxation.master(), candidates));
        }
        return timed
                ? Optional.of(List.of(node.child(FlowRow.notAllOf(network, solution.routes()))))
                : Optional.empty();
    }
}
