package caresweep.solve.exact;

import java.util.Optional;

/**
 * A part of the plans, yet to be searched. Nobody changes its domain, so siblings may share it.
 *
 * @param decision what sets it apart from its sibling, and is not yet among the rows
 * @param bound no plan of it costs less
 * @param effort what exact pricing took above it
 */
record TreeNode(Domain domain, Master.Seed seed, Optional<MasterRow> decision, double bound, int depth, int effort) {
    TreeNode child(MasterRow row) {
        return new TreeNode(domain, seed, Optional.of(row), bound, depth + 1, effort);
    }
}
